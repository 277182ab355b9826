/* A graph or a tiling with its legend, whole and as large as a room allows: what an audience sees,
 * on the board and on a page of a lecture.
 *
 * Labels are broken at the width that lets them be largest, and what room is left goes to the
 * edges. A graph whose labels would still be too small for the size of text gives way to ever
 * smaller overviews, unless its shape tells enough; then its terms are dots. */
#pragma once

#include "render/drawing/legend.h"
#include "render/graph/graph-paint.h"

typedef struct {
    MpLabelOptions labels;
    MpPoint room;
    double text_size; /* of the words round the picture, which labels and legend follow */
} MpPosterOptions;

typedef struct {
    MpLayout *layout;
    MpViewport viewport;
    double weight; /* as in MpGraphCanvas */
    MpRect frame;  /* the room that the legend leaves */
    MpLegend *legend;
    MpPoint legend_corner;
} MpPoster;

/* NULL if cancelled. */
MpPoster *mp_poster_new(const MpSubgraph *whole, MpPosterOptions options, MpWatch *watch);
void mp_poster_free(MpPoster *poster);

/* These count from the top left corner of the room. */
void mp_poster_paint(cairo_t *cr, const MpPoster *poster, const MpPalette *palette,
                     bool shows_current);
void mp_poster_paint_legend(cairo_t *cr, const MpPoster *poster, const MpPalette *palette);
/* Of a family, from 1, in the legend. */
MpRect mp_poster_entry_rect(const MpPoster *poster, guint family);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpPoster, mp_poster_free)
