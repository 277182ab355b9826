#include "render/graph/caption-spots.h"

#include <math.h>

/* Among more than these, no spot is clear, and looking for one would slow each frame down. */
enum { MOST_AVOIDED_NODES = 400, MOST_AVOIDED_EDGES = 300, MOST_PLACED_WITH_CARE = 60 };

enum { SEGMENTS = 12 }; /* straight, that stand for the curve of an edge */

/* A caption across another edge seems to speak of that one, so it had better cover its own. */
enum { OWN_EDGE_COST = 1, OTHER_EDGE_COST = 4, TEXT_COST = 10 };

#define CLEARANCE 2.0

typedef struct {
    guint32 edge;
    MpRect bounds;
    MpPoint points[SEGMENTS + 1];
} Line;

struct MpCaptionSpots {
    const MpLayout *layout;
    MpViewport viewport;
    MpRect view;
    GArray *texts; /* MpRect of the nodes in view, and of the captions so far */
    GArray *lines; /* Line of the edges in view */
    guint placed;  /* captions of edges */
};

static Line line_of(const MpCaptionSpots *spots, guint32 edge)
{
    Line line = {.edge = edge};
    MpCurve curve;

    mp_edge_curve(spots->layout, spots->viewport, edge, &curve);
    line.bounds = (MpRect){curve.tip.x, curve.tip.y, 0, 0};
    line.points[SEGMENTS] = curve.tip;
    for (guint i = 0; i < SEGMENTS; i++) {
        MpPoint point = line.points[i] = mp_curve_point(&curve, (double)i / SEGMENTS);

        line.bounds = mp_rect_union(line.bounds, (MpRect){point.x, point.y, 0, 0});
    }
    return line;
}

MpCaptionSpots *mp_caption_spots_new(const MpLayout *layout, MpViewport viewport, MpRect view)
{
    const MpSubgraph *subgraph = layout->subgraph;
    MpCaptionSpots *spots = g_new(MpCaptionSpots, 1);

    *spots = (MpCaptionSpots){.layout = layout,
                              .viewport = viewport,
                              .view = view,
                              .texts = g_array_new(false, false, sizeof(MpRect)),
                              .lines = g_array_new(false, false, sizeof(Line))};
    for (guint32 node = 0; node < subgraph->node_count && spots->texts->len < MOST_AVOIDED_NODES;
         node++) {
        MpRect rect = mp_node_rect(layout, viewport, node);
        MpRect expander = mp_expander_rect(layout, viewport, node);

        if (!mp_rects_meet(rect, view))
            continue;
        g_array_append_val(spots->texts, rect);
        if (mp_undrawn_edges(&subgraph->nodes[node]) && !mp_viewport_shows_dots(viewport))
            g_array_append_val(spots->texts, expander);
    }
    for (guint32 edge = 0;
         subgraph->edge_count <= MOST_AVOIDED_EDGES && edge < subgraph->edge_count; edge++) {
        Line line = line_of(spots, edge);

        if (mp_rects_meet(line.bounds, view))
            g_array_append_val(spots->lines, line);
    }
    return spots;
}

void mp_caption_spots_free(MpCaptionSpots *spots)
{
    g_array_unref(spots->texts);
    g_array_unref(spots->lines);
    g_free(spots);
}

/* They meet if their bounds do, unless the whole rectangle lies on one side of the segment. */
static bool segment_meets(MpPoint a, MpPoint b, MpRect rect)
{
    MpRect bounds = mp_rect_union((MpRect){a.x, a.y, 0, 0}, (MpRect){b.x, b.y, 0, 0});
    MpPoint normal = {a.y - b.y, b.x - a.x};
    MpPoint centre = mp_rect_centre(rect);
    double distance = fabs(normal.x * (centre.x - a.x) + normal.y * (centre.y - a.y));
    double reach = (fabs(normal.x) * rect.width + fabs(normal.y) * rect.height) / 2;

    return mp_rects_meet(bounds, rect) && distance <= reach;
}

