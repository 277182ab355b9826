#include "document/deck/slide-line.h"

#include "document/history/derivation.h"
#include "document/history/running.h"
#include "syntax/notes.h"

#include <string.h>

/* A longer line could be neither read nor presented. */
enum { MOST_POSITIONS = 200 };

static void list_position(GPtrArray *positions, const MpTerm *term, MpPlace at)
{
    g_ptr_array_add(positions, mp_place_to_position(term, at));
}

static void list_steps(GPtrArray *positions, const MpTerm *start, const GArray *places)
{
    g_autoptr(MpTerm) term = mp_term_ref(start);

    for (guint i = 0; i < places->len && positions->len <= MOST_POSITIONS; i++) {
        list_position(positions, term, mp_places_get(places, i));
        mp_term_replace(&term, mp_replay(term, &g_array_index(places, MpPlace, i), 1));
    }
}

static void describe_tiling(MpSlideOptions *options, const MpHistory *steps,
                            const MpTiledJoin *join)
{
    const MpTerm *fork = mp_tiling_corner(join->tiling, 0, 0)->term;
    g_autoptr(GArray) stem = mp_places_new();

    for (guint i = 0; i < join->stem->len; i++)
        mp_places_add(stem, steps->graph->edges[g_array_index(join->stem, MpEdgeId, i)].at);
    list_steps(options->positions[MP_LIST_AT], steps->loaded->term, stem);
    list_steps(options->positions[MP_LIST_LEFT], fork, join->traces[0]);
    list_steps(options->positions[MP_LIST_RIGHT], fork, join->traces[1]);
}

/* Whether the view's strategy takes these steps first, and then whether it `goes_on`. */
static bool is_run_of_strategy(const MpLoadedTerm *loaded, const GArray *places, MpView view,
                               bool *goes_on)
{
    g_autoptr(MpTermHistory) run = mp_term_history_new(loaded);

    view.breakpoints = (MpBreakpoints){0};

    MpOutcome outcome = mp_term_history_run(
        run, (MpRunRequest){.view = view, .most_moves = G_MAXUINT64, .most_steps = places->len},
        NULL);
    g_autoptr(GArray) taken = mp_history_places(run->steps, 0, run->steps->position);
    *goes_on = outcome.end != MP_END_DONE && outcome.end != MP_END_CYCLE;
    return taken->len == places->len &&
           memcmp(taken->data, places->data, taken->len * sizeof(MpPlace)) == 0;
}

/* False if some of the steps are no part of a call. */
static bool list_calls(GPtrArray *positions, const MpReading *reading, guint32 end)
{
    g_autoptr(GArray) calls = mp_derivation(reading, false, 0, end);

    for (guint i = 0; i < calls->len; i++)
        if (!mp_stretch_is_calls(&g_array_index(calls, MpStretch, i)))
            return false;
    for (guint i = 0; i < calls->len && i <= MOST_POSITIONS; i++) {
        const MpStretch *call = &g_array_index(calls, MpStretch, i);
        g_autoptr(MpTerm) term = mp_history_term_at(reading->steps, call->start);

        list_position(positions, term, call->at);
    }
    return true;
}

/* The path is the one to the current term. At the start, it is the one that Forward would redo. */
static void describe_path(MpSlideOptions *options, MpTermHistory *history, MpView view)
{
    const MpReading *reading = mp_term_history_read(history, view.level);
    const MpHistory *steps = history->steps;
    guint32 end = steps->position ? steps->position : steps->trace->len;
    g_autoptr(GArray) places = mp_history_places(steps, 0, end);
    bool goes_on = false;

    if (options->subject != MP_EXPORT_GRAPH &&
        (!end || is_run_of_strategy(steps->loaded, places, view, &goes_on))) {
        options->way.has_strategy = options->way.by_calls
                                        ? view.order != MP_DEFAULT_VIEW.order
                                        : view.strategy != MP_DEFAULT_VIEW.strategy;
        if (goes_on)
            options->steps = (MpRange){1, mp_reading_lines_before(reading, end)};
    } else if (!options->way.by_calls ||
               !list_calls(options->positions[MP_LIST_AT], reading, end)) {
        options->way.by_calls = false;
        list_steps(options->positions[MP_LIST_AT], steps->loaded->term, places);
    }
}

