/* A page of the trace, typeset for a width. Immutable; lengths are pixels. */
#pragma once

#include "document/debugger/trace-page.h"
#include "render/drawing/palette.h"
#include "render/terms/typeset.h"

typedef struct {
    guint style; /* MpPrint flags */
    double size, width;
} MpSheetOptions;

typedef struct {
    MpTracePage *page;
    MpSheetOptions options;
    MpTypeset **typesets;   /* by row of the page; NULL for a heading */
    double gutter, reasons; /* the widths of the columns beside the terms */
} MpTraceSheet;

/* Takes over the page. */
MpTraceSheet *mp_trace_sheet_new(MpTracePage *page, MpSheetOptions options);
void mp_trace_sheet_free(MpTraceSheet *sheet);

/* These take a row of the whole trace. One that is not on the page is NULL, and blank. */
const MpTraceRow *mp_trace_sheet_row(const MpTraceSheet *sheet, guint32 row);
double mp_trace_sheet_height(const MpTraceSheet *sheet, guint32 row);
void mp_trace_sheet_paint(cairo_t *cr, const MpTraceSheet *sheet, guint32 row, double top,
                          const MpPalette *palette);

/* The row in words, for a screen reader. */
char *mp_trace_sheet_describe(const MpTraceSheet *sheet, guint32 row);

/* From here to the right, a click opens or closes a row. */
double mp_trace_sheet_reason_x(const MpTraceSheet *sheet);
