/* Colours, as 0xRRGGBB. Colour is never the only sign of anything. */
#pragma once

#include "base/bounds.h"

#include <cairo.h>

typedef guint32 MpColour;

enum { MP_BINDER_COLOURS = 6 };

typedef struct {
    MpColour paper, ink, faint, rule;
    MpColour accent, good, bad;
    MpColour redex, redex_fill;
    MpColour binders[MP_BINDER_COLOURS]; /* after Okabe and Ito, for colour-blind readers */
} MpPalette;

const MpPalette *mp_palette(bool dark, bool high_contrast);

/* Every colour that much of the way from the paper, for marks that fade. */
MpPalette mp_palette_faded(const MpPalette *palette, double strength);

/* For print without colour. */
const MpPalette *mp_palette_grey(void);

/* Of a family of redexes, from 1. They repeat after twelve. */
MpColour mp_family_colour(const MpPalette *palette, guint family);
/* Of a followed redex, from 0. */
MpColour mp_tracker_colour(const MpPalette *palette, guint tracker);

void mp_set_colour(cairo_t *cr, MpColour colour, double opacity);

/* `amount` of `colour` over `ground`, opaque. */
MpColour mp_tint(MpColour ground, MpColour colour, double amount);
