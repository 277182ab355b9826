/* The words that go with a picture, broken into lines. The entries of its families come first, in
 * columns and each after a stroke of its colour. Further sentences follow underneath. */
#pragma once

#include "render/drawing/font.h"
#include "render/drawing/palette.h"
#include "render/drawing/shapes.h"

typedef struct {
    const MpText *text;
    MpPoint at;  /* on its baseline */
    guint entry; /* that it belongs to, from 1; or 0 */
    bool starts; /* that entry */
    bool warns;
} MpLegendLine;

typedef struct {
    GArray *lines; /* MpLegendLine */
    MpPoint extent;
    double size; /* of the words */
} MpLegend;

typedef struct {
    guint entries;       /* how many of the texts are those of families */
    const char *warning; /* the text that is set as one; or NULL */
    double size, width;  /* a width of 0 breaks no line */
    bool in_one_column;
} MpLegendOptions;

MpLegend *mp_legend_new(const GPtrArray *texts, MpLegendOptions options);
void mp_legend_free(MpLegend *legend);

/* These count from its top left corner. */
void mp_legend_paint(cairo_t *cr, const MpLegend *legend, const MpPalette *palette);
MpRect mp_legend_entry_rect(const MpLegend *legend, guint entry);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLegend, mp_legend_free)
