/* Questions about a graph as a whole. */
#pragma once

#include "core/engine/graph.h"

/* Whether every redex of every node has its edge. */
bool mp_graph_is_complete(const MpGraph *graph);

bool mp_graph_is_cyclic(const MpGraph *graph);

/* The MpNodeId of those found. Confluence allows only one. */
GArray *mp_graph_normal_forms(const MpGraph *graph);

/* The first of them, or MP_NONE. */
MpNodeId mp_graph_normal_form(const MpGraph *graph);

/* The MpEdgeId of a shortest path, or NULL if the known edges give none. */
GArray *mp_graph_shortest_path(const MpGraph *graph, MpNodeId from, MpNodeId to);
