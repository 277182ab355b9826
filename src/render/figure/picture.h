/* The picture of a graph or a tiling in a figure. Each way to set it gives its size. */
#pragma once

#include "render/figure/figure.h"
#include "render/graph/edge-paint.h"

/* `label_width` is in ems, or 0 for the usual. False if it was cancelled. */
bool mp_lay_out_picture(MpFigure *figure, double label_width, MpWatch *watch);

/* At the size of its labels or, with the option `dots`, at one that can be seen whole. */
void mp_set_picture(MpFigure *figure);

/* For a graph too large for labels: gives its key terms numbers, and rows to stand under it. In a
 * small graph, `all` of them are key terms. */
void mp_list_key_terms(MpFigure *figure, bool all);
/* As dots that fill the room, but no more of it than they need. */
void mp_set_keyed_picture(MpFigure *figure, MpPoint room);

enum { MP_MOST_NUMBERED = 25 };

void mp_paint_picture(cairo_t *cr, const MpFigure *figure, const MpWatch *watch);
