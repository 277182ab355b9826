/* The way of a binder arrow through a tree. It is one curve, from beside or below the λ to a side
 * of the leaf. Several are tried, and the one that disturbs the tree least is taken. */
#include "render/terms/phases.h"

#include <math.h>

/* What a curve costs, in ems of its length. */
#define COST_OF_LABEL 12.0 /* for each of its points that lies on one, or outside the picture */
#define COST_OF_EDGE 4.0   /* for each level on which it crosses any */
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

/* Where a curve meets a node. */
typedef enum { LEFT = -1, BELOW = 0, RIGHT = 1 } Port;

typedef struct {
    Port from, to;
    MpPoint points[4];
} Curve;

/* From below a λ, a curve crosses no edge if it goes on between the pattern and the body. */
static bool misses_the_fork(const MpTypeset *typeset, guint32 binder, double x)
{
    const MpSetting *body =
        &typeset->settings[mp_outline_child(typeset->outline, binder, MP_SECOND)];

    return first_box_beyond(typeset, body->lines.first, x, false) != body->first;
}

/* It stops counting at `enough`. */
static double cost_of(const MpTypeset *typeset, guint32 binder, const Curve *curve, double enough)
{
    guint32 top = typeset->settings[binder].lines.first;
    guint32 level = top;
    guint32 count =
        MIN(POINTS_A_LEVEL * (level_at(typeset, curve->points[3].y) - top + 1), MOST_POINTS);
    MpPoint last = curve->points[0];
    double passed_at = last.x; /* on `level` */
    double cost = curve->from == -curve->to ? COST_OF_TWIST : 0;

    for (guint32 i = 1; i <= count && cost < enough; i++) {
        MpPoint point = point_on(curve->points, (double)i / count);
        guint32 nearest = level_at(typeset, point.y);

        cost += hypot(point.x - last.x, point.y - last.y);
        cost += is_in_the_way(typeset, point) ? COST_OF_LABEL : 0;
        if (nearest > level &&
            (i == count || point.y > mp_typeset_line(typeset, nearest)->baseline - 0.4)) {
            bool crosses = level == top && curve->from == BELOW
                               ? misses_the_fork(typeset, binder, point.x)
                               : crosses_edges(typeset, nearest, passed_at, point.x);

            cost += crosses ? COST_OF_EDGE : 0;
            level = nearest;
            passed_at = point.x;
        }
        last = point;
    }
    return cost;
}

static MpPoint at_port(const MpTypeset *typeset, guint32 part, Port port, double height)
{
    MpPoint middle = mp_typeset_middle(typeset, part);

    if (port == BELOW)
        return (MpPoint){middle.x, middle.y + 0.7};
    return (MpPoint){middle.x + (int)port * (typeset->nodes[part].half_width + 0.1),
                     middle.y - height};
}

static Curve curve_between(const MpTypeset *typeset, guint32 binder, guint32 leaf, Port from,
                           Port to, double bulge)
{
    MpPoint start = at_port(typeset, binder, from, 0.2);
    MpPoint tip = at_port(typeset, leaf, to, 0.45);
    double fall = tip.y - start.y;

    return (Curve){from,
                   to,
                   {start,
                    {start.x + (int)from * bulge, start.y + fall / (from == BELOW ? 3 : 8)},
                    {tip.x + (int)to * MAX(0.8 * bulge, 0.5), tip.y - MIN(fall / 4, 0.5 + bulge)},
                    tip}};
}

void mp_route_in_tree(const MpTypeset *typeset, MpArrow *arrow)
{
    static const double bulges[] = {0.3, 0.55, 1, 1.7, 2.7, 4, 6};
    guint32 binder = arrow->binder;
    guint32 leaf = mp_typeset_box(typeset, arrow->to)->part;
    bool forks = typeset->settings[binder + 1].end > 0; /* classic notation has no pattern */
    bool is_child = typeset->nodes[leaf].parent == binder;
    double least = G_MAXDOUBLE;

    /* An arrow leaves on the side of its own subtree, or between the two. */
    Port outside = arrow->dashed ? LEFT : RIGHT;
    Port inside = forks && !is_child ? BELOW : LEFT;
    const Port ports[][2] = {{outside, RIGHT}, {outside, LEFT}, {inside, LEFT}, {inside, RIGHT}};

    arrow->curved = true;
    arrow->count = 4;
    for (gsize b = 0; b < G_N_ELEMENTS(bulges); b++)
        for (gsize p = 0; p < G_N_ELEMENTS(ports); p++) {
            Curve curve = curve_between(typeset, binder, leaf, ports[p][0], ports[p][1], bulges[b]);
            double cost = cost_of(typeset, binder, &curve, least);

            for (guint i = 0; cost < least && i < 4; i++)
                arrow->points[i] = curve.points[i];
            least = MIN(least, cost);
        }
}
