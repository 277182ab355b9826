/* Making calls in an order, one after another. */
#pragma once

#include "core/calls/call-order.h"
#include "core/engine/run.h"

typedef struct MpCallRun MpCallRun;

/* It works on the subterm at `within` alone. `watch` may be NULL. */
MpCallRun *mp_call_run_new(const MpTerm *term, MpCallOrder order, MpPlace within, MpWatch *watch);
void mp_call_run_free(MpCallRun *run);
void mp_call_run_set_watch(MpCallRun *run, MpWatch *watch);

/* Has every step reported, also those of a call that is then given up. */
void mp_call_run_observe(MpCallRun *run, MpStepFunc observer, gpointer data);

/* The call to be made next, borrowed; or NULL if none is left. */
const MpCall *mp_call_run_next(MpCallRun *run);

/* Makes it, whole or not at all. Gives MP_GOES_ON, MP_END_CYCLE if it ends a round in an earlier
 * term, or why it was not made. */
MpEnd mp_call_run_take(MpCallRun *run);

/* Whether calls that were picked together with the last are still to be made. */
bool mp_call_run_is_in_round(const MpCallRun *run);

/* Goes on until the run ends or has made `max_calls` in all. */
MpEnd mp_call_run_to_end(MpCallRun *run, guint64 max_calls);

MpCount mp_call_run_count(const MpCallRun *run);
MpTerm *mp_call_run_term(const MpCallRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpCallRun, mp_call_run_free)
