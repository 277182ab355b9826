#include "render/graph/layout.h"

#include "notation/print.h"
#include "render/graph/labels.h"
#include "render/graph/placement.h"

/* About what `dot` lays out in a second. */
enum { MOST_NODES_FOR_DOT = 450, MOST_EDGES_FOR_DOT = 2200 };

/* The layers are cheap, and tell Graphviz how wide the graph will be. */
static void place_graph(MpLayout *layout, MpWatch *watch)
{
    const MpSubgraph *subgraph = layout->subgraph;

    if (mp_is_read_by_shape(subgraph)) {
        mp_place_by_direction(layout, watch);
        return;
    }
    mp_place_in_layers(layout);
    if (!subgraph->edge_count || subgraph->node_count > MOST_NODES_FOR_DOT ||
        subgraph->edge_count > MOST_EDGES_FOR_DOT)
        return;
    layout->trouble = mp_place_with_graphviz(layout, watch);
    if (layout->trouble)
        mp_place_in_layers(layout);
}

MpLayout *mp_layout_new(const MpSubgraph *subgraph, MpLabelOptions options,
                        const MpLayout *previous, MpWatch *watch)
{
    g_autoptr(MpLayout) layout = g_atomic_rc_box_new0(MpLayout);

    layout->subgraph = mp_subgraph_ref(subgraph);
    layout->options = options;
    layout->folds = mp_subgraph_folds_names(subgraph);
    layout->nodes = g_new0(MpPlacedNode, subgraph->node_count);
    layout->routes = g_new0(GArray *, subgraph->edge_count + 1);
    mp_label_nodes(layout, previous, watch);
    if (mp_watch_cancelled(watch))
        return NULL;
    if (subgraph->columns)
        mp_place_in_grid(layout);
    else
        place_graph(layout, watch);
    return mp_watch_cancelled(watch) ? NULL : g_steal_pointer(&layout);
}

static MpPoint spread_by(MpPoint anchor, MpPoint factor)
{
    return (MpPoint){anchor.x * (factor.x - 1), anchor.y * (factor.y - 1)};
}

/* The two ends of a route keep their places on their nodes, and a loop moves with its node. */
static void spread_route(const MpLayout *layout, guint32 edge, MpPoint factor)
{
    const MpSubgraphEdge *ends = &layout->subgraph->edges[edge];
    const GArray *route = layout->routes[edge];
    MpPoint start = spread_by(mp_rect_centre(layout->nodes[ends->from].rect), factor);
    MpPoint end = spread_by(mp_rect_centre(layout->nodes[ends->to].rect), factor);

    for (guint i = 0; i < route->len; i++) {
        MpPoint *point = &g_array_index(route, MpPoint, i);
        MpPoint shift = spread_by(*point, factor);

        if (i <= 1 || ends->from == ends->to)
            shift = start;
        else if (i + 3 >= route->len)
            shift = end;
        *point = (MpPoint){point->x + shift.x, point->y + shift.y};
    }
}

void mp_layout_spread(MpLayout *layout, MpPoint factor)
{
    for (guint32 edge = 0; edge < layout->subgraph->edge_count; edge++)
        if (layout->routes[edge])
            spread_route(layout, edge, factor);
    for (guint32 node = 0; node < layout->subgraph->node_count; node++) {
        MpRect *rect = &layout->nodes[node].rect;
        MpPoint shift = spread_by(mp_rect_centre(*rect), factor);

        rect->x += shift.x;
        rect->y += shift.y;
    }
    layout->width *= factor.x;
    layout->height *= factor.y;
}

MpLayout *mp_layout_ref(const MpLayout *layout)
{
    return g_atomic_rc_box_acquire((MpLayout *)layout);
}

static void clear(gpointer data)
{
    MpLayout *layout = data;

    for (guint32 i = 0; i < layout->subgraph->node_count; i++)
        for (guint label = 0; label < 2; label++)
            g_clear_pointer(&layout->nodes[i].labels[label], mp_typeset_unref);
    for (guint32 i = 0; i < layout->subgraph->edge_count; i++)
        g_clear_pointer(&layout->routes[i], g_array_unref);
    g_free(layout->nodes);
    g_free(layout->routes);
    mp_subgraph_unref(layout->subgraph);
}

void mp_layout_unref(MpLayout *layout)
{
    g_atomic_rc_box_release_full(layout, clear);
}
