/* The reduction rule of PPC_dB:  (λn p. s) u  →  ↓({p \ ↑u} s)  when the match is decided. */
#pragma once

#include "core/calculus/place.h"

/* The contractum of `redex`, or NULL if it would have more than `room` nodes. */
MpTerm *mp_contract(const MpTerm *redex, guint32 room);

/* A copy of a matched piece that a step makes. */
typedef struct {
    guint32 secondary;
    MpPlace from; /* in the redex */
    MpPlace to;   /* in the contractum */
    guint32 size;
    guint32 lifts[2]; /* by sort, the binders that it moves under */
} MpCopy;

/* The first `most` copies that contracting `redex` makes, as MpCopy in the contractum's order. */
GArray *mp_contraction_copies(const MpTerm *redex, guint most);
