/* The way of a binder arrow through a tree. It is one curve, from a side of the λ to a side of the
 * leaf. Several are tried, and the one that disturbs the tree least is taken. */
#include "render/terms/phases.h"

#include <math.h>

/* What a curve costs, in ems of its length. */
#define COST_OF_LABEL 12.0 /* for each of its points that lies on one, or outside the picture */
#define COST_OF_EDGE 2.5   /* for each level on which it crosses any */
#define COST_OF_TWIST 1.2  /* if it leaves on one side and arrives on the other */

enum { POINTS_A_LEVEL = 8, MOST_POINTS = 96 };

static MpPoint point_on(const MpPoint p[4], double t)
{
    double u = 1 - t;
    double weights[4] = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
    MpPoint point = {0, 0};

    for (guint i = 0; i < 4; i++)
        point = (MpPoint){point.x + weights[i] * p[i].x, point.y + weights[i] * p[i].y};
    return point;
}

/* The level whose labels are nearest to this height. */
static guint32 level_at(const MpTypeset *typeset, double y)
{
    double middle_of_root = mp_typeset_line(typeset, 0)->baseline - (MP_ASCENT - MP_DESCENT) / 2;
    double level = round((y - middle_of_root) / MP_LEVEL_DISTANCE);

    return (guint32)CLAMP(level, 0, typeset->lines->len - 1);
}

/* The first box of a level whose node ends to the right of x; with `of_parent`, whose parent does.
 */
static guint32 first_box_beyond(const MpTypeset *typeset, guint32 level, double x, bool of_parent)
{
    guint32 low = mp_typeset_line(typeset, level)->first;
    guint32 high = mp_typeset_line(typeset, level)->end;

    while (low < high) {
        guint32 middle = low + (high - low) / 2;
        const MpTreeNode *node = &typeset->nodes[mp_typeset_box(typeset, middle)->part];

        if (of_parent)
            node = &typeset->nodes[node->parent];
        if (node->x + node->half_width < x)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool is_in_the_way(const MpTypeset *typeset, MpPoint point)
{
    guint32 level = level_at(typeset, point.y);
    const MpTextLine *line = mp_typeset_line(typeset, level);

    if (point.x < 0.05 || point.x > typeset->width - 0.05)
        return true;
    if (point.y < line->baseline - MP_ASCENT || point.y > line->baseline + MP_DESCENT)
        return false;

    guint32 box = first_box_beyond(typeset, level, point.x - 0.05, false);
    const MpTreeNode *node =
        box < line->end ? &typeset->nodes[mp_typeset_box(typeset, box)->part] : NULL;
    return node && point.x > node->x - node->half_width - 0.05;
}

/* A curve that passes the level above at `upper` and this one at `lower` crosses no edge between
 * them if it has the same nodes to its left as it had their parents. */
static bool crosses_edges(const MpTypeset *typeset, guint32 level, double upper, double lower)
{
    return first_box_beyond(typeset, level, upper, true) !=
           first_box_beyond(typeset, level, lower, false);
}

/* It stops counting at `enough`. */
static double cost_of(const MpTypeset *typeset, const MpPoint curve[4], double enough)
{
    guint32 level = level_at(typeset, curve[0].y);
    guint32 count = MIN(POINTS_A_LEVEL * (level_at(typeset, curve[3].y) - level + 1), MOST_POINTS);
    MpPoint last = curve[0];
    double passed_at = last.x; /* on `level` */
    double cost = 0;

    for (guint32 i = 1; i <= count && cost < enough; i++) {
        MpPoint point = point_on(curve, (double)i / count);
        guint32 nearest = level_at(typeset, point.y);

        cost += hypot(point.x - last.x, point.y - last.y);
        cost += is_in_the_way(typeset, point) ? COST_OF_LABEL : 0;
        if (nearest > level &&
            (i == count || point.y > mp_typeset_line(typeset, nearest)->baseline - 0.4)) {
            cost += crosses_edges(typeset, nearest, passed_at, point.x) ? COST_OF_EDGE : 0;
            level = nearest;
            passed_at = point.x;
        }
        last = point;
    }
    return cost;
}

/* `side` is -1 for the left and 1 for the right. */
static MpPoint beside(const MpTypeset *typeset, guint32 box, int side, double height)
{
    guint32 part = mp_typeset_box(typeset, box)->part;
    MpPoint middle = mp_typeset_middle(typeset, part);

    return (MpPoint){middle.x + side * (typeset->nodes[part].half_width + 0.1), middle.y - height};
}

void mp_route_in_tree(const MpTypeset *typeset, MpArrow *arrow)
{
    static const double bulges[] = {0.55, 1, 1.7, 2.7, 4, 6};
    static const int sides[][2] = {{1, 1}, {-1, -1}, {1, -1}, {-1, 1}}; /* of the λ and the leaf */
    double least = G_MAXDOUBLE;

    arrow->curved = true;
    arrow->count = 4;
    for (gsize b = 0; b < G_N_ELEMENTS(bulges); b++)
        for (gsize s = 0; s < G_N_ELEMENTS(sides); s++) {
            MpPoint start = beside(typeset, arrow->from, sides[s][0], 0.2);
            MpPoint tip = beside(typeset, arrow->to, sides[s][1], 0.45);
            double fall = (tip.y - start.y) / 4;
            MpPoint curve[4] = {start,
                                {start.x + sides[s][0] * bulges[b], start.y + fall / 2},
                                {tip.x + sides[s][1] * bulges[b] * 0.8, tip.y - fall},
                                tip};
            double cost =
                cost_of(typeset, curve, least) + (sides[s][0] == sides[s][1] ? 0 : COST_OF_TWIST);

            for (guint i = 0; cost < least && i < 4; i++)
                arrow->points[i] = curve[i];
            least = MIN(least, cost);
        }
}
