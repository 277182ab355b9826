#include "document/deck/plan.h"

#include "document/debugger/endless.h"
#include "document/history/derivation.h"
#include "document/history/recorder.h"
#include "document/history/trackers.h"
#include "notation/print.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

/* Where a range has no end, and where a graph stops. */
enum { MOST_MOVES = 1000, MOST_TERMS = 2000 };

/* The functions that give a string give NULL, or else what went wrong. */

static void cut_trace(MpHistory *steps, guint32 position)
{
    mp_history_cut(steps, position);
    mp_history_seek(steps, position);
}

static char *take_path(MpHistory *steps, const GPtrArray *positions, bool by_calls)
{
    g_autoptr(MpTerm) term = mp_term_ref(steps->term);
    g_autoptr(GArray) places = mp_places_new();
    char *trouble = mp_positions_walk(positions, by_calls, &term, places);

    return trouble ? trouble : mp_limit_sentence(mp_record_steps(steps, places, 0));
}

/* At the start of the trace. */
static char *follow_redexes(MpTermHistory *history, const GPtrArray *positions)
{
    const MpTerm *term = history->steps->term;

    g_array_set_size(history->trackers, 0);
    for (guint i = 0; i < positions->len; i++) {
        MpPlace at = mp_place_from_position(term, positions->pdata[i]);

        if (at == MP_NONE || !mp_term_is_redex(mp_term_at(term, at)))
            return g_strdup_printf(_("there is no redex at position %s; `show` lists the redexes"),
                                   (const char *)positions->pdata[i]);
        if (!mp_trackers_toggle(history, at))
            return g_strdup_printf(_("No more than %d redexes can be followed at once."),
                                   MP_MOST_TRACKERS);
    }
    return NULL;
}

static char *make_tiling(MpTermHistory *history, const MpSlideOptions *options, MpWatch *watch)
{
    const GPtrArray *sides[] = {options->positions[MP_LIST_LEFT],
                                options->positions[MP_LIST_RIGHT]};
    MpHistory *steps = history->steps;
    guint32 fork = steps->position;
    GArray *traces[2];
    MpNodeId ends[2];
    char *trouble = steps->loaded->rules ? g_strdup(mp_no_tiling_sentence()) : NULL;

    for (guint side = 0; side < 2; side++) {
        trouble = trouble ? trouble : take_path(steps, sides[side], false);
        traces[side] = mp_history_places(steps, fork, steps->position);
        ends[side] = mp_history_node(steps);
        cut_trace(steps, fork);
    }

    MpTiledJoin *join = mp_tiled_join_of_traces(steps, traces, ends, watch);
    if (!trouble && !join->tiling)
        trouble = mp_tiling_refusal(sides[0]->len, sides[1]->len);
    g_clear_pointer(&history->join, mp_tiled_join_free);
    if (trouble)
        mp_tiled_join_free(join);
    else
        history->join = join;
    return trouble;
}

static void explore(MpTermHistory *history, MpView view, MpWatch *watch)
{
    bool is_endless = mp_graph_seems_endless(history->steps->loaded, view);

    mp_reading_explore(mp_term_history_read(history, view.level),
                       is_endless ? MP_ENDLESS_TERMS : MOST_TERMS, watch);
}

/* As far as the ranges reach. A range counts lines, and no move is less than one. */
static void run_ahead(MpTermHistory *history, MpRange shown, MpRange omitted, MpView view,
                      MpWatch *watch)
{
    guint last = mp_range_has_end(shown) ? shown.last : MAX(shown.first, omitted.last);

    view.breakpoints = (MpBreakpoints){0};
    mp_term_history_run(
        history,
        (MpRunRequest){.view = view,
                       .most_moves = last && last != MP_OPEN_END ? last : MOST_MOVES,
                       .most_steps = G_MAXUINT64,
                       .takes_all_chosen = true},
        watch);
}

/* Where the line with that number, from 1, starts; or the end of the trace. */
static guint32 start_of_line(const MpHistory *steps, const GArray *lines, guint number)
{
    return number <= lines->len ? g_array_index(lines, MpStretch, number - 1).start
                                : steps->trace->len;
}

static void set_continues(MpHistory *steps, guint32 position, bool continues)
{
    if (position < steps->trace->len)
        mp_history_stride(steps, position)->continues = continues;
}

/* A group of lines is one press, and one starred arrow. */
static void group_lines(MpHistory *steps, const GArray *lines, MpRange range)
{
    guint last = MIN(range.last, lines->len);

    for (guint number = range.first; number <= last + 1; number++)
        set_continues(steps, start_of_line(steps, lines, number),
                      number > range.first && number <= last);
}

static MpProse *explain(const MpHistory *steps, const MpStretch *line, MpView view)
{
    g_autoptr(MpTerm) term = mp_history_term_at(steps, line->start);

    return mp_narrate_move(steps->loaded, term, line->at,
                           mp_stretch_is_calls(line) ? MP_MOVE_CALL : MP_MOVE_STEP, NULL,
                           view.abbreviates, view.classic ? MP_PRINT_CLASSIC : 0);
}

