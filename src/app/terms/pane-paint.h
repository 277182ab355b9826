/* Painting one term pane: the term, and all that the pointer and the last step add to it. */
#pragma once

#include "app/terms/twins.h"
#include "render/drawing/palette.h"

/* A typeset term as it stands in a pane, in pixels. */
typedef struct {
    MpTypeset *typeset;
    MpPoint corner;
    double size;
} MpPlacedTerm;

/* While `progress` is below 1, the copies that the last step made are on their way from where
 * they stood in `before`. */
void mp_paint_pane(cairo_t *cr, const MpTwins *twins, MpPlacedTerm term, MpPlacedTerm before,
                   double progress, const MpPalette *palette);
