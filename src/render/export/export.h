/* Exports, for the window and the command line alike. Nothing here knows of a theme, a zoom or a
 * window. It needs a deep stack. */
#pragma once

#include "document/debugger/export-content.h"
#include "render/export/formats.h"
#include "render/figure/options.h"

/* A finished export, in memory. saving.h puts it on the disk. */
typedef struct {
    const MpFormat *format;
    GPtrArray *files; /* GBytes: one, or one for each page of an SVG or PNG */
    bool is_numbered; /* they are to be NAME-001.png and so on */
    char *notice;     /* how the picture is not quite as asked; or NULL */
    char *cut;        /* what the picture says if it is only a beginning; or NULL */
} MpExport;

/* The watch counts hundredths of the work. */
MpExport *mp_export_new(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                        GError **error);
void mp_export_free(MpExport *export);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpExport, mp_export_free)

/* Its first half: the figure, fitted to the pages of the format. It borrows the content. */
MpFigure *mp_fitted_figure(const MpExportContent *content, MpExportOptions options, MpWatch *watch,
                           GError **error);

/* If so, it sets the error. */
bool mp_export_was_cancelled(const MpWatch *watch, GError **error);

/* The first page, or the top of it, in about that many pixels; and how many `pages` there are. */
cairo_surface_t *mp_export_preview(const MpExportContent *content, MpExportOptions options,
                                   MpPoint room, guint *pages, MpWatch *watch, GError **error);
