#include "render/figure/pages.h"

#include "document/debugger/overview.h"
#include "render/figure/picture.h"
#include "render/figure/rows.h"
#include "tutor/sentences.h"

#include <math.h>

#define EM MP_FIGURE_EM

/* In ems. Two notations that must be broken stand side by side only in this much room. */
enum { ROOM_FOR_TWINS = 44, CROPPED_PROSE = 40, NARROWEST_LEGEND = 32 };

/* Past these, trying every size takes long and is in vain. */
enum { MOST_ROWS_ON_A_PAGE = 60, MOST_LABELLED_NODES = 60 };

static void set_captions(MpFigure *figure, double width, double word_size)
{
    g_clear_pointer(&figure->legend, mp_legend_free);
    figure->legend = mp_legend_new(
        figure->captions,
        (MpLegendOptions){.entries = figure->subgraph ? figure->subgraph->family_count : 0,
                          .warning = mp_rules_sentence(figure->content->loaded->rules),
                          .size = word_size,
                          .width = width,
                          .in_one_column = figure->options.format->is_set_by_tex});
}

/* Sets the captions, and leaves the rest of the room for the strip. */
static void take_size(MpFigure *figure, double size)
{
    const MpPaper *paper = &figure->paper;
    MpPoint room = {paper->room.x * EM / size / paper->widening, paper->room.y * EM / size};

    figure->size = size;
    set_captions(figure, room.x, MP_WORD_SIZE);
    figure->room = (MpPoint){room.x, room.y > 0 ? MAX(1, room.y - figure->legend->extent.y) : 0};
    figure->extent = figure->layout ? figure->picture : (MpPoint){0, 0};
}

static bool fits_across(const MpFigure *figure)
{
    return figure->room.x <= 0 ||
           MAX(figure->extent.x, figure->legend->extent.x) <= figure->room.x + 0.01;
}

/* What must be on one page: a step of a slide show, or else all. */
static double height_needed(const MpFigure *figure)
{
    double height = 0;

    if (!figure->options.slides || figure->rows->len < 2)
        return figure->extent.y;
    for (guint r = 1; r < figure->rows->len; r++)
        height = MAX(height, mp_figure_row(figure, r)->bottom - mp_figure_row(figure, r - 1)->top);
    return height;
}

static bool fits(const MpFigure *figure)
{
    return fits_across(figure) && (figure->room.y <= 0 || height_needed(figure) <= figure->room.y);
}

static void set_text(MpFigure *figure, double size, bool stacked, const MpWatch *watch)
{
    take_size(figure, size);
    mp_set_rows(figure, stacked, watch);
    if (figure->prose) {
        g_clear_pointer(&figure->flow, mp_flow_free);
        figure->flow = mp_flow_new(
            figure->prose, figure->room.x > 0 ? figure->room.x / MP_PROSE_EM - 0.5 : CROPPED_PROSE);
        figure->extent = (MpPoint){mp_flow_width(figure->flow) * MP_PROSE_EM,
                                   mp_flow_height(figure->flow) * MP_PROSE_EM};
    }
}

static bool has_row_taller_than_room(const MpFigure *figure)
{
    for (guint r = 0; figure->room.y > 0 && r < figure->rows->len; r++)
        if (mp_figure_row(figure, r)->bottom - mp_figure_row(figure, r)->top > figure->room.y)
            return true;
    return false;
}

static bool must_stack(const MpFigure *figure)
{
    return mp_figure_notations(figure) == 2 && figure->room.x > 0 &&
           (!fits_across(figure) || has_row_taller_than_room(figure) ||
            (figure->columns.breaks && figure->room.x < ROOM_FOR_TWINS * EM));
}

static void set_text_as_it_fits(MpFigure *figure, double size, const MpWatch *watch)
{
    set_text(figure, size, false, watch);
    if (!mp_watch_cancelled(watch) && must_stack(figure))
        set_text(figure, size, true, watch);
}

