#include "render/figure/picture.h"

#include "render/figure/rows.h"
#include "render/graph/graph-paint.h"

#include <math.h>

/* A very wide graph has its rows pulled apart, so that its edges can be followed. */
#define FLATTEST_GRAPH 7.0

/* The width of a picture that is seen whole. In a wider one, lines and captions grow to match. */
#define OVERVIEW_WIDTH 1300.0

/* Between two rows of numbered dots, and two columns. */
static const MpPoint roomy_spacing = {130, 64};

enum { MOST_KEY_TERMS = 6, KEY_PARTS = 160 };

static MpGraphCanvas canvas_of(cairo_t *cr, const MpFigure *figure)
{
    return (MpGraphCanvas){.cr = cr,
                           .layout = figure->layout,
                           .subgraph = figure->subgraph,
                           .viewport = figure->viewport,
                           .palette = mp_figure_palette(figure),
                           .weight = figure->weight};
}

static bool is_large(const MpSubgraph *subgraph)
{
    return subgraph->node_count > MP_CLASSROOM_NODES && !subgraph->columns;
}

bool mp_lay_out_picture(MpFigure *figure, double label_width, MpWatch *watch)
{
    MpExportOptions options = figure->options;

    g_clear_pointer(&figure->layout, mp_layout_unref);
    figure->layout = mp_layout_new(figure->subgraph,
                                   (MpLabelOptions){.notation = options.notation,
                                                    .abbreviates = options.abbreviates,
                                                    .classic = options.classic,
                                                    .for_print = true,
                                                    .width = label_width},
                                   NULL, watch);
    return figure->layout != NULL;
}

/* Measures the ink, as captions and loops stick out of the nodes, and moves it to the corner. */
static void measure(MpFigure *figure)
{
    const MpSubgraph *subgraph = figure->subgraph;
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(recording);
    MpGraphCanvas canvas = canvas_of(cr, figure);
    double border = figure->rows->len ? MP_KEY_DIAMETER / 2 : 6;
    MpRect ink;

    cairo_rectangle(cr, -1e6, -1e6, 5e6, 5e6);
    cairo_clip(cr);
    mp_paint_graph_overlay(&canvas, false);
    for (guint32 edge = 0; edge < subgraph->edge_count; edge++)
        if (subgraph->edges[edge].to <= subgraph->edges[edge].from || !is_large(subgraph))
            mp_paint_edge(&canvas, edge, 0, 1);
    cairo_recording_surface_ink_extents(recording, &ink.x, &ink.y, &ink.width, &ink.height);
    cairo_destroy(cr);
    cairo_surface_destroy(recording);

    for (guint32 node = 0; node < subgraph->node_count; node++) {
        MpRect rect = mp_rect_grow(mp_node_rect(figure->layout, figure->viewport, node), border);

        if (mp_undrawn_edges(&subgraph->nodes[node]) && !mp_viewport_shows_dots(figure->viewport))
            rect = mp_rect_union(
                rect, mp_rect_grow(mp_expander_rect(figure->layout, figure->viewport, node), 1));
        ink = ink.width > 0 ? mp_rect_union(ink, rect) : rect;
    }
    figure->viewport.origin = (MpPoint){-ink.x, -ink.y};
    figure->picture = (MpPoint){ink.width, ink.height};
}

void mp_set_picture(MpFigure *figure)
{
    const MpLayout *layout = figure->layout;
    bool large = is_large(figure->subgraph);
    double zoom =
        figure->options.dots ? MIN(0.35, OVERVIEW_WIDTH / MAX(layout->width, layout->height)) : 1;
    double stretch = large ? MAX(1, layout->width / layout->height / FLATTEST_GRAPH) : 1;

    figure->viewport = (MpViewport){.zoom = zoom, .stretch = zoom * stretch};
    figure->weight = large && figure->subgraph->family_count
                         ? MAX(0, zoom * layout->width / OVERVIEW_WIDTH - 1)
                         : 0;
    measure(figure);
}

static bool is_key(const MpSubgraph *subgraph, guint32 node)
{
    const MpSubgraphNode *term = &subgraph->nodes[node];
    guint32 columns = subgraph->columns;

    if (columns)
        return node == 0 || node + 1 == columns || node + columns == subgraph->node_count ||
               node + 1 == subgraph->node_count;
    return term->id == 0 || term->final || term->is_fork || node == subgraph->current;
}

