#include "document/debugger/reports.h"

#include "core/confluence/forks.h"
#include "core/engine/paths.h"
#include "document/calls/returning.h"
#include "document/history/trackers.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

/* The steps of one Run, and the size past which a graph stops growing. */
enum { RUN_STEPS = 200000, MOST_TERMS = 1000000 };

/* `start` is the step or call from which the outcome counts. */
static MpReport report_outcome(MpOutcome outcome, const MpLevel *level, guint32 start,
                               const MpHistory *steps)
{
    const char *caveat =
        outcome.end == MP_END_DONE ? mp_other_ends_sentence(steps->loaded->rules) : NULL;
    g_autofree char *sentence = mp_run_sentence(outcome.end, outcome.count, steps->term);
    g_autofree char *stop = mp_stop_sentence(outcome.stop);
    g_autofree char *counted =
        start ? g_strdup_printf(_(level->run_from), start, sentence) : g_strdup(sentence);

    return (MpReport){
        .end = outcome.end,
        .ran = true,
        .message = g_strjoin(" ", counted, stop ? stop : caveat, NULL),
        .can_continue = outcome.end == MP_END_STEP_LIMIT || outcome.end == MP_END_BREAKPOINT ||
                        outcome.end == MP_END_CANCELLED,
    };
}

/* A call that was stepped into is finished first, and that counts as the whole round. */
MpReport mp_report_round(MpTermHistory *history, MpView view, bool resumes, MpWatch *watch)
{
    if (mp_reading_finish_move(mp_term_history_read(history, view.level)))
        return (MpReport){0};

    MpOutcome outcome = mp_term_history_run(history,
                                            (MpRunRequest){.view = view,
                                                           .most_moves = 1,
                                                           .most_steps = G_MAXUINT64,
                                                           .takes_all_chosen = true,
                                                           .resumes = resumes},
                                            watch);
    if (outcome.end == MP_END_STEP_LIMIT)
        return (MpReport){0};
    if (outcome.end != MP_END_DONE)
        return report_outcome(outcome, view.level, history->last_run.start, history->steps);
    outcome.count = mp_reading_count(mp_term_history_read(history, view.level));
    return report_outcome(outcome, view.level, 0, history->steps);
}

MpReport mp_report_run(MpTermHistory *history, MpView view, bool resumes, bool passes_first,
                       MpWatch *watch)
{
    MpRunRequest request = {.view = view,
                            .most_moves = G_MAXUINT64,
                            .most_steps = RUN_STEPS,
                            .resumes = resumes,
                            .passes_first = passes_first};

    mp_reading_finish_move(mp_term_history_read(history, view.level));

    MpOutcome outcome = mp_term_history_run(history, request, watch);
    return report_outcome(outcome, view.level, history->last_run.start, history->steps);
}

MpReport mp_report_step_over(MpTermHistory *history, MpView view, MpPlace at, MpWatch *watch)
{
    MpRunRequest request = {.view = view,
                            .most_moves = G_MAXUINT64,
                            .most_steps = RUN_STEPS,
                            .steps_over = true,
                            .over = at};
    MpOutcome outcome = mp_term_history_run(history, request, watch);
    g_autofree char *count = mp_count_phrase(outcome.count);

    if (outcome.end != MP_END_DONE)
        return report_outcome(outcome, view.level, history->last_run.start, history->steps);
    return (MpReport){.end = MP_END_DONE,
                      .ran = true,
                      .message = outcome.count.steps
                                     ? g_strdup_printf(_("Stepped over %s."), count)
                                     : g_strdup(_("That subterm has no call to make."))};
}

MpReport mp_report_step_out(MpTermHistory *history, MpView view, MpWatch *watch)
{
    MpRunRequest request = {.view = view, .most_moves = G_MAXUINT64, .most_steps = RUN_STEPS};
    char *sentence = NULL;
    MpOutcome outcome = mp_run_until_return(history, request, watch, &sentence);

    if (!sentence)
        return report_outcome(outcome, view.level, history->last_run.start, history->steps);
    return (MpReport){.end = MP_END_DONE, .ran = true, .message = sentence};
}

