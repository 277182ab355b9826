/* Some rows of a trace, read as a derivation. Only those in view are ever worked out. Immutable. */
#pragma once

#include "document/history/derivation.h"
#include "document/history/term-history.h"
#include "notation/outline.h"

/* A line of the derivation; or, where one is open, the heading of the finer lines that follow. */
typedef struct {
    MpStretch stretch; /* that leads to it; empty in the first row */
    guint32 number;    /* among the outermost lines, or among those that it was opened into */
    guint8 depth;
    bool is_heading;

    char *reason;       /* NULL in the first row */
    MpOutline *outline; /* NULL in a heading */
    bool is_excerpt;    /* of a term too large to show round its fired part */
    MpPlace fired;      /* in the outline, by the next line; or MP_NONE */
} MpTraceRow;

typedef struct {
    const MpLevel *level;
    bool abbreviates;
    guint32 first; /* row; MP_NONE for those round the current one */
    guint32 count;
    GArray *opened; /* guint64 keys, in rising order */
} MpTraceRequest;

typedef struct {
    MpTraceRow *rows;
    guint32 first, count, total;
    guint32 current;  /* the row of the current term, whose lines are always open */
    guint32 position; /* of that term */
} MpTracePage;

MpTracePage *mp_trace_page_new(MpTermHistory *history, MpTraceRequest request);
void mp_trace_page_free(MpTracePage *page);

static inline bool mp_trace_row_can_open(const MpTraceRow *row)
{
    return row->stretch.end - row->stretch.start > 1;
}

/* Adds a row's key to the `opened` of a request, or takes it out. */
guint64 mp_trace_row_key(const MpTraceRow *row);
void mp_trace_set_open(GArray *opened, guint64 key, bool open);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTracePage, mp_trace_page_free)
