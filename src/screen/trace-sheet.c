#include "screen/trace-sheet.h"

#include "notation/print.h"
#include "render/terms/paint.h"
#include "tutor/sentences.h"

/* In ems. */
#define SMALL 0.8
#define PADDING 0.2
#define INDENT 1.2
#define ARROW_ROOM 2.1
#define BLANK_HEIGHT 1.9

static double small_width(const char *text)
{
    return text ? SMALL * mp_text(MP_FACE_SANS, text)->width : 0;
}

/* The steps that a line opens into, where its reason does not say so itself. */
static char *cost_of(const MpTraceRow *row)
{
    return mp_trace_row_can_open(row) && mp_stretch_is_calls(&row->stretch)
               ? mp_steps_phrase(row->stretch.end - row->stretch.start)
               : NULL;
}

static void measure_columns(MpTraceSheet *sheet)
{
    g_autofree char *widest_number = g_strdup_printf("%02u", sheet->page->total);
    double reasons = 9;

    for (guint32 i = 0; i < sheet->page->count; i++) {
        g_autofree char *cost = cost_of(&sheet->page->rows[i]);

        reasons = MAX(reasons, small_width(sheet->page->rows[i].reason) + small_width(cost) + 3.6);
    }
    sheet->gutter = (small_width(widest_number) + 1.2) * sheet->options.size;
    sheet->reasons = MIN(reasons * sheet->options.size, 0.4 * sheet->options.width);
}

static double term_x(const MpTraceSheet *sheet, const MpTraceRow *row)
{
    return sheet->gutter +
           (row->depth * INDENT + ARROW_ROOM + 1.2 * row->is_excerpt) * sheet->options.size;
}

double mp_trace_sheet_reason_x(const MpTraceSheet *sheet)
{
    return sheet->options.width - sheet->reasons;
}

MpTraceSheet *mp_trace_sheet_new(MpTracePage *page, MpSheetOptions options)
{
    MpTraceSheet *sheet = g_new(MpTraceSheet, 1);

    *sheet = (MpTraceSheet){page, options, g_new0(MpTypeset *, page->count), 0, 0};
    measure_columns(sheet);
    for (guint32 i = 0; i < page->count; i++) {
        const MpTraceRow *row = &page->rows[i];
        double room = mp_trace_sheet_reason_x(sheet) - term_x(sheet, row);

        if (row->outline)
            sheet->typesets[i] = mp_typeset_new(
                row->outline, (MpTypesetOptions){.style = options.style,
                                                 .width = MAX(8, room / options.size - 1),
                                                 .frames = row->fired == MP_NONE ? MP_FRAMES_NONE
                                                                                 : MP_FRAMES_FIRED,
                                                 .fired = row->fired});
    }
    return sheet;
}

void mp_trace_sheet_free(MpTraceSheet *sheet)
{
    for (guint32 i = 0; i < sheet->page->count; i++)
        g_clear_pointer(&sheet->typesets[i], mp_typeset_unref);
    g_free(sheet->typesets);
    mp_trace_page_free(sheet->page);
    g_free(sheet);
}

const MpTraceRow *mp_trace_sheet_row(const MpTraceSheet *sheet, guint32 row)
{
    guint32 index = row - sheet->page->first;

    return index < sheet->page->count ? &sheet->page->rows[index] : NULL;
}

static const MpTypeset *typeset_of(const MpTraceSheet *sheet, guint32 row)
{
    return mp_trace_sheet_row(sheet, row) ? sheet->typesets[row - sheet->page->first] : NULL;
}

double mp_trace_sheet_height(const MpTraceSheet *sheet, guint32 row)
{
    const MpTypeset *typeset = typeset_of(sheet, row);

    return (typeset ? typeset->height + 2 * PADDING : BLANK_HEIGHT) * sheet->options.size;
}

static void paint_triangle(cairo_t *cr, MpPoint centre, double radius, bool points_down)
{
    cairo_save(cr);
    cairo_translate(cr, centre.x, centre.y);
    cairo_rotate(cr, points_down ? G_PI / 2 : 0);
    cairo_move_to(cr, radius, 0);
    cairo_line_to(cr, -0.7 * radius, radius);
    cairo_line_to(cr, -0.7 * radius, -radius);
    cairo_fill(cr);
    cairo_restore(cr);
}

