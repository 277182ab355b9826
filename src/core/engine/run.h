/* Following a strategy. A step contracts one redex, as in the paper. A round takes a step for
 * each of the redexes that the strategy picks at once. */
#pragma once

#include "core/engine/strategy.h"
#include "core/engine/zipper.h"

typedef struct MpRun MpRun;

typedef struct {
    guint64 rounds, steps;
    bool by_calls; /* then `rounds` counts calls */
} MpCount;

/* `watch` may be NULL. */
MpRun *mp_run_new(const MpTerm *term, MpStrategy strategy, MpWatch *watch);
void mp_run_free(MpRun *run);

void mp_run_set_watch(MpRun *run, MpWatch *watch);

/* Has every step reported, also those of a round that is then given up. */
void mp_run_observe(MpRun *run, MpStepFunc observer, gpointer data);

/* The places that the next round contracts, in pre-order; borrowed. Empty in a normal form. */
const GArray *mp_run_picks(MpRun *run);

/* Takes a round, whole or not at all. Gives MP_GOES_ON, MP_END_CYCLE if it led to an earlier term,
 * or why it took none. */
MpEnd mp_run_round(MpRun *run);

/* Goes on until the run ends or has taken `max_rounds` in all. */
MpEnd mp_run_to_end(MpRun *run, guint64 max_rounds);

MpCount mp_run_count(const MpRun *run);
MpTerm *mp_run_term(const MpRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRun, mp_run_free)
