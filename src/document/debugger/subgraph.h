/* The part of a history's graph that is drawn. Immutable. */
#pragma once

#include "document/history/term-history.h"

enum { MP_MOST_DRAWN = 5000 };

typedef struct {
    MpNodeId id;
    MpTerm *term;
    guint32 unfired; /* redexes or calls without an edge */
    bool final;      /* it has none at all */
    bool is_fork;    /* two of its reducts part for good */
    bool pending;    /* a corner of a tile that is not closed yet */
    bool pinned;     /* the user has asked to see it */
    guint32 folded;  /* in an overview, its edges to terms that are folded away */
    guint32 merged;  /* the further terms that it stands for, where a family is collapsed */
} MpSubgraphNode;

/* The edges that Expand would add to the picture. */
static inline guint32 mp_undrawn_edges(const MpSubgraphNode *node)
{
    return node->unfired + node->folded;
}

typedef struct {
    guint32 from, to; /* in the subgraph's nodes */
    MpEdgeId id;      /* the first of its steps */
    MpPlace at;       /* MP_NONE unless it is one step or call from the term of `from` */
    guint32 steps;    /* more than one where a straight run is collapsed */
    guint32 detour;   /* in a graph by calls, the plain steps that it stands for; else 0 */
    const MpLevel *level;
    guint16 labels;
    guint8 family; /* from 1, or 0 */
    bool failed, on_trace;
    bool is_side;   /* of a tile */
    guint32 copies; /* the redexes that a side fires; else the further edges merged into this one */
    bool is_bridge; /* it stands for a path through terms that an overview folds away */
    MpEdgeId halfway; /* of a bridge: the edge into the middle one of those terms */
} MpSubgraphEdge;

/* One of the redexes that the sides of a tiling fire. */
typedef struct {
    guint32 corner;
    MpPlace at;
    guint8 family;
} MpCornerRedex;

enum { MP_MOST_FAMILIES = 16 };

typedef struct {
    char *name;
    guint32 edges;
    guint independent; /* a bit for each family, from 0 */
    guint part;        /* the first family of those that it depends on, however remotely */
    bool collapsed;
} MpFamily;

/* `family` is from 1. */
static inline char mp_family_letter(guint family)
{
    return (char)('A' + family - 1);
}

typedef struct MpSubgraph {
    MpLoadedTerm *loaded;
    MpSubgraphNode *nodes; /* by rising id */
    MpSubgraphEdge *edges; /* by source, then by place */
    guint32 node_count, edge_count;
    guint32 current;
    MpFamily families[MP_MOST_FAMILIES]; /* the largest, or none */
    guint family_count;
    GArray *current_families; /* a guint8 for each redex or call of the current term; or NULL */
    MpNodeId current_node;    /* that term, even where it is merged into another */
    guint32 columns;          /* of a tiling, whose nodes are its corners row by row; else 0 */
    GArray *residuals; /* of a tiling: MpCornerRedex, of sides still to come too; else NULL */
    struct MpSubgraph *whole; /* of which this is an overview; else NULL */
    bool shows_every_term;    /* the user wants no overview of it */
    bool lacks_current;       /* no corner is the current term */
    guint32 total_terms, total_edges;
    const MpLevel *level;
    bool partial; /* only the neighbourhood of the current term */
} MpSubgraph;

/* At most `most` nodes. With `collapses`, or if that helps to keep to it, long straight runs are
 * one edge each. With `collapses` there are also fewer nodes if their terms take much memory. */
MpSubgraph *mp_subgraph_new(MpTermHistory *history, const MpLevel *level, bool collapses,
                            guint32 most);
/* With room for that many nodes and edges, and none yet. */
MpSubgraph *mp_subgraph_new_empty(const MpLoadedTerm *loaded, guint32 nodes, guint32 edges);
/* Of the nodes for which `index` is not MP_NONE, which it then numbers. It has no edges yet. */
MpSubgraph *mp_subgraph_select(const MpSubgraph *whole, guint32 *index);
MpSubgraph *mp_subgraph_ref(const MpSubgraph *subgraph);
void mp_subgraph_unref(MpSubgraph *subgraph);

/* The index of a node, or MP_NONE. */
guint32 mp_subgraph_find(const MpSubgraph *subgraph, MpNodeId id);

/* By node, and one more: where its edges begin, and so where those of the node before end. */
guint32 *mp_subgraph_first_edges(const MpSubgraph *subgraph);

/* Puts the edges in their order. */
void mp_subgraph_sort(MpSubgraph *subgraph);

/* Whether one layout serves both. */
bool mp_subgraph_same_shape(const MpSubgraph *a, const MpSubgraph *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpSubgraph, mp_subgraph_unref)
