#include "core/confluence/forks.h"

#include "core/calculus/match.h"

/* Each normal form has a bit. This one stands for all the further ones, and for the unexplored. */
#define UNKNOWN ((guint64)1 << 63)

enum { MOST_PASSES = 200, MOST_SEARCHED = 2000 };

/* By node, what it can reach; NULL if that does not settle. Most edges lead to later nodes. */
static guint64 *reachable_ends(const MpGraph *graph)
{
    g_autofree guint64 *ends = g_new0(guint64, graph->node_count);
    guint64 bit = 1;

    for (MpNodeId node = 0; node < graph->node_count; node++) {
        if (graph->nodes[node].fired < graph->nodes[node].redexes)
            ends[node] = UNKNOWN;
        if (!graph->nodes[node].redexes) {
            ends[node] = bit;
            bit = bit == UNKNOWN ? bit : bit << 1;
        }
    }
    for (guint pass = 0; pass < MOST_PASSES; pass++) {
        guint64 added = 0;

        for (MpEdgeId id = graph->edge_count; id-- > 0;) {
            added |= ends[graph->edges[id].to] & ~ends[graph->edges[id].from];
            ends[graph->edges[id].from] |= ends[graph->edges[id].to];
        }
        if (!added)
            return g_steal_pointer(&ends);
    }
    return NULL;
}

static bool is_fork(const MpGraph *graph, const guint64 *ends, MpNodeId node)
{
    for (MpEdgeId a = graph->nodes[node].edges; a != MP_NONE; a = graph->edges[a].next)
        for (MpEdgeId b = graph->edges[a].next; b != MP_NONE; b = graph->edges[b].next) {
            guint64 first = ends[graph->edges[a].to];
            guint64 second = ends[graph->edges[b].to];

            if (first && second && !(first & second) && !((first | second) & UNKNOWN))
                return true;
        }
    return false;
}

GArray *mp_graph_forks(const MpGraph *graph)
{
    g_autofree guint64 *ends = reachable_ends(graph);
    GArray *forks = g_array_new(false, false, sizeof(MpNodeId));

    for (MpNodeId node = 0; ends && node < graph->node_count; node++)
        if (__builtin_popcountll(ends[node] & ~UNKNOWN) > 1 && is_fork(graph, ends, node))
            g_array_append_val(forks, node);
    return forks;
}

MpEdgeId mp_graph_broken_edge(MpGraph *graph, MpNodeId node)
{
    for (guint32 i = 0; i < MIN(graph->node_count, MOST_SEARCHED); i++) {
        MpNodeId from = (node + i) % graph->node_count;

        for (MpEdgeId id = graph->nodes[from].edges; id != MP_NONE; id = graph->edges[id].next) {
            const MpTerm *redex = mp_term_at(mp_graph_term(graph, from), graph->edges[id].at);

            if (mp_real_verdict(redex) != redex->verdict)
                return id;
        }
    }
    return MP_NONE;
}
