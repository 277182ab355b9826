/* The legend and the sentences under every page of a figure. */
#pragma once

#include "render/figure/figure.h"

/* Breaks them to `width`, or not at all if that is 0, and sets their extent. The legend takes as
 * many columns as fit. */
void mp_set_captions(MpFigure *figure, double width, double word_size);

void mp_paint_captions(cairo_t *cr, const MpFigure *figure);
