/* The trace as a sheet: a derivation, with a reason beside each line. */
#include "document/debugger/trace-page.h"
#include "notation/print.h"
#include "render/terms/paint.h"
#include "screen/sheet.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

/* In ems. */
#define SMALL 0.8
#define PADDING 0.2
#define INDENT 1.2
#define ARROW_ROOM 2.1

typedef struct {
    MpSheet base;
    MpTracePage *page;
    MpTypeset **typesets;   /* by row of the page; NULL for a heading */
    double gutter, reasons; /* the widths of the columns beside the terms */
} TraceSheet;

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

static void measure_columns(TraceSheet *sheet)
{
    g_autofree char *widest_number = g_strdup_printf("%02u", sheet->page->total);
    double reasons = 9;

    for (guint32 i = 0; i < sheet->page->count; i++) {
        g_autofree char *cost = cost_of(&sheet->page->rows[i]);

        reasons = MAX(reasons, small_width(sheet->page->rows[i].reason) + small_width(cost) + 3.6);
    }
    sheet->gutter = (small_width(widest_number) + 1.2) * sheet->base.options.size;
    sheet->reasons = MIN(reasons * sheet->base.options.size, 0.4 * sheet->base.options.width);
}

static double term_x(const TraceSheet *sheet, const MpTraceRow *row)
{
    return sheet->gutter +
           (row->depth * INDENT + ARROW_ROOM + 1.2 * row->is_excerpt) * sheet->base.options.size;
}

static double reason_x(const TraceSheet *sheet)
{
    return sheet->base.options.width - sheet->reasons;
}

static MpSheet *make(MpTermHistory *history, MpSheetRequest request)
{
    MpSheetOptions options = request.options;
    MpTracePage *page =
        mp_trace_page_new(history, (MpTraceRequest){request.view.level, request.view.abbreviates,
                                                    request.first, request.count, request.opened});
    TraceSheet *sheet = g_new(TraceSheet, 1);

    *sheet = (TraceSheet){
        .base = {&mp_trace_sheets, options, page->first, page->count, page->total, page->current},
        .page = page,
        .typesets = g_new0(MpTypeset *, page->count)};
    measure_columns(sheet);
    for (guint32 i = 0; i < page->count; i++) {
        const MpTraceRow *row = &page->rows[i];
        double room = reason_x(sheet) - term_x(sheet, row);

        if (row->outline)
            sheet->typesets[i] = mp_typeset_new(
                row->outline, (MpTypesetOptions){.style = options.style,
                                                 .width = MAX(8, room / options.size - 1),
                                                 .frames = row->fired == MP_NONE ? MP_FRAMES_NONE
                                                                                 : MP_FRAMES_FIRED,
                                                 .fired = row->fired});
    }
    return &sheet->base;
}

static void free_sheet(MpSheet *base)
{
    TraceSheet *sheet = (TraceSheet *)base;

    for (guint32 i = 0; i < sheet->page->count; i++)
        g_clear_pointer(&sheet->typesets[i], mp_typeset_unref);
    g_free(sheet->typesets);
    mp_trace_page_free(sheet->page);
    g_free(sheet);
}

static const MpTraceRow *row_of(const MpSheet *base, guint32 row)
{
    return &((const TraceSheet *)base)->page->rows[row - base->first];
}

static const MpTypeset *typeset_of(const MpSheet *base, guint32 row)
{
    return ((const TraceSheet *)base)->typesets[row - base->first];
}

static MpSheetRow about_row(const MpSheet *base, guint32 row)
{
    const MpTraceRow *shown = row_of(base, row);

    return (MpSheetRow){.key = mp_trace_row_key(shown),
                        .position = shown->stretch.end,
                        .depth = shown->depth,
                        .can_open = mp_trace_row_can_open(shown),
                        .is_open = shown->is_heading,
                        .is_heading = shown->is_heading,
                        .handle_start = reason_x((const TraceSheet *)base),
                        .handle_end = base->options.width};
}

static double height_of(const MpSheet *base, guint32 row)
{
    const MpTypeset *typeset = typeset_of(base, row);

    return (typeset ? typeset->height + 2 * PADDING : MP_BLANK_ROW) * base->options.size;
}

