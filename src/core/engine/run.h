/* A run makes one move after another, until no move is left, an earlier term is back, or a limit is
 * reached. A step contracts one redex, as in the paper, and a move is some steps that belong
 * together: a round of a strategy, or a call. A chooser (chooser.h) says which move comes next. */
#pragma once

#include "core/engine/chooser.h"
#include "core/engine/strategy.h"

typedef struct MpRun MpRun;

/* The calls that no equation, branch or arm matched. */
typedef struct {
    guint64 count;
    guint64 first;              /* its number, from 1 */
    const MpBinder *last_tried; /* by that call */
} MpUnmatched;

typedef struct {
    guint64 moves, steps;
    bool of_calls; /* the moves are calls, and not rounds */
    MpUnmatched unmatched;
} MpCount;

/* A run that follows a strategy. `watch` may be NULL. */
MpRun *mp_run_new(const MpTerm *term, MpStrategy strategy, MpWatch *watch);

/* Takes over the chooser. */
MpRun *mp_run_new_with(const MpTerm *term, MpChooser *chooser, MpWatch *watch);
void mp_run_free(MpRun *run);

void mp_run_set_watch(MpRun *run, MpWatch *watch);

/* Has every step reported, also those of a move that is then given up. */
void mp_run_observe(MpRun *run, MpStepFunc observer, gpointer data);

/* The places of the next move's steps in firing order, borrowed. Empty if no move is left. */
const GArray *mp_run_next(MpRun *run);

/* Makes that move, whole or not at all. Gives MP_GOES_ON, MP_END_CYCLE if it led to an earlier
 * term, or why it was not made. */
MpEnd mp_run_advance(MpRun *run);

/* Whether moves that were chosen together with the last one are still to be made. */
bool mp_run_has_chosen_more(const MpRun *run);

/* Goes on until the run ends or has made `max_moves` in all. The watch is told of the steps taken,
 * or of the calls made. */
MpEnd mp_run_to_end(MpRun *run, guint64 max_moves);

MpCount mp_run_count(const MpRun *run);
MpTerm *mp_run_term(const MpRun *run);
const MpChooser *mp_run_chooser(const MpRun *run);

/* Notes that the call of that number ended in a failed match of this abstraction. */
static inline void mp_note_unmatched(MpUnmatched *unmatched, guint64 number, const MpBinder *tried)
{
    if (tried->role.kind && !unmatched->count++)
        *unmatched = (MpUnmatched){1, number, tried};
}

/* What a user sees of a count: the calls, or else the steps. */
static inline guint64 mp_count_shown(MpCount count)
{
    return count.of_calls ? count.moves : count.steps;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRun, mp_run_free)
