/* Where broken rules lose confluence. */
#pragma once

#include "core/engine/graph.h"

/* The MpNodeId of the terms with two reducts that part for good: each is fully explored and has
 * normal forms, and they have none in common. */
GArray *mp_graph_forks(const MpGraph *graph);

/* An edge whose match the paper's rules decide otherwise, or MP_NONE. It is sought first at a node,
 * and then at the next few that were found. */
MpEdgeId mp_graph_broken_edge(MpGraph *graph, MpNodeId node);
