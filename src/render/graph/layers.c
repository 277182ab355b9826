/* Sugiyama's method without its costly parts: no dummy nodes, and rows packed side by side. */
#include "render/graph/placement.h"

#define NODE_GAP 26.0
#define ROW_GAP 38.0

enum { SWEEPS = 8 };

typedef struct {
    MpLayout *layout;
    const MpSubgraph *subgraph;
    guint32 *first_edge; /* by node; its edges end where the next node's begin */
    guint32 *row;        /* by node */
    guint32 *order;      /* the nodes, by row and then from left to right */
    double *wanted_x;    /* by node */
} Layers;

/* Numbers the nodes in reverse post-order, in which only edges that close a cycle go backwards. */
static void sort_topologically(const Layers *layers, guint32 *rank)
{
    guint32 count = layers->subgraph->node_count;
    g_autofree guint32 *next_edge = g_memdup2(layers->first_edge, count * sizeof(guint32));
    g_autofree guint32 *stack = g_new(guint32, count);
    g_autofree bool *seen = g_new0(bool, count);
    guint32 unranked = count;

    for (guint32 root = 0; root < count; root++) {
        guint32 height = 0;

        if (!seen[root])
            stack[height++] = root;
        seen[root] = true;
        while (height) {
            guint32 node = stack[height - 1];
            guint32 to = next_edge[node] < layers->first_edge[node + 1]
                             ? layers->subgraph->edges[next_edge[node]++].to
                             : MP_NONE;

            if (to == MP_NONE) {
                rank[node] = --unranked;
                layers->order[unranked] = stack[--height];
            } else if (!seen[to]) {
                seen[to] = true;
                stack[height++] = to;
            }
        }
    }
}

/* A node's row is its longest path from the top, so that edges point down. */
static void assign_rows(const Layers *layers)
{
    g_autofree guint32 *rank = g_new0(guint32, layers->subgraph->node_count);

    sort_topologically(layers, rank);
    for (guint32 i = 0; i < layers->subgraph->node_count; i++) {
        guint32 node = layers->order[i];

        for (guint32 edge = layers->first_edge[node]; edge < layers->first_edge[node + 1]; edge++) {
            guint32 to = layers->subgraph->edges[edge].to;
            if (rank[to] > rank[node])
                layers->row[to] = MAX(layers->row[to], layers->row[node] + 1);
        }
        layers->wanted_x[node] = -(double)rank[node];
    }
}

static gint by_row_and_x(gconstpointer first, gconstpointer second, gpointer data)
{
    const Layers *layers = data;
    guint32 a = *(const guint32 *)first;
    guint32 b = *(const guint32 *)second;

    if (layers->row[a] != layers->row[b])
        return layers->row[a] > layers->row[b] ? 1 : -1;
    return (layers->wanted_x[a] > layers->wanted_x[b]) -
           (layers->wanted_x[a] < layers->wanted_x[b]);
}

/* Centres each row on x = 0. */
static void pack_rows(Layers *layers)
{
    MpLayout *layout = layers->layout;
    guint32 count = layers->subgraph->node_count;
    double y = 0;

    g_qsort_with_data(layers->order, (gint)count, sizeof(guint32), by_row_and_x, layers);
    layout->width = 0;
    for (guint32 first = 0, end = 0; first < count; first = end) {
        double width = -NODE_GAP;
        double height = 0;

        for (; end < count && layers->row[layers->order[end]] == layers->row[layers->order[first]];
             end++) {
            MpRect *rect = &layout->nodes[layers->order[end]].rect;
            rect->x = width + NODE_GAP;
            width = rect->x + rect->width;
            height = MAX(height, rect->height);
        }
        for (guint32 i = first; i < end; i++) {
            MpRect *rect = &layout->nodes[layers->order[i]].rect;
            rect->x -= width / 2;
            rect->y = y + (height - rect->height) / 2;
        }
        layout->width = MAX(layout->width, width);
        layout->height = y + height;
        y += height + ROW_GAP;
    }
}

/* Each node wants to be at the mean of itself and its neighbours. */
static void seek_neighbours(const Layers *layers)
{
    const MpPlacedNode *nodes = layers->layout->nodes;
    g_autofree guint32 *neighbours = g_new0(guint32, layers->subgraph->node_count);

    for (guint32 node = 0; node < layers->subgraph->node_count; node++)
        layers->wanted_x[node] = mp_rect_centre(nodes[node].rect).x;
    for (guint32 i = 0; i < layers->subgraph->edge_count; i++) {
        const MpSubgraphEdge *edge = &layers->subgraph->edges[i];

        layers->wanted_x[edge->from] += mp_rect_centre(nodes[edge->to].rect).x;
        layers->wanted_x[edge->to] += mp_rect_centre(nodes[edge->from].rect).x;
        neighbours[edge->from]++;
        neighbours[edge->to]++;
    }
    for (guint32 node = 0; node < layers->subgraph->node_count; node++)
        layers->wanted_x[node] /= 1 + neighbours[node];
}

guint32 *mp_layers_of(const MpSubgraph *subgraph, bool from_below)
{
    g_autofree guint32 *first_edge = mp_subgraph_first_edges(subgraph);
    g_autofree guint32 *order = g_new0(guint32, subgraph->node_count);
    g_autofree double *wanted_x = g_new0(double, subgraph->node_count);
    guint32 *row = g_new0(guint32, subgraph->node_count);

    assign_rows(&(Layers){NULL, subgraph, first_edge, row, order, wanted_x});
    for (guint32 i = from_below ? subgraph->node_count : 0; i-- > 0;) {
        guint32 node = order[i];
        guint32 lowest = MP_NONE;

        for (guint32 edge = first_edge[node]; edge < first_edge[node + 1]; edge++)
            if (row[subgraph->edges[edge].to] > row[node])
                lowest = MIN(lowest, row[subgraph->edges[edge].to] - 1);
        row[node] = lowest == MP_NONE ? row[node] : lowest;
    }
    return row;
}

void mp_place_in_layers(MpLayout *layout)
{
    const MpSubgraph *subgraph = layout->subgraph;
    g_autofree guint32 *first_edge = mp_subgraph_first_edges(subgraph);
    g_autofree guint32 *row = g_new0(guint32, subgraph->node_count);
    g_autofree guint32 *order = g_new0(guint32, subgraph->node_count);
    g_autofree double *wanted_x = g_new0(double, subgraph->node_count);
    Layers layers = {layout, subgraph, first_edge, row, order, wanted_x};

    assign_rows(&layers);
    pack_rows(&layers);
    for (guint sweep = 0; sweep < SWEEPS; sweep++) {
        seek_neighbours(&layers);
        pack_rows(&layers);
    }
    for (guint32 node = 0; node < subgraph->node_count; node++)
        layout->nodes[node].rect.x += layout->width / 2;
}
