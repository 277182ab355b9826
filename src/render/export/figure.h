/* An export, typeset and divided into pages, before it takes a format. Lengths are points. */
#pragma once

#include "document/debugger/export-content.h"
#include "render/drawing/palette.h"
#include "render/export/options.h"
#include "render/graph/geometry.h"

#define MP_FIGURE_TEXT_SIZE 16.0

/* One term of a trace. */
typedef struct {
    MpTypeset *columns[2]; /* the second is NULL unless both notations show */
    MpPlace fired;         /* MP_NONE in the last */
    bool failed;
    const char *arrow;   /* that leads to it; NULL in the first */
    char *reason, *cost; /* by calls, what stands beside it; or NULL */
} MpRow;

typedef struct {
    guint first, end; /* rows */
    double width, height;
} MpPage;

typedef struct {
    const MpExportContent *content;
    MpExportOptions options;
    GArray *rows;               /* MpRow; none for a graph */
    const MpSubgraph *subgraph; /* of a graph or a tiling; else NULL */
    MpLayout *layout;
    MpViewport viewport;
    double weight;       /* as in MpGraphCanvas */
    GPtrArray *captions; /* lines to go underneath; the first are the legend of the families */
    GArray *pages;       /* MpPage */
    double column_x[2], reason_x, cost_x, content_width;
} MpFigure;

/* It borrows the content. */
MpFigure *mp_figure_new(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                        GError **error);
void mp_figure_free(MpFigure *figure);

static inline MpRow *mp_figure_row(const MpFigure *figure, guint index)
{
    return &g_array_index(figure->rows, MpRow, index);
}

const MpPalette *mp_figure_palette(const MpFigure *figure);

/* What the figure is, and its content in words, for formats that carry them. */
const char *mp_figure_title(const MpFigure *figure);
char *mp_figure_description(const MpFigure *figure, MpPage page);

/* These two are in pages.c. */
void mp_figure_paginate(MpFigure *figure);
void mp_figure_paint(cairo_t *cr, const MpFigure *figure, MpPage page, const MpWatch *watch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFigure, mp_figure_free)
