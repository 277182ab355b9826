#include "render/graph/geometry.h"

#include <math.h>

#define SMALLEST_LABEL 6.5
#define REACH 7.0

/* In a denser graph drawn as dots, no one edge can be pointed at. */
enum { MOST_POINTABLE_EDGES = 600 };

bool mp_viewport_shows_dots(MpViewport viewport)
{
    return viewport.dot > 0 || viewport.zoom * MP_LABEL_SIZE < SMALLEST_LABEL;
}

MpPoint mp_viewport_point(MpViewport viewport, MpPoint point)
{
    return (MpPoint){viewport.origin.x + point.x * viewport.zoom,
                     viewport.origin.y + point.y * viewport.stretch};
}

MpRect mp_node_rect(const MpLayout *layout, MpViewport viewport, guint32 node)
{
    MpRect rect = layout->nodes[node].rect;
    MpPoint centre = mp_viewport_point(viewport, mp_rect_centre(rect));
    bool dot = mp_viewport_shows_dots(viewport);
    double diameter = viewport.dot > 0 ? viewport.dot : CLAMP(150 * viewport.zoom, 3, 9);
    double width = dot ? diameter : rect.width * viewport.zoom;
    double height = dot ? diameter : rect.height * viewport.zoom;

    return (MpRect){centre.x - width / 2, centre.y - height / 2, width, height};
}

MpRect mp_expander_rect(const MpLayout *layout, MpViewport viewport, guint32 node)
{
    MpRect rect = mp_node_rect(layout, viewport, node);
    double scale = MAX(viewport.zoom, 0.7);

    return (MpRect){rect.x + rect.width - 14 * scale, rect.y + rect.height - 7 * scale, 28 * scale,
                    16 * scale};
}

/* Where the way from the centre of a rectangle towards `outside` leaves it. */
static MpPoint leave(MpRect rect, MpPoint outside)
{
    MpPoint centre = mp_rect_centre(rect);
    double dx = outside.x - centre.x;
    double dy = outside.y - centre.y;
    double share = 1 / MAX(1, MAX(fabs(dx) / (rect.width / 2), fabs(dy) / (rect.height / 2)));

    return (MpPoint){centre.x + share * dx, centre.y + share * dy};
}

guint mp_edge_twins(const MpSubgraph *subgraph, guint32 edge)
{
    guint twins = 0;

    for (guint32 i = edge;
         i > 0 && edge - i < 32 && subgraph->edges[i - 1].from == subgraph->edges[edge].from; i--)
        twins += subgraph->edges[i - 1].to == subgraph->edges[edge].to;
    return twins;
}

static void loop_beside(MpRect rect, guint twins, double size, MpCurve *curve)
{
    double x = rect.x + rect.width;
    double y = mp_rect_centre(rect).y;
    double reach = size * (30 + 12 * twins);

    curve->points[0] = (MpPoint){x, y - rect.height / 4};
    curve->points[1] = (MpPoint){x + reach, y - 0.6 * reach};
    curve->points[2] = (MpPoint){x + reach, y + 0.6 * reach};
    curve->points[3] = curve->tip = (MpPoint){x, y + rect.height / 4};
}

/* Straight, unless it must keep clear of a parallel edge or of one the other way. */
static void join_directly(MpRect from, MpRect to, guint twins, double size, bool in_grid,
                          MpCurve *curve)
{
    MpPoint a = mp_rect_centre(from);
    MpPoint b = mp_rect_centre(to);
    double length = MAX(1, hypot(b.x - a.x, b.y - a.y));
    guint pair = (twins + 1) / 2;
    double bow = size * (24.0 * pair * (twins % 2 ? 1 : -1) +
                         (b.y <= a.y && !in_grid ? 30 + length / 6 : 0));
    MpPoint middle = {(a.x + b.x) / 2 + bow * (b.y - a.y) / length,
                      (a.y + b.y) / 2 - bow * (b.x - a.x) / length};

    curve->points[0] = leave(from, middle);
    curve->points[3] = curve->tip = leave(to, middle);
    for (guint i = 1; i <= 2; i++) {
        MpPoint end = curve->points[i == 1 ? 0 : 3];
        curve->points[i] = (MpPoint){(end.x + 2 * middle.x) / 3, (end.y + 2 * middle.y) / 3};
    }
}

void mp_edge_curve(const MpLayout *layout, MpViewport viewport, guint32 edge, MpCurve *curve)
{
    const MpSubgraphEdge *ends = &layout->subgraph->edges[edge];
    const GArray *route = layout->routes[edge];

    if (route && route->len <= MP_MOST_CURVE_POINTS && viewport.stretch == viewport.zoom &&
        !mp_viewport_shows_dots(viewport)) {
        curve->count = route->len - 1;
        for (guint i = 0; i < curve->count; i++)
            curve->points[i] = mp_viewport_point(viewport, g_array_index(route, MpPoint, i));
        curve->tip = mp_viewport_point(viewport, g_array_index(route, MpPoint, curve->count));
        return;
    }

    MpRect from = mp_node_rect(layout, viewport, ends->from);
    double size = viewport.dot > 0 ? 0.6 : MAX(viewport.zoom, 0.35);
    curve->count = 4;
    if (ends->from == ends->to)
        loop_beside(from, mp_edge_twins(layout->subgraph, edge), size, curve);
    else
        join_directly(from, mp_node_rect(layout, viewport, ends->to),
                      mp_edge_twins(layout->subgraph, edge), size, layout->subgraph->columns,
                      curve);
}

