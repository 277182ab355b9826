/* What to export, and how. */
#pragma once

#include "render/graph/layout.h"

typedef enum { MP_EXPORT_TERM, MP_EXPORT_TRACE, MP_EXPORT_GRAPH, MP_EXPORT_TILING } MpExportSubject;

typedef enum {
    MP_FORMAT_SVG,
    MP_FORMAT_PNG,
    MP_FORMAT_PDF,
    MP_FORMAT_TEX,
    MP_FORMAT_DOT,
    MP_FORMAT_TEXT
} MpFormat;

typedef struct {
    MpExportSubject subject;
    MpFormat format;
    MpNotation notation;
    MpArrows arrows;
    bool abbreviates, classic, grey;
    bool slides; /* a trace as one page, or one file, for each step */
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
