/* What to export, and how. */
#pragma once

#include "render/figure/format.h"
#include "render/graph/layout.h"

/* Each is a bit, so that a format can list those that it shows. */
typedef enum {
    MP_EXPORT_TERM = 1 << 0,
    MP_EXPORT_TRACE = 1 << 1,
    MP_EXPORT_GRAPH = 1 << 2,
    MP_EXPORT_TILING = 1 << 3,
    MP_EXPORT_EXPLANATION = 1 << 4,
} MpExportSubject;

#define MP_EVERY_SUBJECT G_MAXUINT

typedef struct {
    MpExportSubject subject;
    const char *name;  /* as `--what` and the action `export` have it */
    const char *title; /* untranslated */
} MpSubjectNames;

/* In the order in which users see them listed. The last has no name. */
extern const MpSubjectNames mp_subjects[];

/* Its place in that list. */
guint mp_subject_row(MpExportSubject subject);

/* Leaves `subject` as it is if none has that name. */
bool mp_subject_of_name(const char *name, MpExportSubject *subject);

/* A format with only one subject, such as a GIF, implies it. Any other leaves `wanted`. */
MpExportSubject mp_subject_for_format(const MpFormat *format, MpExportSubject wanted);

static inline bool mp_subject_is_graph(MpExportSubject subject)
{
    return subject == MP_EXPORT_GRAPH || subject == MP_EXPORT_TILING;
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

/* Steps, or calls, as the arrows of a trace number them from 1. Both ends count. Zeros are no
 * range. */
typedef struct {
    guint first, last;
} MpRange;

/* As the last of a range such as "3-". */
enum { MP_OPEN_END = G_MAXINT32 };

static inline bool mp_range_has_end(MpRange range)
{
    return range.first && range.last != MP_OPEN_END;
}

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

/* "3-7", "3-" or "3". */
bool mp_range_parse(const char *text, MpRange *range);
