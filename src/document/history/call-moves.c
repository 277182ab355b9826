#include "document/history/call-moves.h"

#include "core/calls/call-graph.h"
#include "core/calls/rolled-twin.h"
#include "core/engine/paths.h"
#include "document/history/recorder.h"

/* The steps of a call are no round: by steps, Back undoes them one by one. */
static void record_alone(MpZipper *zipper, MpPlace at, bool failed, gpointer recorder)
{
    ((MpRecorder *)recorder)->inside_round = false;
    mp_record(zipper, at, failed, recorder);
}

/* All of them, or none. */
static MpEnd take_steps(MpHistory *steps, const GArray *places, guint first)
{
    MpRecorder recorder = mp_recorder(steps);
    guint32 start = steps->position;
    g_auto(MpZipper) zipper = {0};
    MpEnd end = MP_GOES_ON;

    mp_zipper_init(&zipper, steps->term);
    for (guint i = first; i < places->len && end == MP_GOES_ON; i++)
        end = mp_zipper_fire(&zipper, mp_places_get(places, i), record_alone, &recorder);
    if (end != MP_GOES_ON)
        mp_history_cut(steps, start);
    mp_recorder_finish(&recorder,
                       end == MP_GOES_ON ? mp_zipper_term(&zipper) : mp_term_ref(steps->term));
    return end;
}

MpEnd mp_calls_make(MpTermHistory *history, MpPlace at)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    return mp_call_find(&call, history->steps->term, at) ? take_steps(history->steps, call.steps, 0)
                                                         : MP_GOES_ON;
}

/* The line that starts at or before the current term; NULL at the end, and in an unfinished call.
 */
static const MpCallLine *line_ahead(const MpTermHistory *history)
{
    guint32 index = history->calls->position;

    return index < history->lines->len ? &g_array_index(history->lines, MpCallLine, index) : NULL;
}

bool mp_calls_finish(MpTermHistory *history)
{
    const MpCallLine *line = line_ahead(history);
    MpHistory *steps = history->steps;

    if (!mp_term_history_is_inside(history) || (line && line->at == MP_NONE))
        return false;
    if (line)
        mp_history_seek(steps, line->end);
    else
        take_steps(steps, history->unfinished,
                   steps->position - mp_lines_end(history, history->lines->len));
    return true;
}

MpEnd mp_calls_step_into(MpTermHistory *history, MpPlace at)
{
    guint32 position = history->steps->position;
    const MpCallLine *line = line_ahead(history);

    if (mp_term_history_is_inside(history)) {
        mp_calls_finish(history);
    } else if (at == MP_NONE || !line || line->at != at) {
        MpEnd end = mp_calls_make(history, at);

        if (history->steps->position == position)
            return end;
    }
    mp_history_seek(history->steps, position + 1);
    return MP_GOES_ON;
}

/* Whether the line that starts at this position is part of the one before. */
static bool continues(const MpTermHistory *history, guint32 position)
{
    return position < history->steps->trace->len &&
           mp_history_stride(history->steps, position)->continues;
}

bool mp_calls_can_step_out(const MpTermHistory *history)
{
    return mp_term_history_is_inside(history) || continues(history, history->steps->position);
}

static guint32 end_of_group(const MpTermHistory *history, guint32 lines)
{
    while (lines < history->lines->len && continues(history, mp_lines_end(history, lines)))
        lines++;
    return mp_lines_end(history, lines);
}

void mp_calls_step_out(MpTermHistory *history)
{
    if (mp_calls_finish(history))
        return;
    if (mp_term_history_is_inside(history))
        mp_history_seek(history->steps, line_ahead(history)->end);
    else
        mp_history_seek(history->steps, end_of_group(history, history->calls->position));
}

void mp_calls_back(MpTermHistory *history)
{
    guint32 lines = history->calls->position - MIN(history->calls->position, 1);

    while (lines && continues(history, mp_lines_end(history, lines)))
        lines--;
    mp_history_seek(history->steps, mp_term_history_is_inside(history)
                                        ? history->steps->position - 1
                                        : mp_lines_end(history, lines));
}

void mp_calls_forward(MpTermHistory *history)
{
    mp_history_seek(history->steps, mp_term_history_is_inside(history) || !line_ahead(history)
                                        ? history->steps->position + 1
                                        : end_of_group(history, history->calls->position + 1));
}

void mp_calls_seek_line(MpTermHistory *history, guint32 position)
{
    guint32 lines = mp_lines_before(history, position);
    bool goes_on = position > MAX(history->steps->position, mp_lines_end(history, lines));

    mp_history_seek(history->steps, goes_on && lines == history->lines->len
                                        ? position
                                        : mp_lines_end(history, lines + goes_on));
}

/* The graph of steps leads as far as the last detour, and calls are made from there. */
void mp_calls_take_shortest_path(MpTermHistory *history, MpNodeId node)
{
    const MpGraph *graph = history->calls->graph;
    MpHistory *steps = history->steps;
    g_autoptr(GArray) path = mp_graph_shortest_path(graph, 0, node);
    MpNodeId start = 0;
    guint first = 0;

    for (guint i = 0; i < path->len; i++) {
        MpPlace at = graph->edges[g_array_index(path, MpEdgeId, i)].at;
        const GArray *detour = at & MP_DETOUR ? history->detours->pdata[at - MP_DETOUR] : NULL;

        if (detour) {
            start = steps->graph->edges[g_array_index(detour, MpEdgeId, detour->len - 1)].to;
            first = i + 1;
        }
    }
    mp_history_take_shortest_path(steps, start);

    MpRecorder recorder = mp_recorder(steps);
    g_auto(MpRolledTwin) twin;
    bool follows = true;
    mp_rolled_twin_init(&twin, steps->term);
    for (guint i = first; follows && i < path->len; i++)
        follows = mp_rolled_twin_seek(&twin, &twin.rolled,
                                      graph->edges[g_array_index(path, MpEdgeId, i)].at) &&
                  mp_rolled_twin_call(&twin, record_alone, &recorder);
    mp_recorder_finish(&recorder, mp_zipper_term(&twin.real));
}

