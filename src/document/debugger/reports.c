#include "document/debugger/reports.h"

#include "core/calls/call-graph.h"
#include "core/confluence/forks.h"
#include "core/engine/explore.h"
#include "core/engine/paths.h"
#include "document/history/call-moves.h"
#include "document/history/marks.h"
#include "document/history/running.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

/* The rounds of one Run, or by calls its steps; and the size past which a history stops growing. */
enum { RUN_ROUNDS = 200000, MOST_TERMS = 1000000 };

MpReport mp_report_fire(MpHistory *history, MpPlace at)
{
    const MpTerm *redex = mp_term_at(history->term, at);

    if (!redex || !mp_term_is_redex(redex))
        return (MpReport){0};
    return (MpReport){.message = mp_limit_sentence(mp_history_fire(history, at))};
}

/* `start` is the step or line from which the outcome counts. */
static MpReport report_outcome(MpOutcome outcome, guint32 start, const MpTerm *last, MpRules rules)
{
    const char *caveat = outcome.end == MP_END_DONE ? mp_other_ends_sentence(rules) : NULL;
    g_autofree char *sentence = mp_run_sentence(outcome.end, outcome.count, last);
    g_autofree char *stop = mp_stop_sentence(outcome.stop);
    g_autofree char *counted =
        start ? g_strdup_printf(outcome.count.of_calls ? _("From line %'u: %s")
                                                       : _("From step %'u: %s"),
                                start, sentence)
              : g_strdup(sentence);

    return (MpReport){
        .end = outcome.end,
        .ran = true,
        .message = g_strjoin(" ", counted, stop ? stop : caveat, NULL),
        .can_continue = outcome.end == MP_END_STEP_LIMIT || outcome.end == MP_END_BREAKPOINT ||
                        outcome.end == MP_END_CANCELLED,
    };
}

static MpCallRequest call_request(MpView view, guint64 most_steps, bool resumes)
{
    return (MpCallRequest){view.order, view.breakpoints, G_MAXUINT64, most_steps, resumes, MP_NONE};
}

/* A call that was stepped into is finished first, and that is all of one round. */
static MpOutcome take_round(MpTermHistory *history, MpView view, bool resumes, MpWatch *watch)
{
    if (!view.by_calls)
        return mp_history_run(history->steps, view.strategy, view.breakpoints, 1, resumes, watch);
    if (mp_calls_finish(history))
        return (MpOutcome){.end = MP_END_STEP_LIMIT};
    return mp_calls_run(history, call_request(view, 0, resumes), watch);
}

static guint32 run_start(const MpTermHistory *history, MpView view)
{
    return view.by_calls ? history->run_start : history->steps->run_start;
}

MpReport mp_report_round(MpTermHistory *history, MpView view, bool resumes, MpWatch *watch)
{
    MpOutcome outcome = take_round(history, view, resumes, watch);

    if (outcome.end == MP_END_STEP_LIMIT)
        return (MpReport){0};
    if (outcome.end != MP_END_DONE)
        return report_outcome(outcome, run_start(history, view), history->steps->term,
                              history->steps->loaded->rules);
    outcome.count = mp_history_count(history->steps);
    if (view.by_calls)
        outcome.count = (MpCount){mp_term_history_level(history, true)->position,
                                  history->steps->position, true};
    return report_outcome(outcome, 0, history->steps->term, history->steps->loaded->rules);
}

static MpReport report_full_history(void)
{
    return (MpReport){.end = MP_END_MEMORY_LIMIT,
                      .message = mp_limit_sentence(MP_END_MEMORY_LIMIT)};
}

MpReport mp_report_run(MpTermHistory *history, MpView view, bool resumes, MpWatch *watch)
{
    if (history->steps->position >= MOST_TERMS)
        return report_full_history();
    if (view.by_calls && mp_calls_finish(history))
        mp_term_history_read_calls(history);

    MpOutcome outcome = view.by_calls
                            ? mp_calls_run(history, call_request(view, RUN_ROUNDS, resumes), watch)
                            : mp_history_run(history->steps, view.strategy, view.breakpoints,
                                             RUN_ROUNDS, resumes, watch);
    return report_outcome(outcome, run_start(history, view), history->steps->term,
                          history->steps->loaded->rules);
}

MpReport mp_report_step_over(MpTermHistory *history, MpView view, MpPlace at, MpWatch *watch)
{
    MpCallRequest request = call_request(view, RUN_ROUNDS, false);

    if (history->steps->position >= MOST_TERMS)
        return report_full_history();
    request.over = at;

    MpOutcome outcome = mp_calls_run(history, request, watch);
    g_autofree char *count = mp_count_phrase(outcome.count);
    if (outcome.end != MP_END_DONE)
        return report_outcome(outcome, history->run_start, NULL, MP_RULES_PPC);
    return (MpReport){.end = MP_END_DONE,
                      .ran = true,
                      .message = outcome.count.steps
                                     ? g_strdup_printf(_("Stepped over %s."), count)
                                     : g_strdup(_("That subterm has no call to make."))};
}