void mp_list_key_terms(MpFigure *figure, bool all)
{
    const MpSubgraph *subgraph = figure->subgraph;
    MpOutlineOptions outlining = {.budget = KEY_PARTS,
                                  .abbreviates = figure->options.abbreviates,
                                  .folds_above = figure->layout->folds ? 0 : MP_NONE,
                                  .by_calls = subgraph->level->shows_calls};

    g_array_set_size(figure->rows, 0);
    for (guint32 node = 0;
         node < subgraph->node_count && (all || figure->rows->len < MOST_KEY_TERMS); node++)
        if (!subgraph->nodes[node].pending && (all || is_key(subgraph, node))) {
            MpRow row = {
                .outline = mp_outline_new(subgraph->loaded, subgraph->nodes[node].term, &outlining),
                .number = figure->rows->len + 1,
                .node = node,
                .fired = MP_NONE};

            g_array_append_val(figure->rows, row);
        }
}

/* From the centre of the first node to that of the last, in each direction. */
static MpPoint span_of(const MpLayout *layout, guint *levels)
{
    g_autoptr(GHashTable) heights = g_hash_table_new(NULL, NULL);
    MpPoint first = mp_rect_centre(layout->nodes[0].rect);
    MpRect span = {first.x, first.y, 0, 0};

    for (guint32 node = 0; node < layout->subgraph->node_count; node++) {
        MpPoint centre = mp_rect_centre(layout->nodes[node].rect);

        span = mp_rect_union(span, (MpRect){centre.x, centre.y, 0, 0});
        g_hash_table_add(heights, GINT_TO_POINTER((int)lround(centre.y / 4)));
    }
    *levels = g_hash_table_size(heights);
    return (MpPoint){MAX(span.width, 1), MAX(span.height, 1)};
}

void mp_set_keyed_picture(MpFigure *figure, MpPoint room)
{
    const MpSubgraph *subgraph = figure->subgraph;
    guint levels = 0;
    MpPoint span = span_of(figure->layout, &levels);
    bool numbers_all =
        figure->rows->len > MOST_KEY_TERMS || figure->rows->len == subgraph->node_count;
    guint32 across = subgraph->columns ? subgraph->columns - 1 : subgraph->node_count / 2;
    MpPoint wanted = {MIN(MIN(room.x, roomy_spacing.x * across), span.x),
                      MIN(room.y, is_large(subgraph) ? MAX(1.3 * room.x, 12.0 * levels)
                                                     : roomy_spacing.y * (levels - 1))};

    figure->weight = 0.2;
    for (guint tries = 0; tries < 5; tries++) {
        figure->viewport = (MpViewport){
            .zoom = MAX(wanted.x, 1) / span.x,
            .stretch = MAX(wanted.y, 1) / span.y,
            .dot = numbers_all
                       ? MP_KEY_DIAMETER
                       : CLAMP(0.3 * sqrt(room.x * wanted.y / subgraph->node_count) / 2, 2.5, 9)};
        measure(figure);
        if (figure->picture.x <= room.x && figure->picture.y <= room.y)
            return;
        wanted.x -= MAX(0, figure->picture.x - room.x + 1) * (1 + tries);
        wanted.y -= MAX(0, figure->picture.y - room.y + 1) * (1 + tries);
    }
}

void mp_paint_picture(cairo_t *cr, const MpFigure *figure, const MpWatch *watch)
{
    MpGraphCanvas canvas = canvas_of(cr, figure);
    bool shows_trace = figure->content->places->len > 0 && !figure->subgraph->columns &&
                       !figure->content->graph_is_endless;

    canvas.viewport.origin.x += (figure->extent.x - figure->picture.x) / 2;
    mp_paint_graph_ground(&canvas, watch);
    mp_paint_graph_overlay(&canvas, shows_trace);
    for (guint r = 0; r < figure->rows->len; r++)
        mp_paint_key(cr, canvas.palette, mp_figure_row(figure, r)->number,
                     mp_rect_centre(mp_node_rect(figure->layout, canvas.viewport,
                                                 mp_figure_row(figure, r)->node)));
}
