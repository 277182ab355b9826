#include "render/terms/arrows.h"

#include "notation/print.h"
#include "render/terms/phases.h"

#include <math.h>

#define HEAD_LENGTH 0.24
#define CORNER_RADIUS 0.3

MpColour mp_binder_colour(const MpTypeset *typeset, const MpPalette *palette, guint32 binder)
{
    return binder == MP_NONE
               ? palette->ink
               : palette->binders[typeset->outline->parts[binder].hue % MP_BINDER_COLOURS];
}

/* An arm shows no λ, so the arrow to a variable starts where the pattern has its name. */
static guint32 source_of(const MpTypeset *typeset, const MpPart *index)
{
    const MpPart *parts = typeset->outline->parts;

    if (!parts[index->binder].is_arm || (typeset->options.style & MP_PRINT_INDEXED))
        return index->binder;
    for (guint32 part = index->binder + 1; part < parts[index->binder + 1].end; part++)
        if (parts[part].binder == index->binder && index->term->kind == MP_VARIABLE &&
            parts[part].term->secondary == index->term->secondary)
            return part;
    return MP_NONE;
}

bool mp_arrow_to(const MpTypeset *typeset, guint32 index, MpArrow *arrow)
{
    const MpPart *part = &typeset->outline->parts[index];

    if (part->binder == MP_NONE || typeset->settings[index].first >= typeset->settings[index].end)
        return false;

    guint32 source = source_of(typeset, part);
    if (source == MP_NONE)
        return false;
    *arrow = (MpArrow){.from = typeset->settings[source].core,
                       .to = typeset->settings[index].core,
                       .binder = part->binder,
                       .dashed = part->term->kind == MP_MATCHABLE};
    typeset->layout->route(typeset, arrow);
    return true;
}

static MpPoint neck_of(const MpArrow *arrow)
{
    MpPoint tip = arrow->points[arrow->count - 1];
    MpPoint before = arrow->points[arrow->count - 2];
    double share = 0.8 * HEAD_LENGTH / hypot(before.x - tip.x, before.y - tip.y);

    return (MpPoint){tip.x + share * (before.x - tip.x), tip.y + share * (before.y - tip.y)};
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
    for (guint i = 1; !arrow->curved && i + 1 < arrow->count; i++)
        mp_round_corner(cr, p[i - 1], p[i], p[i + 1], CORNER_RADIUS);
    cairo_line_to(cr, neck.x, neck.y);
}

void mp_paint_arrows(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                     guint32 binder)
{
    MpRect visible = mp_clip_rect(cr);
    /* In a tree, an arrow must not be taken for an edge. */
    double strength = typeset->options.tree ? 0.6 : 1;
    double width = typeset->options.tree ? 0.04 : 0.052;
    MpArrow arrow;

    for (guint32 part = 0;
         (typeset->shows_arrows || binder != MP_NONE) && part < typeset->outline->count; part++) {
        bool chosen = typeset->outline->parts[part].binder == binder;

        if ((!typeset->shows_arrows && !chosen) || !mp_arrow_to(typeset, part, &arrow))
            continue;
        if (arrow.points[0].y > visible.y + visible.height ||
            MAX(arrow.points[arrow.count - 2].y, arrow.points[arrow.count - 1].y) < visible.y)
            continue;
        mp_set_colour(cr, mp_binder_colour(typeset, palette, arrow.binder),
                      chosen ? 1 : strength * (binder == MP_NONE ? 1 : 0.35));
        mp_trace_arrow(cr, &arrow);
        mp_stroke(cr, chosen ? 1.44 * width : width, arrow.dashed ? MP_DASHED : MP_SOLID);
        mp_trace_arrowhead(cr, &arrow);
        cairo_fill(cr);
    }
}