/* `last` is the term that the strategy stopped at, or NULL if there is nothing to say of it. */
static void tell_compared(MpProse *prose, MpStrategy strategy, const char *title, MpOutcome outcome,
                          const MpTerm *last)
{
    g_autofree char *sentence = mp_run_sentence(outcome.end, outcome.count, last);
    MpLine *heading = mp_prose_line(prose, MP_LINE_HEADING, 0);

    heading->key = strategy + 1;
    mp_line_add(heading, mp_piece_words("%s · %s", mp_strategy_initials(strategy), title));
    mp_line_add(mp_prose_line(prose, MP_LINE_NOTE, 1), mp_piece_words("%s", sentence));
}

MpReport mp_report_comparison_of_orders(MpReading *reading, MpWatch *watch)
{
    MpOutcome outcomes[MP_CALL_ORDER_COUNT];
    MpNodeId ends[MP_CALL_ORDER_COUNT];
    MpReport report = {.end = MP_END_DONE,
                       .detail = mp_prose_new(g_strdup(_("Strategies compared")))};

    mp_reading_compare_orders(reading, watch, outcomes, ends);
    for (guint i = 0; i < MP_CALL_ORDER_COUNT; i++)
        tell_compared(report.detail, mp_call_order_strategy(i), mp_call_order_title(i), outcomes[i],
                      mp_graph_term(reading->moves->graph, ends[i]));
    return report;
}

MpReport mp_report_comparison(MpHistory *history, MpWatch *watch)
{
    MpOutcome outcomes[MP_STRATEGY_COUNT];
    MpNodeId ends[MP_STRATEGY_COUNT];
    MpReport report = {.end = MP_END_DONE,
                       .detail = mp_prose_new(g_strdup(_("Strategies compared")))};

    mp_history_compare(history, watch, outcomes, ends);
    for (guint i = 0; i < MP_STRATEGY_COUNT; i++) {
        bool is_value = outcomes[i].end == MP_END_DONE && history->graph->nodes[ends[i]].redexes;

        tell_compared(report.detail, i, mp_strategy_title(i), outcomes[i],
                      is_value ? mp_graph_term(history->graph, ends[i]) : NULL);
    }
    mp_prose_line(report.detail, MP_LINE_FORMULA, 0);
    mp_line_add(mp_prose_line(report.detail, MP_LINE_NOTE, 0),
                mp_piece_words("%s", _("A step fires one redex, and is one edge. A round fires all "
                                       "that the strategy picks, inner ones first.")));
    return report;
}

MpReport mp_report_expansion(MpReading *reading, MpNodeId node, MpWatch *watch)
{
    MpGraph *graph = reading->moves->graph;
    MpAllowance allowance = mp_allowance(graph->node_count + MP_DEFAULT_TERMS);

    if (node >= graph->node_count)
        return (MpReport){0};

    MpEnd end = reading->level->expand(graph, node, allowance, watch);
    return (MpReport){.end = end,
                      .message = end == MP_END_DONE
                                     ? NULL
                                     : mp_exploration_sentence(end, graph->node_count, false)};
}

/* The step, at or after the first fork, that the real rules would not have taken so. */
static MpProse *explain_fork(MpHistory *steps)
{
    g_autoptr(GArray) forks = mp_graph_forks(steps->graph);
    MpEdgeId id = forks->len ? mp_graph_broken_edge(steps->graph, g_array_index(forks, MpNodeId, 0))
                             : MP_NONE;
    const MpEdge *edge = id == MP_NONE ? NULL : &steps->graph->edges[id];
    g_autoptr(MpExplanation) explanation =
        edge ? mp_explain_match(steps->loaded, mp_graph_term(steps->graph, edge->from), edge->at)
             : NULL;
    MpProse *prose = explanation ? mp_narrate(explanation, true, 0) : NULL;

    if (prose) {
        g_free(prose->title);
        prose->title = g_strdup(_("The match that breaks confluence"));
    }
    return prose;
}

