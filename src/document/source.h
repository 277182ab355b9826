/* A document's text: it is read as it is typed, and its claims are ruled on, off the UI thread.
 *
 * Signals:
 *   replaced   the text was set by something other than the editor
 *   amended    a part of it was, in a way that the editor can undo
 *   edited     the text is new, and is not read yet
 *   read       there is a new program
 *   chosen     another of its terms is
 *   ruled      the claims have their rulings */
#pragma once

#include "homework/exercises.h"
#include "homework/starts.h"

#include <glib-object.h>

#define MP_TYPE_SOURCE (mp_source_get_type())
G_DECLARE_FINAL_TYPE(MpSource, mp_source, MP, SOURCE, GObject)

MpSource *mp_source_new(void);

/* Results are borrowed, and NULL until there is one. The text is a GRefString. */
char *mp_source_get_text(MpSource *self);
MpProgram *mp_source_get_program(MpSource *self);
/* An MpRuling for each of the program's first links. */
const GArray *mp_source_get_rulings(MpSource *self);
/* An MpExercise for each named claim, and then for each that is missing. */
const GArray *mp_source_get_exercises(MpSource *self);
/* The original that the exercises are judged against. */
MpProgram *mp_source_get_sheet(MpSource *self);
/* The chosen exercise, if help with it was withheld and its answer now holds. */
MpSymbol mp_source_get_solved(MpSource *self);

/* Makes the present text the original, for somebody who is setting the sheet. */
void mp_source_take_as_sheet(MpSource *self);

void mp_source_edit(MpSource *self, const char *text);
/* For a text that the window has worked out from the present one. */
void mp_source_amend(MpSource *self, const char *text);
/* Does nothing unless `program`, to whose text the edit applies, was read from the present text. */
bool mp_source_apply(MpSource *self, const MpProgram *program, const MpEdit *edit);

/* `text` is a GRefString. If `program` was not read from it, it stands in until the text is read.
 * `sheet` may be NULL. */
void mp_source_replace(MpSource *self, char *text, MpProgram *program, MpProgram *sheet,
                       guint term_index);

guint mp_source_get_term_index(MpSource *self);
/* The same, or MP_USUAL_START. */
guint mp_source_get_term_choice(MpSource *self);
void mp_source_choose_term(MpSource *self, guint index);
