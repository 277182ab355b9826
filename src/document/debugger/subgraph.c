#include "document/debugger/subgraph.h"

#include "core/confluence/forks.h"

#include <stdlib.h>

enum { SHORTEST_COLLAPSED = 10, KEPT_ROUND_CURRENT = 2 };

/* Such a term takes megabytes, and its label would look just like its neighbours'. */
enum { DEEP_TERM = 10000 };

/* Neighbours share all but the way down to the redex between them, so the memory for a run of ever
 * deeper terms is the square of its length. It is kept to about 40 MB, counted in nodes of terms.
 */
enum { MEMORY_FOR_TERMS = 500000, LEAST_DRAWN = 24 };

G_STATIC_ASSERT(MP_LABEL_JOIN <= G_MAXUINT16);

static guint16 labels_of(const MpHistory *history, MpEdgeId edge)
{
    return g_hash_table_size(history->labels) ? (guint16)GPOINTER_TO_UINT(g_hash_table_lookup(
                                                    history->labels, GUINT_TO_POINTER(edge)))
                                              : 0;
}

/* Marks the nodes that a path only passes through, with one edge in and one out. */
static void find_passages(const MpHistory *history, bool *hidden)
{
    const MpGraph *graph = history->graph;

    for (MpNodeId node = 1; node < graph->node_count; node++)
        hidden[node] = graph->nodes[node].fired == 1 &&
                       !g_hash_table_contains(history->pinned, GUINT_TO_POINTER(node)) &&
                       labels_of(history, graph->nodes[node].found_by) ==
                           labels_of(history, graph->nodes[node].edges);
    for (MpEdgeId edge = 0; edge < graph->edge_count; edge++)
        if (graph->nodes[graph->edges[edge].to].found_by != edge)
            hidden[graph->edges[edge].to] = false;

    guint32 reach = history->term->depth < DEEP_TERM ? KEPT_ROUND_CURRENT : 0;
    guint32 last = MIN(history->position + reach, history->trace->len);
    for (guint32 position = history->position - MIN(history->position, reach); position <= last;
         position++)
        hidden[mp_history_node_at(history, position)] = false;
}

static MpNodeId successor(const MpGraph *graph, MpNodeId passage)
{
    return graph->edges[graph->nodes[passage].edges].to;
}

/* The edges between the nodes that stay, still by node id. Short runs are shown after all. */
static GArray *condense(const MpGraph *graph, bool *hidden)
{
    GArray *edges = g_array_sized_new(false, false, sizeof(MpSubgraphEdge), graph->edge_count);

    /* A passage's one edge is younger than the edge into it, so one pass sees each run whole. */
    for (MpEdgeId id = 0; id < graph->edge_count; id++) {
        const MpEdge *first = &graph->edges[id];
        MpSubgraphEdge edge = {
            .from = first->from, .to = first->to, .id = id, .at = first->at, .steps = 1};

        if (hidden[edge.from])
            continue;
        for (; hidden[edge.to]; edge.steps++)
            edge.to = successor(graph, edge.to);
        if (edge.steps < SHORTEST_COLLAPSED) {
            for (MpNodeId node = first->to; hidden[node]; node = successor(graph, node))
                hidden[node] = false;
            edge.to = first->to;
            edge.steps = 1;
            edge.failed = first->failed;
        }
        g_array_append_val(edges, edge);
    }
    return edges;
}

static const MpTerm *term_of(MpHistory *history, MpNodeId node)
{
    bool is_at_hand = node == mp_history_node(history) && history->term->depth >= DEEP_TERM;

    return is_at_hand ? history->term : mp_graph_term(history->graph, node);
}

/* Hides all but the nodes nearest to the current one, along edges in either direction: `most` of
 * them, or as many as `memory` holds, which counts nodes of terms. G_MAXUINT64 holds any. */
static void keep_neighbourhood(MpHistory *history, const GArray *edges, guint32 most,
                               guint64 memory, bool *hidden)
{
    const MpSubgraphEdge *edge = (const MpSubgraphEdge *)(gpointer)edges->data;
    guint32 node_count = history->graph->node_count;
    MpNodeId centre = mp_history_node(history);
    g_autofree guint32 *first = g_new0(guint32, node_count); /* of each node's half-edges, from 1 */
    g_autofree guint32 *next = g_new(guint32, 2 * (gsize)edges->len + 1);
    g_autofree MpNodeId *queue = g_new(MpNodeId, MIN(most, node_count));
    guint32 count = 1;
    guint64 used = 0;

    for (guint32 half = 2 * edges->len; half-- > 0;) {
        MpNodeId node = half % 2 ? edge[half / 2].to : edge[half / 2].from;
        next[half] = first[node];
        first[node] = half + 1;
    }
    for (MpNodeId node = 0; node < node_count; node++)
        hidden[node] = node != centre;
    queue[0] = centre;
    for (guint32 i = 0; i < count; i++)
        for (guint32 link = first[queue[i]]; link && count < most; link = next[link - 1]) {
            MpNodeId other = (link - 1) % 2 ? edge[(link - 1) / 2].from : edge[(link - 1) / 2].to;

            if (!hidden[other])
                continue;
            hidden[other] = false;
            queue[count++] = other;
            if (memory != G_MAXUINT64)
                used += mp_term_keeping_cost(term_of(history, other)->size,
                                             term_of(history, other)->depth);
            if (used > memory && count >= LEAST_DRAWN)
                return;
        }
}

