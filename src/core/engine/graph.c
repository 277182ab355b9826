#include "core/engine/graph.h"

#include "base/memory.h"
#include "core/calculus/equality.h"

#include <string.h>

MpGraph *mp_graph_new(const MpTerm *start)
{
    MpGraph *graph = g_new0(MpGraph, 1);

    mp_graph_add_node(graph, start->hash, start->redexes);
    graph->nodes[0].found_by = MP_NONE;
    graph->nodes[0].term = mp_term_ref(start);
    return graph;
}

static void drop_terms(MpGraph *graph)
{
    for (MpNodeId node = 0; node < graph->node_count; node++)
        mp_term_replace(&graph->nodes[node].term, NULL);
}

void mp_graph_free(MpGraph *graph)
{
    drop_terms(graph);
    mp_table_free(graph->nodes, graph->node_capacity * sizeof(MpNode));
    mp_table_free(graph->edges, graph->edge_capacity * sizeof(MpEdge));
    g_free(graph->buckets);
    g_free(graph->next_in_bucket);
    g_free(graph);
}

void mp_graph_rename(MpGraph *graph, const MpTerm *start)
{
    drop_terms(graph);
    graph->nodes[0].term = mp_term_ref(start);
}

MpNodeId mp_graph_add_node(MpGraph *graph, guint64 hash, guint32 redexes)
{
    if (graph->node_count == graph->node_capacity) {
        graph->node_capacity = MAX(16, 2 * graph->node_capacity);
        graph->nodes = mp_table_grow(graph->nodes, graph->node_count * sizeof(MpNode),
                                     graph->node_capacity * sizeof(MpNode));
    }
    graph->nodes[graph->node_count] = (MpNode){.hash = hash,
                                               .found_by = graph->edge_count,
                                               .edges = MP_NONE,
                                               .redexes = redexes & G_MAXINT32};
    return graph->node_count++;
}

MpEdgeId mp_graph_add_edge(MpGraph *graph, MpNodeId from, MpPlace at, bool failed, MpNodeId to)
{
    MpNode *source = &graph->nodes[from];

    if (graph->edge_count == graph->edge_capacity) {
        graph->edge_capacity = MAX(16, 2 * graph->edge_capacity);
        graph->edges = mp_table_grow(graph->edges, graph->edge_count * sizeof(MpEdge),
                                     graph->edge_capacity * sizeof(MpEdge));
    }
    graph->edges[graph->edge_count] = (MpEdge){from, to, at & G_MAXINT32, failed, source->edges};
    source->edges = graph->edge_count;
    source->fired++;
    return graph->edge_count++;
}

static MpNodeId parent_of(const MpGraph *graph, MpNodeId node)
{
    return graph->edges[graph->nodes[node].found_by].from;
}

MpTerm *mp_graph_replay(const MpGraph *graph, const MpTerm *term, const MpPlace *edges, gsize count)
{
    return graph->replay ? graph->replay(term, edges, count, graph->replay_data)
                         : mp_replay(term, edges, count);
}

const MpTerm *mp_graph_term(MpGraph *graph, MpNodeId node)
{
    MpNodeId kept = node;
    gsize count = 0;

    if (node == graph->compared) /* it is lent out now, so no lookup may let go of it */
        graph->compared = 0;
    for (; !graph->nodes[kept].term; kept = parent_of(graph, kept))
        count++;
    if (count) {
        g_autofree MpPlace *places = g_new(MpPlace, count);
        MpNodeId later = node;

        for (gsize i = count; i > 0; i--, later = parent_of(graph, later))
            places[i - 1] = graph->edges[graph->nodes[later].found_by].at;
        graph->nodes[node].term = mp_graph_replay(graph, graph->nodes[kept].term, places, count);
        graph->nodes[node].replayed = true;
    }
    return graph->nodes[node].term;
}

void mp_graph_forget_term(MpGraph *graph, MpNodeId node)
{
    if (graph->nodes[node].replayed)
        mp_term_replace(&graph->nodes[node].term, NULL);
    graph->nodes[node].replayed = false;
}

void mp_graph_keep_term(MpGraph *graph, MpNodeId node, const MpTerm *term)
{
    if (!graph->nodes[node].term)
        graph->nodes[node].term = mp_term_ref(term);
}

static MpNodeId *bucket_of(const MpGraph *graph, guint64 hash)
{
    return &graph->buckets[hash & (graph->bucket_count - 1)];
}

static void index_nodes(MpGraph *graph, guint32 count)
{
    if (count > graph->bucket_count) {
        graph->bucket_count = graph->node_capacity;
        graph->buckets = g_renew(MpNodeId, graph->buckets, graph->bucket_count);
        graph->next_in_bucket = g_renew(MpNodeId, graph->next_in_bucket, graph->bucket_count);
        memset(graph->buckets, 0xff, graph->bucket_count * sizeof(MpNodeId));
        graph->indexed = 0;
    }
    for (; graph->indexed < count; graph->indexed++) {
        MpNodeId *bucket = bucket_of(graph, graph->nodes[graph->indexed].hash);
        graph->next_in_bucket[graph->indexed] = *bucket;
        *bucket = graph->indexed;
    }
}

/* Of the deep terms that had to be replayed for this, only the last is kept, for the next to be
 * replayed from. A search along a run of ever deeper terms would otherwise hold them all. */
static bool has_term(MpGraph *graph, MpNodeId node, const MpTerm *term)
{
    enum { DEEPEST_KEPT = 200 };

    if (graph->nodes[node].term)
        return mp_term_equal(term, graph->nodes[node].term);

    bool is_equal = mp_term_equal(term, mp_graph_term(graph, node));
    if (term->depth > DEEPEST_KEPT) {
        mp_graph_forget_term(graph, graph->compared);
        graph->compared = node;
    }
    return is_equal;
}

MpNodeId mp_graph_find(MpGraph *graph, const MpZipper *zipper, guint32 limit)
{
    guint64 hash = mp_zipper_hash(zipper);

    index_nodes(graph, limit);
    for (MpNodeId node = *bucket_of(graph, hash); node != MP_NONE;
         node = graph->next_in_bucket[node])
        if (graph->nodes[node].hash == hash) {
            g_autoptr(MpTerm) term = mp_zipper_term(zipper);
            if (has_term(graph, node, term))
                return node;
        }
    return MP_NONE;
}

MpEdgeId mp_graph_find_edge(const MpGraph *graph, MpNodeId from, MpPlace at)
{
    MpEdgeId edge = graph->nodes[from].edges;

    while (edge != MP_NONE && graph->edges[edge].at != at)
        edge = graph->edges[edge].next;
    return edge;
}

MpEdgeId mp_graph_record(MpGraph *graph, MpNodeId from, MpPlace at, bool failed,
                         const MpZipper *reduct)
{
    MpEdgeId edge = mp_graph_find_edge(graph, from, at);

    if (edge != MP_NONE)
        return edge;

    MpNodeId to = mp_graph_find(graph, reduct, graph->node_count);
    if (to == MP_NONE)
        to = mp_graph_add_node(graph, mp_zipper_hash(reduct),
                               graph->replay ? MP_UNCOUNTED : mp_zipper_redexes(reduct));
    if (graph->replay)
        graph->nodes[from].redexes = MP_UNCOUNTED;
    return mp_graph_add_edge(graph, from, at, failed, to);
}