/* A quoted equation can be wider than its column. `room` is in ems of the text. */
static const MpText *shortened(MpFace face, const char *reason, double room)
{
    const MpText *text = mp_text(face, reason);

    for (glong kept = g_utf8_strlen(reason, -1) - 1; text->width > room && kept > 0; kept--) {
        g_autofree char *start = g_utf8_substring(reason, 0, kept);
        g_autofree char *cut = g_strconcat(start, "…", NULL);

        text = mp_text(face, cut);
    }
    return text;
}

static void paint_reason(cairo_t *cr, const TraceSheet *sheet, const MpTraceRow *row,
                         double baseline, const MpPalette *palette)
{
    double size = sheet->base.options.size;
    double x = reason_x(sheet);
    g_autofree char *cost = cost_of(row);
    double cost_x = sheet->base.options.width - (small_width(cost) + 1.6) * size;

    if (mp_trace_row_can_open(row))
        mp_paint_handle(cr, (MpPoint){x + 0.4 * size, baseline - 0.28 * size}, size,
                        row->is_heading, palette);
    mp_set_colour(cr, palette->ink, 1);
    mp_text_show(cr,
                 shortened(row->is_heading ? MP_FACE_BOLD : MP_FACE_SANS, row->reason,
                           (sheet->reasons / size - 1.4) / SMALL),
                 x + size, baseline, SMALL * size);
    mp_set_colour(cr, palette->faint, 1);
    if (cost && cost_x > x + (1.5 + small_width(row->reason)) * size)
        mp_text_show(cr, mp_text(MP_FACE_SANS, cost), cost_x, baseline, SMALL * size);
}

static void paint_lead(cairo_t *cr, const TraceSheet *sheet, const MpTraceRow *row, double baseline,
                       const MpPalette *palette)
{
    double size = sheet->base.options.size;
    double x = sheet->gutter + row->depth * INDENT * size;
    g_autofree char *number = g_strdup_printf("%u", row->number);

    mp_set_colour(cr, palette->faint, 1);
    mp_text_show(cr, mp_text(MP_FACE_SANS, number), x - (small_width(number) + 0.5) * size,
                 baseline, SMALL * size);
    mp_set_colour(cr, row->is_heading ? palette->faint : palette->ink, 1);
    mp_text_show(cr, mp_text(MP_FACE_ROMAN, mp_stretch_arrow(&row->stretch)), x, baseline, size);
}

static void paint(cairo_t *cr, const MpSheet *base, guint32 row, double top,
                  const MpPalette *palette)
{
    const TraceSheet *sheet = (const TraceSheet *)base;
    const MpTraceRow *shown = row_of(base, row);
    const MpTypeset *typeset = typeset_of(base, row);
    double size = sheet->base.options.size;
    double height = height_of(base, row);
    double baseline =
        top + (PADDING + (typeset ? mp_typeset_line(typeset, 0)->baseline : 1.1)) * size;

    if (row == base->current) {
        mp_paint_current_row(cr, base, top, height, palette);
    } else if (shown->depth || shown->is_heading) {
        mp_set_colour(cr, palette->ink, 0.04);
        cairo_rectangle(cr, 0, top, sheet->base.options.width, height);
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
        cairo_rectangle(cr, 0, top, sheet->base.options.width, height);
        cairo_fill(cr);
    }
}

static char *describe(const MpSheet *base, guint32 row)
{
    const MpTraceRow *shown = row_of(base, row);
    g_autofree char *text =
        shown->outline ? mp_outline_text(shown->outline, base->options.style & MP_PRINT_INDEXED)
                       : NULL;

    if (!shown->reason)
        return g_steal_pointer(&text);
    return g_strdup_printf("%u %s %s%s(%s)", shown->number, mp_stretch_arrow(&shown->stretch),
                           text ? text : "", text ? " " : "", shown->reason);
}

static char *describe_handle(const MpSheet *base, guint32 row)
{
    const MpTraceRow *shown = row_of(base, row);

    return g_strdup_printf(shown->is_heading ? _("Close line %u") : _("Open line %u"),
                           shown->number);
}

const MpSheetKind mp_trace_sheets = {
    .toggle_action = "toggle-line",
    .set_open = mp_trace_set_open,
    .make = make,
    .free = free_sheet,
    .row = about_row,
    .height = height_of,
    .paint = paint,
    .describe = describe,
    .describe_handle = describe_handle,
};
