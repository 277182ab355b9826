#include "document/debugger/current-term.h"

#include "core/engine/paths.h"
#include "document/calls/calls-made.h"
#include "document/history/derivation.h"
#include "document/history/trackers.h"
#include "notation/print.h"
#include "tutor/definition-card.h"

/* These bound all that the UI thread does with a term. */
enum { SHOWN_PARTS = 1500, DESCRIBED_PARTS = 50000, MOST_PICKS = 300, MOST_IN_LEGEND = 12 };

/* Past this, going over the last step again would delay every click. */
enum { LARGEST_FOLLOWED = 200000 };

/* Past this, a graph by calls is known to be complete only once it has been explored. */
enum { MOST_COUNTED_NODES = 500 };

MpOutline *mp_pane_outline(const MpLoadedTerm *loaded, const MpTerm *term, MpView view,
                           MpOutlineOptions options)
{
    options.budget = SHOWN_PARTS;
    options.abbreviates = view.abbreviates;
    options.folds_above = MP_SMALL_TERM;
    return mp_outline_new(loaded, term, &options);
}

static guint style_of(MpView view)
{
    return view.classic ? MP_PRINT_CLASSIC : 0;
}

static void outline_term(MpCurrentTerm *current, MpView view, const MpLevel *shown,
                         GHashTable *toggles, const GArray *followed)
{
    g_auto(MpStepMap) last_step = {0};
    bool flags_created = current->previous && !shown->shows_calls;

    if (flags_created)
        mp_step_map_init(&last_step, mp_term_at(current->previous, current->fired), current->fired);

    g_autoptr(GArray) offers = shown->offer ? shown->offer(current->term, view, SHOWN_PARTS) : NULL;

    current->picks = shown == view.level ? shown->pick(current->term, view) : mp_places_new();
    g_array_set_size(current->picks, MIN(current->picks->len, MOST_PICKS));
    current->outline =
        mp_pane_outline(current->loaded, current->term, view,
                        (MpOutlineOptions){.toggles = toggles,
                                           .by_calls = shown->shows_calls,
                                           .offers = offers,
                                           .picks = current->picks,
                                           .followed = followed,
                                           .last_step = flags_created ? &last_step : NULL,
                                           .previous = current->previous});
    for (guint indexed = 0; indexed < 2; indexed++)
        current->shown_texts[indexed] = mp_outline_text(
            current->outline, (indexed ? MP_PRINT_INDEXED : MP_PRINT_NAMED) | style_of(view));
    current->choices = offers ? current->outline->numbered : current->term->redexes;
    for (guint32 part = 0; part < current->outline->count; part++)
        current->waiting += current->outline->parts[part].verdict == MP_WAIT;
}

static void recall_last_move(MpCurrentTerm *current, const MpReading *reading)
{
    MpPlace call =
        mp_reading_is_inside(reading) ? MP_NONE : mp_reading_line(reading, current->line - 1).at;
    guint32 start =
        call == MP_NONE ? current->position - 1 : mp_reading_end_of(reading, current->line - 1);

    current->previous = mp_history_term_at(reading->steps, start);
    current->fired_call = call != MP_NONE;
    current->fired = current->fired_call ? call : mp_history_place(reading->steps, start);
}

/* Inside a line, the step to take next is that line's. */
static void note_line_entered(MpCurrentTerm *current, const MpReading *reading, MpView view)
{
    guint32 start = mp_reading_end_of(reading, current->line);
    MpTraceLine line = mp_reading_line(reading, current->line);
    const GArray *unfinished = line.end ? NULL : reading->unfinished;

    current->step_in_line = current->position - start;
    current->line_steps = unfinished ? unfinished->len : line.end - start;
    mp_places_add(current->picks, unfinished ? mp_places_get(unfinished, current->step_in_line)
                                             : mp_history_place(reading->steps, current->position));

    /* A call is known by the place of its last step. */
    MpPlace at = unfinished ? mp_places_get(unfinished, unfinished->len - 1) : line.at;
    current->is_in_move = at != MP_NONE;
    if (current->is_in_move && current->term->size <= LARGEST_FOLLOWED) {
        g_autoptr(MpTerm) before = mp_history_term_at(reading->steps, start);

        current->entered = reading->level->reason(before, at);
        current->card = mp_definition_card(current->loaded, before, at, style_of(view));
    }
}

static void note_next_call(MpCurrentTerm *current, MpTermHistory *history, MpView view)
{
    MpPlace next = current->picks->len ? mp_next_call(history, view.order) : MP_NONE;

    current->next_call = next;
    if (next != MP_NONE) {
        g_auto(MpCall) call;

        mp_call_init(&call);
        mp_call_find(&call, current->term, next);
        current->next_written = mp_call_written(&call);
        current->card = mp_definition_card(current->loaded, current->term, next, style_of(view));
        current->can_step_out |= current->position > 0 || mp_term_history_is_at_breakpoint(history);
    } else if (current->fired_call) {
        current->card =
            mp_definition_card(current->loaded, current->previous, current->fired, style_of(view));
    }
}

