#include "base/work.h"
#include "cli/reduce/tracing.h"
#include "cli/reduce/tree.h"
#include "cli/terms.h"
#include "core/engine/leap.h"
#include "notation/print.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { GLIMPSE = 300 }; /* parts shown of a term that is not the answer */

static char *level_name, *strategy_name;
static gint64 max_steps = MP_DEFAULT_STEPS;
static gboolean traces, prints_tree;

static bool is_weak(MpView view)
{
    return mp_strategy_is_weak(view.level->shows_calls ? mp_call_order_strategy(view.order)
                                                       : view.strategy);
}

static const char *status_name(MpEnd end, MpView view, const MpTerm *term)
{
    if (end == MP_END_DONE)
        return term->redexes && is_weak(view) ? "value" : "normal";
    return end == MP_END_CYCLE ? "cycle" : "limit";
}

/* By calls, a result in which a `rec` stays folded is shown so. */
static MpExit print_result(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                           const MpTerm *term, MpView view, MpEnd end, MpCount count)
{
    g_autofree char *ending = mp_run_sentence(end, count, term);
    g_autofree char *sentence = g_strjoin(
        " ", ending, end == MP_END_DONE ? mp_other_ends_sentence(loaded->rules) : NULL, NULL);
    g_autofree char *text =
        count.of_calls
            ? mp_term_text_by_calls(loaded, term, cli->classic && !cli->json ? MP_PRINT_CLASSIC : 0,
                                    end == MP_END_DONE ? 0 : GLIMPSE)
            : NULL;

    if (json) {
        mp_json_add_text(json, "status", status_name(end, view, term));
        mp_json_add_integer(json, "steps", (gint64)count.moves);
        mp_json_add_term(json, "term", loaded, term);
        if (text)
            mp_json_add_text(json, "text", text);
        mp_json_add_integer(json, "contractions", (gint64)count.steps);
        mp_json_add_text(json, "why", sentence);
        mp_json_end_object(json);
    } else {
        if (text && (term->redexes || traces || prints_tree))
            mp_cli_print("%s\n", text);
        else
            mp_cli_print_term(cli, loaded, term, end == MP_END_DONE ? 0 : GLIMPSE);
        mp_cli_print("%s\n", sentence);
    }
    return end == MP_END_DONE ? MP_EXIT_DONE : MP_EXIT_STOPPED;
}

/* Leaps over each stretch of terms that are too large, and runs on from where it lands. */
static MpEnd run_past_size_limit(MpCli *cli, MpStrategy strategy, MpTerm **term, MpCount *count)
{
    MpLeap leap = mp_leap_default(strategy, (guint64)max_steps, &cli->watch);
    MpEnd end = MP_END_SIZE_LIMIT;

    while (end == MP_END_SIZE_LIMIT) {
        g_autoptr(MpTerm) landing = mp_leap(&leap, *term, count);
        if (!landing)
            break;

        g_autoptr(MpRun) run = mp_run_new(landing, strategy, &cli->watch);
        guint64 before = mp_work_done;
        end = mp_run_to_end(run, (guint64)max_steps - count->moves);
        leap.work -= MIN(leap.work, mp_work_done - before);
        count->moves += mp_run_count(run).moves;
        count->steps += mp_run_count(run).steps;
        mp_term_replace(term, mp_run_term(run));
    }
    return end;
}

/* Our call-by-value goes on under the λ of its result, and that of most textbooks does not. */
static void hint_at_weak_strategy(const MpTerm *start)
{
    enum { ROUNDS_TRIED = 10000 };
    g_autoptr(MpRun) run = mp_run_new(start, MP_WEAK_CALL_BY_VALUE, NULL);

    if (mp_run_to_end(run, (guint64)MIN(max_steps, ROUNDS_TRIED)) == MP_END_DONE)
        g_printerr("%s\n", _("call-by-value goes on under a λ. To stop at the λ, as textbooks do, "
                             "use --strategy weak-call-by-value."));
}

static MpExit reduce(MpCli *cli, MpCliSubject subject, gpointer data)
{
    const MpView *view = data;
    g_autoptr(MpRun) run = view->level->start_run(subject.term, *view, 0, &cli->watch);
    MpJsonWriter *json = cli->json ? mp_cli_begin_json() : NULL;

    MpEnd end =
        traces ? mp_cli_trace(cli, json, subject.loaded, run, (guint64)max_steps) : MP_GOES_ON;
    mp_cli_show_progress(cli, _(view->level->counter));
    end = end == MP_GOES_ON ? mp_run_to_end(run, (guint64)max_steps) : end;

    g_autoptr(MpTerm) term = mp_run_term(run);
    MpCount count = mp_run_count(run);
    if (end == MP_END_SIZE_LIMIT && !traces && view->level == &mp_by_steps && !is_weak(*view))
        end = run_past_size_limit(cli, view->strategy, &term, &count);
    mp_cli_show_progress(cli, NULL);
    if (end != MP_END_DONE && end != MP_END_CANCELLED &&
        g_strcmp0(strategy_name, "call-by-value") == 0)
        hint_at_weak_strategy(subject.term);
    if (prints_tree)
        mp_cli_print_calls(cli, json, subject, view->order, count.moves);
    return print_result(cli, json, subject.loaded, term, *view, end, count);
}

static MpExit run(MpCli *cli)
{
    MpView view = MP_DEFAULT_VIEW;
    const char *level = prints_tree && !level_name ? mp_by_calls.name : level_name;

    if (!mp_cli_parse_view(cli, level, strategy_name, &view) ||
        !mp_cli_check_limit("--max-steps", max_steps, 0))
        return MP_EXIT_BAD_INPUT;
    if (prints_tree && !view.level->shows_calls)
        return mp_cli_fail(_("--tree shows calls, and cannot go with --by steps"));
    return mp_cli_each_term(cli, view.level->shows_calls ? MP_CLI_WITH_DEFINITIONS : 0, reduce,
                            &view);
}

static const GOptionEntry options[] = {
    {"by", 0, 0, G_OPTION_ARG_FILENAME, &level_name, MP_LEVEL_HELP, N_("NAME")},
    {"strategy", 0, 0, G_OPTION_ARG_FILENAME, &strategy_name, MP_STRATEGY_HELP, N_("NAME")},
    {"max-steps", 0, 0, G_OPTION_ARG_INT64, &max_steps,
     N_("Stop after N rounds of the strategy, or N calls (1000000)"), "N"},
    {"trace", 0, 0, G_OPTION_ARG_NONE, &traces, N_("Print every round or call"), NULL},
    {"tree", 0, 0, G_OPTION_ARG_NONE, &prints_tree,
     N_("Print the tree of calls, with their results"), NULL},
    {0},
};

const MpCliCommand mp_reduce_command = {
    "reduce", N_("INPUT"), N_("Follow a strategy to the normal form"), options, true, run};