void mp_calls_go_to(MpTermHistory *history, MpNodeId node)
{
    guint32 lines = mp_history_node(history->calls) == node ? history->calls->position : 0;

    while (lines <= history->lines->len && mp_history_node_at(history->calls, lines) != node)
        lines++;
    if (lines <= history->lines->len)
        mp_history_seek(history->steps, mp_lines_end(history, lines));
    else
        mp_calls_take_shortest_path(history, node);
}

static MpStop next_stop(const MpTermHistory *history, MpRun *run, MpBreakpoints breakpoints)
{
    g_autoptr(MpTerm) term =
        breakpoints.kinds & (MP_BREAK_PATTERN | MP_BREAK_RENAME) ? mp_run_term(run) : NULL;

    return mp_breakpoints_test_call(breakpoints, history->steps->loaded, term,
                                    mp_call_run_next(run));
}

/* A call that is given up stays in the graph, and leaves the trace. */
static MpEnd record_call(MpHistory *steps, MpRun *run)
{
    guint32 position = steps->position;
    MpEnd end = mp_run_advance(run);

    if (end != MP_GOES_ON && end != MP_END_CYCLE && steps->position > position)
        mp_history_cut(steps, position);
    return end;
}

static MpRun *take_run(MpTermHistory *history, MpCallRequest request, MpWatch *watch)
{
    bool stayed = history->run_moves == history->steps->moves;
    g_autoptr(MpRun) last = g_steal_pointer(&history->run);

    history->at_breakpoint &= stayed;
    if (last && stayed && request.resumes && history->run_order == request.order)
        return g_steal_pointer(&last);
    history->run_start = history->calls->position;
    history->run_order = request.order;
    return mp_call_run_new(history->steps->term, request.order,
                           request.over == MP_NONE ? 0 : request.over, watch);
}

static bool has_enough(MpCallRequest request, const MpRun *run, guint64 calls, guint64 steps)
{
    if (!request.most_steps)
        return calls && !mp_run_has_chosen_more(run);
    return calls >= request.most_calls || steps >= request.most_steps;
}

MpOutcome mp_calls_run(MpTermHistory *history, MpCallRequest request, MpWatch *watch)
{
    MpHistory *steps = history->steps;
    MpRun *run = take_run(history, request, watch);
    MpRecorder recorder = mp_recorder(steps);
    MpOutcome outcome = {.end = MP_GOES_ON};
    guint32 start = steps->position;
    bool passes_first = history->at_breakpoint || request.over != MP_NONE;

    mp_run_set_watch(run, watch);
    mp_run_observe(run, request.over == MP_NONE ? record_alone : mp_record, &recorder);
    for (guint64 taken = 0; outcome.end == MP_GOES_ON; taken++) {
        bool enough = has_enough(request, run, taken, steps->position - start);

        if (!mp_call_run_next(run))
            outcome.end = MP_END_DONE;
        else if (enough)
            outcome.end = MP_END_STEP_LIMIT;
        else if (mp_breakpoints_any(request.breakpoints) && (taken || !passes_first))
            outcome.stop = next_stop(history, run, request.breakpoints);
        if (outcome.end == MP_GOES_ON)
            outcome.end = outcome.stop.kind ? MP_END_BREAKPOINT : record_call(steps, run);
        mp_watch_report(watch, mp_run_count(run).moves);
    }
    outcome.count = mp_run_count(run);
    mp_recorder_finish(&recorder, mp_run_term(run));
    history->at_breakpoint = outcome.end == MP_END_BREAKPOINT;
    history->run_moves = steps->moves;
    if (request.over == MP_NONE)
        history->run = run;
    else
        mp_run_free(run);
    return outcome;
}

/* Returns the node that the path ends in. */
static MpNodeId add_joining_path(MpHistory *calls, MpNodeId node, const GArray *places)
{
    for (guint i = 0; i < places->len; i++) {
        MpEdgeId edge = mp_call_graph_follow(calls->graph, node, mp_places_get(places, i));

        if (edge == MP_NONE)
            break;
        g_hash_table_insert(calls->labels, GUINT_TO_POINTER(edge), GUINT_TO_POINTER(MP_LABEL_JOIN));
        node = calls->graph->edges[edge].to;
    }
    return node;
}

MpEnd mp_calls_join(MpTermHistory *history, const MpNodeId nodes[2], guint32 max_terms,
                    MpWatch *watch, guint lengths[2])
{
    MpHistory *calls = history->calls;
    g_autoptr(GArray) left = mp_places_new();
    g_autoptr(GArray) right = mp_places_new();
    const MpTerm *terms[2] = {mp_graph_term(calls->graph, nodes[0]),
                              mp_graph_term(calls->graph, nodes[1])};
    MpEnd end = mp_search_calls(terms, mp_allowance(max_terms), watch, (GArray *[]){left, right});

    if (end != MP_END_DONE)
        return end;
    lengths[0] = left->len;
    lengths[1] = right->len;
    g_hash_table_remove_all(calls->labels);
    add_joining_path(calls, nodes[0], left);
    mp_calls_go_to(history, add_joining_path(calls, nodes[1], right));
    return end;
}
