/* Dividing a figure into pages, and painting them. */
#include "render/export/figure.h"
#include "render/graph/graph-paint.h"
#include "render/terms/paint.h"
#include "tutor/sentences.h"

#define SIZE MP_FIGURE_TEXT_SIZE
#define MARGIN 5.0
#define ROW_GAP (0.6 * SIZE)
#define COLUMN_GAP (2.2 * SIZE)
#define CAPTION_SIZE (0.72 * SIZE)
#define CAPTION_HEIGHT (1.5 * CAPTION_SIZE)

/* A very wide graph has its rows pulled apart, so that its edges can be followed. */
#define FLATTEST_GRAPH 7.0

/* The width of a picture that is seen whole. In a wider one, lines and captions grow to match. */
#define OVERVIEW_WIDTH 1300.0

/* A row's columns share their first baseline, this far down. */
static double first_baseline(const MpRow *row)
{
    double baseline = 0;

    for (guint i = 0; i < 2 && row->columns[i]; i++)
        baseline = MAX(baseline, mp_typeset_line(row->columns[i], 0)->baseline * SIZE);
    return baseline;
}

static double row_height(const MpRow *row)
{
    double below = 0;

    for (guint i = 0; i < 2 && row->columns[i]; i++)
        below =
            MAX(below,
                (row->columns[i]->height - mp_typeset_line(row->columns[i], 0)->baseline) * SIZE);
    return first_baseline(row) + below;
}

static const MpText *step_number(guint step)
{
    char digits[16];

    g_snprintf(digits, sizeof digits, "%u", step);
    return mp_text(MP_FACE_SANS, digits);
}

static double caption_width(const char *text)
{
    return text ? mp_text(MP_FACE_SANS, text)->width * CAPTION_SIZE : 0;
}

/* From the start of an arrow to the term after it. */
static double arrow_room(const MpFigure *figure)
{
    return (figure->content->by_calls ? 1.9 : 1.5) * SIZE;
}

static void place_columns(MpFigure *figure)
{
    double width[2] = {0, 0};
    double reasons = 0;
    double costs = 0;

    for (guint r = 0; r < figure->rows->len; r++) {
        const MpRow *row = mp_figure_row(figure, r);

        for (guint i = 0; i < 2 && row->columns[i]; i++)
            width[i] = MAX(width[i], row->columns[i]->width * SIZE);
        reasons = MAX(reasons, caption_width(row->reason));
        costs = MAX(costs, caption_width(row->cost));
    }
    figure->column_x[0] = MARGIN;
    if (figure->rows->len > 1)
        figure->column_x[0] += step_number(figure->rows->len - 1)->width * CAPTION_SIZE +
                               0.4 * SIZE + arrow_room(figure);
    figure->column_x[1] = figure->column_x[0] + width[0] + COLUMN_GAP;
    figure->content_width =
        width[1] > 0 ? figure->column_x[1] + width[1] : figure->column_x[0] + width[0];
    figure->reason_x = figure->content_width + COLUMN_GAP;
    figure->cost_x = figure->reason_x + reasons + SIZE;
    if (reasons > 0)
        figure->content_width = figure->cost_x + costs;
}

static double caption_scale(const MpFigure *figure)
{
    return (figure->subgraph && figure->subgraph->family_count ? 1.25 : 1) * (1 + figure->weight);
}

static bool is_legend(const MpFigure *figure, guint caption)
{
    return figure->subgraph && caption < figure->subgraph->family_count;
}

static MpGraphCanvas canvas_of(cairo_t *cr, const MpFigure *figure)
{
    return (MpGraphCanvas){cr,
                           figure->layout,
                           figure->subgraph,
                           figure->viewport,
                           mp_figure_palette(figure),
                           figure->weight,
                           0,
                           false};
}

static void add_page(MpFigure *figure, guint first, guint end, double content_height)
{
    MpPage page = {first, end, figure->content_width + MARGIN, content_height + 2 * MARGIN};

    for (guint i = 0; i < figure->captions->len; i++) {
        page.width = MAX(page.width, (caption_width(figure->captions->pdata[i]) +
                                      2 * CAPTION_SIZE * is_legend(figure, i)) *
                                             caption_scale(figure) +
                                         2 * MARGIN);
        page.height += CAPTION_HEIGHT * caption_scale(figure);
    }
    g_array_append_val(figure->pages, page);
}

/* Each slide shows one step, and all have one size. */
static void paginate_slides(MpFigure *figure)
{
    double height = 0;

    for (guint r = 1; r < figure->rows->len; r++)
        height = MAX(height, row_height(mp_figure_row(figure, r - 1)) + ROW_GAP +
                                 row_height(mp_figure_row(figure, r)));
    for (guint r = 1; r < figure->rows->len; r++)
        add_page(figure, r - 1, r + 1, height);
}

static void paginate_rows(MpFigure *figure)
{
    bool paged = figure->options.format == MP_FORMAT_PDF || figure->options.format == MP_FORMAT_TEX;
    double limit = paged ? MAX(figure->content_width, 595) * G_SQRT2 : G_MAXDOUBLE;
    double height = -ROW_GAP;
    guint first = 0;

    for (guint r = 0; r < figure->rows->len; r++) {
        double more = ROW_GAP + row_height(mp_figure_row(figure, r));

        if (r > first && height + more > limit) {
            add_page(figure, first, r, height);
            first = r;
            height = -ROW_GAP;
        }
        height += more;
    }
    add_page(figure, first, figure->rows->len, height);
}

