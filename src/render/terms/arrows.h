/* Binder arrows: from each λ to what it binds, dashed to matchables and solid to variables. The
 * layout of the term finds their way. */
#pragma once

#include "render/drawing/palette.h"
#include "render/terms/typeset.h"

enum { MP_MOST_CORNERS = 6 };

typedef struct {
    guint32 from, to; /* boxes */
    guint32 binder;   /* part */
    bool dashed;
    bool curved; /* the four points are those of a Bézier curve */
    guint count;
    MpPoint points[MP_MOST_CORNERS];
} MpArrow;

/* The arrow to an index. False if it is free or not shown. */
bool mp_arrow_to(const MpTypeset *typeset, guint32 index, MpArrow *arrow);

/* Add its shaft, and its head, to the path. */
void mp_trace_arrow(cairo_t *cr, const MpArrow *arrow);
void mp_trace_arrowhead(cairo_t *cr, const MpArrow *arrow);

/* Paints, in ems, the arrows that the typeset shows, and in any case those of `binder`, which may
 * be MP_NONE, and more strongly. */
void mp_paint_arrows(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                     guint32 binder);

MpColour mp_binder_colour(const MpTypeset *typeset, const MpPalette *palette, guint32 binder);
