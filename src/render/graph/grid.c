/* The placement of a tiling, which needs no search. */
#include "render/graph/placement.h"

#define SIDE_WIDTH 104.0
#define SIDE_HEIGHT 48.0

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
