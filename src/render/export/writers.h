/* The writers that the table in formats.c names. */
#pragma once

#include "render/figure/figure.h"

/* These are in images.c. */
GBytes *mp_write_svg(const MpFigure *figure, const MpPage *page, const MpWatch *watch,
                     GError **error);
GBytes *mp_write_png(const MpFigure *figure, const MpPage *page, const MpWatch *watch,
                     GError **error);
GBytes *mp_write_pdf(const MpFigure *figure, MpWatch *watch, GError **error);
/* A PDF that is written to `out`. Ending it takes over both. */
cairo_surface_t *mp_begin_pdf(GString *out, const char *title);
GBytes *mp_end_pdf(cairo_surface_t *surface, GString *out, GError **error);
cairo_surface_t *mp_render_page(const MpFigure *figure, MpPage page, double scale,
                                const MpWatch *watch);

GBytes *mp_write_tex(const MpFigure *figure, MpWatch *watch, GError **error);
bool mp_fits_tex_memory(const MpFigure *figure);

GBytes *mp_write_dot(const MpFigure *figure, MpWatch *watch, GError **error);
GBytes *mp_write_text(const MpFigure *figure, MpWatch *watch, GError **error);
GBytes *mp_write_gif(const MpFigure *figure, MpWatch *watch, GError **error);
GBytes *mp_write_web_page(const MpFigure *figure, MpWatch *watch, GError **error);

/* Tells the watch that this much of what is left after gathering is done. */
static inline void mp_report_writing(MpWatch *watch, guint done, guint all)
{
    mp_watch_report(watch, MP_GATHERED + (100 - MP_GATHERED) * (guint64)done / all);
}
