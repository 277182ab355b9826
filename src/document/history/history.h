/* A graph as far as it is known, and a trace that leads through it. A term has one of these for its
 * steps, and one for each other level at which it was looked at (term-history.h).
 * A history belongs to one thread at a time, which needs a deep stack. */
#pragma once

#include "core/engine/graph.h"
#include "core/engine/run.h"
#include "notation/loaded-term.h"

/* One edge of the trace. */
typedef struct {
    MpEdgeId edge;
    bool continues; /* it is in one group with the one before: a round, or what was stepped over */
    MpTerm *reduct; /* kept now and then, else NULL; it may differ from its node's term in names */
} MpStride;

/* An edge's labels are a bit for each MpStrategy that took it in a comparison, and this one. */
enum { MP_LABEL_JOIN = 1 << MP_STRATEGY_COUNT };

typedef struct {
    MpLoadedTerm *loaded;
    MpGraph *graph;
    GArray *trace;      /* MpStride; those from `position` on are what Forward redoes */
    guint32 position;   /* strides taken */
    MpTerm *term;       /* at that position */
    GHashTable *labels; /* MpEdgeId → bits */
    GHashTable *pinned; /* the MpNodeId that no collapsed run may hide */

    guint32 unchanged; /* how many strides at the start have stayed since the trace was last read */
    guint32 seeks;     /* a run that finds this changed knows that the user has gone elsewhere */
    guint32 explored_portions; /* the allowances of work that Explore All has used up */
} MpHistory;

MpHistory *mp_history_new(const MpLoadedTerm *loaded);
/* Over a graph of any kind, which it takes over. */
MpHistory *mp_history_new_for_graph(const MpLoadedTerm *loaded, MpGraph *graph);
void mp_history_free(MpHistory *history);

/* Moves the history over to another loading of an equal term, and to a start that equals its own.
 */
void mp_history_rebase(MpHistory *history, const MpLoadedTerm *loaded, const MpTerm *start);

MpNodeId mp_history_node_at(const MpHistory *history, guint32 position);
MpTerm *mp_history_term_at(const MpHistory *history, guint32 position);

/* The MpPlace of each stride from `from` up to `to`. */
GArray *mp_history_places(const MpHistory *history, guint32 from, guint32 to);

/* The rounds and steps that lead to the current term. */
MpCount mp_history_count(const MpHistory *history);

static inline MpNodeId mp_history_node(const MpHistory *history)
{
    return mp_history_node_at(history, history->position);
}

static inline MpStride *mp_history_stride(const MpHistory *history, guint32 index)
{
    return &g_array_index(history->trace, MpStride, index);
}

/* Where the step from that position fires. */
static inline MpPlace mp_history_place(const MpHistory *history, guint32 position)
{
    return history->graph->edges[mp_history_stride(history, position)->edge].at;
}

/* How many steps must lie between two kept terms of this size, so that the memory for the terms
 * is in proportion to the number of steps. */
static inline guint32 mp_term_keeping_cost(guint32 size, guint32 depth)
{
    return MAX(depth, size / 16);
}

/* Takes an edge of the current node. What Forward would redo is kept only if it is the same edge.
 * `term` is out of date until the next mp_history_seek. */
MpStride *mp_history_advance(MpHistory *history, MpEdgeId edge, bool continues);

/* Drops the strides from `position` on, and stands there; `term` is out of date in the same way. */
void mp_history_cut(MpHistory *history, guint32 position);

void mp_history_seek(MpHistory *history, guint32 position);

/* The position at which the trace has that node: the current one if it does, or else the first.
 * MP_NONE if the node is not on the trace. */
guint32 mp_history_find_on_trace(const MpHistory *history, MpNodeId node);

void mp_history_take_shortest_path(MpHistory *history, MpNodeId node);

/* Adds bits to an edge's labels. */
void mp_history_label(MpHistory *history, MpEdgeId edge, guint label);

/* Shows more of the straight run of `steps` edges that starts with `first`. */
void mp_history_open_run(MpHistory *history, MpEdgeId first, guint32 steps);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpHistory, mp_history_free)
