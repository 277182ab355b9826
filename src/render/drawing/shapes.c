#include "render/drawing/shapes.h"

#include <math.h>

MpRect mp_clip_rect(cairo_t *cr)
{
    double left, top, right, bottom;

    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    return (MpRect){left, top, right - left, bottom - top};
}

void mp_rounded_rect(cairo_t *cr, MpRect rect, double radius)
{
    mp_open_rect(cr, rect, radius, true, true);
    cairo_close_path(cr);
}

void mp_open_rect(cairo_t *cr, MpRect rect, double radius, bool closed_left, bool closed_right)
{
    double r = MIN(radius, MIN(rect.width, rect.height) / 2);
    double right = rect.x + rect.width;
    double bottom = rect.y + rect.height;

    cairo_move_to(cr, closed_left ? rect.x + r : rect.x, rect.y);
    if (closed_right) {
        cairo_arc(cr, right - r, rect.y + r, r, -G_PI_2, 0);
        cairo_arc(cr, right - r, bottom - r, r, 0, G_PI_2);
    } else {
        cairo_line_to(cr, right, rect.y);
        cairo_move_to(cr, right, bottom);
    }
    if (closed_left) {
        cairo_arc(cr, rect.x + r, bottom - r, r, G_PI_2, G_PI);
        cairo_arc(cr, rect.x + r, rect.y + r, r, G_PI, 3 * G_PI_2);
    } else {
        cairo_line_to(cr, rect.x, bottom);
    }
}

static MpPoint towards(MpPoint from, MpPoint to, double distance)
{
    double length = hypot(to.x - from.x, to.y - from.y);
    double share = length > 0 ? MIN(distance / length, 0.5) : 0;

    return (MpPoint){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

void mp_round_corner(cairo_t *cr, MpPoint before, MpPoint corner, MpPoint after, double radius)
{
    MpPoint in = towards(corner, before, radius);
    MpPoint out = towards(corner, after, radius);

    cairo_line_to(cr, in.x, in.y);
    cairo_curve_to(cr, corner.x, corner.y, corner.x, corner.y, out.x, out.y);
}

void mp_stroke(cairo_t *cr, double width, MpDash dash)
{
    const double patterns[][2] = {
        [MP_DASHED] = {3 * width, 2.2 * width}, [MP_DOTTED] = {1.3 * width, 2 * width}};

    cairo_set_line_width(cr, width);
    cairo_set_dash(cr, patterns[dash], dash == MP_SOLID ? 0 : 2, 0);
    cairo_stroke(cr);
}

void mp_arrowhead(cairo_t *cr, MpPoint from, MpPoint tip, double length)
{
    double distance = hypot(tip.x - from.x, tip.y - from.y);

    if (distance <= 0)
        return;

    double dx = (tip.x - from.x) / distance * length;
    double dy = (tip.y - from.y) / distance * length;
    cairo_move_to(cr, tip.x, tip.y);
    cairo_line_to(cr, tip.x - dx - 0.42 * dy, tip.y - dy + 0.42 * dx);
    cairo_line_to(cr, tip.x - dx + 0.42 * dy, tip.y - dy - 0.42 * dx);
    cairo_close_path(cr);
}
