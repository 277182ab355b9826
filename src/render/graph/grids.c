/* The placements that need no search: a tiling, and a close view. */
#include "render/graph/placement.h"

#define SIDE_WIDTH 104.0
#define SIDE_HEIGHT 48.0
#define COLUMN_GAP 64.0
#define NEIGHBOUR_GAP 9.0

/* Turns sizes into centres, and gives the whole length. */
static double line_up(double *sizes, guint32 count, double gap)
{
    double end = -gap;

    for (guint32 i = 0; i < count; i++) {
        end += gap + sizes[i];
        sizes[i] = end - sizes[i] / 2;
    }
    return end;
}

void mp_place_in_grid(MpLayout *layout)
{
    guint32 count = layout->subgraph->node_count;
    guint32 columns = layout->subgraph->columns;
    g_autofree double *x = g_new0(double, columns);
    g_autofree double *y = g_new0(double, count / columns);

    for (guint32 i = 0; i < count; i++) {
        x[i % columns] = MAX(x[i % columns], layout->nodes[i].rect.width);
        y[i / columns] = MAX(y[i / columns], layout->nodes[i].rect.height);
    }
    layout->width = line_up(x, columns, SIDE_WIDTH);
    layout->height = line_up(y, count / columns, SIDE_HEIGHT);
    for (guint32 i = 0; i < count; i++) {
        MpRect *rect = &layout->nodes[i].rect;

        rect->x = x[i % columns] - rect->width / 2;
        rect->y = y[i / columns] - rect->height / 2;
    }
}

/* From the side of one node to the side of the other. `drop` keeps it clear of a twin. */
static GArray *route_between(MpRect from, MpRect to, double drop)
{
    bool rightwards = to.x > from.x;
    MpPoint start = {from.x + rightwards * from.width, mp_rect_centre(from).y + drop};
    MpPoint tip = {to.x + !rightwards * to.width, mp_rect_centre(to).y + drop};
    double middle = (start.x + tip.x) / 2;
    MpPoint points[] = {
        start, {middle, start.y}, {middle, tip.y}, {tip.x + (rightwards ? -6 : 6), tip.y}, tip};

    return g_array_append_vals(g_array_new(false, false, sizeof(MpPoint)), points,
                               G_N_ELEMENTS(points));
}

void mp_place_in_columns(MpLayout *layout)
{
    enum { BEFORE, CURRENT, AFTER, COLUMNS };
    const MpSubgraph *subgraph = layout->subgraph;
    g_autofree guint8 *column = g_new0(guint8, subgraph->node_count);
    double widths[COLUMNS] = {0};
    double bottoms[COLUMNS] = {0};

    for (guint32 i = 0; i < subgraph->edge_count; i++)
        if (subgraph->edges[i].from == subgraph->current)
            column[subgraph->edges[i].to] = AFTER;
    column[subgraph->current] = CURRENT;
    for (guint32 i = 0; i < subgraph->node_count; i++)
        widths[column[i]] = MAX(widths[column[i]], layout->nodes[i].rect.width);
    layout->width = widths[BEFORE] + widths[CURRENT] + widths[AFTER] + 2 * COLUMN_GAP;
    for (guint32 i = 0; i < subgraph->node_count; i++) {
        MpRect *rect = &layout->nodes[i].rect;
        double starts[] = {widths[BEFORE] - rect->width, widths[BEFORE] + COLUMN_GAP,
                           layout->width - widths[AFTER]};

        rect->x = starts[column[i]];
        rect->y = bottoms[column[i]];
        bottoms[column[i]] += rect->height + NEIGHBOUR_GAP;
        layout->height = MAX(layout->height, rect->y + rect->height);
    }
    for (guint32 i = 0; i < subgraph->edge_count; i++) {
        const MpSubgraphEdge *edge = &subgraph->edges[i];
        bool is_second = (i && edge[-1].from == edge->from && edge[-1].to == edge->to) ||
                         column[edge->from] == AFTER;

        if (edge->from != edge->to)
            layout->routes[i] = route_between(layout->nodes[edge->from].rect,
                                              layout->nodes[edge->to].rect, 10.0 * is_second);
    }
}
