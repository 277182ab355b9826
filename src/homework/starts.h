/* The terms of a file that the window steps from: its own, and then one for each exercise. That is
 * the term from which the steps of the exercise's first gap start, or else its first term. */
#pragma once

#include "syntax/program.h"

/* As a choice of start: the file's last term or, if it has none, its first exercise. */
#define MP_USUAL_START G_MAXUINT

guint mp_start_count(const MpProgram *program);

/* The index that a choice comes to; 0 if there are no starts. */
guint mp_start_chosen(const MpProgram *program, guint choice);

/* These results are borrowed. */
const MpExpression *mp_start_term(const MpProgram *program, guint index);
/* NULL for a term of the file's own. */
const MpNamedClaim *mp_start_claim(const MpProgram *program, guint index);
/* The gap beside the start, or NULL. */
const MpLink *mp_start_gap(const MpProgram *program, guint index);
/* Where in the program's text its note is, or NULL. */
const char *mp_start_note(const MpProgram *program, guint index);

/* The dots to type over next: of a definition that the exercise awaits, or else of its gap.
 * Empty if there are none. */
MpSpan mp_start_dots(const MpProgram *program, guint index);

/* What the window keeps from a student until an exercise is solved. */
typedef struct {
    bool steps;   /* it takes none, explains none, and shows the term in one notation only */
    bool views;   /* it shows no redex, legend, graph or trace either, which could be the answer */
    bool indexed; /* that notation */
} MpWithheld;

/* `solved` is the name of an exercise that is, or NULL. */
MpWithheld mp_start_withheld(const MpProgram *program, guint index, MpSymbol solved);

/* Of the term, or of the whole exercise. */
MpSpan mp_start_span(const MpProgram *program, guint index);

/* The start of the exercise that is at `position` among the named claims. */
static inline guint mp_start_of_exercise(const MpProgram *program, guint position)
{
    return mp_program_term_count(program) + position;
}

/* The same for one of the program's own claims. */
static inline guint mp_start_of_claim(const MpProgram *program, const MpNamedClaim *claim)
{
    const MpNamedClaim *first = &g_array_index(mp_program_named_claims(program), MpNamedClaim, 0);

    return mp_start_of_exercise(program, (guint)(claim - first));
}
