/* Painting a laid-out graph, as far as the clip lets it through. */
#pragma once

#include "render/graph/edge-paint.h"

typedef enum { MP_NODE_PLAIN, MP_NODE_CURRENT, MP_NODE_SELECTED, MP_NODE_POINTED } MpNodeLook;

/* All nodes and edges, plain. This does not change as the user moves through the graph. */
void mp_paint_graph_ground(const MpGraphCanvas *canvas, const MpWatch *watch);

/* What goes over that: labelled paths, collapsed runs, the normal form and, with `shows_current`,
 * the trace and the current term. */
void mp_paint_graph_overlay(const MpGraphCanvas *canvas, bool shows_current);

void mp_paint_node(const MpGraphCanvas *canvas, guint32 node, MpNodeLook look);

/* The edges into and out of a node, stronger. */
void mp_paint_edges_of(const MpGraphCanvas *canvas, guint32 node, MpColour colour);