/* Measures the ink, as captions and loops stick out of the layout. */
static void paginate_graph(MpFigure *figure)
{
    const MpLayout *layout = figure->layout;
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(recording);
    MpRect ink;

    bool large = layout->subgraph->node_count > MP_CLASSROOM_NODES && !layout->subgraph->columns;
    double zoom =
        figure->options.dots ? MIN(0.35, OVERVIEW_WIDTH / MAX(layout->width, layout->height)) : 1;
    double stretch = large ? MAX(1, layout->width / layout->height / FLATTEST_GRAPH) : 1;
    figure->viewport = (MpViewport){zoom, zoom * stretch, {0, 0}};
    figure->weight = large && layout->subgraph->family_count
                         ? MAX(0, zoom * layout->width / OVERVIEW_WIDTH - 1)
                         : 0;

    MpGraphCanvas canvas = canvas_of(cr, figure);
    cairo_rectangle(cr, -1e6, -1e6, 5e6, 5e6);
    cairo_clip(cr);
    mp_paint_graph_marks(&canvas, false);
    for (guint32 edge = 0; edge < layout->subgraph->edge_count; edge++)
        if (layout->subgraph->edges[edge].to <= layout->subgraph->edges[edge].from || !large)
            mp_paint_edge(&canvas, edge, 0, 1);
    cairo_recording_surface_ink_extents(recording, &ink.x, &ink.y, &ink.width, &ink.height);
    cairo_destroy(cr);
    cairo_surface_destroy(recording);

    double border = 6;
    MpPoint least = {MIN(ink.x, -border), MIN(ink.y, -border)};
    figure->viewport.origin = (MpPoint){MARGIN - least.x, MARGIN - least.y};
    figure->content_width =
        figure->viewport.origin.x + MAX(ink.x + ink.width, layout->width * zoom + border);
    add_page(figure, 0, 0,
             MAX(ink.y + ink.height, layout->height * figure->viewport.stretch + border) - least.y);
}

void mp_figure_paginate(MpFigure *figure)
{
    if (figure->layout) {
        paginate_graph(figure);
        return;
    }
    place_columns(figure);
    if (figure->options.slides && figure->rows->len > 1)
        paginate_slides(figure);
    else
        paginate_rows(figure);
}

static void paint_row(cairo_t *cr, const MpFigure *figure, guint index, double top)
{
    const MpPalette *palette = mp_figure_palette(figure);
    const MpRow *row = mp_figure_row(figure, index);
    double baseline = top + first_baseline(row);

    if (index) {
        double arrow_x = figure->column_x[0] - arrow_room(figure);

        mp_set_colour(cr, palette->faint, 1);
        mp_text_show(cr, step_number(index),
                     arrow_x - 0.3 * SIZE - step_number(index)->width * CAPTION_SIZE, baseline,
                     CAPTION_SIZE);
        mp_set_colour(cr, palette->ink, 1);
        mp_text_show(cr, mp_text(MP_FACE_ROMAN, row->arrow), arrow_x, baseline, SIZE);
    }
    if (row->reason)
        mp_text_show(cr, mp_text(MP_FACE_SANS, row->reason), figure->reason_x, baseline,
                     CAPTION_SIZE);
    mp_set_colour(cr, palette->faint, 1);
    if (row->cost)
        mp_text_show(cr, mp_text(MP_FACE_SANS, row->cost), figure->cost_x, baseline, CAPTION_SIZE);
    for (guint i = 0; i < 2 && row->columns[i]; i++)
        mp_paint_term(cr, row->columns[i], palette,
                      (MpPoint){figure->column_x[i],
                                baseline - mp_typeset_line(row->columns[i], 0)->baseline * SIZE},
                      SIZE, true);
}

static void paint_captions(cairo_t *cr, const MpFigure *figure, MpPage page)
{
    const MpPalette *palette = mp_figure_palette(figure);
    const char *warning = mp_rules_sentence(figure->content->loaded->rules);
    double size = CAPTION_SIZE * caption_scale(figure);

    for (guint i = 0; i < figure->captions->len; i++) {
        const char *caption = figure->captions->pdata[i];
        double baseline = page.height - MARGIN - 0.3 * size -
                          (figure->captions->len - 1 - i) * CAPTION_HEIGHT * caption_scale(figure);

        mp_set_colour(cr, g_strcmp0(caption, warning) == 0 ? palette->bad : palette->faint, 1);
        if (is_legend(figure, i)) {
            mp_set_colour(cr, mp_family_colour(palette, i + 1), 1);
            cairo_rectangle(cr, MARGIN, baseline - 0.48 * size, 1.5 * size, 0.26 * size);
            cairo_fill(cr);
            mp_set_colour(cr, palette->ink, 1);
        }
        mp_text_show(cr, mp_text(MP_FACE_SANS, caption), MARGIN + 2 * size * is_legend(figure, i),
                     baseline, size);
    }
}

void mp_figure_paint(cairo_t *cr, const MpFigure *figure, MpPage page, const MpWatch *watch)
{
    const MpPalette *palette = mp_figure_palette(figure);
    MpRect clip = mp_clip_rect(cr);
    double y = MARGIN;

    if (!figure->options.transparent) {
        mp_set_colour(cr, palette->paper, 1);
        cairo_paint(cr);
    }
    if (figure->layout) {
        MpGraphCanvas canvas = canvas_of(cr, figure);

        mp_paint_graph_ground(&canvas, watch);
        mp_paint_graph_marks(&canvas,
                             figure->content->places->len > 0 && !figure->subgraph->columns);
    }
    for (guint r = page.first;
         r < page.end && y < clip.y + clip.height && !mp_watch_cancelled(watch); r++) {
        paint_row(cr, figure, r, y);
        y += row_height(mp_figure_row(figure, r)) + ROW_GAP;
    }
    paint_captions(cr, figure, page);
}