static void paint_reason(cairo_t *cr, const MpTraceSheet *sheet, const MpTraceRow *row,
                         double baseline, const MpPalette *palette)
{
    double size = sheet->options.size;
    double x = mp_trace_sheet_reason_x(sheet);
    g_autofree char *cost = cost_of(row);
    double cost_x = sheet->options.width - (small_width(cost) + 1.6) * size;

    mp_set_colour(cr, palette->accent, 1);
    if (mp_trace_row_can_open(row))
        paint_triangle(cr, (MpPoint){x + 0.4 * size, baseline - 0.28 * size}, 0.27 * size,
                       row->is_heading);
    mp_set_colour(cr, palette->ink, 1);
    mp_text_show(cr, mp_text(row->is_heading ? MP_FACE_BOLD : MP_FACE_SANS, row->reason), x + size,
                 baseline, SMALL * size);
    mp_set_colour(cr, palette->faint, 1);
    if (cost && cost_x > x + (1.5 + small_width(row->reason)) * size)
        mp_text_show(cr, mp_text(MP_FACE_SANS, cost), cost_x, baseline, SMALL * size);
}

static void paint_lead(cairo_t *cr, const MpTraceSheet *sheet, const MpTraceRow *row,
                       double baseline, const MpPalette *palette)
{
    double size = sheet->options.size;
    double x = sheet->gutter + row->depth * INDENT * size;
    g_autofree char *number = g_strdup_printf("%u", row->number);

    mp_set_colour(cr, palette->faint, 1);
    mp_text_show(cr, mp_text(MP_FACE_SANS, number), x - (small_width(number) + 0.5) * size,
                 baseline, SMALL * size);
    mp_set_colour(cr, row->is_heading ? palette->faint : palette->ink, 1);
    mp_text_show(cr, mp_text(MP_FACE_ROMAN, mp_stretch_arrow(&row->stretch)), x, baseline, size);
}

void mp_trace_sheet_paint(cairo_t *cr, const MpTraceSheet *sheet, guint32 row, double top,
                          const MpPalette *palette)
{
    const MpTraceRow *shown = mp_trace_sheet_row(sheet, row);
    const MpTypeset *typeset = typeset_of(sheet, row);
    double size = sheet->options.size;
    double height = mp_trace_sheet_height(sheet, row);
    double baseline =
        top + (PADDING + (typeset ? mp_typeset_line(typeset, 0)->baseline : 1.1)) * size;

    if (!shown)
        return;
    if (row == sheet->page->current || shown->depth || shown->is_heading) {
        mp_set_colour(cr, row == sheet->page->current ? palette->accent : palette->ink,
                      row == sheet->page->current ? 0.14 : 0.04);
        cairo_rectangle(cr, 0, top, sheet->options.width, height);
        cairo_fill(cr);
    }
    if (row == sheet->page->current) {
        mp_set_colour(cr, palette->accent, 1);
        cairo_rectangle(cr, 0, top, 0.22 * size, height);
        cairo_fill(cr);
    }
    if (shown->reason) {
        paint_lead(cr, sheet, shown, baseline, palette);
        paint_reason(cr, sheet, shown, baseline, palette);
    }
    mp_set_colour(cr, palette->faint, 1);
    if (shown->is_excerpt)
        mp_text_show(cr, mp_text(MP_FACE_ROMAN, "…"), term_x(sheet, shown) - 1.2 * size, baseline,
                     size);
    if (typeset)
        mp_paint_term(cr, typeset, palette, (MpPoint){term_x(sheet, shown), top + PADDING * size},
                      size, true);

    /* What Forward would redo is paler. */
    if (row > sheet->page->current) {
        mp_set_colour(cr, palette->paper, 0.4);
        cairo_rectangle(cr, 0, top, sheet->options.width, height);
        cairo_fill(cr);
    }
}

char *mp_trace_sheet_describe(const MpTraceSheet *sheet, guint32 row)
{
    const MpTraceRow *shown = mp_trace_sheet_row(sheet, row);
    g_autofree char *text =
        shown->outline ? mp_outline_text(shown->outline, sheet->options.style & MP_PRINT_INDEXED)
                       : NULL;

    if (!shown->reason)
        return g_steal_pointer(&text);
    return g_strdup_printf("%u %s %s%s(%s)", shown->number, mp_stretch_arrow(&shown->stretch),
                           text ? text : "", text ? " " : "", shown->reason);
}
