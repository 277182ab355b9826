/* A whole deck as PDF or Beamer, for the window and the command line alike. It needs a deep stack.
 */
#pragma once

#include "render/export/export.h"
#include "syntax/deck/slides.h"

/* `most_presses` is as in mp_lecture_new. The watch counts hundredths of the work. */
MpExport *mp_export_lecture(MpProgram *program, MpExportOptions options, guint most_presses,
                            MpWatch *watch, GError **error);

/* Its first page, in about that many pixels. */
cairo_surface_t *mp_lecture_preview(MpProgram *program, MpExportOptions options, MpPoint room,
                                    MpWatch *watch, GError **error);
