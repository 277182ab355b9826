/* The writers, one for each format. Only export.c calls them. */
#pragma once

#include "render/export/figure.h"

/* `scale` is what fits the format's limits. These are in images.c. */
GBytes *mp_write_svg(const MpFigure *figure, MpPage page, const MpWatch *watch, GError **error);
GBytes *mp_write_png(const MpFigure *figure, MpPage page, double scale, const MpWatch *watch,
                     GError **error);
GBytes *mp_write_pdf(const MpFigure *figure, double scale, const MpWatch *watch, GError **error);
cairo_surface_t *mp_render_page(const MpFigure *figure, MpPage page, double scale,
                                const MpWatch *watch);

GBytes *mp_write_tex(const MpFigure *figure, double scale);
GBytes *mp_write_dot(const MpFigure *figure);
GBytes *mp_write_text(const MpFigure *figure);
