/* By steps, a move fires one redex, and a run follows a strategy round by round. */

#include "core/engine/explore.h"
#include "core/engine/search.h"
#include "document/history/reading.h"
#include "document/history/recorder.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

static GArray *pick(const MpTerm *term, MpView view)
{
    GArray *picks = mp_places_new();

    mp_strategy_pick(view.strategy, term, 0, picks);
    return picks;
}

static MpRun *start_run(const MpTerm *term, MpView view, MpPlace within G_GNUC_UNUSED,
                        MpWatch *watch)
{
    return mp_run_new(term, view.strategy, watch);
}

/* Of several, the leftmost is reported, and that is the last to be fired. */
static MpStop stop_before(MpRun *run, MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                          const MpWatch *watch)
{
    const GArray *round = mp_run_next(run);
    g_autoptr(MpTerm) term = mp_run_term(run);
    MpStop stop = {0};

    for (guint i = round->len; i-- > 0 && !stop.kind && !mp_watch_cancelled(watch);)
        stop = mp_breakpoints_test(breakpoints, loaded, term, mp_places_get(round, i));
    return stop;
}

static GArray *plan(const MpTerm *term, MpPlace at)
{
    const MpTerm *redex = mp_term_at(term, at);
    GArray *steps = mp_places_new();

    if (redex && mp_term_is_redex(redex))
        mp_places_add(steps, at);
    return steps;
}

static MpEnd expand(MpGraph *graph, MpNodeId node, MpAllowance allowance, MpWatch *watch)
{
    return mp_expand(graph, &node, 1, allowance, watch);
}

static MpEnd explore(MpGraph *graph, MpAllowance allowance, MpWatch *watch)
{
    return mp_explore(graph, 0, allowance, watch);
}

static void take_shortest_path(MpReading *reading, MpNodeId node)
{
    mp_history_take_shortest_path(reading->steps, node);
}

static MpNodeId add_join(MpReading *reading, const MpNodeId nodes[2], GArray *const paths[2])
{
    mp_record_join(reading->steps, nodes[0], paths[0]);
    return mp_record_join(reading->steps, nodes[1], paths[1]);
}

static char *reason(const MpTerm *term, MpPlace at)
{
    return mp_step_reason(mp_term_at(term, at));
}

const MpLevel mp_by_steps = {
    .name = "steps",
    .pick = pick,
    .start_run = start_run,
    .stop_before = stop_before,
    .plan = plan,
    .record = mp_record,
    .expand = expand,
    .explore = explore,
    .search_join = mp_search_join,
    .take_shortest_path = take_shortest_path,
    .add_join = add_join,
    .reason = reason,
    .phrase = mp_steps_phrase,
    .arrow = "→",
    .arrow_of_several = "↠",
    .counter = N_("Steps:"),
    .run_from = N_("From step %'u: %s"),
    .joined = N_("The two terms meet here. Steps from the first: %'u. From the second: %'u."),
};
