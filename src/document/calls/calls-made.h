/* The tree of the calls in a history's trace. */
#pragma once

#include "document/history/term-history.h"

/* A line of the trace by calls, or one of the steps of a line that is no call. */
typedef struct {
    MpPlace at;
    bool is_call;
} MpMoveMade;

/* The MpMoveMade of the whole lines between two positions. The reading must be by calls. */
GArray *mp_moves_made(const MpReading *reading, guint32 from, guint32 to);
void mp_call_tree_add_moves(MpCallTree *tree, const GArray *moves);

/* The tree of the whole trace, with what Forward would redo. At the end of the trace, it expects
 * the call that the order makes next. It is worked out when first asked for and then only
 * extended, and is borrowed until the trace changes. */
MpCallTree *mp_term_history_calls(MpTermHistory *history, MpCallOrder order);

/* The place of the call that the order makes next in the current term, or MP_NONE. Of several that
 * it picks together, this is the one that a run has stopped at, or else that the trace goes on
 * with.
 */
MpPlace mp_next_call(MpTermHistory *history, MpCallOrder order);
