/* Setting the rows of a figure to the width of its room. */
#pragma once

#include "render/figure/figure.h"

#define MP_ROW_GAP (0.6 * MP_FIGURE_EM)

/* Under the picture, if there is one. The two notations stand side by side unless `stacked`. Adds
 * to the extent. */
void mp_set_rows(MpFigure *figure, bool stacked, const MpWatch *watch);

/* The lines of a row's term that a page shows. */
MpLineRange mp_row_lines(const MpRow *row, guint column, MpPage page);

void mp_paint_row(cairo_t *cr, const MpFigure *figure, const MpRow *row, MpPage page);

/* A number in a ring, as the key to a picture has it. */
void mp_paint_key(cairo_t *cr, const MpPalette *palette, guint number, MpPoint centre);
#define MP_KEY_DIAMETER 19.0
