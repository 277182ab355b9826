/* What a user has open. It lives on the UI thread, never blocks it, and knows of no widget.
 *
 * Signals, without arguments unless said:
 *   text-replaced   the text was set by something other than the editor
 *   read            the text has been read again: program, term index and diagnostics
 *   ruled           the claims have their rulings
 *   moved           there is a new moment
 *   scene-changed   there is a new scene
 *   state-changed   anything else: view, work in progress, file, unsaved changes
 *   failed          (heading, message) something that the user asked for could not be done
 *   notice          (message) something worth a passing word */
#pragma once

#include "document/engine.h"
#include "document/exhibit.h"
#include "document/recovery.h"
#include "syntax/claims.h"

#include <gio/gio.h>

#define MP_TYPE_DOCUMENT (mp_document_get_type())
G_DECLARE_FINAL_TYPE(MpDocument, mp_document, MP, DOCUMENT, GObject)

/* Results are borrowed, and NULL until there is one. */

/* document.c: the term and its history */
MpDocument *mp_document_new(void);
void mp_document_do(MpDocument *self, MpCommand command);
void mp_document_animate(MpDocument *self);
void mp_document_stop(MpDocument *self);
void mp_document_set_pace(MpDocument *self, guint milliseconds);
MpView mp_document_get_view(MpDocument *self);
void mp_document_set_view(MpDocument *self, MpView view);
void mp_document_note_graph_zoom(MpDocument *self, double zoom);
const MpMoment *mp_document_get_moment(MpDocument *self);
const MpScene *mp_document_get_scene(MpDocument *self);
bool mp_document_is_animating(MpDocument *self);

/* The long command in progress, else MP_DO_REFRESH; and the steps or terms that it has counted. */
MpVerb mp_document_get_work(MpDocument *self, guint *progress);

/* Calls back with what an export would draw, borrowed, unless `owner` is gone by then. */
typedef void (*MpExhibitFunc)(gpointer owner, MpExhibit *exhibit);
void mp_document_request_exhibit(MpDocument *self, MpExhibitFunc callback, GObject *owner);

/* document-text.c: the source */
const char *mp_document_get_text(MpDocument *self);
void mp_document_edit(MpDocument *self, const char *text);
MpProgram *mp_document_get_program(MpDocument *self);
guint mp_document_get_term_index(MpDocument *self);
void mp_document_choose_term(MpDocument *self, guint index);

/* The last one that gave a term. */
MpProgram *mp_document_get_sound_program(MpDocument *self);

/* An MpRuling for each of the program's first links. */
const GArray *mp_document_get_rulings(MpDocument *self);

/* document-open.c */
void mp_document_open(MpDocument *self, const char *path);
void mp_document_open_example(MpDocument *self, GBytes *text, const char *title);
void mp_document_restore(MpDocument *self, MpRecovery *orphan);
void mp_document_reload(MpDocument *self);
const char *mp_document_get_path(MpDocument *self);
const char *mp_document_get_title(MpDocument *self);
bool mp_document_changed_on_disk(MpDocument *self);
void mp_document_ignore_disk_change(MpDocument *self);

/* document-save.c */

/* Writes the text or, to a .ppctrace, the exploration. `saved` may be NULL; it is called only on
 * success, and not once the document is gone. */
void mp_document_save(MpDocument *self, const char *path, GFunc saved, gpointer data);
bool mp_document_has_unsaved_text(MpDocument *self);
bool mp_document_has_unsaved_steps(MpDocument *self);

/* The user is done with this work, so it is not to be offered back. */
void mp_document_close(MpDocument *self);

/* actions.c: everything above that a user can ask for, as actions */
void mp_document_add_actions(MpDocument *self, GActionMap *map);