static bool line_meets(const Line *line, MpRect rect)
{
    for (guint i = 0; i < SEGMENTS && mp_rects_meet(line->bounds, rect); i++)
        if (segment_meets(line->points[i], line->points[i + 1], rect))
            return true;
    return false;
}

static guint cost_of(const MpCaptionSpots *spots, MpRect spot, guint32 own_edge)
{
    guint cost = 0;

    for (guint i = 0; i < spots->texts->len; i++)
        if (mp_rects_meet(spot, g_array_index(spots->texts, MpRect, i)))
            cost += TEXT_COST;
    for (guint i = 0; i < spots->lines->len; i++) {
        const Line *line = &g_array_index(spots->lines, Line, i);

        if (line->edge == own_edge && line_meets(line, spot))
            cost += OWN_EDGE_COST;
        else if (line_meets(line, mp_rect_grow(spot, CLEARANCE)) && line->edge != own_edge)
            cost += OTHER_EDGE_COST;
    }
    return cost;
}

static MpRect moved_into(MpRect spot, MpRect view)
{
    spot.x = MAX(view.x, MIN(spot.x, view.x + view.width - spot.width));
    spot.y = MAX(view.y, MIN(spot.y, view.y + view.height - spot.height));
    return spot;
}

/* `owner` is what the caption speaks of. Once that has left the view, the caption may follow. */
static MpRect choose(MpCaptionSpots *spots, MpRect owner, guint32 own_edge, const MpPoint *corners,
                     gsize count, MpPoint size)
{
    bool is_seen = mp_rects_meet(owner, spots->view);
    MpRect best = {corners[0].x, corners[0].y, size.x, size.y};
    guint least = G_MAXUINT;

    if (!is_seen)
        return best;
    if (own_edge != MP_NONE && spots->placed++ >= MOST_PLACED_WITH_CARE)
        return moved_into(best, spots->view);
    for (gsize i = 0; i < count && least > 0; i++) {
        MpRect spot = moved_into((MpRect){corners[i].x, corners[i].y, size.x, size.y}, spots->view);
        guint cost = cost_of(spots, spot, own_edge);

        if (cost < least) {
            least = cost;
            best = spot;
        }
    }
    g_array_append_val(spots->texts, best);
    return best;
}

MpRect mp_spot_beside_node(MpCaptionSpots *spots, guint32 node, MpPoint size, double gap)
{
    MpRect rect = mp_node_rect(spots->layout, spots->viewport, node);
    MpPoint middle = mp_rect_centre(rect);
    double above = rect.y - gap / 2 - size.y;
    double below = rect.y + rect.height + gap / 2;
    const MpPoint corners[] = {
        {rect.x + rect.width + gap, middle.y - size.y / 2},
        {rect.x - gap - size.x, middle.y - size.y / 2},
        {middle.x - size.x / 2, below},
        {middle.x + gap, above},
        {middle.x - gap - size.x, above},
        {middle.x - size.x / 2, above},
        {middle.x + gap, below},
        {middle.x - gap - size.x, below},
    };

    return choose(spots, rect, MP_NONE, corners, G_N_ELEMENTS(corners), size);
}

MpRect mp_spot_beside_edge(MpCaptionSpots *spots, guint32 edge, double along, MpPoint size,
                           double gap)
{
    const double places[] = {along, 0.7, 0.25};
    MpPoint corners[3 * G_N_ELEMENTS(places)];
    gsize count = 0;
    MpCurve curve;

    mp_edge_curve(spots->layout, spots->viewport, edge, &curve);
    for (gsize i = 0; i < G_N_ELEMENTS(places); i++) {
        MpPoint point = mp_curve_point(&curve, places[i]);
        double top = point.y - size.y / 2;

        corners[count++] = (MpPoint){point.x + gap, top};
        corners[count++] = (MpPoint){point.x - gap - size.x, top};
        if (i > 0) /* on the edge itself, but not in its middle, where a family's letter is */
            corners[count++] = (MpPoint){point.x - size.x / 2, top};
    }

    MpPoint anchor = mp_curve_point(&curve, along);
    return choose(spots, (MpRect){anchor.x, anchor.y, 0, 0}, edge, corners, count, size);
}
