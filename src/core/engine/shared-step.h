/* The step of step.h for terms of any size as trees. It visits a shared part once, and its counts
 * of nodes and redexes stop at a ceiling where they would overflow. */
#pragma once

#include "base/work.h"
#include "core/calculus/term.h"

typedef struct {
    GHashTable *nodes;  /* all that were made, so that none is made twice */
    guint64 work_until; /* of mp_work_done */
    bool given_up;      /* at a limit; what is built from then on means nothing */
} MpSharing;

/* With that many units of work to use. */
void mp_sharing_init(MpSharing *sharing, guint64 work);
void mp_sharing_clear(MpSharing *sharing);

/* The same term, in which parts that are alike, names and all, are one. */
MpTerm *mp_share(MpSharing *sharing, const MpTerm *term);

/* As mp_node. */
MpTerm *mp_shared_node(MpSharing *sharing, const MpBinder *binder, MpTerm *first, MpTerm *second);

MpTerm *mp_shared_contract(MpSharing *sharing, const MpTerm *redex);