MpPoint mp_curve_point(const MpCurve *curve, double t)
{
    guint pieces = (curve->count - 1) / 3;
    gsize piece = MIN((guint)(t * pieces), pieces - 1);
    const MpPoint *p = curve->points + 3 * piece;
    double u = t * pieces - (double)piece;
    double v = 1 - u;
    double weights[4] = {v * v * v, 3 * v * v * u, 3 * v * u * u, u * u * u};
    MpPoint point = {0, 0};

    for (guint i = 0; i < 4; i++)
        point = (MpPoint){point.x + weights[i] * p[i].x, point.y + weights[i] * p[i].y};
    return point;
}

MpRect mp_layout_bounds(const MpLayout *layout)
{
    enum { SAMPLES = 8, ROUND_NODE = 14, ROUND_EDGE = 8, CAPTION = 20 };
    const MpSubgraph *subgraph = layout->subgraph;
    MpViewport plain = {.zoom = 1, .stretch = 1};
    MpRect bounds = layout->nodes[0].rect;

    for (guint32 node = 0; node < subgraph->node_count; node++) {
        MpRect rect = mp_rect_grow(layout->nodes[node].rect, ROUND_NODE);

        rect.height += subgraph->nodes[node].term->redexes ? 0 : CAPTION;
        bounds = mp_rect_union(bounds, rect);
    }
    for (guint32 edge = 0; edge < subgraph->edge_count; edge++) {
        MpCurve curve;

        mp_edge_curve(layout, plain, edge, &curve);
        for (guint i = 1; i < SAMPLES; i++) {
            MpPoint point = mp_curve_point(&curve, (double)i / SAMPLES);

            bounds =
                mp_rect_union(bounds, mp_rect_grow((MpRect){point.x, point.y, 0, 0}, ROUND_EDGE));
        }
    }
    return bounds;
}

guint32 mp_node_near(const MpLayout *layout, MpViewport viewport, MpPoint point)
{
    double reach = mp_viewport_shows_dots(viewport) ? REACH : 0;
    double least = G_MAXDOUBLE;
    guint32 nearest = MP_NONE;

    for (guint32 node = 0; node < layout->subgraph->node_count; node++) {
        MpRect rect = mp_node_rect(layout, viewport, node);

        if (!mp_rect_holds(mp_rect_grow(rect, reach), point))
            continue;

        double distance = hypot(mp_rect_centre(rect).x - point.x, mp_rect_centre(rect).y - point.y);
        nearest = distance < least ? node : nearest;
        least = MIN(least, distance);
    }
    return nearest;
}

static double distance_to_segment(MpPoint point, MpPoint a, MpPoint b)
{
    double dx = b.x - a.x;
    double dy = b.y - a.y;
    double t = ((point.x - a.x) * dx + (point.y - a.y) * dy) / MAX(dx * dx + dy * dy, 1e-9);

    t = CLAMP(t, 0, 1);
    return hypot(a.x + t * dx - point.x, a.y + t * dy - point.y);
}

static double distance_to_curve(MpPoint point, const MpCurve *curve)
{
    guint samples = 2 * curve->count;
    MpPoint previous = curve->tip;
    double least = G_MAXDOUBLE;

    for (guint i = samples + 1; i-- > 0;) {
        MpPoint next = mp_curve_point(curve, (double)i / samples);
        least = MIN(least, distance_to_segment(point, previous, next));
        previous = next;
    }
    return least;
}

guint32 mp_edge_near(const MpLayout *layout, MpViewport viewport, MpPoint point)
{
    const MpSubgraph *subgraph = layout->subgraph;
    bool dense = subgraph->edge_count > MOST_POINTABLE_EDGES;
    MpRect around = mp_rect_grow((MpRect){point.x, point.y, 0, 0}, 250);
    double least = REACH;
    guint32 nearest = MP_NONE;
    MpCurve curve = {0};

    if (dense && mp_viewport_shows_dots(viewport))
        return MP_NONE;
    for (guint32 edge = 0; edge < subgraph->edge_count; edge++) {
        if (dense &&
            !mp_rects_meet(around, mp_node_rect(layout, viewport, subgraph->edges[edge].from)) &&
            !mp_rects_meet(around, mp_node_rect(layout, viewport, subgraph->edges[edge].to)))
            continue;
        mp_edge_curve(layout, viewport, edge, &curve);

        double distance = distance_to_curve(point, &curve);
        nearest = distance < least ? edge : nearest;
        least = MIN(least, distance);
    }
    return nearest;
}
