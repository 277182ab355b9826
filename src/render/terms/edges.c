#include "render/terms/edges.h"

#include "render/terms/arrows.h"

#include <glib/gi18n-lib.h>

/* From the baselines of its nodes to the ends of an edge. The lower one leaves room for a hat. */
#define BELOW_LABEL 0.34
#define ABOVE_LABEL 1.04

/* In a legend. */
#define SAMPLE_LENGTH 1.7
#define WORD_GAP 0.4
#define ENTRY_GAP 1.2

bool mp_has_edge(const MpTypeset *typeset, guint32 part)
{
    return typeset->options.tree && part > 0 && typeset->settings[part].end;
}

MpTreeEdgeKind mp_edge_kind(const MpTypeset *typeset, guint32 part)
{
    guint32 parent = typeset->nodes[part].parent;

    if (typeset->outline->parts[parent].kind != MP_PART_ABSTRACTION)
        return MP_PLAIN_EDGE;
    return part == mp_outline_child(typeset->outline, parent, MP_FIRST) ? MP_PATTERN_EDGE
                                                                        : MP_BODY_EDGE;
}

static MpEdgeLook heavy_look(MpTreeEdgeKind kind, MpColour colour)
{
    return (MpEdgeLook){colour, 0.125, kind == MP_PATTERN_EDGE ? MP_DOTTED : MP_SOLID};
}

MpEdgeLook mp_edge_look(const MpTypeset *typeset, guint32 part, const MpPalette *palette,
                        bool coloured)
{
    MpTreeEdgeKind kind = mp_edge_kind(typeset, part);

    if (kind == MP_PLAIN_EDGE)
        return (MpEdgeLook){palette->faint, 0.045, MP_SOLID};
    return heavy_look(kind, coloured
                                ? mp_binder_colour(typeset, palette, typeset->nodes[part].parent)
                                : palette->ink);
}

MpEdgePose mp_edge_pose(const MpTypeset *typeset, guint32 part)
{
    return (MpEdgePose){mp_typeset_middle(typeset, typeset->nodes[part].parent),
                        mp_typeset_middle(typeset, part), 1, 1};
}

MpEdgeLine mp_edge_line(MpEdgePose pose)
{
    return (MpEdgeLine){{pose.upper.x, pose.upper.y + BELOW_LABEL * pose.size},
                        {pose.lower.x, pose.lower.y - ABOVE_LABEL * pose.size}};
}

static void stroke_line(cairo_t *cr, MpEdgeLine line, MpEdgeLook look, double size, double opacity)
{
    cairo_move_to(cr, line.from.x, line.from.y);
    cairo_line_to(cr, line.to.x, line.to.y);
    mp_set_colour(cr, look.colour, opacity);
    mp_stroke(cr, look.width * size, look.dash);
}

void mp_paint_tree_edge(cairo_t *cr, MpEdgeLook look, MpEdgePose pose, MpRect clip)
{
    MpEdgeLine line = mp_edge_line(pose);
    MpRect bounds = mp_rect_union((MpRect){line.from.x, line.from.y, 0, 0},
                                  (MpRect){line.to.x, line.to.y, 0, 0});

    if (pose.opacity > 0.01 && mp_rects_meet(mp_rect_grow(bounds, look.width * pose.size), clip))
        stroke_line(cr, line, look, pose.size, pose.opacity);
}

void mp_paint_tree_edges(cairo_t *cr, const MpTypeset *typeset, const MpPalette *palette,
                         bool coloured)
{
    MpRect clip = mp_clip_rect(cr);

    for (guint32 part = 0; typeset->options.tree && part < typeset->outline->count; part++)
        if (mp_has_edge(typeset, part))
            mp_paint_tree_edge(cr, mp_edge_look(typeset, part, palette, coloured),
                               mp_edge_pose(typeset, part), clip);
}

void mp_paint_way_up(cairo_t *cr, const MpTypeset *typeset, guint32 index, MpColour tint)
{
    guint32 binder = typeset->outline->parts[index].binder;

    cairo_save(cr);
    cairo_new_path(cr);
    for (guint32 part = index; part != binder && mp_has_edge(typeset, part);
         part = typeset->nodes[part].parent) {
        MpEdgePose pose = mp_edge_pose(typeset, part);
        MpEdgeLine line = mp_edge_line(pose);

        cairo_line_to(cr, line.to.x, line.to.y);
        cairo_line_to(cr, line.from.x, line.from.y);
    }
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    mp_set_colour(cr, tint, 1);
    mp_stroke(cr, 0.55, MP_SOLID);
    cairo_restore(cr);
}

static const MpText *name_of(MpTreeEdgeKind kind)
{
    /* Translators: the two kinds of edge under a λ in a syntax tree. */
    return mp_text(MP_FACE_SANS, kind == MP_BODY_EDGE ? _("body edge") : _("pattern edge"));
}

static double entry_width(MpTreeEdgeKind kind)
{
    return SAMPLE_LENGTH + WORD_GAP + name_of(kind)->width;
}

static void paint_entry(cairo_t *cr, const MpPalette *palette, MpTreeEdgeKind kind, MpPoint at,
                        double size)
{
    double y = at.y - 0.3 * size;

    stroke_line(cr, (MpEdgeLine){{at.x, y}, {at.x + SAMPLE_LENGTH * size, y}},
                heavy_look(kind, palette->faint), 1.4 * size, 1);
    mp_text_show(cr, name_of(kind), at.x + (SAMPLE_LENGTH + WORD_GAP) * size, at.y, size);
}

void mp_paint_edge_legend(cairo_t *cr, const MpPalette *palette, double x, double baseline,
                          double size)
{
    paint_entry(cr, palette, MP_PATTERN_EDGE, (MpPoint){x, baseline}, size);
    paint_entry(cr, palette, MP_BODY_EDGE,
                (MpPoint){x + (entry_width(MP_PATTERN_EDGE) + ENTRY_GAP) * size, baseline}, size);
}

double mp_edge_legend_width(void)
{
    return entry_width(MP_PATTERN_EDGE) + ENTRY_GAP + entry_width(MP_BODY_EDGE);
}

const char *mp_edge_sentence(void)
{
    return _("Under a λ, the dotted edge leads to the pattern and the solid edge to the body.");
}