static guint sizes_between(const MpPaper *paper)
{
    return (guint)lround(paper->largest - paper->least);
}

static bool fit_one_page(MpFigure *figure, bool may_break, const MpWatch *watch)
{
    const MpPaper *paper = &figure->paper;

    for (guint less = 0; less <= sizes_between(paper) && !mp_watch_cancelled(watch); less++) {
        set_text_as_it_fits(figure, paper->largest - less, watch);
        if (fits(figure) && (may_break || !figure->columns.breaks))
            return true;
    }
    return false;
}

/* Best is one page of unbroken terms, then one page at all, and last several at the usual size. A
 * line of one notation is low enough to be read with less room round it. */
static void fit_text(MpFigure *figure, const MpWatch *watch)
{
    const MpPaper *paper = &figure->paper;
    bool may_fit = mp_paper_has_limits(paper) &&
                   (figure->rows->len <= MOST_ROWS_ON_A_PAGE || figure->options.slides);

    figure->is_close = false;
    if (may_fit && (fit_one_page(figure, false, watch) ||
                    (paper->room.y > 0 && fit_one_page(figure, true, watch))))
        return;
    figure->is_close = may_fit && paper->room.y > 0 && mp_figure_notations(figure) == 1 &&
                       !figure->options.slides && !figure->options.format->is_set_by_tex;
    if (figure->is_close && fit_one_page(figure, false, watch))
        return;
    figure->is_close = false;
    set_text_as_it_fits(figure, paper->usual, watch);
    if (!fits_across(figure) || (figure->options.trees && has_row_taller_than_room(figure)))
        set_text_as_it_fits(figure, paper->least, watch);
}

/* Narrower labels are tried before none. */
static bool fit_labelled_picture(MpFigure *figure, MpWatch *watch)
{
    static const double label_widths[] = {0, 13, 8.5};

    for (gsize i = 0; i < G_N_ELEMENTS(label_widths); i++) {
        if (!mp_lay_out_picture(figure, label_widths[i], watch))
            return false;
        mp_set_picture(figure);
        for (guint less = 0; less <= sizes_between(&figure->paper); less++) {
            take_size(figure, figure->paper.largest - less);
            if (fits(figure))
                return true;
        }
    }
    return false;
}

static bool fit_smaller_overview(MpFigure *figure, MpWatch *watch)
{
    for (guint32 terms = MP_OVERVIEW_TERMS * 3 / 4; terms >= MP_LEAST_OVERVIEW_TERMS;
         terms = terms * 3 / 4) {
        mp_figure_take_overview(figure, terms);
        if (fit_labelled_picture(figure, watch))
            return true;
    }
    return false;
}

/* The key terms get at most `share` of the page, and go on on further pages. */
static bool fit_keyed_picture(MpFigure *figure, double size, double share, const MpWatch *watch)
{
    figure->picture = (MpPoint){0, 0};
    set_text_as_it_fits(figure, size, watch);

    double page = figure->room.y > 0 ? figure->room.y : figure->extent.y + 1.2 * figure->room.x;
    bool keys_fit = figure->room.y <= 0 || figure->extent.y <= share * page;
    mp_set_keyed_picture(
        figure, (MpPoint){figure->room.x, page - (keys_fit ? figure->extent.y + MP_ROW_GAP : 0)});
    set_text(figure, size, figure->columns.stacked, watch);
    return keys_fit;
}

/* False if the numbered terms under the picture need further pages. */
static bool fit_key_terms(MpFigure *figure, bool all, const MpWatch *watch)
{
    mp_list_key_terms(figure, all);
    return fit_keyed_picture(figure, figure->paper.usual, 0.4, watch) ||
           fit_keyed_picture(figure, figure->paper.least, 0.55, watch);
}

