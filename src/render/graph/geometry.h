/* Where a laid-out graph's nodes and edges fall in a viewport, and what lies under a point. */
#pragma once

#include "render/graph/layout.h"

/* A point (x, y) of the layout is drawn at (origin.x + x · zoom, origin.y + y · stretch). A wide
 * graph that is zoomed out keeps its rows apart with a stretch above its zoom. */
typedef struct {
    double zoom, stretch;
    MpPoint origin;
    double dot; /* if above 0, nodes are dots of this diameter at any zoom */
} MpViewport;

enum { MP_MOST_CURVE_POINTS = 64 };

/* A Bézier spline of 3n + 1 points, and the tip of its arrowhead. */
typedef struct {
    guint count;
    MpPoint points[MP_MOST_CURVE_POINTS];
    MpPoint tip;
} MpCurve;

/* Whether labels would be too small to read, so that nodes are dots. */
bool mp_viewport_shows_dots(MpViewport viewport);

MpPoint mp_viewport_point(MpViewport viewport, MpPoint point);
MpRect mp_node_rect(const MpLayout *layout, MpViewport viewport, guint32 node);
/* Of the button on a node's corner that counts its undrawn edges. */
MpRect mp_expander_rect(const MpLayout *layout, MpViewport viewport, guint32 node);
/* Of all that is drawn at zoom 1, with room for what is written on and under the nodes. */
MpRect mp_layout_bounds(const MpLayout *layout);
void mp_edge_curve(const MpLayout *layout, MpViewport viewport, guint32 edge, MpCurve *curve);

/* How many earlier edges join the same two nodes. */
guint mp_edge_twins(const MpSubgraph *subgraph, guint32 edge);

/* For t from 0 to 1. */
MpPoint mp_curve_point(const MpCurve *curve, double t);

/* MP_NONE if there is none near. */
guint32 mp_node_near(const MpLayout *layout, MpViewport viewport, MpPoint point);
guint32 mp_edge_near(const MpLayout *layout, MpViewport viewport, MpPoint point);
