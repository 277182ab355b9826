#include "core/engine/explore.h"

#include "core/engine/pool.h"

/* A pool's slot for a term is its node, once the term has joined the queue. */
typedef struct {
    MpGraph *graph;
    MpPool *pool;
    GArray *queue; /* MpTermId */
    guint32 max_terms;
    guint32 older_nodes; /* those from before this exploration, which the pool has not seen */
    MpZipper probe;      /* to look a term up among them */
} Exploration;

static void enqueue(Exploration *exploration, MpTermId id, MpNodeId node)
{
    *mp_pool_slot(exploration->pool, id) = node;
    g_array_append_val(exploration->queue, id);
}

static MpNodeId find_older_node(Exploration *exploration, const MpTerm *term)
{
    mp_term_replace(&exploration->probe.focus, mp_term_ref(term));
    return mp_graph_find(exploration->graph, &exploration->probe, exploration->older_nodes);
}

/* The node of a reduct, or MP_NONE if it would be one too many. */
static MpNodeId node_of(Exploration *exploration, MpTermId id)
{
    MpNodeId node = *mp_pool_slot(exploration->pool, id);

    if (node != MP_NONE)
        return node;

    const MpTerm *term = mp_pool_term(exploration->pool, id);
    if (exploration->older_nodes > 1)
        node = find_older_node(exploration, term);
    if (node == MP_NONE && exploration->graph->node_count < exploration->max_terms)
        node = mp_graph_add_node(exploration->graph, term->hash, term->redexes);
    if (node != MP_NONE)
        enqueue(exploration, id, node);
    return node;
}

static MpEnd expand(Exploration *exploration, MpTermId id)
{
    MpGraph *graph = exploration->graph;
    MpNodeId from = *mp_pool_slot(exploration->pool, id);
    guint32 count = graph->nodes[from].redexes;
    bool has_edges = graph->nodes[from].fired;

    for (guint32 i = 0; i < count; i++) {
        MpReduct reduct;
        MpEnd end = mp_pool_reduct(exploration->pool, id, i, &reduct);
        if (end != MP_GOES_ON)
            return end;

        MpEdgeId known = has_edges ? mp_graph_find_edge(graph, from, reduct.at) : MP_NONE;
        if (known == MP_NONE) {
            MpNodeId to = node_of(exploration, reduct.term);
            if (to == MP_NONE)
                return MP_END_TERM_LIMIT;
            mp_graph_add_edge(graph, from, reduct.at, reduct.failed, to);
        } else if (*mp_pool_slot(exploration->pool, reduct.term) == MP_NONE) {
            enqueue(exploration, reduct.term, graph->edges[known].to);
        }
    }
    return MP_GOES_ON;
}

static MpEnd explore(MpGraph *graph, const MpNodeId *seeds, guint32 count, bool follows,
                     MpAllowance allowance, MpWatch *watch)
{
    g_autoptr(MpPool) pool = mp_pool_new(allowance, watch);
    g_autoptr(GArray) queue = g_array_new(false, false, sizeof(MpTermId));
    Exploration exploration = {graph, pool, queue, allowance.terms, graph->node_count, {0}};
    MpEnd end = MP_GOES_ON;

    mp_zipper_init(&exploration.probe, graph->nodes[0].term);
    for (guint32 i = 0; i < count; i++)
        enqueue(&exploration, mp_pool_add(pool, mp_graph_term(graph, seeds[i])), seeds[i]);
    for (guint32 i = 0; end == MP_GOES_ON && i < (follows ? queue->len : count); i++) {
        end = expand(&exploration, g_array_index(queue, MpTermId, i));
        mp_watch_report(watch, graph->node_count);
    }
    mp_zipper_clear(&exploration.probe);
    return end == MP_GOES_ON ? MP_END_DONE : end;
}

MpEnd mp_explore(MpGraph *graph, MpNodeId from, MpAllowance allowance, MpWatch *watch)
{
    return explore(graph, &from, 1, true, allowance, watch);
}

MpEnd mp_expand(MpGraph *graph, const MpNodeId *nodes, guint32 count, MpAllowance allowance,
                MpWatch *watch)
{
    return explore(graph, nodes, count, false, allowance, watch);
}
