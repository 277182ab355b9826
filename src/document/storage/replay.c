#include "document/storage/replay.h"

#include "core/calls/call-graph.h"
#include "core/calls/recursion.h"
#include "core/engine/explore.h"
#include "notation/outline.h"

#include <glib/gi18n-lib.h>

enum { MOST_TERMS = 5000000 };

/* Of one of the two graphs. */
typedef struct {
    MpHistory *history;
    MpDamage *damage;
    GHashTable *nodes; /* the file's number for a node → its MpNodeId, plus one */

    /* Edges mostly follow one another, so the last reduct is kept open. */
    MpZipper zipper;
    MpNodeId zipper_node;
} Replay;

static Replay start_replay(MpDamage *damage, MpHistory *history)
{
    Replay replay = {history, damage, g_hash_table_new(NULL, NULL), {0}, MP_NONE};

    g_hash_table_insert(replay.nodes, GUINT_TO_POINTER(0), GUINT_TO_POINTER(1));
    return replay;
}

static void clear_replay(Replay *replay)
{
    g_hash_table_unref(replay->nodes);
    mp_zipper_clear(&replay->zipper);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Replay, clear_replay)

static MpNodeId node_numbered(const Replay *replay, guint32 number)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(replay->nodes, GUINT_TO_POINTER(number))) - 1;
}

static MpZipper *open_node(Replay *replay, MpNodeId node)
{
    if (replay->zipper_node != node) {
        mp_zipper_clear(&replay->zipper);
        mp_zipper_init(&replay->zipper, mp_graph_term(replay->history->graph, node));
    }
    replay->zipper_node = MP_NONE;
    return &replay->zipper;
}

/* Whether the reduct in the zipper can be the node of that number. */
static bool fits_number(const Replay *replay, guint32 number)
{
    MpGraph *graph = replay->history->graph;
    MpNodeId claimed = node_numbered(replay, number);

    return claimed == MP_NONE ||
           mp_graph_find(graph, &replay->zipper, graph->node_count) == claimed;
}

static void record(Replay *replay, MpNodeId from, MpPlace at, bool failed, guint32 number)
{
    MpGraph *graph = replay->history->graph;
    MpEdgeId edge = mp_graph_record(graph, from, at, failed, &replay->zipper);

    replay->zipper_node = graph->edges[edge].to;
    g_hash_table_insert(replay->nodes, GUINT_TO_POINTER(number),
                        GUINT_TO_POINTER(replay->zipper_node + 1));
}

/* Contracts a redex of `from` in the zipper. False if there is none at that place. */
static bool contract(Replay *replay, MpNodeId from, MpPlace at, bool *failed)
{
    MpZipper *zipper = open_node(replay, from);

    if (at >= zipper->frames[zipper->height].size + zipper->focus->size)
        return false;
    mp_zipper_seek(zipper, at);
    *failed = zipper->focus->verdict == MP_FAIL;
    if (!mp_term_is_redex(zipper->focus) || mp_zipper_contract(zipper) != MP_GOES_ON)
        return false;
    mp_zipper_settle(zipper);
    return true;
}

static void replay_step(Replay *replay, const json_t *step, guint number)
{
    guint32 field[3] = {MP_NONE, MP_NONE, MP_NONE};
    bool failed = false;

    for (guint i = 0; i < 3 && json_array_size(step) == 3; i++)
        field[i] = mp_json_count(json_array_get(step, i));

    MpNodeId from = node_numbered(replay, field[0]);

    if (field[0] == MP_NONE || field[1] == MP_NONE || field[2] == MP_NONE) {
        mp_complain(replay->damage, _("Step %u is left out: it is not three whole numbers."),
                    number);
    } else if (from == MP_NONE) {
        mp_complain(replay->damage,
                    _("Step %u is left out: no sound step leads to its term, node %u."), number,
                    field[0]);
    } else if (!contract(replay, from, field[1], &failed)) {
        mp_complain(replay->damage, _("Step %u is left out: node %u has no redex at place %u."),
                    number, field[0], field[1]);
    } else if (!fits_number(replay, field[2])) {
        mp_complain(replay->damage,
                    _("Step %u is left out: its reduct is not node %u, as the file claims."),
                    number, field[2]);
    } else {
        record(replay, from, field[1], failed, field[2]);
    }
}

static void replay_expansions(Replay *replay, const json_t *numbers)
{
    g_autoptr(GArray) nodes = g_array_new(false, false, sizeof(MpNodeId));

    for (guint i = 0; i < json_array_size(numbers); i++) {
        MpNodeId node = node_numbered(replay, mp_json_count(json_array_get(numbers, i)));

        if (node != MP_NONE)
            g_array_append_val(nodes, node);
        else
            mp_complain(replay->damage,
                        _("Entry %u of the expanded nodes is left out: there is no such node."),
                        i + 1);
    }
    if (nodes->len &&
        mp_expand(replay->history->graph, (MpNodeId *)(gpointer)nodes->data, nodes->len,
                  (MpAllowance){MOST_TERMS, G_MAXINT64}, NULL) != MP_END_DONE)
        mp_complain(replay->damage,
                    _("Not all the expanded nodes could be expanded within the limits."));
}

