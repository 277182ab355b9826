/* Plane geometry, and the few shapes that all the pictures use. */
#pragma once

#include "base/bounds.h"

#include <cairo.h>

typedef struct {
    double x, y;
} MpPoint;

typedef struct {
    double x, y, width, height;
} MpRect;

typedef enum { MP_SOLID, MP_DASHED, MP_DOTTED } MpDash;

static inline MpPoint mp_rect_centre(MpRect rect)
{
    return (MpPoint){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

static inline MpRect mp_rect_grow(MpRect rect, double by)
{
    return (MpRect){rect.x - by, rect.y - by, rect.width + 2 * by, rect.height + 2 * by};
}

static inline bool mp_rect_holds(MpRect rect, MpPoint point)
{
    return point.x >= rect.x && point.x <= rect.x + rect.width && point.y >= rect.y &&
           point.y <= rect.y + rect.height;
}

static inline bool mp_rects_meet(MpRect a, MpRect b)
{
    return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height &&
           b.y <= a.y + a.height;
}

static inline MpRect mp_rect_union(MpRect a, MpRect b)
{
    MpPoint corner = {MIN(a.x, b.x), MIN(a.y, b.y)};

    return (MpRect){corner.x, corner.y, MAX(a.x + a.width, b.x + b.width) - corner.x,
                    MAX(a.y + a.height, b.y + b.height) - corner.y};
}

MpRect mp_clip_rect(cairo_t *cr);

void mp_rounded_rect(cairo_t *cr, MpRect rect, double radius);

/* A rounded rectangle whose left or right side may be left out, where it goes on on another line.
 */
void mp_open_rect(cairo_t *cr, MpRect rect, double radius, bool closed_left, bool closed_right);

/* Leads the path round `corner`, on its way from `before` to `after`. */
void mp_round_corner(cairo_t *cr, MpPoint before, MpPoint corner, MpPoint after, double radius);

/* Strokes the current path. */
void mp_stroke(cairo_t *cr, double width, MpDash dash);

/* Adds to the path an arrowhead whose tip is at `tip` and which comes from the side of `from`. */
void mp_arrowhead(cairo_t *cr, MpPoint from, MpPoint tip, double length);
