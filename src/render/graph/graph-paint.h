/* Painting a laid-out graph, as far as the clip lets it through. */
#pragma once

#include "render/drawing/palette.h"
#include "render/graph/geometry.h"

typedef struct {
    cairo_t *cr;
    const MpLayout *layout;
    const MpSubgraph
        *subgraph; /* of the layout's shape, and maybe newer: it says what is current */
    MpViewport viewport;
    const MpPalette *palette;
} MpGraphCanvas;

typedef enum { MP_NODE_PLAIN, MP_NODE_CURRENT, MP_NODE_SELECTED, MP_NODE_POINTED } MpNodeLook;

/* All nodes and edges, plain. This does not change as the user moves through the graph. */
void mp_paint_graph_ground(const MpGraphCanvas *canvas, const MpWatch *watch);

/* What goes over that: labelled paths, collapsed runs, the normal form and, with `shows_trace`,
 * the trace and the current term. */
void mp_paint_graph_marks(const MpGraphCanvas *canvas, bool shows_trace);

void mp_paint_node(const MpGraphCanvas *canvas, guint32 node, MpNodeLook look);
void mp_paint_edge(const MpGraphCanvas *canvas, guint32 edge, MpColour colour, double width);

/* The edges into and out of a node, stronger. */
void mp_paint_edges_of(const MpGraphCanvas *canvas, guint32 node, MpColour colour);

/* What is written on an edge, or NULL. */
char *mp_edge_caption(const MpSubgraphEdge *edge);
