/* Firing every redex, to fill in a graph. Both functions stop before the graph would pass
 * `max_terms`, give MP_END_DONE or why they stopped, and keep what they found. */
#pragma once

#include "core/graph.h"

/* Everything reachable from `from`, breadth first. */
MpEnd mp_explore(MpGraph *graph, MpNodeId from, guint32 max_terms, MpWatch *watch);

/* The redexes of the given nodes only. */
MpEnd mp_expand(MpGraph *graph, const MpNodeId *nodes, guint32 count, guint32 max_terms,
                MpWatch *watch);