static void note_graph(MpCurrentTerm *current, const MpReading *reading)
{
    MpGraph *graph = reading->moves->graph;

    if (reading->level->count_moves && graph->node_count <= MOST_COUNTED_NODES &&
        current->term->size <= DESCRIBED_PARTS)
        for (MpNodeId node = graph->node_count; node-- > 0;) {
            reading->level->count_moves(graph, node);
            if (graph->nodes[node].fired < graph->nodes[node].redexes)
                break;
        }
    current->node = mp_history_node(reading->moves);
    current->total_terms = graph->node_count;
    current->total_edges = graph->edge_count;
    current->complete = mp_graph_is_complete(graph);
    current->has_normal_form = mp_graph_normal_form(graph) != MP_NONE;
}

MpCurrentTerm *mp_current_term_new(MpTermHistory *history, MpView view, GHashTable *toggles)
{
    MpCurrentTerm *current = g_atomic_rc_box_new(MpCurrentTerm);
    const MpReading *reading = mp_term_history_read(history, view.level);
    const MpHistory *steps = history->steps;
    const MpTiledJoin *join = history->join;
    g_autoptr(MpOutline) whole =
        mp_outline_new(steps->loaded, steps->term, &(MpOutlineOptions){.budget = DESCRIBED_PARTS});

    *current = (MpCurrentTerm){
        .loaded = mp_loaded_term_ref(steps->loaded),
        .term = mp_term_ref(steps->term),
        .texts = {mp_outline_text(whole, MP_PRINT_NAMED), mp_outline_text(whole, MP_PRINT_INDEXED)},
        .free_names = mp_free_names(steps->loaded, steps->term, MOST_IN_LEGEND),
        .fired = MP_NONE,
        .next_call = MP_NONE,
        .position = steps->position,
        .length = steps->trace->len,
        .level = view.level,
        .can_step_out = view.level->shows_calls && mp_reading_can_step_out(reading),
        .line = reading->moves->position,
        .count = mp_reading_count(reading),
        .has_tiling = join != NULL,
        .tiles = join ? mp_tiling_tiles(join->tiling) : 0,
        .closed_tiles = join ? join->closed : 0,
        .trackers = mp_trackers_in_force(history),
    };
    g_autoptr(GArray) followed = mp_trackers_here(history);
    for (guint i = 0; i < followed->len; i++)
        current->residuals[g_array_index(followed, MpFollowed, i).tracker]++;
    if (steps->position && steps->term->size <= LARGEST_FOLLOWED)
        recall_last_move(current, reading);
    outline_term(current, view, mp_reading_shown_level(reading), toggles, followed);
    current->legend = mp_index_legend(steps->loaded, steps->term, MOST_IN_LEGEND,
                                      view.classic && current->outline->pure_lambda);
    if (mp_reading_is_inside(reading))
        note_line_entered(current, reading, view);
    else if (view.level->shows_calls)
        note_next_call(current, history, view);
    note_graph(current, reading);
    return current;
}

void mp_current_term_withhold(MpCurrentTerm *current, MpWithheld withheld)
{
    current->withheld = withheld;
    if (!withheld.views)
        return;
    for (guint32 i = 0; i < current->outline->count; i++) {
        current->outline->parts[i].number = 0;
        current->outline->parts[i].verdict = MP_NO_MATCH;
    }
    current->outline->numbered = current->choices = current->waiting = 0;
    g_array_set_size(current->picks, 0);
    *current->legend = *current->free_names = 0;
}

MpCurrentTerm *mp_current_term_ref(const MpCurrentTerm *current)
{
    return g_atomic_rc_box_acquire((MpCurrentTerm *)current);
}

static void clear(gpointer data)
{
    MpCurrentTerm *current = data;

    mp_loaded_term_unref(current->loaded);
    mp_term_unref(current->term);
    mp_outline_unref(current->outline);
    g_free(current->texts[0]);
    g_free(current->texts[1]);
    g_free(current->shown_texts[0]);
    g_free(current->shown_texts[1]);
    g_clear_pointer(&current->card, mp_prose_unref);
    g_free(current->entered);
    g_free(current->legend);
    g_free(current->free_names);
    g_array_unref(current->picks);
    mp_term_unref(current->previous);
    g_clear_pointer(&current->arrival, mp_move_unref);
    g_clear_pointer(&current->move, mp_move_unref);
    g_clear_pointer(&current->board, mp_board_lines_unref);
    g_free(current->report.message);
    g_clear_pointer(&current->report.detail, mp_prose_unref);
}

void mp_current_term_unref(MpCurrentTerm *current)
{
    g_atomic_rc_box_release_full(current, clear);
}
