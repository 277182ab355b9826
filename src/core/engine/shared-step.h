/* The step of step.h for terms of any size as trees. It visits a shared part once, and its counts
 * of nodes and redexes stop at a ceiling where they would overflow. */
#pragma once

#include "base/work.h"
#include "core/calculus/term.h"

typedef struct {
    guint64 work_until; /* of mp_work_done */
    bool given_up;      /* at a limit; what is built from then on means nothing */
} MpSharing;

/* As mp_node. */
MpTerm *mp_shared_node(MpSharing *sharing, const MpBinder *binder, MpTerm *first, MpTerm *second);

MpTerm *mp_shared_contract(MpSharing *sharing, const MpTerm *redex);
