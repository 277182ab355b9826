#include "render/graph/edge-paint.h"

#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Between a caption and the ends of its plate, and between two captions of one edge. */
#define PADDING 3.0
#define SPACING 9.0

/* What is said of the step itself, or NULL. */
static char *edge_remark(const MpSubgraphEdge *edge)
{
    if (edge->is_side && edge->copies > 1)
        return g_strdup_printf(_("%'u copies"), edge->copies);
    if (edge->is_side)
        return g_strdup(edge->copies ? _("1 redex") : _("nothing"));
    if (edge->steps > 1)
        return edge->level->phrase(edge->steps);
    if (edge->detour)
        return mp_steps_phrase(edge->detour);
    return g_strdup(edge->failed ? _("failed match") : NULL);
}

char *mp_edge_caption(const MpSubgraphEdge *edge)
{
    g_autofree char *remark = edge_remark(edge);
    GString *caption = g_string_new(NULL);

    if (edge->family)
        g_string_append_c(caption, mp_family_letter(edge->family));
    if (edge->copies && !edge->is_side)
        g_string_append_printf(caption, "×%u", edge->copies + 1);
    for (guint bit = 0; bit < MP_STRATEGY_COUNT; bit++)
        if (edge->labels & (1U << bit))
            g_string_append_printf(caption, "%s%s", caption->len ? ", " : "",
                                   mp_strategy_initials(bit));
    if (remark)
        g_string_append_printf(caption, caption->len ? " (%s)" : "%s", remark);
    return g_string_free(caption, !caption->len);
}

double mp_detail_scale(const MpGraphCanvas *canvas)
{
    return (canvas->viewport.dot > 0 ? 0.8 : MAX(canvas->viewport.zoom, 0.8)) + canvas->weight;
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
    if (step->steps > 1 || (step->is_side && !step->copies))
        mp_stroke(cr, 2.4 * mp_detail_scale(canvas), MP_DOTTED);
    else
        mp_stroke(cr, width * mp_detail_scale(canvas), step->failed ? MP_DASHED : MP_SOLID);
    if (!mp_viewport_shows_dots(canvas->viewport) ||
        canvas->subgraph->edge_count <= MP_DENSE_EDGES) {
        mp_arrowhead(cr, mp_curve_point(&curve, 0.95), curve.tip,
                     (7 + width) *
                         ((canvas->viewport.dot > 0 ? 0.7 : MAX(canvas->viewport.zoom, 0.55)) +
                          canvas->weight / 2));
        cairo_fill(cr);
    }
}

/* On a plate, so that it can be read over edges. Returns its width. */
static double paint_text(const MpGraphCanvas *canvas, const MpText *text, MpPoint start,
                         MpColour colour)
{
    double size = MP_CAPTION_SIZE * mp_detail_scale(canvas);

    mp_rounded_rect(canvas->cr,
                    (MpRect){start.x - PADDING, start.y - 0.6 * size,
                             text->width * size + 2 * PADDING, 1.2 * size},
                    4);
    mp_set_colour(canvas->cr, canvas->palette->paper, 0.88);
    cairo_fill(canvas->cr);
    mp_set_colour(canvas->cr, colour, 1);
    mp_text_show(canvas->cr, text, start.x, start.y + 0.35 * size, size);
    return text->width * size;
}

MpPoint mp_caption_size(const MpGraphCanvas *canvas, const char *caption)
{
    double size = MP_CAPTION_SIZE * mp_detail_scale(canvas);

    return (MpPoint){mp_text(MP_FACE_SANS, caption)->width * size + 2 * PADDING, 1.2 * size};
}

void mp_paint_caption(const MpGraphCanvas *canvas, const char *caption, MpPoint anchor,
                      bool centred, MpColour colour)
{
    const MpText *text = mp_text(MP_FACE_SANS, caption);

    anchor.x -= centred ? text->width * MP_CAPTION_SIZE * mp_detail_scale(canvas) / 2 : 0;
    paint_text(canvas, text, anchor, colour);
}

