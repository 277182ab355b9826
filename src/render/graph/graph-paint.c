#include "render/graph/graph-paint.h"

#include "render/terms/paint.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { MOST_OVERLAID_EDGES = 400, MOST_LETTERED_AMONG_DOTS = 40, MOST_NAMED_FORKS = 4 };

static void paint_dot(const MpGraphCanvas *canvas, guint32 node, MpNodeLook look, MpColour colour)
{
    const MpSubgraphNode *term = &canvas->subgraph->nodes[node];
    MpRect rect = mp_node_rect(canvas->layout, canvas->viewport, node);
    bool is_open = mp_undrawn_edges(term) || term->pending;
    bool stands_out = look != MP_NODE_PLAIN || term->final || term->is_fork || term->id == 0;

    if (stands_out && rect.width < 11)
        rect = mp_rect_grow(rect, (11 - rect.width) / 2);
    mp_rounded_rect(canvas->cr, rect, term->final ? 1 : rect.width);
    mp_set_colour(canvas->cr, is_open && look == MP_NODE_PLAIN ? canvas->palette->paper : colour,
                  1);
    cairo_fill_preserve(canvas->cr);
    mp_set_colour(canvas->cr, colour, 1);
    if (is_open)
        mp_stroke(canvas->cr, 1, MP_SOLID);
    cairo_new_path(canvas->cr);
    if (look == MP_NODE_CURRENT) {
        cairo_arc(canvas->cr, mp_rect_centre(rect).x, mp_rect_centre(rect).y,
                  0.5 * rect.width + 3 * mp_detail_scale(canvas), 0, 2 * G_PI);
        mp_stroke(canvas->cr, 1.5 * mp_detail_scale(canvas), MP_SOLID);
    }
}

static void paint_labels(const MpGraphCanvas *canvas, guint32 node, MpRect rect)
{
    MpTypeset *const *labels = canvas->layout->nodes[node].labels;
    const MpSubgraphEdge *lit = canvas->lit_edge;
    double size = MP_LABEL_SIZE * canvas->viewport.zoom;
    double y = rect.y + 0.55 * MP_LABEL_PADDING * canvas->viewport.zoom;

    if (canvas->layout->nodes[node].is_excerpt) {
        mp_set_colour(canvas->cr, canvas->palette->faint, 1);
        mp_text_show(canvas->cr, mp_text(MP_FACE_ROMAN, "…"),
                     rect.x + MP_LABEL_PADDING * canvas->viewport.zoom, y + size, size);
        rect = (MpRect){rect.x + MP_EXCERPT_INDENT * size, rect.y,
                        rect.width - MP_EXCERPT_INDENT * size, rect.height};
    }
    for (guint i = 0; i < 2 && labels[i]; i++) {
        MpPoint corner = {rect.x + (rect.width - labels[i]->width * size) / 2, y};

        mp_paint_begin(canvas->cr, corner, size);
        mp_paint_redex_marks(canvas->cr, labels[i], &canvas->layout->nodes[node].marks,
                             canvas->palette, lit && lit->from == node ? lit->at : MP_NONE);
        cairo_restore(canvas->cr);
        mp_paint_term(canvas->cr, labels[i], canvas->palette, corner, size, false);
        y += labels[i]->height * size;
    }
}

static void paint_expander(const MpGraphCanvas *canvas, guint32 node, guint32 edges)
{
    g_autofree char *count = g_strdup_printf("+%u", edges);
    const MpText *text = mp_text(MP_FACE_SANS, count);
    MpRect rect = mp_expander_rect(canvas->layout, canvas->viewport, node);
    double size = MIN(0.75 * rect.height, 0.9 * rect.width / text->width);

    mp_rounded_rect(canvas->cr, rect, rect.height / 2);
    mp_set_colour(canvas->cr, canvas->palette->paper, 1);
    cairo_fill_preserve(canvas->cr);
    mp_set_colour(canvas->cr, canvas->palette->redex, 1);
    mp_stroke(canvas->cr, rect.height / 18, MP_SOLID);
    mp_text_show(canvas->cr, text, mp_rect_centre(rect).x - text->width * size / 2,
                 mp_rect_centre(rect).y + 0.35 * size, size);
}

static MpColour node_colour(const MpGraphCanvas *canvas, guint32 node, MpNodeLook look)
{
    if (look == MP_NODE_SELECTED)
        return canvas->palette->binders[3];
    if (look != MP_NODE_PLAIN)
        return canvas->palette->accent;
    if (canvas->subgraph->nodes[node].is_fork)
        return canvas->palette->bad;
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
    mp_stroke(cr, (look == MP_NODE_PLAIN && !term->is_fork ? 1 : 2) * MAX(zoom, 0.8),
              mp_undrawn_edges(term) || term->pending ? MP_DASHED : MP_SOLID);
    if (term->pending) {
        mp_paint_caption(canvas, "?", mp_rect_centre(rect), true, canvas->palette->faint);
        return;
    }
    if (normal) {
        mp_rounded_rect(cr, mp_rect_grow(rect, 3 * zoom), 8 * zoom);
        mp_set_colour(cr, canvas->palette->good, 1);
        mp_stroke(cr, 1.2 * MAX(zoom, 0.8), MP_SOLID);
    }
    paint_labels(canvas, node, rect);
    if (term->merged) {
        g_autofree char *count = g_strdup_printf("×%u", term->merged + 1);
        mp_paint_caption(canvas, count,
                         (MpPoint){rect.x + rect.width - 6 * zoom, rect.y - 2 * zoom}, true,
                         canvas->palette->ink);
    }
    if (mp_undrawn_edges(term))
        paint_expander(canvas, node, mp_undrawn_edges(term));
}