static void fit_picture(MpFigure *figure, MpWatch *watch)
{
    const MpPaper *paper = &figure->paper;

    g_array_set_size(figure->rows, 0);
    if (mp_paper_has_limits(paper) && !figure->options.dots &&
        figure->subgraph->node_count <= MOST_LABELLED_NODES && fit_labelled_picture(figure, watch))
        return;
    if (mp_paper_has_limits(paper) && figure->overview && fit_smaller_overview(figure, watch))
        return;
    if ((!figure->layout || figure->layout->options.width > 0) &&
        !mp_lay_out_picture(figure, 0, watch))
        return;
    if (!mp_paper_has_limits(paper)) {
        mp_set_picture(figure);
        take_size(figure, paper->usual);
        set_captions(figure, MAX(figure->picture.x, NARROWEST_LEGEND * EM),
                     MP_WORD_SIZE * (figure->subgraph->family_count ? 1.2 : 1) *
                         (1 + figure->weight));
        return;
    }
    if (figure->subgraph->node_count <= MP_MOST_NUMBERED && !figure->options.dots) {
        /* Further pages may hold the list of all terms, unless each would be another file. */
        if (fit_key_terms(figure, true, watch) || !figure->options.format->write_page)
            return;
    }
    fit_key_terms(figure, false, watch);
}

static void add_page(MpFigure *figure, double top, double bottom, double height)
{
    const MpPaper *paper = &figure->paper;
    double scale = figure->size / EM;
    MpPage page = {top, bottom, paper->size};

    if (page.size.x <= 0)
        page.size.x = MAX(figure->extent.x, figure->legend->extent.x) * scale + 2 * paper->margin;
    if (page.size.y <= 0)
        page.size.y = (height + figure->legend->extent.y) * scale + 2 * paper->margin;
    g_array_append_val(figure->pages, page);
}

/* A stretch of the strip that no page may cut. */
typedef struct {
    double top, bottom;
} Band;

static void add_band(GArray *bands, double top, double bottom)
{
    g_array_append_vals(bands, &(Band){top, bottom}, 1);
}

/* A row stays whole unless it is taller than a page. Then its terms are stacked. */
static void add_bands_of_row(GArray *bands, const MpFigure *figure, const MpRow *row, double limit)
{
    bool is_whole =
        row->bottom - row->top <= limit || (row->columns[1] && !figure->columns.stacked);

    if (is_whole)
        add_band(bands, row->top, row->bottom);
    for (guint i = 0; !is_whole && i < mp_figure_notations(figure); i++) {
        const MpTypeset *term = row->columns[i];
        guint32 pieces = mp_typeset_is_broken(term) ? term->lines->len : 1; /* a tree is not cut */

        for (guint32 l = 0; l < pieces; l++) {
            const MpTextLine *line = mp_typeset_line(term, l);

            add_band(bands, i || l ? row->corners[i].y + line->top * EM : row->top,
                     row->corners[i].y + (l + 1 < pieces ? line->bottom : term->height) * EM);
        }
    }
}

static GArray *bands_of(const MpFigure *figure, double limit)
{
    GArray *bands = g_array_new(false, false, sizeof(Band));

    if (figure->layout)
        add_band(bands, 0, figure->picture.y);
    for (guint r = 0; r < figure->rows->len; r++)
        add_bands_of_row(bands, figure, mp_figure_row(figure, r), limit);
    for (guint i = 0; figure->prose && i < figure->prose->lines->len; i++)
        add_band(bands, i ? mp_flow_bottom(figure->flow, i - 1) * MP_PROSE_EM : 0,
                 mp_flow_bottom(figure->flow, i) * MP_PROSE_EM);
    return bands;
}

/* Without a page to fit, only what will be printed is divided, into pages of the usual proportions.
 */
static double page_height(const MpFigure *figure)
{
    if (figure->room.y > 0)
        return figure->room.y;
    return figure->options.format->is_for_printing && figure->room.x <= 0 && !figure->layout
               ? MAX(figure->extent.x, 595) * G_SQRT2
               : G_MAXDOUBLE;
}

