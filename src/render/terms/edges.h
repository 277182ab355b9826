/* The edges of a syntax tree. A variable counts the body edges on its way up and a matchable the
 * pattern edges, so those two are heavy and have their binder's colour. Like the arrows to the
 * symbols that count them, body edges are solid and pattern edges broken. */
#pragma once

#include "render/drawing/palette.h"
#include "render/terms/typeset.h"

typedef enum { MP_PLAIN_EDGE, MP_PATTERN_EDGE, MP_BODY_EDGE } MpTreeEdgeKind;

/* An edge is known by the part below it. */
bool mp_has_edge(const MpTypeset *typeset, guint32 part);
MpTreeEdgeKind mp_edge_kind(const MpTypeset *typeset, guint32 part);

typedef struct {
    MpColour colour;
    double width; /* in ems */
    MpDash dash;
} MpEdgeLook;

MpEdgeLook mp_edge_look(const MpTypeset *typeset, guint32 part, const MpPalette *palette,
                        bool coloured);

typedef struct {
    MpPoint upper, lower; /* the middles of its two nodes, on their baselines */
    double size, opacity;
} MpEdgePose;

/* In the term at rest, in ems. */
MpEdgePose mp_edge_pose(const MpTypeset *typeset, guint32 part);

/* The line that is drawn, which stops short of both labels. */
typedef struct {
    MpPoint from, to;
} MpEdgeLine;

MpEdgeLine mp_edge_line(MpEdgePose pose);

/* It paints nothing if the edge lies outside `clip`. */
void mp_paint_tree_edge(cairo_t *cr, MpEdgeLook look, MpEdgePose pose, MpRect clip);

/* All of them, in ems. Text has none. */
void mp_paint_tree_edges(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                         bool coloured);

/* A broad band along the edges from an index up to its binder, or to the root if it is free. */
void mp_paint_way_up(cairo_t *cr, const MpTypeset *typeset, guint32 index, MpColour tint);

/* A sample of each of the two heavy edges, with its name, from a point on the baseline. */
void mp_paint_edge_legend(cairo_t *cr, const MpPalette *palette, double x, double baseline,
                          double size);
double mp_edge_legend_width(void); /* in ems */

/* The same in words, for a caption. */
const char *mp_edge_sentence(void);