static bool is_faded(const MpGraphCanvas *canvas, const MpSubgraphEdge *edge)
{
    return canvas->lit_family && edge->family != canvas->lit_family;
}

static MpColour colour_of(const MpGraphCanvas *canvas, const MpSubgraphEdge *edge)
{
    const MpPalette *palette = canvas->palette;

    if (edge->family)
        return mp_family_colour(palette, edge->family);
    return edge->failed ? palette->bad : palette->rule;
}

/* Thousands of edges between dots are a haze that shows the graph's shape. */
static void paint_haze(const MpGraphCanvas *canvas, const MpSubgraphEdge *edge)
{
    MpPoint from =
        mp_viewport_point(canvas->viewport, mp_rect_centre(canvas->layout->nodes[edge->from].rect));
    MpPoint to =
        mp_viewport_point(canvas->viewport, mp_rect_centre(canvas->layout->nodes[edge->to].rect));
    double opacity =
        (edge->family ? 30 : 12) / sqrt(canvas->subgraph->edge_count) + canvas->viewport.zoom / 2;

    if (canvas->lit_family)
        opacity *= is_faded(canvas, edge) ? 0.08 : 3;
    mp_set_colour(canvas->cr, colour_of(canvas, edge), MIN(opacity, edge->family ? 0.9 : 0.6));
    cairo_move_to(canvas->cr, from.x, from.y);
    cairo_line_to(canvas->cr, to.x, to.y);
    mp_stroke(canvas->cr, 0.7, MP_SOLID);
}

void mp_paint_plain_edge(const MpGraphCanvas *canvas, guint32 edge)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];
    bool dense = canvas->subgraph->edge_count > MP_DENSE_EDGES;
    double strength =
        dense && !canvas->lit_family && !step->failed ? 0.55 + 0.2 * !!step->family : 1;
    double width = step->family && !dense ? 1.7 : 1.1;

    if (dense && mp_viewport_shows_dots(canvas->viewport) && step->from != step->to)
        paint_haze(canvas, step);
    else
        mp_paint_edge(canvas, edge,
                      mp_tint(canvas->palette->paper, colour_of(canvas, step),
                              is_faded(canvas, step) ? 0.16 : strength),
                      canvas->lit_family && !is_faded(canvas, step) ? 3 : width);
}

void mp_paint_family_letter(const MpGraphCanvas *canvas, guint32 edge)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];
    double size = 0.9 * MP_CAPTION_SIZE * mp_detail_scale(canvas);
    MpCurve curve;

    if (!step->family || is_faded(canvas, step))
        return;
    mp_edge_curve(canvas->layout, canvas->viewport, edge, &curve);

    MpPoint middle = mp_curve_point(&curve, 0.5);
    g_autofree char *letter =
        step->copies && !step->is_side
            ? g_strdup_printf("%c×%u", mp_family_letter(step->family), step->copies + 1)
            : g_strdup_printf("%c", mp_family_letter(step->family));
    const MpText *text = mp_text(MP_FACE_BOLD, letter);
    MpRect plate = {middle.x - (text->width / 2 + 0.18) * size, middle.y - 0.55 * size,
                    (text->width + 0.36) * size, 1.1 * size};
    mp_rounded_rect(canvas->cr, plate, 0.4 * size);
    mp_set_colour(canvas->cr, canvas->palette->paper, 1);
    cairo_fill(canvas->cr);
    mp_set_colour(canvas->cr, colour_of(canvas, step), 1);
    mp_text_show(canvas->cr, text, plate.x + 0.18 * size, middle.y + 0.36 * size, size);
}

/* There are more strategies than colours of binders, so they take those of the families. */
static MpColour strategy_colour(const MpPalette *palette, MpStrategy strategy)
{
    return mp_family_colour(palette, strategy + 1);
}

