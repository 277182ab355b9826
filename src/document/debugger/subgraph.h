/* The part of a history's graph that is drawn. Immutable. */
#pragma once

#include "document/history/term-history.h"

enum { MP_MOST_DRAWN = 5000 };

typedef struct {
    MpNodeId id;
    MpTerm *term;
    guint32 unfired; /* redexes or calls without an edge */
    bool final;      /* it has none at all */
} MpSubgraphNode;

typedef struct {
    guint32 from, to; /* in the subgraph's nodes */
    MpEdgeId id;      /* the first of its steps */
    MpPlace at;       /* MP_NONE for a detour */
    guint32 steps;    /* more than one where a straight run is collapsed */
    guint32 detour;   /* in a graph by calls, the plain steps that it stands for; else 0 */
    bool by_calls;
    guint8 labels;
    bool failed, on_trace;
} MpSubgraphEdge;

typedef struct {
    MpLoadedTerm *loaded;
    MpSubgraphNode *nodes; /* by rising id */
    MpSubgraphEdge *edges; /* by source, then by place */
    guint32 node_count, edge_count;
    guint32 current;
    guint32 total_terms, total_edges;
    bool by_calls;
    bool partial; /* only the neighbourhood of the current term */
} MpSubgraph;

/* At most `most` nodes. With `collapses`, or if that helps to keep to it, long straight runs are
 * one edge each. */
MpSubgraph *mp_subgraph_new(MpTermHistory *history, bool by_calls, bool collapses, guint32 most);
MpSubgraph *mp_subgraph_ref(const MpSubgraph *subgraph);
void mp_subgraph_unref(MpSubgraph *subgraph);

/* The index of a node, or MP_NONE. */
guint32 mp_subgraph_find(const MpSubgraph *subgraph, MpNodeId id);

/* Whether one layout serves both. */
bool mp_subgraph_same_shape(const MpSubgraph *a, const MpSubgraph *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSubgraph, mp_subgraph_unref)