/* A line can only name redexes of the first term. */
static void describe_trackers(MpSlideOptions *options, const MpTermHistory *history)
{
    for (guint i = 0; i < history->trackers->len; i++) {
        const MpTracker *tracker = &g_array_index(history->trackers, MpTracker, i);

        if (!tracker->position)
            list_position(options->positions[MP_LIST_FOLLOW], history->steps->loaded->term,
                          tracker->at);
    }
}

static MpSlideOptions *describe(MpTermHistory *history, MpOnShow shown)
{
    MpSlideOptions *options = mp_slide_options_new();
    MpView view = shown.view;

    options->has_notation = shown.notation != MP_NOTATION_BOTH;
    options->notation = shown.notation;
    options->trees = view.trees;
    describe_trackers(options, history);
    if (shown.subject == MP_EXPORT_TILING && history->join) {
        options->subject = MP_EXPORT_TILING;
        describe_tiling(options, history->steps, history->join);
        return options;
    }
    options->subject = shown.subject & (MP_EXPORT_GRAPH | MP_EXPORT_CALLS);
    options->way = (MpWay){.has_level = true,
                           .by_calls = view.level->shows_calls,
                           .strategy = view.strategy,
                           .order = view.order};
    describe_path(options, history, view);
    if (options->subject == MP_EXPORT_CALLS && !options->way.by_calls)
        options->subject = 0;
    return options;
}

/* A new line goes just above the term, which may have to leave a line that it shares. */
static char *put_line(const char *text, const MpSlide *slide, const char *line)
{
    MpSpan span =
        slide->options ? slide->directive : (MpSpan){slide->span.start, slide->span.start};
    guint32 line_start = span.start;

    while (span.end > span.start && g_ascii_isspace(text[span.end - 1]))
        span.end--;
    if (slide->options)
        return mp_edit_apply(&(MpEdit){span, (char *)line}, text);

    while (line_start && text[line_start - 1] != '\n')
        line_start--;

    bool is_shared = memchr(text + line_start, ';', span.start - line_start) != NULL;
    g_autofree char *added = g_strconcat(is_shared ? "\n" : "", line, "\n", NULL);
    return mp_edit_apply(&(MpEdit){is_shared ? span : (MpSpan){line_start, line_start}, added},
                         text);
}

char *mp_text_with_slide(const MpProgram *program, guint start, MpTermHistory *history,
                         MpOnShow shown, bool *moves_rule, GError **error)
{
    if (start >= mp_program_term_count(program)) {
        g_set_error(
            error, MP_ERROR, MP_ERROR_FAILED,
            _("This term belongs to a claim, whose slide shows the lines that are written."));
        return NULL;
    }

    g_autoptr(MpSlideOptions) options = describe(history, shown);
    for (guint list = 0; list < MP_POSITION_LISTS; list++)
        if (options->positions[list]->len > MOST_POSITIONS) {
            g_set_error(
                error, MP_ERROR, MP_ERROR_LIMIT,
                _("A slide cannot keep a path of more than %d moves that were chosen by hand."),
                MOST_POSITIONS);
            return NULL;
        }

    MpRules of_file = mp_program_rules(program);
    options->rules = history->steps->loaded->rules;
    *moves_rule = of_file && options->rules == of_file && mp_program_term_count(program) > 1;
    options->has_rules = *moves_rule || options->rules != of_file;

    g_autofree char *line = mp_slide_options_line(options);
    g_autofree char *text = put_line(mp_program_text(program),
                                     mp_slide_at(program, mp_slide_of_start(program, start)), line);
    return *moves_rule ? mp_text_with_rules(text, MP_RULES_PPC) : g_steal_pointer(&text);
}

char *mp_text_with_rules_for(const char *text, const MpProgram *program, guint start, MpRules rules)
{
    guint index = program ? mp_slide_of_start(program, start) : MP_NONE;
    const MpSlide *slide = index == MP_NONE ? NULL : mp_slide_at(program, index);

    if (!slide || !slide->options || !slide->options->has_rules)
        return mp_text_with_rules(text, rules);

    MpSlideOptions options = *slide->options;
    options.rules = rules;

    g_autofree char *line = mp_slide_options_line(&options);
    return put_line(text, slide, line);
}
