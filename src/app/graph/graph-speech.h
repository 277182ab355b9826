/* The graph view as a screen reader meets it. */
#pragma once

#include "app/common/hotspots.h"
#include "screen/graph-state.h"

/* A button for each node, for each that can be expanded, and for each entry of a painted legend. */
void mp_list_graph_hotspots(const MpGraphState *state, MpHotspots *hotspots);

/* Of the edge or node that is pointed at, or else of the current node. */
char *mp_describe_graph_focus(const MpGraphState *state);
