/* Exports, for the window and the command line alike. Nothing here knows of a theme, a zoom or a
 * window. It needs a deep stack. */
#pragma once

#include "document/debugger/export-content.h"
#include "render/export/formats.h"
#include "render/figure/options.h"

/* The contents of the files, as GBytes: one, or one for each page of an SVG or PNG. Sets `notice`
 * if the picture is not quite as asked. The watch counts hundredths of the work. */
GPtrArray *mp_export(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                     char **notice, GError **error);

/* Writes them to `path`; numbered images go to NAME-001.png and so on. */
bool mp_export_to_path(const MpExportContent *content, MpExportOptions options, const char *path,
                       MpWatch *watch, char **notice, GError **error);

/* The first page, or the top of it, in about that many pixels; and how many `pages` there are. */
cairo_surface_t *mp_export_preview(const MpExportContent *content, MpExportOptions options,
                                   MpPoint room, guint *pages, MpWatch *watch, GError **error);