/* The lines are numbered as an export numbers them. */
static char *apply_ranges(MpPlan *plan, MpTermHistory *history, const MpSlideOptions *options,
                          MpView view)
{
    MpHistory *steps = history->steps;
    g_autoptr(GArray) lines = mp_derivation(mp_term_history_read(history, view.level),
                                            view.level->shows_calls, 0, steps->trace->len);
    bool explains = options->subject == MP_EXPORT_EXPLANATION;
    MpRange shown = options->steps;
    guint needed = MAX(MAX(shown.first, options->omitted.first), explains ? 1 : 0);

    if (needed > lines->len)
        return g_strdup_printf(_("there is no step %'u: the trace has %'u"), needed, lines->len);
    if (explains) {
        shown.first = shown.last = shown.first ? shown.first : lines->len;
        plan->explanation = explain(steps, &g_array_index(lines, MpStretch, shown.first - 1), view);
    }
    if (options->omitted.first)
        group_lines(steps, lines, options->omitted);
    if (shown.first)
        plan->first = start_of_line(steps, lines, shown.first);
    set_continues(steps, plan->first, false);
    if (mp_range_has_end(shown)) {
        cut_trace(steps, start_of_line(steps, lines, shown.last + 1));
        plan->ends = true;
    }
    return NULL;
}

static char *lay_path(MpPlan *plan, MpTermHistory *history, const MpSlideOptions *options,
                      MpView view, MpWatch *watch)
{
    MpHistory *steps = history->steps;
    bool has_path = mp_slide_options_list(options, MP_LIST_AT);
    char *trouble = take_path(steps, options->positions[MP_LIST_AT], view.level->shows_calls);

    if (trouble)
        return trouble;
    plan->ends = true;
    switch (options->subject) {
    case MP_EXPORT_TERM:
        plan->first = steps->position;
        return NULL;
    case MP_EXPORT_TILING:
        plan->first = steps->position;
        return make_tiling(history, options, watch);
    case MP_EXPORT_GRAPH:
        explore(history, view, watch);
        return NULL;
    default:
        plan->ends = has_path;
        if (!has_path)
            run_ahead(history, options->steps, options->omitted, view, watch);
        return apply_ranges(plan, history, options, view);
    }
}

static bool has_path(const MpSlideOptions *options)
{
    return (options->subject & ~(guint)(MP_EXPORT_TRACE | MP_EXPORT_CALLS)) ||
           options->steps.first || options->omitted.first ||
           mp_slide_options_list(options, MP_LIST_AT);
}

static GArray *copy_trace(const MpHistory *steps)
{
    GArray *strides = g_array_copy(steps->trace);

    g_array_set_clear_func(strides, NULL);
    for (guint i = 0; i < strides->len; i++)
        g_array_index(strides, MpStride, i).reduct = NULL;
    return strides;
}

MpPlan mp_plan_new(MpTermHistory *history, const MpSlideOptions *options, MpView view,
                   MpWatch *watch)
{
    MpHistory *steps = history->steps;
    guint32 position = steps->position;
    MpPlan plan = {0};

    mp_history_seek(steps, 0);
    if (mp_slide_options_list(options, MP_LIST_FOLLOW))
        plan.trouble = follow_redexes(history, options->positions[MP_LIST_FOLLOW]);
    if (plan.trouble || !has_path(options)) {
        mp_history_seek(steps, position);
        return plan;
    }
    cut_trace(steps, 0);

    char *trouble = lay_path(&plan, history, options, view, watch);
    if (trouble) {
        cut_trace(steps, 0);
        return (MpPlan){.trouble = trouble};
    }
    plan.strides = copy_trace(steps);
    mp_history_seek(steps, plan.first);
    return plan;
}

void mp_plan_clear(MpPlan *plan)
{
    g_clear_pointer(&plan->strides, g_array_unref);
    g_clear_pointer(&plan->explanation, mp_prose_unref);
    g_free(plan->trouble);
    *plan = (MpPlan){0};
}

bool mp_plan_resume(const MpPlan *plan, MpHistory *steps)
{
    guint32 position = steps->position;
    guint32 same = 0;

    if (!plan->strides)
        return false;
    while (same < MIN(plan->strides->len, steps->trace->len) &&
           g_array_index(plan->strides, MpStride, same).edge ==
               mp_history_stride(steps, same)->edge)
        same++;
    if (position > same)
        return false;
    if (same == plan->strides->len && (same == steps->trace->len || !plan->ends))
        return true;
    mp_history_cut(steps, same);
    for (; same < plan->strides->len; same++)
        mp_history_advance(steps, g_array_index(plan->strides, MpStride, same).edge,
                           g_array_index(plan->strides, MpStride, same).continues);
    mp_history_seek(steps, position);
    return true;
}
