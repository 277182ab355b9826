/* The part of a history's graph that is drawn. Immutable. */
#pragma once

#include "document/history/history.h"

enum { MP_MOST_DRAWN = 5000 };

typedef struct {
    MpNodeId id;
    MpTerm *term;
    guint32 unfired; /* redexes without an edge */
} MpSceneNode;

typedef struct {
    guint32 from, to; /* in the scene's nodes */
    MpEdgeId id;      /* the first of its steps */
    MpPlace at;
    guint32 steps; /* more than one where a straight run is collapsed */
    guint8 labels;
    bool failed, on_trace;
} MpSceneEdge;

typedef struct {
    MpProblem *problem;
    MpSceneNode *nodes; /* by rising id */
    MpSceneEdge *edges; /* by source, then by place */
    guint32 node_count, edge_count;
    guint32 current;
    guint32 total_terms, total_edges;
    bool partial; /* only the neighbourhood of the current term */
} MpScene;

/* At most `most` nodes. With `collapses`, or if that helps to keep to it, long straight runs are
 * one edge each. */
MpScene *mp_scene_new(MpHistory *history, bool collapses, guint32 most);
MpScene *mp_scene_ref(const MpScene *scene);
void mp_scene_unref(MpScene *scene);

/* The index of a node, or MP_NONE. */
guint32 mp_scene_find(const MpScene *scene, MpNodeId id);

/* Whether one layout serves both. */
bool mp_scene_same_shape(const MpScene *a, const MpScene *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpScene, mp_scene_unref)
