#include "document/history/running.h"

#include "core/calls/call-graph.h"
#include "core/calls/call-run.h"
#include "document/history/recorder.h"

enum { COMPARED_STEPS = 2000 };

static bool follow_alike(MpView a, MpView b)
{
    return a.level == b.level && a.strategy == b.strategy && a.order == b.order;
}

/* Leaves in `last_run` the run to go on with, which is a new one unless the last is resumed. */
static void prepare_run(MpTermHistory *history, MpRunRequest request, MpWatch *watch)
{
    const MpLevel *level = request.view.level;
    MpLastRun *last = &history->last_run;
    bool stayed = last->seeks == history->steps->seeks && last->view.level == level;

    if (!stayed)
        last->at_breakpoint = false;
    if (last->run && stayed && request.resumes && follow_alike(last->view, request.view)) {
        mp_run_set_watch(last->run, watch);
        return;
    }
    g_clear_pointer(&last->run, mp_run_free);
    last->run = request.steps_out
                    ? mp_call_run_new_as_needed(history->steps->term, request.view.order,
                                                request.over, watch)
                    : level->start_run(history->steps->term, request.view, request.over, watch);
    last->view = request.view;
    last->start = (guint32)mp_count_shown(mp_reading_count(mp_term_history_read(history, level)));
}

/* Why the run must not make its next move, or MP_GOES_ON. `done` is what this request has done. */
static MpEnd end_before_move(MpRun *run, const MpRunRequest *request, MpCount done,
                             guint32 position)
{
    guint steps = mp_run_next(run)->len;

    if (!steps)
        return MP_END_DONE;
    if (done.moves >= request->most_moves &&
        !(request->takes_all_chosen && mp_run_has_chosen_more(run)))
        return MP_END_STEP_LIMIT;
    if ((guint64)position + steps > MP_MAX_TRACE)
        return MP_END_TRACE_LIMIT;
    return done.moves && done.steps + steps > request->most_steps ? MP_END_STEP_LIMIT : MP_GOES_ON;
}

/* A move that is given up stays in the graph, and leaves the trace. */
static MpEnd record_move(MpHistory *steps, MpRun *run)
{
    guint32 position = steps->position;
    MpEnd end = mp_run_advance(run);

    if (end != MP_GOES_ON && end != MP_END_CYCLE && steps->position > position)
        mp_history_cut(steps, position);
    return end;
}

MpOutcome mp_term_history_run(MpTermHistory *history, MpRunRequest request, MpWatch *watch)
{
    const MpLevel *level = request.view.level;
    MpBreakpoints breakpoints = request.view.breakpoints;
    MpLastRun *last = &history->last_run;
    MpHistory *steps = history->steps;
    MpRecorder recorder = mp_recorder(steps);
    MpOutcome outcome = {.end = MP_GOES_ON};
    guint32 start = steps->position;

    prepare_run(history, request, watch);
    mp_run_observe(last->run, request.steps_over ? mp_record : level->record, &recorder);

    /* A breakpoint that the user has just been shown, or has chosen to step over, stops nothing. */
    bool passes_first = last->at_breakpoint || request.steps_over || request.passes_first;
    for (guint64 moves = 0; outcome.end == MP_GOES_ON; moves++) {
        MpCount done = {.moves = moves, .steps = steps->position - start};

        outcome.end = end_before_move(last->run, &request, done, steps->position);
        if (outcome.end == MP_GOES_ON && mp_breakpoints_any(breakpoints) &&
            (moves || !passes_first))
            outcome.stop = level->stop_before(last->run, breakpoints, steps->loaded, watch);
        if (!request.steps_over)
            recorder.inside_group = false;
        if (outcome.end == MP_GOES_ON)
            outcome.end = outcome.stop.kind ? MP_END_BREAKPOINT : record_move(steps, last->run);
        mp_watch_report(watch, mp_count_shown(mp_run_count(last->run)));
    }
    outcome.count = mp_run_count(last->run);
    mp_recorder_finish(&recorder, mp_run_term(last->run));
    /* One that went wrong before this run began has spoilt its result too. */
    if (steps->loaded->equations)
        outcome.count.unmatched = mp_reading_count(mp_term_history_read(history, level)).unmatched;
    last->at_breakpoint = outcome.end == MP_END_BREAKPOINT;
    last->seeks = steps->seeks;
    if (request.steps_over || request.steps_out)
        g_clear_pointer(&last->run, mp_run_free);
    return outcome;
}