static void replay_trace(Replay *replay, const json_t *file)
{
    MpHistory *history = replay->history;
    const json_t *places = json_object_get(file, "trace");
    const json_t *same_round = json_object_get(file, "same_round");
    MpNodeId current = node_numbered(replay, mp_json_count(json_object_get(file, "current")));

    for (guint i = 0; i < json_array_size(places); i++) {
        MpEdgeId edge = mp_graph_find_edge(history->graph, mp_history_node(history),
                                           mp_json_count(json_array_get(places, i)));

        if (edge == MP_NONE) {
            mp_complain(
                replay->damage,
                _("The trace stops before its step %u, which is not among the sound steps."),
                i + 1);
            break;
        }
        mp_history_advance(history, edge, false);
    }
    for (guint i = 0; i < json_array_size(same_round); i++) {
        guint32 index = mp_json_count(json_array_get(same_round, i));

        if (index && index < history->trace->len)
            mp_history_stride(history, index)->continues = true;
    }
    mp_history_seek(history, mp_json_count(json_object_get(file, "position")));
    if (current == MP_NONE || current == mp_history_node(history))
        return;

    guint32 position = mp_history_find_on_trace(history, current);
    if (position == MP_NONE)
        mp_history_take_shortest_path(history, current);
    else
        mp_history_seek(history, position);
}

/* `path` is a node of the steps and then places. The rolled term at its end goes in the zipper. */
static MpPlace take_detour(Replay *calls, const Replay *steps, MpReading *reading, MpNodeId from,
                           const json_t *path)
{
    MpGraph *graph = reading->steps->graph;
    MpNodeId start = node_numbered(steps, mp_json_count(json_array_get(path, 0)));
    MpNodeId end = start;
    g_autoptr(GArray) edges = g_array_new(false, false, sizeof(MpEdgeId));

    for (guint i = 1; i < json_array_size(path) && end != MP_NONE; i++) {
        MpEdgeId edge = mp_graph_find_edge(graph, end, mp_json_count(json_array_get(path, i)));

        g_array_append_val(edges, edge);
        end = edge == MP_NONE ? MP_NONE : graph->edges[edge].to;
    }
    if (end == MP_NONE || !mp_equal_when_rolled(mp_graph_term(graph, start),
                                                mp_graph_term(calls->history->graph, from)))
        return MP_NONE;

    g_autoptr(MpTerm) rolled = mp_roll(mp_graph_term(graph, end));
    mp_zipper_clear(&calls->zipper);
    mp_zipper_init(&calls->zipper, rolled);
    calls->zipper_node = MP_NONE;
    return mp_reading_add_detour(reading, from, edges);
}

static bool replay_call(Replay *calls, const Replay *steps, MpReading *reading, const json_t *edge)
{
    if (json_array_size(edge) != 3)
        return false;

    MpNodeId from = node_numbered(calls, mp_json_count(json_array_get(edge, 0)));
    const json_t *path = json_array_get(edge, 1);
    MpPlace at = mp_json_count(json_array_get(edge, 1));
    guint32 to = mp_json_count(json_array_get(edge, 2));
    g_auto(MpCall) call;

    mp_call_init(&call);
    if (from == MP_NONE || to == MP_NONE || reading->steps->loaded->rules)
        return false;
    if (json_array_size(path) > 1)
        at = take_detour(calls, steps, reading, from, path);
    else if (mp_call_rolled(open_node(calls, from), at, &call) != MP_GOES_ON)
        return false;
    if (at == MP_NONE || !fits_number(calls, to))
        return false;
    record(calls, from, at, mp_call_fails(&call), to);
    return true;
}

static void replay_calls(const Replay *steps, const json_t *edges, MpTermHistory *history)
{
    MpReading *reading = mp_term_history_reading(history, &mp_by_calls);
    g_auto(Replay) calls = start_replay(steps->damage, reading->moves);

    for (guint i = 0; i < json_array_size(edges); i++)
        if (!replay_call(&calls, steps, reading, json_array_get(edges, i)))
            mp_complain(steps->damage,
                        _("Call %u is left out: it does not lead between the terms that it names."),
                        i + 1);
}

static void replay_trackers(const Replay *replay, const json_t *trackers, MpTermHistory *history)
{
    for (guint i = 0; i < MIN(json_array_size(trackers), (gsize)MP_MOST_TRACKERS); i++) {
        const json_t *saved = json_array_get(trackers, i);
        guint32 field[4] = {MP_NONE, MP_NONE, MP_NONE, MP_NONE};

        for (guint j = 0; j < 4 && json_array_size(saved) == 4; j++)
            field[j] = mp_json_count(json_array_get(saved, j));

        MpTracker tracker = {field[0], node_numbered(replay, field[1]), field[2], field[3]};
        const MpTerm *redex =
            tracker.node == MP_NONE
                ? NULL
                : mp_term_at(mp_graph_term(history->steps->graph, tracker.node), tracker.at);
        if (redex && mp_term_is_redex(redex) && tracker.number < MP_MOST_TRACKERS)
            g_array_append_val(history->trackers, tracker);
        else
            mp_complain(replay->damage, _("Mark %u is left out: it is on no redex."), i + 1);
    }
}

void mp_replay_history(MpDamage *damage, const json_t *saved, MpTermHistory *history)
{
    g_auto(Replay) replay = start_replay(damage, history->steps);
    const json_t *steps = json_object_get(saved, "steps");
    const json_t *calls = json_object_get(saved, "calls");

    if (steps && !json_is_array(steps))
        mp_complain(damage, _("The steps are left out: they are not a list."));
    for (guint i = 0; i < json_array_size(steps); i++)
        replay_step(&replay, json_array_get(steps, i), i + 1);
    replay_expansions(&replay, json_object_get(saved, "expanded"));
    replay_trace(&replay, saved);
    replay_trackers(&replay, json_object_get(saved, "marks"), history);
    if (calls && !json_is_array(calls))
        mp_complain(damage, _("The calls are left out: they are not a list."));
    if (json_array_size(calls))
        replay_calls(&replay, calls, history);
}