static bool node_is_visible(const MpGraphCanvas *canvas, MpRect clip, guint32 node)
{
    return mp_rects_meet(mp_rect_grow(clip, 60),
                         mp_node_rect(canvas->layout, canvas->viewport, node));
}

static bool edge_is_visible(const MpGraphCanvas *canvas, MpRect clip, guint32 edge)
{
    const MpSubgraphEdge *step = &canvas->subgraph->edges[edge];

    return canvas->subgraph->edge_count <= MP_DENSE_EDGES ||
           node_is_visible(canvas, clip, step->from) || node_is_visible(canvas, clip, step->to);
}

/* Where edges are many, only the first of each family that is in view has its letter. */
static void paint_family_letters(const MpGraphCanvas *canvas, MpRect clip)
{
    const MpSubgraph *subgraph = canvas->subgraph;
    bool dots = mp_viewport_shows_dots(canvas->viewport);
    bool crowded = dots ? subgraph->edge_count > MOST_LETTERED_AMONG_DOTS
                        : canvas->weight > 0 && subgraph->edge_count > MP_DENSE_EDGES;
    guint lettered = 0;

    for (guint32 edge = 0; edge < subgraph->edge_count; edge++) {
        guint bit = 1U << subgraph->edges[edge].family;

        if (!(crowded && (lettered & bit)) && edge_is_visible(canvas, clip, edge)) {
            mp_paint_family_letter(canvas, edge);
            lettered |= bit;
        }
    }
}

void mp_paint_graph_ground(const MpGraphCanvas *canvas, const MpWatch *watch)
{
    const MpSubgraph *subgraph = canvas->subgraph;
    MpRect clip = mp_clip_rect(canvas->cr);
    bool dots = mp_viewport_shows_dots(canvas->viewport);
    bool letters_on_top = dots || canvas->weight > 0;

    for (guint32 edge = 0; edge < subgraph->edge_count && !mp_watch_cancelled(watch); edge++)
        if (edge_is_visible(canvas, clip, edge))
            mp_paint_plain_edge(canvas, edge);
    if (!letters_on_top)
        paint_family_letters(canvas, clip);
    for (guint32 node = 0; node < subgraph->node_count && !mp_watch_cancelled(watch); node++)
        if (node_is_visible(canvas, clip, node))
            mp_paint_node(canvas, node, MP_NODE_PLAIN);
    if (letters_on_top)
        paint_family_letters(canvas, clip);
}

void mp_paint_edges_of(const MpGraphCanvas *canvas, guint32 node, MpColour colour)
{
    guint painted = 0;

    for (guint32 edge = 0; edge < canvas->subgraph->edge_count && painted < MOST_OVERLAID_EDGES / 4;
         edge++)
        if (canvas->subgraph->edges[edge].from == node ||
            canvas->subgraph->edges[edge].to == node) {
            mp_paint_edge(canvas, edge, colour, 1.3);
            painted++;
        }
}

static void paint_landmark(const MpGraphCanvas *canvas, MpCaptionSpots *spots, guint32 node,
                           const char *caption, MpColour colour)
{
    MpRect spot = mp_spot_beside_node(spots, node, mp_caption_size(canvas, caption),
                                      9 * mp_detail_scale(canvas));

    mp_paint_caption(canvas, caption, mp_rect_centre(spot), true, colour);
}

void mp_paint_graph_overlay(const MpGraphCanvas *canvas, bool shows_current)
{
    const MpSubgraph *subgraph = canvas->subgraph;
    bool shows_trace = shows_current && !subgraph->lacks_current;
    MpRect clip = mp_clip_rect(canvas->cr);
    bool dots = mp_viewport_shows_dots(canvas->viewport);
    bool dense = subgraph->edge_count > MP_DENSE_EDGES;
    g_autoptr(MpCaptionSpots) spots = mp_caption_spots_new(canvas->layout, canvas->viewport, clip);
    guint marked = 0;

    if (shows_trace && dense)
        mp_paint_edges_of(canvas, subgraph->current, canvas->palette->faint);
    for (guint32 edge = 0; edge < subgraph->edge_count && (marked < MOST_OVERLAID_EDGES || !dots);
         edge++) {
        const MpSubgraphEdge *step = &subgraph->edges[edge];
        bool traced = shows_trace && step->on_trace;

        if ((traced || step->labels || step->steps > 1 || step->detour || step->is_side ||
             (step->failed && !dense)) &&
            edge_is_visible(canvas, clip, edge)) {
            mp_paint_edge_overlay(canvas, spots, edge, traced);
            marked++;
        }
    }
    for (guint32 node = 0, forks = 0; node < subgraph->node_count; node++) {
        if (subgraph->nodes[node].final && (!subgraph->columns || node + 1 == subgraph->node_count))
            paint_landmark(canvas, spots, node, mp_final_term_word(subgraph->nodes[node].term),
                           canvas->palette->good);
        if (subgraph->nodes[node].is_fork && forks++ < MOST_NAMED_FORKS)
            paint_landmark(canvas, spots, node, _("they part for good here"), canvas->palette->bad);
    }
    if (dots && canvas->viewport.dot <= 0 && subgraph->nodes[0].id == 0 &&
        !subgraph->nodes[0].final && !subgraph->nodes[0].is_fork)
        paint_landmark(canvas, spots, 0, _("start"), canvas->palette->ink);
    if (shows_trace)
        mp_paint_node(canvas, subgraph->current, MP_NODE_CURRENT);
}
