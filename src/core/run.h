/* Following a strategy, step after step. */
#pragma once

#include "core/strategy.h"
#include "core/zipper.h"

typedef struct MpRun MpRun;

/* Called after each contraction of a step. It may settle the zipper. */
typedef void (*MpContractionFunc)(MpZipper *zipper, MpPlace at, bool failed, gpointer data);

/* `watch` may be NULL. */
MpRun *mp_run_new(const MpTerm *term, MpStrategy strategy, MpWatch *watch);
void mp_run_free(MpRun *run);

void mp_run_set_watch(MpRun *run, MpWatch *watch);

/* Has every contraction reported. A step that meets a limit is then left part done. */
void mp_run_observe(MpRun *run, MpContractionFunc observer, gpointer data);

/* The places that the next step contracts, in pre-order; borrowed. Empty in a normal form. */
const GArray *mp_run_picks(MpRun *run);

/* Takes one step. Gives MP_GOES_ON, MP_END_CYCLE if it led to an earlier term, or why it took none.
 */
MpEnd mp_run_step(MpRun *run);

/* Steps until the run ends or has taken `max_steps` in all. */
MpEnd mp_run_to_end(MpRun *run, guint64 max_steps);

guint64 mp_run_steps(const MpRun *run);
MpTerm *mp_run_term(const MpRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRun, mp_run_free)
