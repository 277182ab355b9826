#include "render/drawing/palette.h"

const MpPalette *mp_palette(bool dark, bool high_contrast)
{
    static const MpPalette palettes[2][2] = {
        {
            {0xffffff,
             0x1c1c1c,
             0x666666,
             0x9a9a9a,
             0x1c66c9,
             0x1a7f4b,
             0xc01c28,
             0x8a6500,
             0xf6cf3f,
             {0x0069a8, 0xbd4b00, 0x007d5c, 0xa8428a, 0x5443b5, 0x7a6a00}},
            {0xffffff,
             0x000000,
             0x303030,
             0x404040,
             0x003f9e,
             0x005a2c,
             0x940010,
             0x4d3800,
             0xf6cf3f,
             {0x004673, 0x853500, 0x00523c, 0x7a2562, 0x372694, 0x4f4500}},
        },
        {
            {0x1e1e1e,
             0xf2f2f2,
             0xadadad,
             0x808080,
             0x78aeed,
             0x6fdc9b,
             0xff8a80,
             0xe8c249,
             0xa88a1e,
             {0x63bbf0, 0xff9d52, 0x3fd6a8, 0xeb9ccb, 0xb4abff, 0xe3d65c}},
            {0x1e1e1e,
             0xffffff,
             0xe0e0e0,
             0xcccccc,
             0xa6cdff,
             0x9cf5bf,
             0xffb3ad,
             0xffe27a,
             0xa88a1e,
             {0x99d7ff, 0xffc08f, 0x85f2d0, 0xffc4e6, 0xd4cfff, 0xf7ee96}},
        },
    };

    return &palettes[dark][high_contrast];
}

const MpPalette *mp_palette_grey(void)
{
    static const MpPalette grey = {0xffffff, 0x000000, 0x505050, 0x808080, 0x000000,
                                   0x000000, 0x000000, 0x303030, 0xb8b8b8, {0}};

    return &grey;
}

MpPalette mp_palette_faded(const MpPalette *palette, double strength)
{
    MpPalette faded = *palette;
    MpColour *colours[] = {&faded.ink,  &faded.faint, &faded.rule,  &faded.accent,
                           &faded.good, &faded.bad,   &faded.redex, &faded.redex_fill};

    for (gsize i = 0; i < G_N_ELEMENTS(colours); i++)
        *colours[i] = mp_tint(palette->paper, *colours[i], strength);
    for (guint i = 0; i < MP_BINDER_COLOURS; i++)
        faded.binders[i] = mp_tint(palette->paper, palette->binders[i], strength);
    return faded;
}

MpColour mp_family_colour(const MpPalette *palette, guint family)
{
    static const MpColour on_light[] = {0x0072b2, 0xd55e00, 0x009060, 0xc0409a, 0x6a3fc0, 0xb58500,
                                        0x1a9fc4, 0x8a5236, 0x5f7a00, 0xb3202c, 0x23308f, 0x50616b};
    static const MpColour on_dark[] = {0x5aaef5, 0xff8a45, 0x3fd6a8, 0xf58fcf, 0xb4a0ff, 0xf0cf48,
                                       0x8ae8f5, 0xcfa080, 0xb2dc50, 0xff7070, 0x8d95f0, 0xb7c4cc};

    if (palette == mp_palette_grey())
        return palette->ink;
    return (palette->paper > palette->ink ? on_light
                                          : on_dark)[(family - 1) % G_N_ELEMENTS(on_light)];
}

MpColour mp_tracker_colour(const MpPalette *palette, guint tracker)
{
    return palette->binders[(tracker + 3) % MP_BINDER_COLOURS];
}

static double channel(MpColour colour, guint shift)
{
    return (colour >> shift) & 0xff;
}

void mp_set_colour(cairo_t *cr, MpColour colour, double opacity)
{
    cairo_set_source_rgba(cr, channel(colour, 16) / 255, channel(colour, 8) / 255,
                          channel(colour, 0) / 255, opacity);
}

MpColour mp_tint(MpColour ground, MpColour colour, double amount)
{
    MpColour mixed = 0;

    for (guint shift = 0; shift <= 16; shift += 8)
        mixed |= (MpColour)(channel(ground, shift) * (1 - amount) + channel(colour, shift) * amount)
                 << shift;
    return mixed;
}
