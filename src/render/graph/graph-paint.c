#include "render/graph/graph-paint.h"

#include "render/terms/paint.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* With more edges than this, they are drawn fainter, and only those with an end in view. */
enum { DENSE_EDGES = 300, MOST_MARKED_EDGES = 400 };

#define CAPTION_SIZE 13.0

/* What is said of the step itself, or NULL. */
static char *edge_remark(const MpSubgraphEdge *edge)
{
    if (edge->steps > 1)
        return edge->by_calls ? mp_calls_phrase(edge->steps) : mp_steps_phrase(edge->steps);
    if (edge->detour)
        return mp_steps_phrase(edge->detour);
    return g_strdup(edge->failed ? _("failed match") : NULL);
}

char *mp_edge_caption(const MpSubgraphEdge *edge)
{
    g_autofree char *remark = edge_remark(edge);
    GString *caption = g_string_new(NULL);

    for (guint bit = 0; bit < MP_STRATEGY_COUNT; bit++)
        if (edge->labels & (1U << bit))
            g_string_append_printf(caption, "%s%s", caption->len ? ", " : "",
                                   mp_strategy_initials(bit));
    if (remark)
        g_string_append_printf(caption, caption->len ? " (%s)" : "%s", remark);
    return g_string_free(caption, !caption->len);
}

/* Lines and captions shrink with the zoom, but only so far. */
static double detail_scale(const MpGraphCanvas *canvas)
{
    return MAX(canvas->viewport.zoom, 0.8);
}

static void trace_curve(cairo_t *cr, const MpCurve *curve, double aside)
{
    const MpPoint *p = curve->points;

    cairo_move_to(cr, p[0].x + aside, p[0].y);
    for (guint i = 1; i + 2 < curve->count; i += 3)
        cairo_curve_to(cr, p[i].x + aside, p[i].y, p[i + 1].x + aside, p[i + 1].y,
                       p[i + 2].x + aside, p[i + 2].y);
}

void mp_paint_edge(const MpGraphCanvas *canvas, guint32 edge, MpColour colour, double width)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];
    cairo_t *cr = canvas->cr;
    MpCurve curve;

    mp_edge_curve(canvas->layout, canvas->viewport, edge, &curve);
    mp_set_colour(cr, colour, 1);
    trace_curve(cr, &curve, 0);
    if (step->steps > 1)
        mp_stroke(cr, 2.4 * detail_scale(canvas), MP_DOTTED);
    else
        mp_stroke(cr, width * detail_scale(canvas), step->failed ? MP_DASHED : MP_SOLID);
    if (!mp_viewport_shows_dots(canvas->viewport) || canvas->subgraph->edge_count <= DENSE_EDGES) {
        mp_arrowhead(cr, mp_curve_point(&curve, 0.95), curve.tip,
                     (7 + width) * MAX(canvas->viewport.zoom, 0.55));
        cairo_fill(cr);
    }
}

/* On a plate, so that it can be read over edges. Returns its width. */
static double paint_text(const MpGraphCanvas *canvas, const MpText *text, MpPoint start,
                         MpColour colour)
{
    double size = CAPTION_SIZE * detail_scale(canvas);

    mp_rounded_rect(canvas->cr,
                    (MpRect){start.x - 3, start.y - 0.6 * size, text->width * size + 6, 1.2 * size},
                    4);
    mp_set_colour(canvas->cr, canvas->palette->paper, 0.88);
    cairo_fill(canvas->cr);
    mp_set_colour(canvas->cr, colour, 1);
    mp_text_show(canvas->cr, text, start.x, start.y + 0.35 * size, size);
    return text->width * size;
}

static void paint_caption(const MpGraphCanvas *canvas, const char *caption, MpPoint anchor,
                          bool centred, MpColour colour)
{
    const MpText *text = mp_text(MP_FACE_SANS, caption);

    anchor.x -= centred ? text->width * CAPTION_SIZE * detail_scale(canvas) / 2 : 0;
    paint_text(canvas, text, anchor, colour);
}

static void paint_dot(const MpGraphCanvas *canvas, guint32 node, MpNodeLook look, MpColour colour)
{
    const MpSubgraphNode *term = &canvas->subgraph->nodes[node];
    MpRect rect = mp_node_rect(canvas->layout, canvas->viewport, node);
    bool stands_out = look != MP_NODE_PLAIN || term->final || term->id == 0;

    if (stands_out)
        rect = mp_rect_grow(rect, (11 - rect.width) / 2);
    mp_rounded_rect(canvas->cr, rect, term->final ? 1 : rect.width);
    mp_set_colour(canvas->cr,
                  term->unfired && look == MP_NODE_PLAIN ? canvas->palette->paper : colour, 1);
    cairo_fill_preserve(canvas->cr);
    mp_set_colour(canvas->cr, colour, 1);
    if (term->unfired)
        mp_stroke(canvas->cr, 1, MP_SOLID);
    cairo_new_path(canvas->cr);
}