static bool divide(MpFigure *figure)
{
    double limit = page_height(figure);
    g_autoptr(GArray) bands = bands_of(figure, limit);
    Band page = {0, 0};

    for (guint i = 0; i < bands->len; i++) {
        Band band = g_array_index(bands, Band, i);

        if (figure->room.y > 0 && band.bottom - band.top > limit + 0.01)
            return false;
        if (i && band.bottom - page.top > limit + 0.01) {
            add_page(figure, page.top, page.bottom, page.bottom - page.top);
            page.top = band.top;
        }
        page.bottom = band.bottom;
    }
    add_page(figure, page.top, page.bottom, page.bottom - page.top);
    return true;
}

bool mp_figure_paginate(MpFigure *figure, MpWatch *watch)
{
    figure->paper = mp_paper_for(figure->options);
    g_array_set_size(figure->pages, 0);
    if (figure->subgraph)
        fit_picture(figure, watch);
    else
        fit_text(figure, watch);
    if (mp_watch_cancelled(watch) || !fits_across(figure))
        return false;
    if (!figure->options.slides || figure->rows->len < 2)
        return divide(figure);

    /* Each slide shows one step, and all have one size. */
    double height = height_needed(figure);
    for (guint r = 1; r < figure->rows->len; r++)
        add_page(figure, mp_figure_row(figure, r - 1)->top, mp_figure_row(figure, r)->bottom,
                 height);
    return fits(figure);
}

static void paint_strip(cairo_t *cr, const MpFigure *figure, MpPage page, const MpWatch *watch)
{
    MpRect clip = mp_clip_rect(cr);

    if (figure->layout && page.top == 0)
        mp_paint_picture(cr, figure, watch);
    if (figure->flow)
        mp_flow_paint(cr, figure->flow, mp_figure_palette(figure), MP_PROSE_EM, NULL);
    for (guint r = 0; r < figure->rows->len && !mp_watch_cancelled(watch); r++) {
        const MpRow *row = mp_figure_row(figure, r);

        if (mp_page_shows(page, row->top, row->bottom) && row->top < clip.y + clip.height)
            mp_paint_row(cr, figure, row, page);
    }
}

void mp_figure_paint(cairo_t *cr, const MpFigure *figure, MpPage page, const MpWatch *watch)
{
    double scale = figure->size / EM;
    double margin = figure->paper.margin / scale;
    MpPoint room = {page.size.x / scale - 2 * margin, page.size.y / scale - 2 * margin};
    double height = figure->options.slides ? height_needed(figure) : page.bottom - page.top;
    double spare = room.y - height - figure->legend->extent.y;
    bool is_slide = figure->options.page.kind == MP_PAGE_SLIDE &&
                    (figure->pages->len == 1 || figure->options.slides);
    MpPoint corner = {margin + (figure->room.x > 0
                                    ? (room.x - MAX(figure->extent.x, figure->legend->extent.x)) / 2
                                    : 0),
                      margin + (is_slide ? spare / 2 : 0)};

    if (!figure->options.transparent) {
        mp_set_colour(cr, mp_figure_palette(figure)->paper, 1);
        cairo_paint(cr);
    }
    cairo_scale(cr, scale, scale);
    cairo_save(cr);
    cairo_translate(cr, corner.x, corner.y - page.top);
    cairo_rectangle(cr, -corner.x, page.top - 0.05 * EM, page.size.x / scale,
                    page.bottom - page.top + 0.1 * EM);
    if (page.top > 0 || page.bottom < figure->extent.y)
        cairo_clip(cr);
    cairo_new_path(cr);
    paint_strip(cr, figure, page, watch);
    cairo_restore(cr);
    cairo_translate(cr, corner.x, corner.y + height);
    mp_legend_paint(cr, figure->legend, mp_figure_palette(figure));
}
