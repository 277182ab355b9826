#include "render/figure/rows.h"

#include "notation/print.h"
#include "render/terms/paint.h"

#define EM MP_FIGURE_EM
#define NARROWEST_TERM 4.0 /* ems */

/* In ems, where there is no page to fit. */
enum { CROPPED_WIDTH = 38, CROPPED_TWIN_WIDTH = 27 };

static const MpText *digits_of(guint number)
{
    char digits[16];

    g_snprintf(digits, sizeof digits, "%u", number);
    return mp_text(MP_FACE_SANS, digits);
}

static double word_width(const char *text)
{
    return text ? mp_text(MP_FACE_SANS, text)->width * MP_WORD_SIZE : 0;
}

static double column_gap(const MpFigure *figure)
{
    return (figure->room.x > 0 && !figure->options.format->is_set_by_tex ? 1.3 : 2.2) * EM;
}

static void place_gutter(MpFigure *figure)
{
    MpColumns *columns = &figure->columns;
    double arrow = 0;

    for (guint r = 0; r < figure->rows->len; r++)
        if (mp_figure_row(figure, r)->arrow)
            arrow = MAX(
                arrow, (mp_text(MP_FACE_ROMAN, mp_figure_row(figure, r)->arrow)->width + 0.5) * EM);
    if (arrow > 0 && !figure->options.format->is_set_by_tex)
        columns->arrow_x =
            digits_of(mp_figure_row(figure, figure->rows->len - 1)->number)->width * MP_WORD_SIZE +
            0.4 * EM;
    columns->term_x = figure->subgraph ? MP_KEY_DIAMETER + 0.5 * EM : columns->arrow_x + arrow;
}

/* In ems. The typesetter adds a margin for arrows to a broken term. */
static double term_width(const MpFigure *figure, double reasons)
{
    const MpColumns *columns = &figure->columns;
    bool twins = mp_figure_notations(figure) == 2 && !columns->stacked;
    double room = figure->room.x - columns->term_x -
                  (reasons > 0 && !columns->reasons_above ? reasons + column_gap(figure) : 0);

    if (figure->room.x <= 0)
        return twins ? CROPPED_TWIN_WIDTH : CROPPED_WIDTH;
    return MAX(NARROWEST_TERM, (twins ? (room - column_gap(figure)) / 2 : room) / EM);
}

static MpTypeset *typeset_term(const MpFigure *figure, const MpRow *row, guint column, double width)
{
    guint style = mp_notation_style(figure->options.notation, column, figure->options.classic);
    MpTypesetOptions options = {.style = style,
                                .tree = mp_is_tree(figure->options.trees, style),
                                .width = width,
                                .arrows =
                                    figure->subgraph ? MP_ARROWS_NONE : figure->options.arrows,
                                .frames = row->fired == MP_NONE ? MP_FRAMES_NONE : MP_FRAMES_FIRED,
                                .fired = row->fired};
    MpTypeset *term = mp_typeset_new(row->outline, options);

    if (options.tree)
        return term;
    /* The margin for arrows, and what may not start a line, can stick out. */
    for (guint tries = 0; figure->room.x > 0 && term->width > width && tries < 8; tries++) {
        options.width = MAX(1, options.width - (term->width - width) - 0.3);
        mp_typeset_unref(term);
        term = mp_typeset_new(row->outline, options);
    }
    return term;
}

static double ascent_of(const MpTypeset *term)
{
    return mp_typeset_line(term, 0)->baseline * EM;
}

/* Side by side, the two terms share their first baseline. */
static double place_row(const MpFigure *figure, MpRow *row, double top, double second_x)
{
    const MpColumns *columns = &figure->columns;
    bool has_heading = columns->reasons_above && row->reason;
    double ascent =
        MAX(ascent_of(row->columns[0]),
            mp_figure_notations(figure) > 1 && !columns->stacked ? ascent_of(row->columns[1]) : 0);
    double start = top + (has_heading ? 1.3 * EM : 0);

    row->top = row->bottom = top;
    row->baseline = has_heading ? top + MP_ASCENT * EM : top + ascent;
    for (guint i = 0; i < mp_figure_notations(figure); i++) {
        row->corners[i] = i && columns->stacked
                              ? (MpPoint){columns->term_x, row->bottom + 0.12 * EM}
                              : (MpPoint){i ? second_x : columns->term_x,
                                          start + ascent - ascent_of(row->columns[i])};
        row->bottom = MAX(row->bottom, row->corners[i].y + row->columns[i]->height * EM);
    }
    return row->bottom;
}

