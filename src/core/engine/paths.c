#include "core/engine/paths.h"

#include <string.h>

bool mp_graph_is_complete(const MpGraph *graph)
{
    for (MpNodeId node = 0; node < graph->node_count; node++)
        if (graph->nodes[node].fired < graph->nodes[node].redexes)
            return false;
    return true;
}

/* Removes nodes that nothing leads to. What cannot be removed lies on or after a cycle. */
bool mp_graph_is_cyclic(const MpGraph *graph)
{
    g_autofree guint32 *incoming = g_new0(guint32, graph->node_count);
    g_autofree MpNodeId *removed = g_new(MpNodeId, graph->node_count);
    guint32 count = 0;

    for (MpEdgeId edge = 0; edge < graph->edge_count; edge++)
        incoming[graph->edges[edge].to]++;
    if (!incoming[0])
        removed[count++] = 0;
    for (guint32 i = 0; i < count; i++)
        for (MpEdgeId edge = graph->nodes[removed[i]].edges; edge != MP_NONE;
             edge = graph->edges[edge].next)
            if (--incoming[graph->edges[edge].to] == 0)
                removed[count++] = graph->edges[edge].to;
    return count < graph->node_count;
}

GArray *mp_graph_normal_forms(const MpGraph *graph)
{
    GArray *nodes = g_array_new(false, false, sizeof(MpNodeId));

    for (MpNodeId node = 0; node < graph->node_count; node++)
        if (!graph->nodes[node].redexes)
            g_array_append_val(nodes, node);
    return nodes;
}

MpNodeId mp_graph_normal_form(const MpGraph *graph)
{
    g_autoptr(GArray) nodes = mp_graph_normal_forms(graph);

    return nodes->len ? g_array_index(nodes, MpNodeId, 0) : MP_NONE;
}

GArray *mp_graph_shortest_path(const MpGraph *graph, MpNodeId from, MpNodeId to)
{
    g_autofree MpEdgeId *reached_by = g_new(MpEdgeId, graph->node_count);
    g_autofree MpNodeId *queue = g_new(MpNodeId, graph->node_count);
    guint32 count = 1;
    guint length = 0;

    memset(reached_by, 0xff, graph->node_count * sizeof(MpEdgeId));
    queue[0] = from;
    for (guint32 i = 0; i < count && reached_by[to] == MP_NONE; i++)
        for (MpEdgeId edge = graph->nodes[queue[i]].edges; edge != MP_NONE;
             edge = graph->edges[edge].next) {
            MpNodeId next = graph->edges[edge].to;
            if (next != from && reached_by[next] == MP_NONE) {
                reached_by[next] = edge;
                queue[count++] = next;
            }
        }
    if (to != from && reached_by[to] == MP_NONE)
        return NULL;

    for (MpNodeId node = to; node != from; node = graph->edges[reached_by[node]].from)
        length++;
    GArray *path = g_array_set_size(g_array_new(false, false, sizeof(MpEdgeId)), length);
    for (MpNodeId node = to; node != from; node = graph->edges[reached_by[node]].from)
        g_array_index(path, MpEdgeId, --length) = reached_by[node];
    return path;
}
