#include "render/graph/poster.h"

#include "document/debugger/overview.h"
#include "document/debugger/subgraph-families.h"

/* As shares of the size of text. A graph is rather seen whole than with large labels. */
#define LARGEST_LABEL 1.8
#define LEAST_OVERVIEW_LABEL 0.5
#define LEAST_WHOLE_LABEL 0.4
#define LEAST_LEGIBLE_LABEL 0.3
#define LEGEND_WORDS 0.72
#define MARGIN 0.4

/* The most that the legend takes of the height when it is below, and of the width beside. */
#define LEGEND_SHARE 0.27

/* How many times further apart the nodes may be set, to fill the room. */
#define MOST_SPREAD 3.0

typedef enum { BELOW, BESIDE } LegendSide;

static GPtrArray *list_legend(const MpSubgraph *subgraph)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);
    char *parts = mp_independent_parts(subgraph);

    for (guint family = 1; family <= subgraph->family_count; family++)
        g_ptr_array_add(texts, mp_family_entry(subgraph, family));
    if (subgraph->family_count)
        g_ptr_array_add(texts, g_strdup(mp_family_sentence(subgraph)));
    if (parts)
        g_ptr_array_add(texts, parts);
    if (subgraph->whole)
        g_ptr_array_add(texts, mp_overview_sentence(subgraph));
    return texts;
}

/* The words shrink until the legend keeps to its share. */
static void set_legend(MpPoster *poster, MpPosterOptions options, LegendSide side)
{
    const MpSubgraph *subgraph = poster->layout->subgraph;
    g_autoptr(GPtrArray) texts = list_legend(subgraph);
    double margin = MARGIN * options.text_size;
    MpPoint inside = {MAX(1, options.room.x - 2 * margin), MAX(1, options.room.y - 2 * margin)};
    MpPoint most = side == BELOW ? (MpPoint){inside.x, LEGEND_SHARE * inside.y}
                                 : (MpPoint){LEGEND_SHARE * inside.x, inside.y};
    MpLegendOptions setting = {.entries = subgraph->family_count,
                               .size = LEGEND_WORDS * options.text_size,
                               .width = most.x};

    do {
        g_clear_pointer(&poster->legend, mp_legend_free);
        poster->legend = mp_legend_new(texts, setting);
        setting.size *= 0.92;
    } while (setting.size > 1 &&
             (poster->legend->extent.x > most.x || poster->legend->extent.y > most.y));

    MpPoint extent = poster->legend->extent;
    poster->frame = (MpRect){0, 0, options.room.x, options.room.y};
    if (side == BELOW) {
        poster->legend_corner =
            (MpPoint){(options.room.x - extent.x) / 2, options.room.y - margin - extent.y};
        poster->frame.height = poster->legend_corner.y;
    } else {
        poster->legend_corner =
            (MpPoint){options.room.x - margin - extent.x, (options.room.y - extent.y) / 2};
        poster->frame.width = poster->legend_corner.x - margin;
    }
}

static MpRect room_for_ink(const MpPoster *poster, MpPosterOptions options)
{
    MpRect room = mp_rect_grow(poster->frame, -MARGIN * options.text_size);

    return (MpRect){room.x, room.y, MAX(room.width, 1), MAX(room.height, 1)};
}

static double fitting_zoom(const MpPoster *poster, MpPosterOptions options)
{
    MpRect ink = mp_layout_bounds(poster->layout);
    MpRect room = room_for_ink(poster, options);

    return MIN(LARGEST_LABEL * options.text_size / MP_LABEL_SIZE,
               MIN(room.width / ink.width, room.height / ink.height));
}

/* Small words in the legend count against a choice too. */
static double merit_of(const MpPoster *poster, MpPosterOptions options)
{
    double words = poster->legend->size / (LEGEND_WORDS * options.text_size);

    return fitting_zoom(poster, options) * (1 + words) / 2;
}

/* Keeps the better in `best`, and frees the other. A later one must be clearly better. */
static void keep_better(MpPoster **best, MpPoster *other, MpPosterOptions options)
{
    if (!*best || merit_of(other, options) > 1.04 * merit_of(*best, options)) {
        g_clear_pointer(best, mp_poster_free);
        *best = other;
    } else {
        mp_poster_free(other);
    }
}

static double widest_label(const MpLayout *layout)
{
    double widest = 0;

    for (guint32 node = 0; node < layout->subgraph->node_count; node++)
        widest = MAX(widest, layout->nodes[node].labels[0]->width);
    return widest;
}

static MpPoster *try_label_widths(const MpSubgraph *subgraph, MpPosterOptions options,
                                  MpWatch *watch)
{
    static const double widths[] = {36, 20, 14, 9.5}; /* in ems */
    bool is_large = subgraph->node_count > MP_MOST_READ_WHOLE;
    g_autoptr(MpPoster) best = NULL;
    double widest = G_MAXDOUBLE;

    for (gsize i = 0; i < (is_large ? 1 : G_N_ELEMENTS(widths)); i++) {
        if (widths[i] >= widest)
            continue;
        options.labels.width = is_large ? 0 : widths[i];

        g_autoptr(MpLayout) layout = mp_layout_new(subgraph, options.labels, NULL, watch);
        if (!layout)
            return NULL;
        widest = widest_label(layout);
        for (guint side = 0; side < 2; side++) {
            MpPoster *poster = g_new0(MpPoster, 1);

            poster->layout = mp_layout_ref(layout);
            set_legend(poster, options, side ? BESIDE : BELOW);
            keep_better(&best, poster, options);
        }
    }
    return g_steal_pointer(&best);
}