/* One strand for each strategy that took the edge, side by side. */
static void paint_strands(const MpGraphCanvas *canvas, const MpCurve *curve, guint labels)
{
    double width = 2.2 * mp_detail_scale(canvas);
    double aside = -width * (__builtin_popcount(labels) - 1) * 0.6;

    for (guint bit = 0; bit <= MP_STRATEGY_COUNT; bit++)
        if (labels & (1U << bit)) {
            mp_set_colour(canvas->cr,
                          bit < MP_STRATEGY_COUNT ? strategy_colour(canvas->palette, bit)
                                                  : canvas->palette->binders[3],
                          1);
            trace_curve(canvas->cr, curve, aside);
            mp_stroke(canvas->cr, bit < MP_STRATEGY_COUNT ? width : 1.6 * width, MP_SOLID);
            aside += 1.2 * width;
        }
}

MpRect mp_edge_caption_spot(const MpGraphCanvas *canvas, MpCaptionSpots *spots, guint32 edge)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];
    double scale = mp_detail_scale(canvas);
    g_autofree char *remark = edge_remark(step);
    MpPoint size = mp_caption_size(canvas, remark ? remark : "");
    guint words = remark != NULL;

    for (guint bit = 0; bit < MP_STRATEGY_COUNT; bit++)
        if (step->labels & (1U << bit)) {
            size.x +=
                mp_text(MP_FACE_BOLD, mp_strategy_initials(bit))->width * MP_CAPTION_SIZE * scale;
            words++;
        }
    if (!words)
        return (MpRect){0};
    size.x += SPACING * (words - 1);
    return mp_spot_beside_edge(spots, edge, step->from == step->to || step->family ? 0.5 : 0.4,
                               size, (step->labels || step->family ? 13 : 8) * scale - PADDING);
}

/* Each strategy's initials in its own colour, and then the remark. */
static void paint_edge_caption(const MpGraphCanvas *canvas, const MpSubgraphEdge *edge, MpRect spot)
{
    g_autofree char *remark = edge_remark(edge);
    MpPoint start = {spot.x + PADDING, mp_rect_centre(spot).y};

    for (guint bit = 0; bit < MP_STRATEGY_COUNT; bit++)
        if (edge->labels & (1U << bit))
            start.x +=
                SPACING + paint_text(canvas, mp_text(MP_FACE_BOLD, mp_strategy_initials(bit)),
                                     start, strategy_colour(canvas->palette, bit));
    if (remark)
        mp_paint_caption(canvas, remark, start, false,
                         edge->failed ? canvas->palette->bad : canvas->palette->ink);
}

static bool has_room_for_remarks(const MpGraphCanvas *canvas)
{
    return !mp_viewport_shows_dots(canvas->viewport) || canvas->viewport.dot > MP_CAPTION_SIZE;
}

void mp_paint_edge_overlay(const MpGraphCanvas *canvas, MpCaptionSpots *spots, guint32 edge,
                           bool traced)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];
    double scale = mp_detail_scale(canvas);
    MpCurve curve;

    mp_edge_curve(canvas->layout, canvas->viewport, edge, &curve);
    if (traced && step->family) { /* a halo, which leaves the family to be seen */
        mp_set_colour(canvas->cr, canvas->palette->accent, 0.22);
        trace_curve(canvas->cr, &curve, 0);
        mp_stroke(canvas->cr, 8 * scale, MP_SOLID);
    } else if (traced) {
        mp_paint_edge(canvas, edge, canvas->palette->accent, 2.4);
    }
    paint_strands(canvas, &curve, step->labels);
    if (step->labels && !mp_viewport_shows_dots(canvas->viewport)) {
        mp_arrowhead(canvas->cr, mp_curve_point(&curve, 0.95), curve.tip,
                     (10 + 1.5 * __builtin_popcount(step->labels)) * scale);
        cairo_fill(canvas->cr);
    }
    if (step->is_side && step->to == step->from + 1 && canvas->subgraph->columns > 1) {
        g_autofree char *remark = edge_remark(step);
        MpPoint middle = mp_curve_point(&curve, 0.5);

        if (has_room_for_remarks(canvas))
            mp_paint_caption(canvas, remark, (MpPoint){middle.x, middle.y - 15 * scale}, true,
                             canvas->palette->ink);
    } else if (step->steps > 1 || has_room_for_remarks(canvas)) {
        paint_edge_caption(canvas, step, mp_edge_caption_spot(canvas, spots, edge));
    }
}
