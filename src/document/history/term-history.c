#include "document/history/term-history.h"

#include "core/calls/call-graph.h"
#include "core/calls/recursion.h"
#include "core/calls/rolled-twin.h"
#include "document/history/recorder.h"

#include <string.h>

MpTermHistory *mp_term_history_new(const MpLoadedTerm *loaded)
{
    MpTermHistory *history = g_new(MpTermHistory, 1);

    *history = (MpTermHistory){
        .steps = mp_history_new(loaded),
        .marks = g_array_new(false, false, sizeof(MpTraceMark)),
        .lines = g_array_new(false, false, sizeof(MpCallLine)),
        .unfinished = mp_places_new(),
        .detours = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
    };
    return history;
}

void mp_term_history_free(MpTermHistory *history)
{
    g_clear_pointer(&history->run, mp_run_free);
    g_clear_pointer(&history->calls, mp_history_free);
    g_ptr_array_unref(history->detours);
    g_array_unref(history->unfinished);
    g_array_unref(history->lines);
    g_array_unref(history->marks);
    mp_history_free(history->steps);
    g_free(history);
}

void mp_term_history_rebase(MpTermHistory *history, const MpLoadedTerm *loaded)
{
    g_autoptr(MpTerm) rolled = history->calls ? mp_roll(loaded->term) : NULL;

    mp_history_rebase(history->steps, loaded, loaded->term);
    if (rolled)
        mp_history_rebase(history->calls, loaded, rolled);
}

guint32 mp_term_history_edges(const MpTermHistory *history)
{
    return history->steps->graph->edge_count +
           (history->calls ? history->calls->graph->edge_count : 0);
}

guint32 mp_lines_end(const MpTermHistory *history, guint32 count)
{
    return count ? g_array_index(history->lines, MpCallLine, count - 1).end : 0;
}

guint32 mp_lines_before(const MpTermHistory *history, guint32 position)
{
    guint32 least = 0;

    for (guint32 most = history->lines->len; least < most;) {
        guint32 middle = most - (most - least) / 2;

        if (mp_lines_end(history, middle) <= position)
            least = middle;
        else
            most = middle - 1;
    }
    return least;
}

bool mp_term_history_is_inside(const MpTermHistory *history)
{
    return history->steps->position != mp_lines_end(history, history->calls->position);
}

MpPlace mp_term_history_add_detour(MpTermHistory *history, MpNodeId from, GArray *edges)
{
    const MpGraph *graph = history->calls->graph;

    for (MpEdgeId id = graph->nodes[from].edges; id != MP_NONE; id = graph->edges[id].next) {
        MpPlace at = graph->edges[id].at;
        const GArray *known = at & MP_DETOUR ? history->detours->pdata[at - MP_DETOUR] : NULL;

        if (known && known->len == edges->len &&
            memcmp(known->data, edges->data, edges->len * sizeof(MpEdgeId)) == 0)
            return at;
    }
    g_ptr_array_add(history->detours, g_array_ref(edges));
    return MP_DETOUR + history->detours->len - 1;
}

/* The graph of steps knows the term after a detour. */
static MpTerm *replay(const MpTerm *term, const MpPlace *edges, gsize count, gpointer data)
{
    const MpTermHistory *history = data;
    MpGraph *steps = history->steps->graph;
    gsize first = count;

    while (first && !(edges[first - 1] & MP_DETOUR))
        first--;
    if (!first)
        return mp_replay_calls(term, edges, count, NULL);

    const GArray *detour = history->detours->pdata[edges[first - 1] - MP_DETOUR];
    MpNodeId end = steps->edges[g_array_index(detour, MpEdgeId, detour->len - 1)].to;
    g_autoptr(MpTerm) rolled = mp_roll(mp_graph_term(steps, end));
    return mp_replay_calls(rolled, edges + first, count - first, NULL);
}

typedef struct {
    MpTermHistory *history;
    MpRecorder recorder;
    MpRolledTwin twin;
    guint32 position; /* of the twin; the steps since the last line are plain */
} Reader;

static void end_line(Reader *reader, MpPlace real_at, MpPlace edge_at, bool failed)
{
    g_array_append_vals(reader->history->lines, &(MpCallLine){reader->position, real_at}, 1);
    reader->recorder.inside_round = false;
    mp_record(&reader->twin.rolled, edge_at, failed, &reader->recorder);
}

