/* A term as a syntax tree: the room that each of its parts takes. On each level that is a stretch
 * from its first node there to its last, and its outline joins those stretches. The tree is tidy
 * (tidy-tree.c), so no other node lies inside. */
#include "render/terms/phases.h"

#define CORNER_RADIUS 0.55

/* The first box of a line that belongs to this part or a later one. */
static guint32 first_box_from(const MpTypeset *typeset, guint32 line, guint32 part)
{
    guint32 low = mp_typeset_line(typeset, line)->first;
    guint32 high = mp_typeset_line(typeset, line)->end;

    while (low < high) {
        guint32 middle = low + (high - low) / 2;

        if (mp_typeset_box(typeset, middle)->part < part)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static MpRect extent_of(const MpTypeset *typeset, guint32 part, guint32 line)
{
    guint32 first = first_box_from(typeset, line, part);
    guint32 last = first_box_from(typeset, line, typeset->outline->parts[part].end) - 1;
    double left = typeset->nodes[mp_typeset_box(typeset, first)->part].left;
    double right = typeset->nodes[mp_typeset_box(typeset, last)->part].right;
    double padding = mp_tree_padding(&typeset->settings[part]);

    return (MpRect){left - padding,
                    mp_typeset_line(typeset, line)->baseline - MP_ASCENT - 0.8 * padding,
                    right - left + 2 * padding, MP_ASCENT + MP_DESCENT + 1.4 * padding};
}

static MpPoint middle_of(const MpTypeset *typeset, guint32 part)
{
    return (MpPoint){typeset->nodes[part].x,
                     mp_typeset_line(typeset, typeset->settings[part].lines.first)->baseline};
}

typedef enum { LEFT = -1, RIGHT = 1 } Flank;

static double x_on(Flank flank, MpRect extent)
{
    return flank == LEFT ? extent.x : extent.x + extent.width;
}

/* The stretch of one flank that leads from a level to the next. It is moved up where the outline
 * widens and down where it narrows, so that it stands off the edges and the frames inside. */
typedef struct {
    MpPoint upper, lower;
} Slope;

static Slope slope_below(const MpTypeset *typeset, guint32 part, guint32 line, Flank flank)
{
    double upper = x_on(flank, extent_of(typeset, part, line));
    double lower = x_on(flank, extent_of(typeset, part, line + 1));
    double widening = CLAMP((int)flank * (lower - upper), -1, 1);
    double baseline = mp_typeset_line(typeset, line)->baseline -
                      0.6 * widening * mp_tree_padding(&typeset->settings[part]);

    return (Slope){{upper, baseline + MP_DESCENT},
                   {lower, baseline + MP_LEVEL_DISTANCE - MP_ASCENT}};
}

/* Fills in the two corners of each of these lines, from the top down. */
static void find_corners(const MpTypeset *typeset, guint32 part, MpLineRange lines, Flank flank,
                         MpPoint *corners)
{
    MpRect top = extent_of(typeset, part, lines.first);
    MpRect bottom = extent_of(typeset, part, lines.end - 1);

    *corners++ = (MpPoint){x_on(flank, top), top.y};
    for (guint32 line = lines.first; line + 1 < lines.end; line++) {
        Slope slope = slope_below(typeset, part, line, flank);

        *corners++ = slope.upper;
        *corners++ = slope.lower;
    }
    *corners = (MpPoint){x_on(flank, bottom), bottom.y + bottom.height};
}

/* The lines of a part that the clip shows, and one more on each side, where its outline can end
 * unseen. */
static MpLineRange lines_near(const MpTypeset *typeset, guint32 part, MpRect clip)
{
    const MpTreeNode *node = &typeset->nodes[part];
    MpLineRange lines = typeset->settings[part].lines;
    MpRect near = mp_rect_grow(clip, 2 * MP_LEVEL_DISTANCE);

    if (node->subtree_right < near.x || node->subtree_left > near.x + near.width)
        return (MpLineRange){0, 0};
    while (lines.first < lines.end && mp_typeset_line(typeset, lines.first)->baseline < near.y)
        lines.first++;
    while (lines.first < lines.end &&
           mp_typeset_line(typeset, lines.end - 1)->baseline > near.y + near.height)
        lines.end--;
    return lines;
}

static void trace(cairo_t *cr, const MpTypeset *typeset, guint32 part, MpRect clip,
                  bool closed G_GNUC_UNUSED)
{
    MpLineRange lines = lines_near(typeset, part, clip);
    gsize half = 2 * (gsize)(lines.end - lines.first);
    gsize count = 2 * half;

    if (!count)
        return;

    g_autofree MpPoint *corners = g_new0(MpPoint, count);
    g_autofree MpPoint *left = g_new0(MpPoint, half);
    find_corners(typeset, part, lines, RIGHT, corners);
    find_corners(typeset, part, lines, LEFT, left);
    for (gsize i = 0; i < half; i++)
        corners[count - 1 - i] = left[i];
    cairo_new_sub_path(cr);
    for (gsize i = 0; i < count; i++)
        mp_round_corner(cr, corners[(i + count - 1) % count], corners[i], corners[(i + 1) % count],
                        CORNER_RADIUS);
    cairo_close_path(cr);
}

/* Where a flank passes at a height that lies on this line. */
static double flank_at(const MpTypeset *typeset, guint32 part, guint32 line, Flank flank, double y)
{
    MpLineRange lines = typeset->settings[part].lines;
    bool is_above = y < mp_typeset_line(typeset, line)->baseline - (MP_ASCENT - MP_DESCENT) / 2;

    if (is_above ? line == lines.first : line + 1 == lines.end)
        return x_on(flank, extent_of(typeset, part, line));

    Slope slope = slope_below(typeset, part, is_above ? line - 1 : line, flank);
    double share = CLAMP((y - slope.upper.y) / (slope.lower.y - slope.upper.y), 0, 1);
    return slope.upper.x + share * (slope.lower.x - slope.upper.x);
}

static bool holds(const MpTypeset *typeset, guint32 part, guint32 line, MpPoint point)
{
    MpLineRange lines = typeset->settings[part].lines;
    MpRect extent = extent_of(typeset, part, line);

    if ((line == lines.first && point.y < extent.y) ||
        (line + 1 == lines.end && point.y > extent.y + extent.height))
        return false;
    return point.x >= flank_at(typeset, part, line, LEFT, point.y) &&
           point.x <= flank_at(typeset, part, line, RIGHT, point.y);
}

const MpTermLayout mp_as_tree = {.arrange = mp_arrange_tree,
                                 .extent = extent_of,
                                 .middle = middle_of,
                                 .trace = trace,
                                 .holds = holds,
                                 .route = mp_route_in_tree};
