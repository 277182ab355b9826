/* A file is a deck. Its slides are its notes, terms and claims, in the order of the text:
 *
 *     --| A lecture        the file's own note, since no term follows at once: the title slide
 *
 *     --| Some words       a note with no term after it: a slide of text
 *
 *     --| A heading        a note, a `%slide` line and a term: one slide
 *     %slide --at 2 root
 *     (\x. x) ((\y. y) ^a)
 *     a -> b -> c          a claim: a slide of its own lines */
#pragma once

#include "syntax/deck/slide-options.h"
#include "syntax/program.h"

typedef enum { MP_SLIDE_TITLE, MP_SLIDE_TEXT, MP_SLIDE_TERM, MP_SLIDE_CLAIM } MpSlideKind;

typedef struct {
    MpSlideKind kind;
    const char *note; /* where it starts in the program's text; or NULL */
    MpSpan span;      /* of the term or the claim; of a slide of text, that of its note */

    /* Of a term or a named claim, its number among the starts (starts.h); else MP_NONE. An exercise
     * that clicks may fill is a term. */
    guint start;
    guint first_link, link_count; /* of a claim */

    MpSpan directive;        /* the `%slide` line, without its end; or empty */
    MpSlideOptions *options; /* NULL if there is no such line */
} MpSlide;

static inline bool mp_slide_is_text(const MpSlide *slide)
{
    return slide->kind == MP_SLIDE_TITLE || slide->kind == MP_SLIDE_TEXT;
}

/* The last phase of reading. `directives` has the MpSpan of each `%slide`. */
void mp_read_slides(MpProgram *program, const GArray *directives);

/* These results are borrowed. */
guint mp_slide_count(const MpProgram *program);
const MpSlide *mp_slide_at(const MpProgram *program, guint index);

/* The index of a start's slide, or MP_NONE. */
guint mp_slide_of_start(const MpProgram *program, guint start);

/* Whether any slide has a `%slide` line. */
bool mp_program_has_prepared_slides(const MpProgram *program);

/* Whether the file was written to be presented: it has such a line, or a note below its first. */
bool mp_program_is_deck(const MpProgram *program);

/* Whether a term is best shown by calls. `options` may be NULL. */
bool mp_slide_goes_by_calls(const MpProgram *program, const MpExpression *term,
                            const MpSlideOptions *options);
