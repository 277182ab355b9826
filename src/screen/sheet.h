/* A sheet is some rows of a long list, typeset for a width: of the trace (trace-sheet.c), or of the
 * tree of calls (call-sheet.c). Only the rows near the view are ever worked out. A row stands for a
 * moment of the trace, and may open into further rows. Immutable; lengths are pixels. */
#pragma once

#include "document/history/term-history.h"
#include "render/drawing/palette.h"
#include "render/drawing/shapes.h"

typedef struct MpSheet MpSheet;

typedef struct {
    guint style; /* MpPrint flags */
    double size, width;
} MpSheetOptions;

typedef struct {
    MpView view;
    MpSheetOptions options;
    guint32 first; /* row; MP_NONE for those round the current one */
    guint32 count;
    GArray *opened; /* guint64; which rows are open, in a form that only the kind of sheet knows */
} MpSheetRequest;

typedef struct {
    guint64 key;      /* by which it is opened and closed */
    guint32 position; /* in the trace, to which a click on it goes */
    guint32 depth;
    bool can_open, is_open;
    bool is_heading;                 /* it only stands over the rows that it is open into */
    double handle_start, handle_end; /* between these, a click only opens or closes it */
} MpSheetRow;

typedef struct {
    const char *toggle_action; /* of the window; its parameter is a row */
    bool opens_when_chosen;
    const char *when_empty; /* untranslated; what to say if there are no rows */

    /* The first two run on a worker. `make` gives NULL if the view has no such list. */
    void (*set_open)(GArray *opened, guint64 key, bool open);
    MpSheet *(*make)(MpTermHistory *history, MpSheetRequest request);
    void (*free)(MpSheet *sheet);

    /* These take a row of the whole list, which must be on the sheet. */
    MpSheetRow (*row)(const MpSheet *sheet, guint32 row);
    double (*height)(const MpSheet *sheet, guint32 row);
    void (*paint)(cairo_t *cr, const MpSheet *sheet, guint32 row, double top,
                  const MpPalette *palette);
    /* For a screen reader: the row in words, and what its handle does. */
    char *(*describe)(const MpSheet *sheet, guint32 row);
    char *(*describe_handle)(const MpSheet *sheet, guint32 row);
} MpSheetKind;

/* The first member of each kind of sheet. */
struct MpSheet {
    const MpSheetKind *kind;
    MpSheetOptions options;
    guint32 first, count, total; /* rows */
    guint32 current;             /* the row to keep in view */
};

extern const MpSheetKind mp_trace_sheets, mp_call_sheets;

void mp_sheet_free(MpSheet *sheet);

static inline bool mp_sheet_has(const MpSheet *sheet, guint32 row)
{
    return sheet && row - sheet->first < sheet->count;
}

/* A row that is not on the sheet is blank, and this many ems high. */
#define MP_BLANK_ROW 1.9

double mp_sheet_height(const MpSheet *sheet, guint32 row);

/* The sign of a row that can be opened. */
void mp_paint_handle(cairo_t *cr, MpPoint centre, double size, bool is_open,
                     const MpPalette *palette);

/* What lies under the current row. */
void mp_paint_current_row(cairo_t *cr, const MpSheet *sheet, double top, double height,
                          const MpPalette *palette);