/* Takes one of the runs of a comparison as far as its share of the work allows. */
static MpOutcome run_for_comparison(MpRun *run, const MpGraph *graph, MpWatch *watch)
{
    guint64 work_until = mp_work_done + mp_allowance(0).work / 2 / MP_STRATEGY_COUNT;
    MpEnd end = MP_GOES_ON;

    while (end == MP_GOES_ON) {
        if (!mp_run_next(run)->len)
            end = MP_END_DONE;
        else if (mp_work_done > work_until)
            end = MP_END_WORK_LIMIT;
        else
            end =
                mp_run_count(run).steps >= COMPARED_STEPS ? MP_END_STEP_LIMIT : mp_run_advance(run);
        mp_watch_report(watch, graph->node_count);
    }
    return (MpOutcome){.end = end, .count = mp_run_count(run)};
}

void mp_history_compare(MpHistory *history, MpWatch *watch, MpOutcome outcomes[MP_STRATEGY_COUNT],
                        MpNodeId ends[MP_STRATEGY_COUNT])
{
    g_hash_table_remove_all(history->labels);
    for (guint strategy = 0; strategy < MP_STRATEGY_COUNT; strategy++) {
        g_autoptr(MpRun) run = mp_run_new(history->term, strategy, watch);
        MpRecorder recorder =
            mp_recorder_off_trace(history, mp_history_node(history), 1U << strategy);

        mp_run_observe(run, mp_record, &recorder);
        outcomes[strategy] = run_for_comparison(run, history->graph, watch);
        ends[strategy] = recorder.node;
    }
}

/* The graph by calls has rolled terms, in which the order's calls are picked again. */
static MpNodeId label_calls(MpHistory *calls, MpCallOrder order, guint64 count)
{
    MpNodeId node = mp_history_node(calls);
    g_autoptr(GArray) picks = mp_places_new();

    for (guint64 made = 0; made < count; made++) {
        if (!picks->len) {
            g_array_unref(picks);
            picks = mp_call_picks(order, mp_graph_term(calls->graph, node));
        }

        MpEdgeId edge = picks->len ? mp_call_graph_follow(calls->graph, node,
                                                          mp_places_get(picks, picks->len - 1))
                                   : MP_NONE;
        if (edge == MP_NONE)
            break;
        g_array_set_size(picks, picks->len - 1);
        mp_history_label(calls, edge, 1U << mp_call_order_strategy(order));
        node = calls->graph->edges[edge].to;
    }
    return node;
}

void mp_reading_compare_orders(MpReading *reading, MpWatch *watch,
                               MpOutcome outcomes[MP_CALL_ORDER_COUNT],
                               MpNodeId ends[MP_CALL_ORDER_COUNT])
{
    MpHistory *calls = reading->moves;

    g_hash_table_remove_all(calls->labels);
    for (guint order = 0; order < MP_CALL_ORDER_COUNT; order++) {
        g_autoptr(MpRun) run = mp_call_run_new(reading->steps->term, order, 0, watch);

        outcomes[order] = run_for_comparison(run, calls->graph, watch);
        ends[order] = label_calls(calls, order, outcomes[order].count.moves);
    }
}

MpEnd mp_reading_explore(MpReading *reading, guint32 max_terms, MpWatch *watch)
{
    return reading->level->explore(reading->moves->graph, mp_allowance(max_terms), watch);
}

MpEnd mp_reading_join(MpReading *reading, const MpNodeId nodes[2], guint32 max_terms,
                      MpWatch *watch, guint lengths[2])
{
    MpGraph *graph = reading->moves->graph;
    g_autoptr(GArray) left = mp_places_new();
    g_autoptr(GArray) right = mp_places_new();
    GArray *paths[2] = {left, right};
    const MpTerm *terms[2] = {mp_graph_term(graph, nodes[0]), mp_graph_term(graph, nodes[1])};
    MpEnd end = reading->level->search_join(terms, mp_allowance(max_terms), watch, paths);

    if (end != MP_END_DONE)
        return end;
    lengths[0] = left->len;
    lengths[1] = right->len;
    g_hash_table_remove_all(reading->moves->labels);
    mp_reading_go_to(reading, reading->level->add_join(reading, nodes, paths));
    return end;
}
