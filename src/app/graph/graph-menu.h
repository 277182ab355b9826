/* What the graph view offers, on a node or on the picture as a whole. */
#pragma once

#include "screen/graph-state.h"

#include <gio/gio.h>

/* `node` is an index of the subgraph, or MP_NONE for the picture. */
GMenu *mp_graph_menu_new(const MpGraphState *state, guint32 node);
