/* A format of export: all that the rest of the program needs to know about one. The formats
 * themselves are the rows of the table in render/export/formats.c. */
#pragma once

#include "render/drawing/shapes.h"

typedef struct MpFigure MpFigure;
typedef struct MpPage MpPage;

typedef enum {
    MP_WITHOUT_PAGES, /* whoever opens the file lays it out */
    MP_IN_FRAMES,     /* a page gives its size to the frames of a film */
    MP_IN_PAGES,      /* the figure is fitted to pages before it is written */
} MpPaging;

/* The largest page that a format can hold, and how far a picture may shrink to fit it. */
typedef struct {
    double longest_side, largest_area; /* in pixels if the format has them, else in points */
    double smallest_scale;
} MpCapacity;

typedef struct {
    const char *ending; /* of a file's name, without the dot */
    const char *title;  /* untranslated; NULL if the window only copies it to the clipboard */

    const char *preview_note; /* untranslated: how the file differs from our preview; or NULL */

    const char *refusal; /* untranslated: what is said of a subject that it cannot show */
    guint subjects;      /* each MpExportSubject that it can */

    MpPaging paging;
    MpCapacity capacity;
    bool has_pixels;       /* so that the option `scale` applies */
    bool has_transparency; /* its background can be left out */
    bool has_arrows;       /* from binders to their symbols */
    bool has_trees;        /* it can draw a term as its syntax tree */
    bool is_for_printing;  /* a long picture is divided even where no page was chosen */
    bool is_set_by_tex;    /* in TeX's fonts, which are wider than ours, and without line numbers */
    bool is_interactive;   /* it has both notations, and each step of a graph can be clicked */
    guint32 endless_lines; /* of an endless trace, if it can only hold fewer than usual; or 0 */
    guint32 usual_terms;   /* where the command line stops a graph, unless it is told otherwise */
    guint32 most_terms;    /* of a larger graph, only those nearest to the current term are shown */

    /* A format has one of these two. With `write_page`, each page is a file of its own. */
    GBytes *(*write)(const MpFigure *figure, MpWatch *watch, GError **error);
    GBytes *(*write_page)(const MpFigure *figure, const MpPage *page, const MpWatch *watch,
                          GError **error);

    /* Optional: whether the program that reads the file has the memory for each page. */
    bool (*fits_memory)(const MpFigure *figure);
} MpFormat;
