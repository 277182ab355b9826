/* Exports, for the window and the command line alike. Nothing here knows of a theme, a zoom or a
 * window. It needs a deep stack. */
#pragma once

#include "document/history/export-content.h"
#include "render/graph/layout.h"

typedef enum { MP_EXPORT_TERM, MP_EXPORT_TRACE, MP_EXPORT_GRAPH } MpExportSubject;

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
    bool body_only; /* of LaTeX: what can be pasted into another document */
    double scale;   /* pixels of a PNG to a point */
} MpExportOptions;

#define MP_DEFAULT_EXPORT                                                                          \
    ((MpExportOptions){.notation = MP_NOTATION_BOTH,                                               \
                       .arrows = MP_ARROWS_UNLESS_CROWDED,                                         \
                       .abbreviates = true,                                                        \
                       .scale = 2})

/* The file ending, without its dot. */
const char *mp_format_ending(MpFormat format);
bool mp_format_of_path(const char *path, MpFormat *format);

/* The contents of the files, as GBytes: one, or one for each slide of an SVG or PNG. Sets `notice`
 * if the picture had to be scaled down. */
GPtrArray *mp_export(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                     char **notice, GError **error);

/* Writes them to `path`; numbered images go to NAME-001.png and so on. */
bool mp_export_to_path(const MpExportContent *content, MpExportOptions options, const char *path,
                       MpWatch *watch, char **notice, GError **error);

/* The first page, or the top of it, in at most that many pixels. */
cairo_surface_t *mp_export_preview(const MpExportContent *content, MpExportOptions options,
                                   MpPoint room, MpWatch *watch, GError **error);
