/* Painting one term pane: the term, and all that the pointer and the last step add to it. */
#pragma once

#include "app/terms/twins.h"
#include "render/drawing/palette.h"

void mp_paint_pane(cairo_t *cr, const MpTwins *twins, MpPlacedTerm term, const MpPalette *palette);