MpReport mp_report_exploration(MpReading *reading, MpWatch *watch)
{
    MpHistory *moves = reading->moves;
    MpGraph *graph = moves->graph;
    guint32 portions = MAX(moves->explored_portions, graph->node_count / MP_DEFAULT_TERMS) + 1;

    if (portions > MOST_TERMS / MP_DEFAULT_TERMS)
        return (MpReport){.end = MP_END_MEMORY_LIMIT,
                          .message = mp_limit_sentence(MP_END_MEMORY_LIMIT)};

    MpEnd end = mp_reading_explore(reading, portions * MP_DEFAULT_TERMS, watch);
    g_autoptr(GArray) normal_forms = mp_graph_normal_forms(graph);
    if (end == MP_END_WORK_LIMIT)
        moves->explored_portions = portions;
    return (MpReport){
        .end = end,
        .message = mp_exploration_sentence(end, graph->node_count, normal_forms->len),
        .detail = moves->loaded->rules ? explain_fork(moves) : NULL,
        .can_continue =
            end == MP_END_TERM_LIMIT || end == MP_END_WORK_LIMIT || end == MP_END_CANCELLED,
    };
}

MpReport mp_report_join(MpReading *reading, const MpNodeId nodes[2], MpWatch *watch)
{
    guint lengths[2] = {0, 0};

    if (MAX(nodes[0], nodes[1]) >= reading->moves->graph->node_count)
        return (MpReport){0};

    MpReport report = {.end = mp_reading_join(reading, nodes, MP_DEFAULT_TERMS, watch, lengths)};
    if (report.end == MP_END_EXHAUSTED) {
        report.message =
            g_strdup(_("The two terms have no common reduct: all their reducts were searched."));
        return report;
    }

    g_autofree char *limit = mp_limit_sentence(report.end);
    g_autofree char *sentence =
        report.end == MP_END_DONE
            ? g_strdup_printf(_(reading->level->joined), lengths[0], lengths[1])
            : g_strdup_printf(_("A common reduct was not found within %'d terms."),
                              report.end == MP_END_TERM_LIMIT ? MP_DEFAULT_TERMS
                                                              : mp_watch_progress(watch));
    report.message = g_strjoin(" ", sentence, limit, NULL);
    return report;
}

MpReport mp_report_closing(MpTiledJoin *join, guint32 tiles)
{
    guint32 all = join ? mp_tiling_tiles(join->tiling) : 0;

    if (!join)
        return (MpReport){0};
    join->withheld = 0;
    join->closed += MIN(tiles, all - join->closed);
    if (!all)
        return (MpReport){
            .message =
                g_strdup(_("One term is on the way to the other, so there is nothing to tile."))};
    return (MpReport){
        .message = join->closed == all
                       ? g_strdup(_("Every tile closes, so the far corner is a common reduct."))
                       : g_strdup_printf(_("Tiles closed: %'u of %'u."), join->closed, all)};
}

MpReport mp_report_tiling(MpTermHistory *history, const MpNodeId nodes[2], MpWatch *watch)
{
    MpHistory *steps = history->steps;

    if (MAX(nodes[0], nodes[1]) >= steps->graph->node_count)
        return (MpReport){0};
    g_clear_pointer(&history->join, mp_tiled_join_free);

    MpTiledJoin *join = steps->loaded->rules ? NULL : mp_tiled_join_new(steps, nodes, watch);
    if (join && join->tiling) {
        history->join = join;
        return mp_report_closing(join, 0);
    }

    g_autofree char *refusal = join ? mp_tiling_refusal(join->traces[0]->len, join->traces[1]->len)
                                    : g_strdup(mp_no_tiling_sentence());
    MpReport report = mp_report_join(mp_term_history_read(history, &mp_by_steps), nodes, watch);
    g_autofree char *searched = report.message;
    g_clear_pointer(&join, mp_tiled_join_free);
    report.message = g_strjoin(" ", mp_watch_cancelled(watch) ? "" : refusal, searched, NULL);
    return report;
}

MpReport mp_report_tracking(MpTermHistory *history, MpPlace at)
{
    const MpTerm *redex = mp_term_at(history->steps->term, at);

    if (!redex || !mp_term_is_redex(redex) || mp_trackers_toggle(history, at))
        return (MpReport){0};
    return (MpReport){.message = g_strdup_printf(
                          _("No more than %d redexes can be followed at once."), MP_MOST_TRACKERS)};
}
