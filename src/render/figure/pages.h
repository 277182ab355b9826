/* Fitting a figure to its paper, and painting its pages. */
#pragma once

#include "render/figure/figure.h"

/* Sets it at the largest size that keeps it on one page, or else divides it. False if it does not
 * fit even at the least size. It may be called again with another format or page. */
bool mp_figure_paginate(MpFigure *figure, MpWatch *watch);

/* In points. */
void mp_figure_paint(cairo_t *cr, const MpFigure *figure, MpPage page, const MpWatch *watch);
