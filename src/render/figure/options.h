/* What to export, and how. */
#pragma once

#include "render/figure/format.h"
#include "render/graph/layout.h"

/* A format with only one subject, such as a GIF, implies it. Any other leaves `wanted`. */
MpExportSubject mp_subject_for_format(const MpFormat *format, MpExportSubject wanted);

/* Whether its terms are set large, as in the panes, and not as labels or inside sentences. */
static inline bool mp_shows_whole_terms(MpExportSubject subject, const MpFormat *format)
{
    return format->is_interactive ||
           (!mp_subject_is_graph(subject) && !mp_subject_is_prose(subject));
}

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

#define MP_CROPPED_PAGE ((MpPageSize){.kind = MP_PAGE_CROPPED})

typedef enum { MP_REASONS_BY_CALLS, MP_REASONS_ALWAYS, MP_REASONS_NEVER } MpReasons;

typedef struct {
    MpExportSubject subject;
    const MpFormat *format;
    MpPageSize page;
    MpNotation notation;
    guint trees; /* the terms that are drawn as syntax trees, as mp_is_tree reads it */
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

/* Whether only names are shown unless more is asked for. A graph has no room for the indices, and
 * the calls of a program by equations show next to none. */
static inline bool mp_prefers_names(MpExportSubject subject, bool equations_by_calls)
{
    return mp_subject_is_graph(subject) || equations_by_calls;
}

#define MP_DEFAULT_EXPORT                                                                          \
    ((MpExportOptions){.page = MP_CROPPED_PAGE,                                                    \
                       .reasons = MP_REASONS_BY_CALLS,                                             \
                       .notation = MP_NOTATION_BOTH,                                               \
                       .arrows = MP_ARROWS_UNLESS_CROWDED,                                         \
                       .abbreviates = true,                                                        \
                       .scale = 2})

enum { MP_SMALLEST_PAGE = 20, MP_LARGEST_PAGE = 5000 }; /* mm */

/* "slide", "a4", "letter", "85" or "120x80". */
bool mp_page_size_parse(const char *text, MpPageSize *page);