MpReport mp_report_comparison(MpHistory *history, MpWatch *watch)
{
    MpOutcome outcomes[MP_STRATEGY_COUNT];
    MpReport report = {.end = MP_END_DONE,
                       .detail = mp_prose_new(g_strdup(_("Strategies compared")))};

    mp_history_compare(history, watch, outcomes);
    for (guint i = 0; i < MP_STRATEGY_COUNT; i++) {
        g_autofree char *sentence = mp_run_sentence(outcomes[i].end, outcomes[i].count, NULL);
        MpLine *heading = mp_prose_line(report.detail, MP_LINE_HEADING, 0);

        heading->key = i + 1;
        mp_line_add(heading,
                    mp_piece_words("%s · %s", mp_strategy_initials(i), mp_strategy_title(i)));
        mp_line_add(mp_prose_line(report.detail, MP_LINE_NOTE, 1), mp_piece_words("%s", sentence));
    }
    mp_prose_line(report.detail, MP_LINE_FORMULA, 0);
    mp_line_add(mp_prose_line(report.detail, MP_LINE_NOTE, 0),
                mp_piece_words("%s", _("A step fires one redex, and is one edge. A round fires all "
                                       "that the strategy picks, inner ones first.")));
    return report;
}

MpReport mp_report_expansion(MpHistory *level, MpNodeId node, MpWatch *watch)
{
    MpGraph *graph = level->graph;
    MpAllowance allowance = mp_allowance(graph->node_count + MP_DEFAULT_TERMS);

    if (node >= graph->node_count)
        return (MpReport){0};

    MpEnd end = mp_history_is_by_calls(level) ? mp_call_graph_expand(graph, node, allowance, watch)
                                              : mp_expand(graph, &node, 1, allowance, watch);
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

MpReport mp_report_exploration(MpHistory *level, MpWatch *watch)
{
    MpGraph *graph = level->graph;
    guint32 portions = MAX(level->explored_portions, graph->node_count / MP_DEFAULT_TERMS) + 1;

    if (portions > MOST_TERMS / MP_DEFAULT_TERMS)
        return report_full_history();

    MpEnd end = mp_history_explore(level, portions * MP_DEFAULT_TERMS, watch);
    g_autoptr(GArray) normal_forms = mp_graph_normal_forms(graph);
    if (end == MP_END_WORK_LIMIT)
        level->explored_portions = portions;
    return (MpReport){
        .end = end,
        .message = mp_exploration_sentence(end, graph->node_count, normal_forms->len),
        .detail = level->loaded->rules ? explain_fork(level) : NULL,
        .can_continue =
            end == MP_END_TERM_LIMIT || end == MP_END_WORK_LIMIT || end == MP_END_CANCELLED,
    };
}

MpReport mp_report_join(MpTermHistory *history, MpView view, const MpNodeId nodes[2],
                        MpWatch *watch)
{
    const MpHistory *level = view.by_calls ? history->calls : history->steps;
    guint lengths[2] = {0, 0};

    if (MAX(nodes[0], nodes[1]) >= level->graph->node_count)
        return (MpReport){0};

    MpReport report = {
        .end = view.by_calls
                   ? mp_calls_join(history, nodes, MP_DEFAULT_TERMS, watch, lengths)
                   : mp_history_join(history->steps, nodes, MP_DEFAULT_TERMS, watch, lengths)};
    if (report.end == MP_END_EXHAUSTED) {
        report.message =
            g_strdup(_("The two terms have no common reduct: all their reducts were searched."));
        return report;
    }

    g_autofree char *limit = mp_limit_sentence(report.end);
    g_autofree char *sentence =
        report.end == MP_END_DONE
            ? g_strdup_printf(view.by_calls ? _("The two terms meet here. Calls from the first: "
                                                "%'u. From the second: %'u.")
                                            : _("The two terms meet here. Steps from the first: "
                                                "%'u. From the second: %'u."),
                              lengths[0], lengths[1])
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

MpReport mp_report_tiling(MpTermHistory *history, MpView view, const MpNodeId nodes[2],
                          MpTiledJoin **join, MpWatch *watch)
{
    MpHistory *steps = history->steps;

    if (view.by_calls || MAX(nodes[0], nodes[1]) >= steps->graph->node_count)
        return mp_report_join(history, view, nodes, watch);
    g_clear_pointer(join, mp_tiled_join_free);
    *join = steps->loaded->rules ? NULL : mp_tiled_join_new(steps, nodes, watch);
    if (*join && (*join)->tiling)
        return mp_report_closing(*join, 0);

    g_autofree char *refusal = *join ? mp_tiling_refusal((*join)->lengths[0], (*join)->lengths[1])
                                     : g_strdup(mp_no_tiling_sentence());
    MpReport report = mp_report_join(history, view, nodes, watch);
    g_autofree char *searched = report.message;
    g_clear_pointer(join, mp_tiled_join_free);
    report.message = g_strjoin(" ", mp_watch_cancelled(watch) ? "" : refusal, searched, NULL);
    return report;
}

MpReport mp_report_marking(MpTermHistory *history, MpPlace at)
{
    const MpTerm *redex = mp_term_at(history->steps->term, at);

    if (!redex || !mp_term_is_redex(redex) || mp_marks_toggle(history, at))
        return (MpReport){0};
    return (MpReport){.message = g_strdup_printf(
                          _("No more than %d redexes can be followed at once."), MP_MOST_MARKS)};
}
