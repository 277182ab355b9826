#include "document/debugger/reports.h"

#include "core/calls/call-graph.h"
#include "core/engine/explore.h"
#include "core/engine/paths.h"
#include "document/history/call-moves.h"
#include "document/history/running.h"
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
static MpReport report_outcome(MpOutcome outcome, guint32 start, const MpTerm *last)
{
    g_autofree char *sentence = mp_run_sentence(outcome.end, outcome.count, last);
    g_autofree char *stop = mp_stop_sentence(outcome.stop);
    g_autofree char *counted =
        start ? g_strdup_printf(outcome.count.by_calls ? _("From line %'u: %s")
                                                       : _("From step %'u: %s"),
                                start, sentence)
              : g_strdup(sentence);

    return (MpReport){
        .end = outcome.end,
        .ran = true,
        .message = g_strjoin(" ", counted, stop, NULL),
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
        return report_outcome(outcome, run_start(history, view), history->steps->term);
    outcome.count = mp_history_count(history->steps);
    if (view.by_calls)
        outcome.count = (MpCount){mp_term_history_level(history, true)->position,
                                  history->steps->position, true};
    return report_outcome(outcome, 0, history->steps->term);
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
    return report_outcome(outcome, run_start(history, view), history->steps->term);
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
        return report_outcome(outcome, history->run_start, NULL);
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

MpReport mp_report_exploration(MpHistory *level, MpWatch *watch)
{
    MpGraph *graph = level->graph;
    guint32 portions = MAX(level->explored_portions, graph->node_count / MP_DEFAULT_TERMS) + 1;

    if (portions > MOST_TERMS / MP_DEFAULT_TERMS)
        return report_full_history();

    MpEnd end = mp_history_explore(level, portions * MP_DEFAULT_TERMS, watch);
    if (end == MP_END_WORK_LIMIT)
        level->explored_portions = portions;
    return (MpReport){
        .end = end,
        .message =
            mp_exploration_sentence(end, graph->node_count, mp_graph_normal_form(graph) != MP_NONE),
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
                                                              : g_atomic_int_get(&watch->progress));
    report.message = g_strjoin(" ", sentence, limit, NULL);
    return report;
}
