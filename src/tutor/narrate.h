/* Puts explanations into words. */
#pragma once

#include "tutor/explain.h"
#include "tutor/prose.h"

/* With `abbreviates`, the excerpts of a large term show definitions and cases as it does.
 * `style` may hold MP_PRINT_CLASSIC. */
MpProse *mp_narrate(const MpExplanation *explanation, bool abbreviates, guint style);

/* One sentence on why a match waits. */
char *mp_wait_sentence(const MpExplanation *explanation);

/* A rolled call is an edge of the graph by calls. */
typedef enum { MP_MOVE_STEP, MP_MOVE_CALL, MP_MOVE_ROLLED_CALL } MpMoveKind;

/* The step or the call at a place of a term, under the title of its reason. `shown` is as in
 * mp_redex_number. NULL if the term is too large to be given names. */
MpProse *mp_narrate_move(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at,
                         MpMoveKind kind, const MpOutline *shown, bool abbreviates, guint style);
