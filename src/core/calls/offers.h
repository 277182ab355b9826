/* The calls of a term that can be chosen: what the panes mark, and the edges of a graph by calls.
 */
#pragma once

#include "core/calls/call-order.h"

typedef struct {
    MpPlace at;
    MpVerdict verdict; /* MP_WAIT for a call that cannot be made yet */
} MpOffer;

/* The MpOffer in pre-order: about the first `most`, and what the order picks in any case. Left out
 * are the insides of a `rec`, the workings of a bar, and a `rec` that lacks arguments, unless
 * something needs them. So is a call that waits in an arm which is not chosen yet. */
GArray *mp_call_offers(const MpTerm *term, MpCallOrder order, guint most);
