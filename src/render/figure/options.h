/* What to export, and how. */
#pragma once

#include "render/graph/layout.h"

typedef enum {
    MP_EXPORT_TERM,
    MP_EXPORT_TRACE,
    MP_EXPORT_GRAPH,
    MP_EXPORT_TILING,
    MP_EXPORT_EXPLANATION
} MpExportSubject;

/* As `--what` and the action `export` have them, ending in NULL. */
#define MP_SUBJECT_NAMES                                                                           \
    ((const char *const[]){"term", "trace", "graph", "tiling", "explanation", NULL})

static inline bool mp_subject_is_graph(MpExportSubject subject)
{
    return subject == MP_EXPORT_GRAPH || subject == MP_EXPORT_TILING;
}

/* Those up to LaTeX have pages. */
typedef enum {
    MP_FORMAT_SVG,
    MP_FORMAT_PNG,
    MP_FORMAT_PDF,
    MP_FORMAT_TEX,
    MP_FORMAT_DOT,
    MP_FORMAT_GIF,
    MP_FORMAT_HTML,
    MP_FORMAT_TEXT
} MpFormat;

typedef enum {
    MP_PAGE_CROPPED,
    MP_PAGE_SLIDE,
    MP_PAGE_A4,
    MP_PAGE_LETTER,
    MP_PAGE_COLUMN,
    MP_PAGE_CUSTOM
} MpPageKind;

typedef struct {
    MpPageKind kind;
    double width, height; /* in mm: both of a custom page, and the width of a column */
} MpPageSize;

/* Steps, or calls, as the arrows of a trace number them from 1. Both ends count. Zeros are no
 * range. */
typedef struct {
    guint first, last;
} MpRange;

typedef enum { MP_REASONS_BY_CALLS, MP_REASONS_ALWAYS, MP_REASONS_NEVER } MpReasons;

typedef struct {
    MpExportSubject subject;
    MpFormat format;
    MpPageSize page;
    MpNotation notation;
    MpArrows arrows;
    MpRange steps;   /* to show, or whose first to explain; by default all, or the last */
    MpRange omitted; /* they become one starred arrow */
    MpReasons reasons;
    bool abbreviates, classic, grey;
    bool slides;   /* a trace as one page, or one file, for each step */
    bool overlays; /* of Beamer, which reveal a trace line by line */
    bool transparent;
    bool dots;      /* a graph without its labels, small enough to be seen whole */
    bool body_only; /* of LaTeX: what can be pasted into another document */
    double scale;   /* pixels of a PNG to a point */
} MpExportOptions;

#define MP_DEFAULT_EXPORT                                                                          \
    ((MpExportOptions){.notation = MP_NOTATION_BOTH,                                               \
                       .arrows = MP_ARROWS_UNLESS_CROWDED,                                         \
                       .abbreviates = true,                                                        \
                       .scale = 2})

enum { MP_SMALLEST_PAGE = 20, MP_LARGEST_PAGE = 5000 }; /* mm */

/* "slide", "a4", "letter", "85" or "120x80". */
bool mp_page_size_parse(const char *text, MpPageSize *page);

/* "3-7", "3-" or "3". */
bool mp_range_parse(const char *text, MpRange *range);
