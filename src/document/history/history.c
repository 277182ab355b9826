#include "document/history/history.h"

#include "core/engine/paths.h"

/* Opening a longer run shows evenly spaced terms, between which it can be opened again. */
enum { OPENED_WHOLE = 120, OPENED_SAMPLES = 10 };

static void clear_stride(gpointer data)
{
    mp_term_unref(((MpStride *)data)->reduct);
}

MpHistory *mp_history_new(const MpLoadedTerm *loaded)
{
    return mp_history_new_for_graph(loaded, mp_graph_new(loaded->term));
}

MpHistory *mp_history_new_for_graph(const MpLoadedTerm *loaded, MpGraph *graph)
{
    MpHistory *history = g_new(MpHistory, 1);

    *history = (MpHistory){
        .loaded = mp_loaded_term_ref(loaded),
        .graph = graph,
        .trace = g_array_new(false, false, sizeof(MpStride)),
        .term = mp_term_ref(graph->nodes[0].term),
        .labels = g_hash_table_new(NULL, NULL),
        .pinned = g_hash_table_new(NULL, NULL),
    };
    g_array_set_clear_func(history->trace, clear_stride);
    return history;
}

void mp_history_free(MpHistory *history)
{
    g_hash_table_unref(history->pinned);
    g_hash_table_unref(history->labels);
    mp_term_unref(history->term);
    g_array_unref(history->trace);
    mp_graph_free(history->graph);
    mp_loaded_term_unref(history->loaded);
    g_free(history);
}

void mp_history_rebase(MpHistory *history, const MpLoadedTerm *loaded, const MpTerm *start)
{
    mp_loaded_term_unref(history->loaded);
    history->loaded = mp_loaded_term_ref(loaded);
    mp_graph_rename(history->graph, start);
    for (guint32 i = 0; i < history->trace->len; i++)
        mp_term_replace(&mp_history_stride(history, i)->reduct, NULL);
    mp_history_seek(history, history->position);
}

MpNodeId mp_history_node_at(const MpHistory *history, guint32 position)
{
    return position ? history->graph->edges[mp_history_stride(history, position - 1)->edge].to : 0;
}

GArray *mp_history_places(const MpHistory *history, guint32 from, guint32 to)
{
    GArray *places = mp_places_new();

    for (guint32 i = from; i < to; i++)
        mp_places_add(places, mp_history_place(history, i));
    return places;
}

MpCount mp_history_count(const MpHistory *history)
{
    MpCount count = {.steps = history->position};

    for (guint32 i = 0; i < history->position; i++)
        count.moves += !mp_history_stride(history, i)->continues;
    return count;
}

MpTerm *mp_history_term_at(const MpHistory *history, guint32 position)
{
    /* Replaying from far back leaves terms on the way, so that the next visit is quick. */
    enum { LEAST_SPACING = 256 };
    guint32 kept = position;

    while (kept && !mp_history_stride(history, kept - 1)->reduct)
        kept--;

    MpTerm *term = mp_term_ref(kept ? mp_history_stride(history, kept - 1)->reduct
                                    : history->graph->nodes[0].term);
    while (kept < position) {
        guint32 next =
            MIN(position, kept + MAX(LEAST_SPACING, mp_term_keeping_cost(term->size, term->depth)));
        g_autoptr(GArray) places = mp_history_places(history, kept, next);

        mp_term_replace(&term,
                        mp_graph_replay(history->graph, term,
                                        (const MpPlace *)(gpointer)places->data, places->len));
        if (next < position)
            mp_history_stride(history, next - 1)->reduct = mp_term_ref(term);
        kept = next;
    }
    return term;
}

void mp_history_cut(MpHistory *history, guint32 position)
{
    history->position = position;
    history->unchanged = MIN(history->unchanged, position);
    g_array_set_size(history->trace, position);
}

MpStride *mp_history_advance(MpHistory *history, MpEdgeId edge, bool continues)
{
    if (history->position == history->trace->len ||
        mp_history_stride(history, history->position)->edge != edge) {
        MpStride stride = {.edge = edge};
        mp_history_cut(history, history->position);
        g_array_append_val(history->trace, stride);
    }

    MpStride *stride = mp_history_stride(history, history->position++);
    stride->continues = continues;
    return stride;
}

void mp_history_seek(MpHistory *history, guint32 position)
{
    history->seeks++;
    history->position = MIN(position, history->trace->len);
    mp_term_replace(&history->term, mp_history_term_at(history, history->position));
}

void mp_history_take_shortest_path(MpHistory *history, MpNodeId node)
{
    g_autoptr(GArray) path = mp_graph_shortest_path(history->graph, 0, node);

    history->position = 0;
    for (guint i = 0; i < path->len; i++)
        mp_history_advance(history, g_array_index(path, MpEdgeId, i), false);
    mp_history_seek(history, history->position);
}

guint32 mp_history_find_on_trace(const MpHistory *history, MpNodeId node)
{
    if (node == mp_history_node(history))
        return history->position;
    for (guint32 position = 0; position <= history->trace->len; position++)
        if (mp_history_node_at(history, position) == node)
            return position;
    return MP_NONE;
}

void mp_history_label(MpHistory *history, MpEdgeId edge, guint label)
{
    gpointer key = GUINT_TO_POINTER(edge);
    guint labels = GPOINTER_TO_UINT(g_hash_table_lookup(history->labels, key));

    g_hash_table_insert(history->labels, key, GUINT_TO_POINTER(labels | label));
}

void mp_history_open_run(MpHistory *history, MpEdgeId first, guint32 steps)
{
    const MpGraph *graph = history->graph;
    guint32 spacing = steps <= OPENED_WHOLE ? 1 : steps / OPENED_SAMPLES;
    MpEdgeId edge = first;

    for (guint32 i = 1; i < steps && edge != MP_NONE; i++) {
        MpNodeId node = graph->edges[edge].to;

        if (i % spacing == 0)
            g_hash_table_add(history->pinned, GUINT_TO_POINTER(node));
        edge = graph->nodes[node].edges;
    }
}
