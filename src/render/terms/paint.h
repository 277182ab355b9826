/* Painting a typeset term. Everything here draws in ems from the term's top left corner, and only
 * what the clip lets through. */
#pragma once

#include "render/drawing/palette.h"
#include "render/terms/typeset.h"

/* Saves the context and scales it to such ems. Undo it with cairo_restore. */
void mp_paint_begin(cairo_t *cr, MpPoint corner, double size);

/* Every fill is an opaque tint of the paper, so that none muddies another, and lines go over them
 * all. */
typedef enum { MP_FRAME_FILLS, MP_FRAME_LINES } MpFrameLayer;

/* The frames round matches. `picks` holds the MpPlace that the strategy fires next, or is NULL. */
void mp_paint_frames(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                     const GArray *picks, MpFrameLayer layer);

void mp_paint_wash(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpColour tint);
void mp_paint_outline(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpColour colour,
                      double width);
void mp_paint_underline(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpColour colour,
                        double width);

/* The symbols, and the edges of a tree. With `coloured`, each binder shares a colour with its
 * symbols and its edges. */
void mp_paint_boxes(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette, bool coloured);
MpColour mp_box_colour(const MpTypeset *typeset, const MpPalette *palette, const MpBox *box,
                       bool coloured);

void mp_paint_tags(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                   const GArray *picks);

/* Under each residual of a followed redex, a line that starts with its sign. */
void mp_paint_followed(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette);

/* A frame in the family's colour, with its letter. */
void mp_paint_family(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette, guint32 part,
                     guint family, char letter);

/* From a point on its baseline, in the current colour. */
void mp_paint_symbol(cairo_t *cr, const MpText *text, bool hat, bool lowered, MpPoint at,
                     double size);
/* Adds to the path the hat of a text that starts at this point. */
void mp_trace_hat(cairo_t *cr, const MpText *text, double x, double baseline, double size);

/* A whole term with its frames and arrows, at `size` units to the em. */
void mp_paint_term(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette, MpPoint corner,
                   double size, bool coloured);