static bool has_labels_of(const MpPoster *poster, MpPosterOptions options, double share)
{
    return fitting_zoom(poster, options) * MP_LABEL_SIZE >= share * options.text_size;
}

static MpPoster *choose_picture(const MpSubgraph *whole, MpPosterOptions options, MpWatch *watch)
{
    static const guint32 sizes[] = {MP_OVERVIEW_TERMS, 24, 16, 12, MP_LEAST_OVERVIEW_TERMS};
    g_autoptr(MpPoster) poster = NULL;

    if (!mp_needs_overview(whole)) {
        poster = try_label_widths(whole, options, watch);
        if (!poster || !mp_may_have_overview(whole) || mp_is_read_by_shape(whole) ||
            has_labels_of(poster, options, LEAST_WHOLE_LABEL))
            return g_steal_pointer(&poster);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++) {
        g_autoptr(MpSubgraph) overview = mp_overview_new(whole, sizes[i]);

        if (poster && overview->node_count >= poster->layout->subgraph->node_count)
            continue;
        g_clear_pointer(&poster, mp_poster_free);
        poster = try_label_widths(overview, options, watch);
        if (!poster || has_labels_of(poster, options, LEAST_OVERVIEW_LABEL))
            break;
    }
    return g_steal_pointer(&poster);
}

static MpRect span_of_centres(const MpLayout *layout)
{
    MpRect span = {0};

    for (guint32 node = 0; node < layout->subgraph->node_count; node++) {
        MpPoint centre = mp_rect_centre(layout->nodes[node].rect);
        MpRect point = {centre.x, centre.y, 0, 0};

        span = node ? mp_rect_union(span, point) : point;
    }
    return span;
}

static void spread_over_room(MpPoster *poster, MpPosterOptions options)
{
    double zoom = fitting_zoom(poster, options);
    MpRect room = room_for_ink(poster, options);
    MpRect ink = mp_layout_bounds(poster->layout);
    MpRect span = span_of_centres(poster->layout);
    /* An edge that swings out beyond the nodes moves further than they do. */
    MpPoint reach = poster->layout->subgraph->columns
                        ? (MpPoint){span.width, span.height}
                        : (MpPoint){(span.width + ink.width) / 2, span.height};

    mp_layout_spread(
        poster->layout,
        (MpPoint){CLAMP(1 + (room.width / zoom - ink.width) / MAX(reach.x, 1), 1, MOST_SPREAD),
                  CLAMP(1 + (room.height / zoom - ink.height) / MAX(reach.y, 1), 1, MOST_SPREAD)});
}

static void look_at_centre(MpPoster *poster, MpPosterOptions options)
{
    double zoom = fitting_zoom(poster, options);
    MpPoint middle = mp_rect_centre(mp_layout_bounds(poster->layout));
    MpPoint centre = mp_rect_centre(poster->frame);

    poster->viewport =
        (MpViewport){zoom, zoom, {centre.x - zoom * middle.x, centre.y - zoom * middle.y}, 0};
    if (has_labels_of(poster, options, LEAST_LEGIBLE_LABEL) &&
        !mp_viewport_shows_dots(poster->viewport))
        return;
    poster->viewport.dot = CLAMP(150 * zoom, 0.15 * options.text_size, 0.45 * options.text_size);
    poster->weight = MAX(0, 0.8 * (options.text_size / MP_LABEL_SIZE - 1));
}

MpPoster *mp_poster_new(const MpSubgraph *whole, MpPosterOptions options, MpWatch *watch)
{
    MpPoster *poster = choose_picture(whole, options, watch);

    if (poster) {
        spread_over_room(poster, options);
        look_at_centre(poster, options);
    }
    return poster;
}

void mp_poster_free(MpPoster *poster)
{
    mp_layout_unref(poster->layout);
    mp_legend_free(poster->legend);
    g_free(poster);
}

void mp_poster_paint(cairo_t *cr, const MpPoster *poster, const MpPalette *palette,
                     bool shows_current)
{
    MpGraphCanvas canvas = {.cr = cr,
                            .layout = poster->layout,
                            .subgraph = poster->layout->subgraph,
                            .viewport = poster->viewport,
                            .palette = palette,
                            .weight = poster->weight};

    cairo_save(cr);
    cairo_rectangle(cr, 0, 0, poster->frame.width, poster->frame.height);
    cairo_clip(cr); /* captions keep within the clip */
    mp_paint_graph_ground(&canvas, NULL);
    mp_paint_graph_overlay(&canvas, shows_current);
    cairo_restore(cr);
    mp_poster_paint_legend(cr, poster, palette);
}

void mp_poster_paint_legend(cairo_t *cr, const MpPoster *poster, const MpPalette *palette)
{
    cairo_save(cr);
    cairo_translate(cr, poster->legend_corner.x, poster->legend_corner.y);
    mp_legend_paint(cr, poster->legend, palette);
    cairo_restore(cr);
}

MpRect mp_poster_entry_rect(const MpPoster *poster, guint family)
{
    MpRect rect = mp_legend_entry_rect(poster->legend, family);

    rect.x += poster->legend_corner.x;
    rect.y += poster->legend_corner.y;
    return rect;
}
