/* The picture of a figure as TikZ. */
#pragma once

#include "render/figure/figure.h"

void mp_tex_graph(GString *out, const MpFigure *figure);
