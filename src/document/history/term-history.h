/* The one history of a term, at both levels. Its trace is always of real steps. By calls, that
 * trace is read as lines: a call wherever its steps follow one another, and else a run of plain
 * steps. */
#pragma once

#include "core/calls/call-run.h"
#include "document/history/history.h"

typedef struct {
    guint32 end; /* the position in the trace of steps */
    MpPlace at;  /* of the call in the real term, or MP_NONE for plain steps */
} MpCallLine;

/* A redex that is followed from a position of the trace on, while the trace has that node there. */
typedef struct {
    guint32 position;
    MpNodeId node;
    MpPlace at;
    guint32 mark;
} MpTraceMark;

/* In the graph by calls, an edge's `at` with this bit numbers one of the `detours`. */
#define MP_DETOUR (1U << 29)

typedef struct {
    MpHistory *steps;
    GArray *marks; /* MpTraceMark, as marks.h keeps them */

    /* The rest is NULL or empty until the trace is first read by calls. */
    MpHistory *calls;   /* its graph is that of call-graph.h, with a stride for each line */
    GArray *lines;      /* MpCallLine */
    GArray *unfinished; /* the MpPlace of all the steps of a call in which the trace ends */
    GPtrArray *detours; /* for each run of plain steps, a GArray of their MpEdgeId */

    /* The run by calls that brought the trace here, while `steps` has not moved since. */
    MpRun *run;
    MpCallOrder run_order;
    guint32 run_moves, run_start;
    bool at_breakpoint;
} MpTermHistory;

MpTermHistory *mp_term_history_new(const MpLoadedTerm *loaded);
void mp_term_history_free(MpTermHistory *history);

/* Moves it over to another loading of an equal term. */
void mp_term_history_rebase(MpTermHistory *history, const MpLoadedTerm *loaded);

/* In both graphs. */
guint32 mp_term_history_edges(const MpTermHistory *history);

/* The graph of `calls`, which is begun if need be. */
MpGraph *mp_term_history_call_graph(MpTermHistory *history);

/* Brings `calls` and `lines` up to date with the steps. What follows needs that. */
void mp_term_history_read_calls(MpTermHistory *history);

/* `steps`, or else `calls` brought up to date. */
MpHistory *mp_term_history_level(MpTermHistory *history, bool by_calls);

/* The position at which that many lines end. */
guint32 mp_lines_end(const MpTermHistory *history, guint32 count);
/* How many lines end at or before a position. */
guint32 mp_lines_before(const MpTermHistory *history, guint32 position);

/* Whether the current term lies strictly inside a line, or in an unfinished call. */
bool mp_term_history_is_inside(const MpTermHistory *history);

/* The `at` of the edge for these plain steps from a node by calls. It takes a reference. */
MpPlace mp_term_history_add_detour(MpTermHistory *history, MpNodeId from, GArray *edges);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTermHistory, mp_term_history_free)
