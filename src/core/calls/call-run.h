/* A run (run.h) whose moves are calls, made in one of the orders of call-order.h. */
#pragma once

#include "core/calls/call-order.h"
#include "core/engine/run.h"

/* It works on the subterm at `within` alone. `watch` may be NULL. */
MpRun *mp_call_run_new(const MpTerm *term, MpCallOrder order, MpPlace within, MpWatch *watch);

/* It makes the calls that the order picks in the whole term, but only those in the subterm at
 * `within`. So it ends once the rest of the term has what it needs of that subterm. */
MpRun *mp_call_run_new_as_needed(const MpTerm *term, MpCallOrder order, MpPlace within,
                                 MpWatch *watch);

/* The call that such a run makes next, borrowed; or NULL if none is left. */
const MpCall *mp_call_run_next(MpRun *run);
