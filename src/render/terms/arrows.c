#include "render/terms/arrows.h"

#include <math.h>

#define HEAD_LENGTH 0.24
#define CORNER_RADIUS 0.3

enum { LANES = 4 };

MpColour mp_binder_colour(const MpTypeset *typeset, const MpPalette *palette, guint32 binder)
{
    return binder == MP_NONE
               ? palette->ink
               : palette->binders[typeset->outline->parts[binder].hue % MP_BINDER_COLOURS];
}

static MpPoint foot_of(const MpTypeset *typeset, const MpBox *box)
{
    return (MpPoint){box->x + 0.45 * box->width,
                     mp_typeset_line(typeset, box->line)->baseline + MP_DESCENT - 0.04};
}

static void add_point(MpArrow *arrow, double x, double y)
{
    arrow->points[arrow->count++] = (MpPoint){x, y};
}

/* Longer arrows hang lower, so nested ones do not cross. */
static void route_along_line(MpArrow *arrow, const MpTextLine *line, MpPoint start, MpPoint tip)
{
    double span = tip.x - start.x;
    double depth = (line->arrow_room - MP_DESCENT) * (0.38 + 0.62 * span / (span + 4.5));

    arrow->curved = true;
    add_point(arrow, start.x + 0.05 * MIN(span, 4), start.y + depth * 4 / 3);
    add_point(arrow, tip.x, tip.y + depth * 4 / 3);
}

static double lane_under(const MpTextLine *line, guint32 lane, bool dashed)
{
    double room = line->arrow_room - MP_DESCENT;

    return line->baseline + MP_DESCENT + room * (0.92 - 0.12 * lane - (dashed ? 0.06 : 0));
}

static void route_across_lines(MpArrow *arrow, const MpTypeset *typeset, MpPoint start, MpPoint tip)
{
    guint32 first = mp_typeset_box(typeset, arrow->from)->line;
    guint32 last = mp_typeset_box(typeset, arrow->to)->line;
    guint32 lane = typeset->settings[arrow->binder].ordinal % LANES;
    double under_target = lane_under(mp_typeset_line(typeset, last), lane, arrow->dashed);
    double clear = G_MAXDOUBLE; /* left of every line on the way */

    for (guint32 line = first + 1; line <= last; line++)
        clear = MIN(clear, mp_typeset_box(typeset, mp_typeset_line(typeset, line)->first)->x - 0.3);

    double x = start.x <= clear ? start.x : clear - 0.15 * (LANES - 1 - lane);
    if (start.x > clear) {
        double under_binder = lane_under(mp_typeset_line(typeset, first), lane, arrow->dashed);
        add_point(arrow, start.x, under_binder);
        add_point(arrow, x, under_binder);
    }
    add_point(arrow, x, under_target);
    add_point(arrow, tip.x, under_target);
}

bool mp_arrow_to(const MpTypeset *typeset, guint32 index, MpArrow *arrow)
{
    const MpPart *part = &typeset->outline->parts[index];

    if (part->binder == MP_NONE || typeset->settings[index].first >= typeset->settings[index].end)
        return false;
    *arrow = (MpArrow){.from = typeset->settings[part->binder].core,
                       .to = typeset->settings[index].core,
                       .binder = part->binder,
                       .dashed = part->term->kind == MP_MATCHABLE};

    const MpBox *lambda = mp_typeset_box(typeset, arrow->from);
    const MpBox *target = mp_typeset_box(typeset, arrow->to);
    MpPoint start = foot_of(typeset, lambda);
    MpPoint tip = foot_of(typeset, target);

    add_point(arrow, start.x, start.y - 0.12);
    if (lambda->line == target->line)
        route_along_line(arrow, mp_typeset_line(typeset, lambda->line), start, tip);
    else
        route_across_lines(arrow, typeset, start, tip);
    add_point(arrow, tip.x, tip.y);
    return true;
}

static MpPoint towards(MpPoint from, MpPoint to, double distance)
{
    double length = hypot(to.x - from.x, to.y - from.y);
    double share = length > 0 ? MIN(distance / length, 0.5) : 0;

    return (MpPoint){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

static MpPoint neck_of(const MpArrow *arrow)
{
    MpPoint tip = arrow->points[arrow->count - 1];

    return (MpPoint){tip.x, tip.y + 0.8 * HEAD_LENGTH};
}

void mp_trace_arrowhead(cairo_t *cr, const MpArrow *arrow)
{
    mp_arrowhead(cr, neck_of(arrow), arrow->points[arrow->count - 1], HEAD_LENGTH);
}

void mp_trace_arrow(cairo_t *cr, const MpArrow *arrow)
{
    const MpPoint *p = arrow->points;
    MpPoint neck = neck_of(arrow);

    cairo_move_to(cr, p[0].x, p[0].y);
    if (arrow->curved)
        cairo_curve_to(cr, p[1].x, p[1].y, p[2].x, p[2].y, neck.x, neck.y);
    for (guint i = 1; !arrow->curved && i + 1 < arrow->count; i++) {
        MpPoint in = towards(p[i], p[i - 1], CORNER_RADIUS);
        MpPoint out = towards(p[i], p[i + 1], CORNER_RADIUS);

        cairo_line_to(cr, in.x, in.y);
        cairo_curve_to(cr, p[i].x, p[i].y, p[i].x, p[i].y, out.x, out.y);
    }
    cairo_line_to(cr, neck.x, neck.y);
}

void mp_paint_arrows(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                     guint32 binder)
{
    MpRect visible = mp_clip_rect(cr);
    MpArrow arrow;

    for (guint32 part = 0;
         (typeset->shows_arrows || binder != MP_NONE) && part < typeset->outline->count; part++) {
        bool chosen = typeset->outline->parts[part].binder == binder;

        if ((!typeset->shows_arrows && !chosen) || !mp_arrow_to(typeset, part, &arrow))
            continue;
        if (arrow.points[0].y > visible.y + visible.height ||
            arrow.points[arrow.count - 2].y < visible.y)
            continue;
        mp_set_colour(cr, mp_binder_colour(typeset, palette, arrow.binder),
                      chosen || binder == MP_NONE ? 1 : 0.35);
        mp_trace_arrow(cr, &arrow);
        mp_stroke(cr, chosen ? 0.075 : 0.052, arrow.dashed ? MP_DASHED : MP_SOLID);
        mp_trace_arrowhead(cr, &arrow);
        cairo_fill(cr);
    }
}