static guint32 count_shown(const bool *hidden, guint32 node_count)
{
    guint32 shown = 0;

    for (MpNodeId node = 0; node < node_count; node++)
        shown += !hidden[node];
    return shown;
}

static int by_source_and_place(const void *first, const void *second)
{
    const MpSubgraphEdge *a = first;
    const MpSubgraphEdge *b = second;

    return a->from != b->from ? (a->from > b->from) - (a->from < b->from)
                              : (a->at > b->at) - (a->at < b->at);
}

static void fill(MpSubgraph *subgraph, MpHistory *history, const GArray *edges, const bool *hidden)
{
    MpGraph *graph = history->graph;
    g_autofree guint32 *index = g_new0(guint32, graph->node_count);
    g_autofree bool *on_trace = g_new0(bool, graph->edge_count + 1);
    GArray *shown = g_array_sized_new(false, false, sizeof(MpSubgraphEdge), 1);

    subgraph->nodes = g_new(MpSubgraphNode, count_shown(hidden, graph->node_count) + 1);
    for (MpNodeId node = 0; node < graph->node_count; node++)
        if (!hidden[node]) {
            if (subgraph->level->count_moves)
                subgraph->level->count_moves(graph, node);
            index[node] = subgraph->node_count++;
            subgraph->nodes[index[node]] = (MpSubgraphNode){
                .id = node,
                .term = mp_term_ref(term_of(history, node)),
                .pinned = g_hash_table_contains(history->pinned, GUINT_TO_POINTER(node)),
                .unfired = graph->nodes[node].redexes - graph->nodes[node].fired,
                .final = !graph->nodes[node].redexes};
        }
    for (MpNodeId node = 0; node < graph->node_count; node++)
        if (hidden[node])
            mp_graph_forget_term(graph, node);
    subgraph->current = index[mp_history_node(history)];

    for (guint32 i = 0; i < history->position; i++)
        on_trace[mp_history_stride(history, i)->edge] = true;
    for (guint i = 0; i < edges->len; i++) {
        MpSubgraphEdge edge = g_array_index(edges, MpSubgraphEdge, i);

        if (hidden[edge.from] || hidden[edge.to])
            continue;
        edge.from = index[edge.from];
        edge.to = index[edge.to];
        edge.labels = labels_of(history, edge.id);
        edge.on_trace = on_trace[edge.id];
        edge.level = subgraph->level;
        g_array_append_val(shown, edge);
    }
    g_array_sort(shown, by_source_and_place);
    subgraph->edge_count = shown->len;
    subgraph->edges = (MpSubgraphEdge *)(gpointer)g_array_free(shown, false);
}

static void measure_detours(MpSubgraph *subgraph, const GPtrArray *detours)
{
    for (guint32 i = 0; i < subgraph->edge_count; i++) {
        MpSubgraphEdge *edge = &subgraph->edges[i];

        if (edge->at & MP_DETOUR) {
            edge->detour = ((const GArray *)detours->pdata[edge->at - MP_DETOUR])->len;
            edge->at = MP_NONE;
        }
    }
}

static void note_forks(MpSubgraph *subgraph, const MpGraph *graph)
{
    g_autoptr(GArray) forks = mp_graph_forks(graph);

    for (guint i = 0; i < forks->len; i++) {
        guint32 index = mp_subgraph_find(subgraph, g_array_index(forks, MpNodeId, i));

        if (index != MP_NONE)
            subgraph->nodes[index].is_fork = true;
    }
}

MpSubgraph *mp_subgraph_new(MpTermHistory *history, const MpLevel *level, bool collapses,
                            guint32 most)
{
    const MpReading *reading = mp_term_history_read(history, level);
    MpHistory *moves = reading->moves;
    const MpGraph *graph = moves->graph;
    g_autofree bool *hidden = g_new0(bool, graph->node_count);
    MpSubgraph *subgraph = g_atomic_rc_box_new0(MpSubgraph);

    if (collapses || graph->node_count > most)
        find_passages(moves, hidden);

    g_autoptr(GArray) edges = condense(graph, hidden);
    subgraph->loaded = mp_loaded_term_ref(moves->loaded);
    subgraph->total_terms = graph->node_count;
    subgraph->total_edges = graph->edge_count;
    subgraph->level = level;

    guint32 wanted = count_shown(hidden, graph->node_count);
    if (collapses || wanted > most)
        keep_neighbourhood(moves, edges, most, collapses ? MEMORY_FOR_TERMS : G_MAXUINT64, hidden);
    fill(subgraph, moves, edges, hidden);
    subgraph->partial = subgraph->node_count < wanted;
    measure_detours(subgraph, reading->detours);
    if (moves->loaded->rules)
        note_forks(subgraph, graph);
    return subgraph;
}

