#include "document/debugger/reports.h"

#include "core/engine/explore.h"
#include "core/engine/paths.h"
#include "document/history/running.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

/* The rounds of one Run, and the size past which a history stops growing. */
enum { RUN_ROUNDS = 200000, MOST_TERMS = 1000000 };

MpReport mp_report_fire(MpHistory *history, MpPlace at)
{
    const MpTerm *redex = mp_term_at(history->term, at);

    if (!redex || !mp_term_is_redex(redex))
        return (MpReport){0};
    return (MpReport){.message = mp_limit_sentence(mp_history_fire(history, at))};
}

static MpReport report_outcome(const MpHistory *history, MpOutcome outcome)
{
    g_autofree char *sentence = mp_run_sentence(outcome.end, outcome.count, history->term);

    g_autofree char *counted =
        history->run_start ? g_strdup_printf(_("From step %'u: %s"), history->run_start, sentence)
                           : g_strdup(sentence);

    return (MpReport){
        .end = outcome.end,
        .ran = true,
        .message =
            g_strjoin(" ", counted,
                      outcome.breakpoint ? mp_breakpoint_sentence(outcome.breakpoint) : NULL, NULL),
        .can_continue = outcome.end == MP_END_STEP_LIMIT || outcome.end == MP_END_BREAKPOINT ||
                        outcome.end == MP_END_CANCELLED,
    };
}

MpReport mp_report_round(MpHistory *history, MpView view, bool resumes, MpWatch *watch)
{
    MpOutcome outcome = mp_history_run(history, view.strategy, view.breakpoints, 1, resumes, watch);

    if (outcome.end == MP_END_STEP_LIMIT)
        return (MpReport){0};
    if (outcome.end == MP_END_DONE) {
        outcome.count = mp_history_count(history);
        history->run_start = 0;
    }
    return report_outcome(history, outcome);
}

static MpReport report_full_history(void)
{
    return (MpReport){.end = MP_END_MEMORY_LIMIT,
                      .message = mp_limit_sentence(MP_END_MEMORY_LIMIT)};
}

MpReport mp_report_run(MpHistory *history, MpView view, bool resumes, MpWatch *watch)
{
    if (history->position >= MOST_TERMS)
        return report_full_history();
    return report_outcome(history, mp_history_run(history, view.strategy, view.breakpoints,
                                                  RUN_ROUNDS, resumes, watch));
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

MpReport mp_report_expansion(MpHistory *history, MpNodeId node, MpWatch *watch)
{
    if (node >= history->graph->node_count)
        return (MpReport){0};

    MpEnd end = mp_expand(history->graph, &node, 1,
                          mp_allowance(history->graph->node_count + MP_DEFAULT_TERMS), watch);
    return (MpReport){.end = end,
                      .message = end == MP_END_DONE ? NULL
                                                    : mp_exploration_sentence(
                                                          end, history->graph->node_count, false)};
}

MpReport mp_report_exploration(MpHistory *history, MpWatch *watch)
{
    MpGraph *graph = history->graph;
    guint32 portions = MAX(history->explored_portions, graph->node_count / MP_DEFAULT_TERMS) + 1;

    if (portions > MOST_TERMS / MP_DEFAULT_TERMS)
        return report_full_history();

    MpEnd end = mp_explore(graph, 0, mp_allowance(portions * MP_DEFAULT_TERMS), watch);
    if (end == MP_END_WORK_LIMIT)
        history->explored_portions = portions;
    return (MpReport){
        .end = end,
        .message =
            mp_exploration_sentence(end, graph->node_count, mp_graph_normal_form(graph) != MP_NONE),
        .can_continue =
            end == MP_END_TERM_LIMIT || end == MP_END_WORK_LIMIT || end == MP_END_CANCELLED,
    };
}

MpReport mp_report_join(MpHistory *history, const MpNodeId nodes[2], MpWatch *watch)
{
    guint lengths[2] = {0, 0};

    if (MAX(nodes[0], nodes[1]) >= history->graph->node_count)
        return (MpReport){0};

    MpReport report = {.end = mp_history_join(history, nodes, MP_DEFAULT_TERMS, watch, lengths)};
    g_autofree char *limit = mp_limit_sentence(report.end);
    g_autofree char *sentence =
        report.end == MP_END_DONE
            ? g_strdup_printf(
                  _("The two terms meet here. Steps from the first: %'u. From the second: %'u."),
                  lengths[0], lengths[1])
            : g_strdup_printf(_("A common reduct was not found within %'d terms."),
                              report.end == MP_END_TERM_LIMIT ? MP_DEFAULT_TERMS
                                                              : g_atomic_int_get(&watch->progress));
    report.message = g_strjoin(" ", sentence, limit, NULL);
    return report;
}
