/* By calls, a move is one call. The graph of this level has rolled terms (call-graph.h), while the
 * trace has the real ones, so a path of the graph must be made again, call by call, to be taken. */

#include "core/calls/call-graph.h"
#include "core/calls/call-run.h"
#include "core/calls/offers.h"
#include "core/calls/recursion.h"
#include "core/calls/rolled-pair.h"
#include "core/engine/paths.h"
#include "document/history/call-lines.h"
#include "document/history/recorder.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static GArray *pick(const MpTerm *term, MpView view)
{
    return mp_call_picks(view.order, term);
}

static MpRun *start_run(const MpTerm *term, MpView view, MpPlace within, MpWatch *watch)
{
    return mp_call_run_new(term, view.order, within, watch);
}

static MpStop stop_before(MpRun *run, MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                          const MpWatch *watch G_GNUC_UNUSED)
{
    g_autoptr(MpTerm) term =
        breakpoints.kinds & (MP_BREAK_PATTERN | MP_BREAK_RENAME) ? mp_run_term(run) : NULL;

    return mp_breakpoints_test_call(breakpoints, loaded, term, mp_call_run_next(run));
}

static GArray *plan(const MpTerm *term, MpPlace at)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    return mp_call_find(&call, term, at) ? g_array_ref(call.steps) : mp_places_new();
}

static GArray *offer(const MpTerm *term, MpView view, guint most)
{
    return mp_call_offers(term, view.order, most);
}

/* A way to a node of the graph by calls: to a node of the graph of steps, and then by calls. */
typedef struct {
    MpNodeId start;
    GArray *calls; /* MpPlace, in the rolled terms */
} Route;

/* The graph of steps knows the way as far as the last detour. */
static Route shortest_route(const MpReading *reading, MpNodeId node)
{
    const MpGraph *graph = reading->moves->graph;
    g_autoptr(GArray) path = mp_graph_shortest_path(graph, 0, node);
    Route route = {0, mp_places_new()};

    for (guint i = 0; i < path->len; i++) {
        MpPlace at = graph->edges[g_array_index(path, MpEdgeId, i)].at;

        mp_places_add(route.calls, at);
        if (at & MP_DETOUR) {
            route.start = mp_reading_detour_end(reading, at);
            g_array_set_size(route.calls, 0);
        }
    }
    return route;
}

static void make_calls(MpRolledPair *pair, const GArray *calls, MpRecorder *recorder)
{
    bool made = true;

    for (guint i = 0; made && i < calls->len; i++)
        made = mp_rolled_pair_seek(pair, &pair->rolled, mp_places_get(calls, i)) &&
               mp_rolled_pair_call(pair, mp_record_alone, recorder);
}

static void take_shortest_path(MpReading *reading, MpNodeId node)
{
    Route route = shortest_route(reading, node);
    g_autoptr(GArray) calls = route.calls;
    g_auto(MpRolledPair) pair;

    mp_history_take_shortest_path(reading->steps, route.start);

    MpRecorder recorder = mp_recorder(reading->steps);
    mp_rolled_pair_init(&pair, reading->steps->term);
    make_calls(&pair, calls, &recorder);
    mp_recorder_finish(&recorder, mp_zipper_term(&pair.real));
}

/* Returns the node that the path ends in. */
static MpNodeId add_joining_calls(MpHistory *calls, MpNodeId node, const GArray *path)
{
    for (guint i = 0; i < path->len; i++) {
        MpEdgeId edge = mp_call_graph_follow(calls->graph, node, mp_places_get(path, i));

        if (edge == MP_NONE)
            break;
        g_hash_table_insert(calls->labels, GUINT_TO_POINTER(edge), GUINT_TO_POINTER(MP_LABEL_JOIN));
        node = calls->graph->edges[edge].to;
    }
    return node;
}

/* Adds the real steps of such a path to the graph of steps, and returns the node that they end in.
 */
static MpNodeId add_joining_steps(MpReading *reading, MpNodeId node, const GArray *path)
{
    Route route = shortest_route(reading, node);
    g_autoptr(GArray) calls = route.calls;
    MpRecorder recorder = mp_recorder_off_trace(reading->steps, route.start, 0);
    g_auto(MpRolledPair) pair;

    mp_rolled_pair_init(&pair, mp_graph_term(reading->steps->graph, route.start));
    make_calls(&pair, calls, &recorder);
    recorder.label = MP_LABEL_JOIN;
    make_calls(&pair, path, &recorder);
    return recorder.node;
}

/* The join is there by steps too. Its two sides may then end in terms that differ in which `rec`
 * forms are unrolled, and a step for each of those brings them together. */
static MpNodeId add_join(MpReading *reading, const MpNodeId nodes[2], GArray *const paths[2])
{
    MpGraph *steps = reading->steps->graph;
    MpNodeId ends[2];

    g_hash_table_remove_all(reading->steps->labels);
    for (guint side = 0; side < 2; side++)
        ends[side] = add_joining_steps(reading, nodes[side], paths[side]);
    for (guint side = 0; side < 2; side++) {
        g_autoptr(GArray) unrollings = mp_unrollings_towards(mp_graph_term(steps, ends[side]),
                                                             mp_graph_term(steps, ends[!side]));

        ends[side] = mp_record_join(reading->steps, ends[side], unrollings);
    }
    add_joining_calls(reading->moves, nodes[0], paths[0]);
    return add_joining_calls(reading->moves, nodes[1], paths[1]);
}

static char *reason(const MpTerm *term, MpPlace at)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    mp_call_find(&call, term, at);
    return mp_call_reason(&call);
}

const MpLevel mp_by_calls = {
    .name = "calls",
    .shows_calls = true,
    .pick = pick,
    .start_run = start_run,
    .stop_before = stop_before,
    .plan = plan,
    .record = mp_record_alone,
    .offer = offer,
    .expand = mp_call_graph_expand,
    .explore = mp_call_graph_explore,
    .search_join = mp_search_calls,
    .count_moves = mp_call_graph_count,
    .begin = mp_call_lines_begin,
    .read = mp_call_lines_read,
    .take_shortest_path = take_shortest_path,
    .add_join = add_join,
    .reason = reason,
    .phrase = mp_calls_phrase,
    .arrow = "⇒",
    .arrow_of_several = "⇒*",
    .counter = N_("Calls:"),
    .run_from = N_("From call %'u: %s"),
    .joined = N_("The two terms meet here. Calls from the first: %'u. From the second: %'u."),
};