MpSubgraph *mp_subgraph_new_empty(const MpLoadedTerm *loaded, guint32 nodes, guint32 edges)
{
    MpSubgraph *subgraph = g_atomic_rc_box_new0(MpSubgraph);

    subgraph->loaded = mp_loaded_term_ref(loaded);
    subgraph->level = &mp_by_steps;
    subgraph->nodes = g_new0(MpSubgraphNode, nodes + 1);
    subgraph->edges = g_new0(MpSubgraphEdge, edges + 1);
    return subgraph;
}

MpSubgraph *mp_subgraph_select(const MpSubgraph *whole, guint32 *index)
{
    MpSubgraph *part = mp_subgraph_new_empty(whole->loaded, whole->node_count, whole->edge_count);

    for (guint32 node = 0; node < whole->node_count; node++)
        if (index[node] != MP_NONE) {
            index[node] = part->node_count++;
            part->nodes[index[node]] = whole->nodes[node];
            mp_term_ref(whole->nodes[node].term);
        }
    for (; part->family_count < whole->family_count; part->family_count++) {
        part->families[part->family_count] = whole->families[part->family_count];
        part->families[part->family_count].name =
            g_strdup(whole->families[part->family_count].name);
    }
    part->current_families = whole->current_families ? g_array_ref(whole->current_families) : NULL;
    part->current_node = whole->current_node;
    part->total_terms = whole->total_terms;
    part->total_edges = whole->total_edges;
    part->level = whole->level;
    part->partial = whole->partial;
    part->shows_every_term = whole->shows_every_term;
    return part;
}

guint32 *mp_subgraph_first_edges(const MpSubgraph *subgraph)
{
    guint32 *first_edge = g_new0(guint32, subgraph->node_count + 1);

    for (guint32 edge = 0; edge < subgraph->edge_count; edge++)
        first_edge[subgraph->edges[edge].from + 1]++;
    for (guint32 node = 0; node < subgraph->node_count; node++)
        first_edge[node + 1] += first_edge[node];
    return first_edge;
}

void mp_subgraph_sort(MpSubgraph *subgraph)
{
    qsort(subgraph->edges, subgraph->edge_count, sizeof *subgraph->edges, by_source_and_place);
}

MpSubgraph *mp_subgraph_ref(const MpSubgraph *subgraph)
{
    return g_atomic_rc_box_acquire((MpSubgraph *)subgraph);
}

static void clear(gpointer data)
{
    MpSubgraph *subgraph = data;

    for (guint32 i = 0; i < subgraph->node_count; i++)
        mp_term_unref(subgraph->nodes[i].term);
    for (guint i = 0; i < subgraph->family_count; i++)
        g_free(subgraph->families[i].name);
    g_clear_pointer(&subgraph->current_families, g_array_unref);
    g_clear_pointer(&subgraph->residuals, g_array_unref);
    g_clear_pointer(&subgraph->whole, mp_subgraph_unref);
    g_free(subgraph->nodes);
    g_free(subgraph->edges);
    mp_loaded_term_unref(subgraph->loaded);
}

void mp_subgraph_unref(MpSubgraph *subgraph)
{
    g_atomic_rc_box_release_full(subgraph, clear);
}

static int by_id(const void *id, const void *node)
{
    MpNodeId a = *(const MpNodeId *)id;
    MpNodeId b = ((const MpSubgraphNode *)node)->id;

    return (a > b) - (a < b);
}

guint32 mp_subgraph_find(const MpSubgraph *subgraph, MpNodeId id)
{
    const MpSubgraphNode *node =
        bsearch(&id, subgraph->nodes, subgraph->node_count, sizeof *node, by_id);

    return node ? (guint32)(node - subgraph->nodes) : MP_NONE;
}

bool mp_subgraph_same_shape(const MpSubgraph *a, const MpSubgraph *b)
{
    bool same = a->loaded == b->loaded && a->level == b->level && a->node_count == b->node_count &&
                a->edge_count == b->edge_count && !a->whole == !b->whole;

    for (guint32 i = 0; same && i < a->node_count; i++)
        same = a->nodes[i].id == b->nodes[i].id &&
               a->nodes[i].term->hash == b->nodes[i].term->hash &&
               a->nodes[i].merged == b->nodes[i].merged;
    for (guint32 i = 0; same && i < a->edge_count; i++)
        same = a->edges[i].id == b->edges[i].id && a->edges[i].family == b->edges[i].family &&
               a->edges[i].copies == b->edges[i].copies && a->edges[i].to == b->edges[i].to;
    return same;
}
