/* Firing every redex, to fill in a graph. Both functions stop before the graph would pass
 * the allowance, give MP_END_DONE or why they stopped, and keep what they found. */
#pragma once

#include "base/work.h"
#include "core/engine/graph.h"

/* Everything reachable from `from`, breadth first. */
MpEnd mp_explore(MpGraph *graph, MpNodeId from, MpAllowance allowance, MpWatch *watch);

/* The redexes of the given nodes only. */
MpEnd mp_expand(MpGraph *graph, const MpNodeId *nodes, guint32 count, MpAllowance allowance,
                MpWatch *watch);