static void paint_labels(const MpGraphCanvas *canvas, guint32 node, MpRect rect)
{
    MpTypeset *const *labels = canvas->layout->nodes[node].labels;
    double size = MP_LABEL_SIZE * canvas->viewport.zoom;
    double y = rect.y + 0.55 * MP_LABEL_PADDING * canvas->viewport.zoom;

    for (guint i = 0; i < 2 && labels[i]; i++) {
        mp_paint_term(canvas->cr, labels[i], canvas->palette,
                      (MpPoint){rect.x + (rect.width - labels[i]->width * size) / 2, y}, size,
                      false);
        y += labels[i]->height * size;
    }
}

static MpColour node_colour(const MpGraphCanvas *canvas, guint32 node, MpNodeLook look)
{
    if (look == MP_NODE_SELECTED)
        return canvas->palette->binders[3];
    if (look != MP_NODE_PLAIN)
        return canvas->palette->accent;
    return canvas->subgraph->nodes[node].final ? canvas->palette->good : canvas->palette->faint;
}

void mp_paint_node(const MpGraphCanvas *canvas, guint32 node, MpNodeLook look)
{
    const MpSubgraphNode *term = &canvas->subgraph->nodes[node];
    MpRect rect = mp_node_rect(canvas->layout, canvas->viewport, node);
    MpColour colour = node_colour(canvas, node, look);
    bool normal = term->final;
    double zoom = canvas->viewport.zoom;
    cairo_t *cr = canvas->cr;

    if (mp_viewport_shows_dots(canvas->viewport)) {
        paint_dot(canvas, node, look, colour);
        return;
    }
    mp_rounded_rect(cr, rect, 6 * zoom);
    mp_set_colour(cr,
                  mp_tint(canvas->palette->paper, colour,
                          normal || look == MP_NODE_CURRENT || look == MP_NODE_SELECTED ? 0.13 : 0),
                  1);
    cairo_fill_preserve(cr);
    mp_set_colour(cr, colour, 1);
    mp_stroke(cr, (look == MP_NODE_PLAIN ? 1 : 2) * detail_scale(canvas),
              term->unfired ? MP_DASHED : MP_SOLID);
    if (normal) {
        mp_rounded_rect(cr, mp_rect_grow(rect, 3 * zoom), 8 * zoom);
        mp_set_colour(cr, canvas->palette->good, 1);
        mp_stroke(cr, 1.2 * detail_scale(canvas), MP_SOLID);
    }
    paint_labels(canvas, node, rect);
    if (term->unfired) {
        g_autofree char *count = g_strdup_printf("+%u", term->unfired);
        paint_caption(canvas, count,
                      (MpPoint){rect.x + rect.width - 6 * zoom, rect.y + rect.height + 2 * zoom},
                      true, canvas->palette->redex);
    }
}

static bool node_is_visible(const MpGraphCanvas *canvas, MpRect clip, guint32 node)
{
    return mp_rects_meet(mp_rect_grow(clip, 60),
                         mp_node_rect(canvas->layout, canvas->viewport, node));
}

static bool edge_is_visible(const MpGraphCanvas *canvas, MpRect clip, guint32 edge)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];

    return canvas->subgraph->edge_count <= DENSE_EDGES ||
           node_is_visible(canvas, clip, step->from) || node_is_visible(canvas, clip, step->to);
}

/* Thousands of edges between dots are a haze that shows the graph's shape. */
static void paint_haze(const MpGraphCanvas *canvas, const MpSubgraphEdge *edge)
{
    MpPoint from =
        mp_viewport_point(canvas->viewport, mp_rect_centre(canvas->layout->nodes[edge->from].rect));
    MpPoint to =
        mp_viewport_point(canvas->viewport, mp_rect_centre(canvas->layout->nodes[edge->to].rect));
    double opacity = 12 / sqrt(canvas->subgraph->edge_count) + canvas->viewport.zoom / 2;

    mp_set_colour(canvas->cr, edge->failed ? canvas->palette->bad : canvas->palette->rule,
                  MIN(opacity, 0.6));
    cairo_move_to(canvas->cr, from.x, from.y);
    cairo_line_to(canvas->cr, to.x, to.y);
    mp_stroke(canvas->cr, 0.7, MP_SOLID);
}

void mp_paint_graph_ground(const MpGraphCanvas *canvas, const MpWatch *watch)
{
    const MpSubgraph *subgraph = canvas->subgraph;
    const MpPalette *palette = canvas->palette;
    MpRect clip = mp_clip_rect(canvas->cr);
    bool dense = subgraph->edge_count > DENSE_EDGES;
    MpColour plain = dense ? mp_tint(palette->paper, palette->rule, 0.55) : palette->rule;

    for (guint32 edge = 0; edge < subgraph->edge_count && !mp_watch_cancelled(watch); edge++) {
        const MpSubgraphEdge *step = &subgraph->edges[edge];

        if (!edge_is_visible(canvas, clip, edge))
            continue;
        if (dense && mp_viewport_shows_dots(canvas->viewport) && step->from != step->to)
            paint_haze(canvas, step);
        else
            mp_paint_edge(canvas, edge, step->failed ? palette->bad : plain, 1.1);
    }
    for (guint32 node = 0; node < subgraph->node_count && !mp_watch_cancelled(watch); node++)
        if (node_is_visible(canvas, clip, node))
            mp_paint_node(canvas, node, MP_NODE_PLAIN);
}

