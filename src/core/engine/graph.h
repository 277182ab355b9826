/* The part of a reduction graph that is known so far. A node is a term up to equality, and an
 * edge is one redex of its source. Most nodes keep no term: it is replayed when it is asked for. */
#pragma once

#include "core/engine/zipper.h"

typedef guint32 MpNodeId; /* in order of discovery; node 0 is the start */
typedef guint32 MpEdgeId;

typedef struct {
    MpNodeId from, to;
    guint32 at : 31;
    guint32 failed : 1;
    MpEdgeId next; /* of the same source, or MP_NONE */
} MpEdge;

typedef struct {
    guint64 hash;
    MpTerm *term; /* or NULL */
    MpEdgeId found_by;
    MpEdgeId edges; /* the first, or MP_NONE */
    guint32 redexes : 31;
    guint32 replayed : 1; /* its term is only a cache */
    guint32 fired;
} MpNode;

/* The term after some edges, given by their `at`. */
typedef MpTerm *(*MpReplayFunc)(const MpTerm *term, const MpPlace *edges, gsize count,
                                gpointer data);

/* As a node's `redexes`, in a graph whose edges are not single steps. */
#define MP_UNCOUNTED G_MAXINT32

typedef struct {
    MpReplayFunc replay; /* NULL if an edge is a step */
    gpointer replay_data;
    MpNode *nodes;
    MpEdge *edges;
    guint32 node_count, node_capacity;
    guint32 edge_count, edge_capacity;

    /* Chains of nodes by hash. They are brought up to date by the next lookup. */
    MpNodeId *buckets, *next_in_bucket;
    guint32 bucket_count, indexed;
    MpNodeId compared; /* whose term only the last lookup needed; else 0 */
} MpGraph;

MpGraph *mp_graph_new(const MpTerm *start);
void mp_graph_free(MpGraph *graph);

/* Swaps the start for an equal term, whose names every node then shows. */
void mp_graph_rename(MpGraph *graph, const MpTerm *start);

/* The term as it was first reached; borrowed. */
const MpTerm *mp_graph_term(MpGraph *graph, MpNodeId node);

MpTerm *mp_graph_replay(const MpGraph *graph, const MpTerm *term, const MpPlace *edges,
                        gsize count);

/* Lets go of a term that mp_graph_term replayed. */
void mp_graph_forget_term(MpGraph *graph, MpNodeId node);

/* Offers a node its term, which spares later replays. */
void mp_graph_keep_term(MpGraph *graph, MpNodeId node, const MpTerm *term);

/* The node below `limit` that equals the zipper's term, or MP_NONE. */
MpNodeId mp_graph_find(MpGraph *graph, const MpZipper *zipper, guint32 limit);

/* The edge for the redex at `at`, or MP_NONE if it was never fired. */
MpEdgeId mp_graph_find_edge(const MpGraph *graph, MpNodeId from, MpPlace at);

/* Records a step whose reduct the zipper holds, settled. Nothing is added twice. */
MpEdgeId mp_graph_record(MpGraph *graph, MpNodeId from, MpPlace at, bool failed,
                         const MpZipper *reduct);

/* For a caller that knows what is new. The next edge added must be the one to the new node. */
MpNodeId mp_graph_add_node(MpGraph *graph, guint64 hash, guint32 redexes);
MpEdgeId mp_graph_add_edge(MpGraph *graph, MpNodeId from, MpPlace at, bool failed, MpNodeId to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpGraph, mp_graph_free)
