/* All that a user has done with one term. There is one trace, of real steps, and each level that
 * was used has a reading of it. Start with reading.h to see how the two belong together. */
#pragma once

#include "core/calls/call-tree.h"
#include "document/history/reading.h"
#include "document/history/tiled-join.h"

/* A redex that is followed from a position of the trace on, while the trace has that node there. */
typedef struct {
    guint32 position;
    MpNodeId node;
    MpPlace at;
    guint32 number; /* which gives its shape and colour */
} MpTracker;

/* The run that brought the trace to where it stands, so that Continue can go on with it. */
typedef struct {
    MpRun *run; /* or NULL */
    MpView view;
    guint32 seeks; /* of the steps, when it stopped */
    guint32 start; /* how many steps, or calls, came before it */
    bool at_breakpoint;
} MpLastRun;

typedef struct {
    MpHistory *steps;
    GPtrArray *readings; /* MpReading */
    GArray *trackers;    /* MpTracker, as trackers.h keeps them */
    MpTiledJoin *join;   /* or NULL */
    MpLastRun last_run;
    MpCallTree *calls; /* of a beginning of the trace, as calls-made.h keeps it; or NULL */
} MpTermHistory;

MpTermHistory *mp_term_history_new(const MpLoadedTerm *loaded);
void mp_term_history_free(MpTermHistory *history);

/* Moves it over to another loading of an equal term. */
void mp_term_history_rebase(MpTermHistory *history, const MpLoadedTerm *loaded);

/* Whether the last run stopped at a breakpoint, and the current term is still the one there. */
static inline bool mp_term_history_is_at_breakpoint(const MpTermHistory *history)
{
    return history->last_run.at_breakpoint && history->last_run.seeks == history->steps->seeks;
}

/* In the graphs of all levels. */
guint32 mp_term_history_edges(const MpTermHistory *history);

/* The reading at a level, brought up to date. It is borrowed, as are the next two. */
MpReading *mp_term_history_read(MpTermHistory *history, const MpLevel *level);

/* For files, which hold a level's graph and not its lines. Neither brings the reading up to date.
 * The first begins it if need be, and the second then gives NULL. */
MpReading *mp_term_history_reading(MpTermHistory *history, const MpLevel *level);
MpReading *mp_term_history_find_reading(const MpTermHistory *history, const MpLevel *level);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTermHistory, mp_term_history_free)
