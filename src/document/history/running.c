#include "document/history/running.h"

#include "core/calls/call-graph.h"
#include "core/engine/explore.h"
#include "core/engine/search.h"
#include "document/history/recorder.h"

enum { COMPARED_STEPS = 2000 };

static MpStop next_breakpoint(const MpHistory *history, MpRun *run, MpBreakpoints breakpoints,
                              const MpWatch *watch)
{
    const GArray *picks = mp_run_next(run);
    g_autoptr(MpTerm) term = mp_run_term(run);
    MpStop met = {0};

    for (guint i = picks->len; i-- > 0 && !met.kind && !mp_watch_cancelled(watch);)
        met = mp_breakpoints_test(breakpoints, history->loaded, term, mp_places_get(picks, i));
    return met;
}

/* A round that is given up stays in the graph, and leaves the trace. */
static MpEnd record_round(MpRecorder *recorder, MpRun *run)
{
    MpHistory *history = recorder->history;
    guint32 position = history->position;

    recorder->inside_round = false;

    MpEnd end = mp_run_advance(run);
    if (end != MP_GOES_ON && end != MP_END_CYCLE && history->position > position)
        mp_history_cut(history, position);
    return end;
}

MpOutcome mp_history_run(MpHistory *history, MpStrategy strategy, MpBreakpoints breakpoints,
                         guint64 more_rounds, bool resumes, MpWatch *watch)
{
    bool continued = resumes && history->run && history->run_strategy == strategy;
    MpRun *run =
        continued ? g_steal_pointer(&history->run) : mp_run_new(history->term, strategy, watch);
    MpRecorder recorder = mp_recorder(history);
    MpOutcome outcome = {.end = MP_GOES_ON};

    if (!continued)
        history->run_start = history->position;
    mp_run_set_watch(run, watch);
    mp_run_observe(run, mp_record, &recorder);
    for (guint64 taken = 0; outcome.end == MP_GOES_ON; taken++) {
        if (!mp_run_next(run)->len)
            outcome.end = MP_END_DONE;
        else if (taken == more_rounds)
            outcome.end = MP_END_STEP_LIMIT;
        else if (mp_breakpoints_any(breakpoints) && (taken || !history->at_breakpoint))
            outcome.stop = next_breakpoint(history, run, breakpoints, watch);
        if (outcome.end == MP_GOES_ON)
            outcome.end = outcome.stop.kind ? MP_END_BREAKPOINT : record_round(&recorder, run);
        mp_watch_report(watch, mp_run_count(run).steps);
    }
    outcome.count = mp_run_count(run);
    mp_recorder_finish(&recorder, mp_run_term(run));
    history->at_breakpoint = outcome.end == MP_END_BREAKPOINT;
    history->run_strategy = strategy;
    history->run = run;
    return outcome;
}

void mp_history_compare(MpHistory *history, MpWatch *watch, MpOutcome outcomes[MP_STRATEGY_COUNT])
{
    g_hash_table_remove_all(history->labels);
    for (guint strategy = 0; strategy < MP_STRATEGY_COUNT; strategy++) {
        g_autoptr(MpRun) run = mp_run_new(history->term, strategy, watch);
        MpRecorder recorder = {
            .history = history, .node = mp_history_node(history), .label = 1U << strategy};
        guint64 work_until = mp_work_done + mp_allowance(0).work / 2 / MP_STRATEGY_COUNT;
        MpEnd end = MP_GOES_ON;

        mp_run_observe(run, mp_record, &recorder);
        while (end == MP_GOES_ON) {
            if (!mp_run_next(run)->len)
                end = MP_END_DONE;
            else if (mp_work_done > work_until)
                end = MP_END_WORK_LIMIT;
            else
                end = mp_run_count(run).steps >= COMPARED_STEPS ? MP_END_STEP_LIMIT
                                                                : mp_run_advance(run);
            mp_watch_report(watch, history->graph->node_count);
        }
        outcomes[strategy] = (MpOutcome){.end = end, .count = mp_run_count(run)};
    }
}

MpEnd mp_history_explore(MpHistory *history, guint32 max_terms, MpWatch *watch)
{
    return mp_history_is_by_calls(history)
               ? mp_call_graph_explore(history->graph, mp_allowance(max_terms), watch)
               : mp_explore(history->graph, 0, mp_allowance(max_terms), watch);
}

/* Returns the node that the path ends in. */
static MpNodeId add_joining_path(MpHistory *history, MpNodeId from, const GArray *places)
{
    MpRecorder recorder = {.history = history, .node = from, .label = MP_LABEL_JOIN};
    g_auto(MpZipper) zipper = {0};

    mp_zipper_init(&zipper, mp_graph_term(history->graph, from));
    for (guint i = 0; i < places->len; i++)
        mp_zipper_fire(&zipper, mp_places_get(places, i), mp_record, &recorder);
    return recorder.node;
}

MpEnd mp_history_join(MpHistory *history, const MpNodeId nodes[2], guint32 max_terms,
                      MpWatch *watch, guint lengths[2])
{
    g_autoptr(GArray) left = mp_places_new();
    g_autoptr(GArray) right = mp_places_new();
    const MpTerm *terms[2] = {mp_graph_term(history->graph, nodes[0]),
                              mp_graph_term(history->graph, nodes[1])};
    MpEnd end = mp_search_join(terms, mp_allowance(max_terms), watch, (GArray *[]){left, right});

    if (end != MP_END_DONE)
        return end;
    lengths[0] = left->len;
    lengths[1] = right->len;
    g_hash_table_remove_all(history->labels);
    add_joining_path(history, nodes[0], left);
    mp_history_go_to(history, add_joining_path(history, nodes[1], right));
    return end;
}