static void place_rows(MpFigure *figure, const double widths[2], double reasons, double costs)
{
    MpColumns *columns = &figure->columns;
    double gap = MP_ROW_GAP / (figure->subgraph || figure->is_close ? 3 : 1);
    double second_x = columns->term_x + widths[0] + column_gap(figure);
    double right = widths[1] > 0 && !columns->stacked ? second_x + widths[1]
                                                      : columns->term_x + MAX(widths[0], widths[1]);

    columns->reason_x = columns->reasons_above ? columns->term_x : right + column_gap(figure);
    if (reasons > 0)
        right = MAX(right, columns->reason_x + reasons);
    if (costs > 0 && figure->room.x <= 0) {
        columns->cost_x = right + EM;
        right = columns->cost_x + costs;
    }
    for (guint r = 0; r < figure->rows->len; r++)
        figure->extent.y = place_row(figure, mp_figure_row(figure, r),
                                     figure->extent.y + (figure->extent.y > 0 ? gap : 0), second_x);
    figure->extent.x = MAX(figure->extent.x, right);
}

void mp_set_rows(MpFigure *figure, bool stacked, const MpWatch *watch)
{
    double widths[2] = {0, 0};
    double reasons = 0;
    double costs = 0;

    for (guint r = 0; r < figure->rows->len; r++) {
        reasons = MAX(reasons, word_width(mp_figure_row(figure, r)->reason));
        costs = MAX(costs, word_width(mp_figure_row(figure, r)->cost));
    }
    figure->columns =
        (MpColumns){.stacked = stacked,
                    .reasons_above = figure->room.x > 0 &&
                                     reasons > figure->room.x * (figure->is_close ? 0.4 : 0.25)};
    place_gutter(figure);

    double width = term_width(figure, reasons);
    for (guint r = 0; r < figure->rows->len; r++)
        for (guint i = 0; i < mp_figure_notations(figure); i++) {
            MpRow *row = mp_figure_row(figure, r);

            if (mp_watch_cancelled(watch))
                return;
            g_clear_pointer(&row->columns[i], mp_typeset_unref);
            row->columns[i] = typeset_term(figure, row, i, width);
            widths[i] = MAX(widths[i], row->columns[i]->width * EM);
            figure->columns.breaks |= mp_typeset_is_broken(row->columns[i]);
        }
    if (figure->rows->len)
        place_rows(figure, widths, reasons, costs);
}

MpLineRange mp_row_lines(const MpRow *row, guint column, MpPage page)
{
    const MpTypeset *term = row->columns[column];
    MpLineRange lines = {0, 0};

    for (guint32 i = 0; i < term->lines->len; i++) {
        double baseline = row->corners[column].y + mp_typeset_line(term, i)->baseline * EM;

        lines.first += baseline < page.top;
        lines.end += baseline < page.bottom;
    }
    return lines;
}

void mp_paint_key(cairo_t *cr, const MpPalette *palette, guint number, MpPoint centre)
{
    const MpText *text = digits_of(number);

    mp_rounded_rect(cr, mp_rect_grow((MpRect){centre.x, centre.y, 0, 0}, MP_KEY_DIAMETER / 2),
                    MP_KEY_DIAMETER);
    mp_set_colour(cr, palette->paper, 1);
    cairo_fill_preserve(cr);
    mp_set_colour(cr, palette->ink, 1);
    mp_stroke(cr, 1.1, MP_SOLID);
    mp_text_show(cr, text, centre.x - text->width * MP_WORD_SIZE / 2,
                 centre.y + 0.35 * MP_WORD_SIZE, MP_WORD_SIZE);
}

static void paint_gutter(cairo_t *cr, const MpFigure *figure, const MpRow *row)
{
    const MpPalette *palette = mp_figure_palette(figure);

    if (figure->subgraph)
        mp_paint_key(cr, palette, row->number,
                     (MpPoint){MP_KEY_DIAMETER / 2 + 1, row->baseline - 0.3 * EM});
    if (!row->arrow)
        return;
    mp_set_colour(cr, palette->faint, 1);
    if (!figure->options.format->is_set_by_tex)
        mp_text_show(cr, digits_of(row->number),
                     figure->columns.arrow_x - 0.4 * EM -
                         digits_of(row->number)->width * MP_WORD_SIZE,
                     row->baseline, MP_WORD_SIZE);
    mp_set_colour(cr, palette->ink, 1);
    mp_text_show(cr, mp_text(MP_FACE_ROMAN, row->arrow), figure->columns.arrow_x, row->baseline,
                 EM);
}

void mp_paint_row(cairo_t *cr, const MpFigure *figure, const MpRow *row, MpPage page)
{
    const MpPalette *palette = mp_figure_palette(figure);
    bool starts_here = row->baseline > page.top;

    if (starts_here)
        paint_gutter(cr, figure, row);
    for (guint i = 0; i < mp_figure_notations(figure); i++)
        mp_paint_term(cr, row->columns[i], palette, row->corners[i], EM, !figure->subgraph);
    mp_set_colour(cr, palette->ink, 1);
    if (starts_here && row->reason)
        mp_text_show(cr, mp_text(MP_FACE_SANS, row->reason), figure->columns.reason_x,
                     row->baseline, MP_WORD_SIZE);
    mp_set_colour(cr, palette->faint, 1);
    if (starts_here && row->cost && figure->columns.cost_x > 0)
        mp_text_show(cr, mp_text(MP_FACE_SANS, row->cost), figure->columns.cost_x, row->baseline,
                     MP_WORD_SIZE);
}