void mp_paint_edges_of(const MpGraphCanvas *canvas, guint32 node, MpColour colour)
{
    guint painted = 0;

    for (guint32 edge = 0; edge < canvas->subgraph->edge_count && painted < MOST_MARKED_EDGES / 4;
         edge++)
        if (canvas->subgraph->edges[edge].from == node ||
            canvas->subgraph->edges[edge].to == node) {
            mp_paint_edge(canvas, edge, colour, 1.3);
            painted++;
        }
}

/* One strand for each strategy that took the edge, side by side. */
static void paint_strands(const MpGraphCanvas *canvas, const MpCurve *curve, guint labels)
{
    double width = 2.2 * detail_scale(canvas);
    double aside = -width * (__builtin_popcount(labels) - 1) * 0.6;

    for (guint bit = 0; bit <= MP_STRATEGY_COUNT; bit++)
        if (labels & (1U << bit)) {
            mp_set_colour(canvas->cr, canvas->palette->binders[bit < MP_STRATEGY_COUNT ? bit : 3],
                          1);
            trace_curve(canvas->cr, curve, aside);
            mp_stroke(canvas->cr, bit < MP_STRATEGY_COUNT ? width : 1.6 * width, MP_SOLID);
            aside += 1.2 * width;
        }
}

/* Each strategy's initials in its own colour, and then the remark. */
static void paint_edge_caption(const MpGraphCanvas *canvas, const MpSubgraphEdge *edge,
                               MpPoint start)
{
    g_autofree char *remark = edge_remark(edge);

    for (guint bit = 0; bit < MP_STRATEGY_COUNT; bit++)
        if (edge->labels & (1U << bit))
            start.x += paint_text(canvas, mp_text(MP_FACE_BOLD, mp_strategy_initials(bit)), start,
                                  canvas->palette->binders[bit]) +
                       9;
    if (remark)
        paint_caption(canvas, remark, start, false,
                      edge->failed ? canvas->palette->bad : canvas->palette->ink);
}

static void paint_edge_marks(const MpGraphCanvas *canvas, guint32 edge, bool traced)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];
    double scale = detail_scale(canvas);
    MpCurve curve;

    mp_edge_curve(canvas->layout, canvas->viewport, edge, &curve);
    if (traced)
        mp_paint_edge(canvas, edge, canvas->palette->accent, 2.4);
    paint_strands(canvas, &curve, step->labels);
    if (step->labels && !mp_viewport_shows_dots(canvas->viewport)) {
        mp_arrowhead(canvas->cr, mp_curve_point(&curve, 0.95), curve.tip,
                     (10 + 1.5 * __builtin_popcount(step->labels)) * scale);
        cairo_fill(canvas->cr);
    }
    if (step->steps > 1 || !mp_viewport_shows_dots(canvas->viewport)) {
        MpPoint middle = mp_curve_point(&curve, step->from == step->to ? 0.5 : 0.4);
        paint_edge_caption(canvas, step,
                           (MpPoint){middle.x + (step->labels ? 13 : 8) * scale, middle.y});
    }
}

static void paint_landmark(const MpGraphCanvas *canvas, guint32 node, const char *caption,
                           MpColour colour)
{
    MpRect rect = mp_node_rect(canvas->layout, canvas->viewport, node);

    paint_caption(
        canvas, caption,
        (MpPoint){rect.x + rect.width + 12 * detail_scale(canvas), mp_rect_centre(rect).y}, false,
        colour);
}

void mp_paint_graph_marks(const MpGraphCanvas *canvas, bool shows_trace)
{
    const MpSubgraph *subgraph = canvas->subgraph;
    MpRect clip = mp_clip_rect(canvas->cr);
    bool dots = mp_viewport_shows_dots(canvas->viewport);
    bool dense = subgraph->edge_count > DENSE_EDGES;
    guint marked = 0;

    if (shows_trace && dense)
        mp_paint_edges_of(canvas, subgraph->current, canvas->palette->faint);
    for (guint32 edge = 0; edge < subgraph->edge_count && (marked < MOST_MARKED_EDGES || !dots);
         edge++) {
        const MpSubgraphEdge *step = &subgraph->edges[edge];
        bool traced = shows_trace && step->on_trace;

        if ((traced || step->labels || step->steps > 1 || step->detour ||
             (step->failed && !dense)) &&
            edge_is_visible(canvas, clip, edge)) {
            paint_edge_marks(canvas, edge, traced);
            marked++;
        }
    }
    for (guint32 node = 0; node < subgraph->node_count; node++)
        if (subgraph->nodes[node].final)
            paint_landmark(canvas, node, mp_final_term_word(subgraph->nodes[node].term),
                           canvas->palette->good);
    if (dots && subgraph->nodes[0].id == 0 && !subgraph->nodes[0].final)
        paint_landmark(canvas, 0, _("start"), canvas->palette->ink);
    if (shows_trace)
        mp_paint_node(canvas, subgraph->current, MP_NODE_CURRENT);
}
