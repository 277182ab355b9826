/* Painting one term pane: the term, and all that the pointer and the last step add to it. */
#pragma once

#include "render/drawing/palette.h"
#include "screen/twins.h"

void mp_paint_pane(cairo_t *cr, const MpTwins *twins, MpPlacedTerm term, const MpPalette *palette);