static void end_plain_steps(Reader *reader)
{
    MpTermHistory *history = reader->history;
    guint32 start = mp_lines_end(history, history->lines->len);

    if (start == reader->position)
        return;

    g_autoptr(GArray) edges = g_array_new(false, false, sizeof(MpEdgeId));
    for (guint32 position = start; position < reader->position; position++)
        g_array_append_val(edges, mp_history_stride(history->steps, position)->edge);
    end_line(reader, MP_NONE, mp_term_history_add_detour(history, reader->recorder.node, edges),
             false);
}

/* How many steps of the call that the next step would begin are those of the trace. */
static guint32 match_call(Reader *reader)
{
    const MpHistory *steps = reader->history->steps;
    const GArray *planned = reader->twin.call.steps;
    guint32 matched = 0;

    if (!mp_rolled_twin_seek(&reader->twin, &reader->twin.real,
                             mp_history_place(steps, reader->position)) ||
        mp_term_is_rec(reader->twin.real.focus) != mp_term_is_rec(reader->twin.rolled.focus))
        return 0;
    mp_rolled_twin_plan_round(&reader->twin);
    while (matched < planned->len && reader->position + matched < steps->trace->len &&
           mp_places_get(planned, matched) == mp_history_place(steps, reader->position + matched))
        matched++;
    return matched;
}

static void read_call(Reader *reader)
{
    MpRolledTwin *twin = &reader->twin;
    MpPlace at = mp_call_place(&twin->call);
    bool failed = mp_call_fails(&twin->call);

    reader->position += twin->call.steps->len;
    mp_rolled_twin_seek(twin, &twin->real, at);
    MpPlace rolled_at = mp_zipper_place(&twin->rolled);
    mp_rolled_twin_call(twin, NULL, NULL);
    end_line(reader, at, rolled_at, failed);
}

static void read_lines(MpTermHistory *history, guint32 start)
{
    const MpHistory *steps = history->steps;
    g_autoptr(MpTerm) term = mp_history_term_at(steps, start);
    Reader reader = {
        .history = history, .recorder = mp_recorder(history->calls), .position = start};

    mp_rolled_twin_init(&reader.twin, term);
    while (reader.position < steps->trace->len && !history->unfinished->len) {
        guint32 matched = match_call(&reader);
        const GArray *planned = reader.twin.call.steps;

        if (matched && matched == planned->len) {
            end_plain_steps(&reader);
            read_call(&reader);
        } else if (matched && reader.position + matched == steps->trace->len) {
            g_array_append_vals(history->unfinished, planned->data, planned->len);
        } else {
            mp_rolled_twin_step(&reader.twin, mp_history_place(steps, reader.position++));
        }
    }
    end_plain_steps(&reader);
    mp_recorder_finish(&reader.recorder, mp_zipper_term(&reader.twin.rolled));
    mp_rolled_twin_clear(&reader.twin);
}

MpGraph *mp_term_history_call_graph(MpTermHistory *history)
{
    const MpLoadedTerm *loaded = history->steps->loaded;

    if (!history->calls) {
        history->calls = mp_history_new_for_graph(loaded, mp_call_graph_new(loaded->term));
        history->calls->graph->replay = replay;
        history->calls->graph->replay_data = history;
    }
    return history->calls->graph;
}

void mp_term_history_read_calls(MpTermHistory *history)
{
    MpHistory *steps = history->steps;
    guint32 kept = mp_lines_before(history, steps->unchanged);

    mp_term_history_call_graph(history);
    g_array_set_size(history->unfinished, 0);
    if (kept < history->lines->len || mp_lines_end(history, kept) < steps->trace->len) {
        /* More plain steps lengthen such a line, as they do when the whole trace is read. */
        kept -= kept && g_array_index(history->lines, MpCallLine, kept - 1).at == MP_NONE;
        g_array_set_size(history->lines, kept);
        mp_history_cut(history->calls, kept);
        read_lines(history, mp_lines_end(history, kept));
    }
    steps->unchanged = steps->trace->len;
    if (history->calls->position != mp_lines_before(history, steps->position))
        mp_history_seek(history->calls, mp_lines_before(history, steps->position));
}

MpHistory *mp_term_history_level(MpTermHistory *history, bool by_calls)
{
    if (by_calls)
        mp_term_history_read_calls(history);
    return by_calls ? history->calls : history->steps;
}
