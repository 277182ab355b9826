/* An export, typeset and divided into pages, before it takes a format.
 *
 * Its content is one strip, from the top down: a picture, then rows of terms, or else prose. A page
 * shows a stretch of the strip, with the captions under it. Lengths are in units of which a term's
 * em has MP_FIGURE_EM, whatever size the page gives it. */
#pragma once

#include "document/debugger/export-content.h"
#include "render/drawing/legend.h"
#include "render/figure/paper.h"
#include "render/graph/geometry.h"
#include "render/terms/flow.h"

#define MP_FIGURE_EM 16.0
#define MP_WORD_SIZE (0.75 * MP_FIGURE_EM) /* of captions, reasons and numbers */

#define MP_PROSE_EM (0.85 * MP_FIGURE_EM)

/* One term of a trace, or one that a picture has no room for. */
typedef struct {
    MpOutline *outline;
    guint number;     /* of the line, or of the key to the picture */
    guint32 position; /* in the steps of the trace */
    guint32 node;     /* of a key */
    MpPlace fired;    /* MP_NONE in the last, and before what is left out */
    bool failed, fires_call;
    const char *arrow;   /* that leads to it; NULL in the first */
    char *reason, *cost; /* what stands beside it; or NULL */

    MpTypeset *columns[2]; /* the second is NULL unless both notations show */
    double top, bottom, baseline;
    MpPoint corners[2];
} MpRow;

/* Where the parts of every row stand. */
typedef struct {
    bool stacked;                             /* the two notations, one over the other */
    bool reasons_above;                       /* on a line of their own, after the arrow */
    bool breaks;                              /* some term is broken into lines */
    double arrow_x, term_x, reason_x, cost_x; /* the last is 0 if costs do not show */
} MpColumns;

struct MpPage {
    double top, bottom; /* in the strip */
    MpPoint size;       /* in points */
};

struct MpFigure {
    const MpExportContent *content;
    MpExportOptions options;
    GArray *rows;               /* MpRow */
    const MpSubgraph *subgraph; /* of a graph or a tiling; else NULL */
    MpSubgraph *overview;       /* which `subgraph` then is; or NULL */
    MpProse *prose;             /* of an explanation; else NULL */
    bool may_cut;               /* the term is endless, and the user did not say where to stop */
    char *ending;               /* why it is not whole, which is also its last caption; or NULL */
    GPtrArray *captions;        /* to go underneath; the first are the legend of the families */

    /* As it is set on the paper. */
    MpPaper paper;
    double size;   /* of a term's text, in points */
    bool is_close; /* its rows are set closer than usual, to fit one page */
    MpPoint room;  /* of a page, for the strip; 0 where there is no limit */
    MpLayout *layout;
    MpViewport viewport;
    double weight;           /* as in MpGraphCanvas */
    MpPoint picture, extent; /* the sizes of the picture and of the strip */
    MpColumns columns;
    MpFlow *flow;
    MpLegend *legend; /* the captions */
    GArray *pages;    /* MpPage */
    double scale; /* from points to the units of the file; less than asked if it had to shrink */
};

/* How many hundredths of an export are done once its terms are gathered, for its watch. */
enum { MP_GATHERED = 30 };

/* With what it is to show, and not yet set. It borrows the content. */
MpFigure *mp_figure_new(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                        GError **error);
void mp_figure_free(MpFigure *figure);

/* Only a drawn picture is one; DOT, text and the web page have every term. Accepts NULL. */
bool mp_exports_overview(const MpSubgraph *subgraph, MpExportOptions options);

/* Makes a figure of a graph show an overview of about so many terms. It must then be laid out. */
void mp_figure_take_overview(MpFigure *figure, guint32 terms);

static inline MpRow *mp_figure_row(const MpFigure *figure, guint index)
{
    return &g_array_index(figure->rows, MpRow, index);
}

static inline MpPage mp_figure_page(const MpFigure *figure, guint index)
{
    return g_array_index(figure->pages, MpPage, index);
}

static inline bool mp_page_shows(MpPage page, double top, double bottom)
{
    return bottom > page.top + 0.01 && top < page.bottom - 0.01;
}

static inline guint mp_figure_notations(const MpFigure *figure)
{
    return figure->options.notation == MP_NOTATION_BOTH ? 2 : 1;
}

/* Whether it shows only part of what an endless term gives. Its `ending` then says so. */
static inline bool mp_figure_is_cut(const MpFigure *figure)
{
    return figure->ending &&
           (figure->subgraph ? figure->content->graph_is_endless : figure->may_cut);
}

const MpPalette *mp_figure_palette(const MpFigure *figure);

/* What the figure is, and its content in words, for formats that carry them. */
const char *mp_figure_title(const MpFigure *figure);
char *mp_figure_description(const MpFigure *figure, MpPage page);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpFigure, mp_figure_free)
