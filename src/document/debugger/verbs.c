#include "document/debugger/verbs.h"

#include "document/calls/calls-made.h"
#include "document/debugger/reports.h"
#include "document/history/trackers.h"
#include "tutor/sentences.h"

#define SILENCE ((MpReport){0})

static MpReport report_limit(MpEnd end)
{
    return (MpReport){.message = mp_limit_sentence(end)};
}

/* Taking steps */

static MpReport fire_at(MpErrand *errand)
{
    return report_limit(mp_reading_fire(errand->reading, errand->command.at));
}

/* The number counts all the redexes, also those that the panes fold away. */
static MpReport fire_numbered(MpErrand *errand)
{
    errand->command.at = mp_term_redex(errand->history->steps->term, errand->command.number);
    return fire_at(errand);
}

static MpReport fire_shown(MpErrand *errand)
{
    g_autoptr(MpCurrentTerm) shown =
        errand->shown ? mp_current_term_ref(errand->shown)
                      : mp_current_term_new(errand->history, errand->view, errand->toggles);
    guint32 part = mp_outline_numbered(shown->outline, errand->command.number);

    errand->command.at = part == MP_NONE ? MP_NONE : shown->outline->parts[part].at;
    return fire_at(errand);
}

static MpReport step(MpErrand *errand)
{
    errand->view.breakpoints = (MpBreakpoints){0};
    return mp_report_round(errand->history, errand->view, true, errand->watch);
}

static MpReport take_pace(MpErrand *errand)
{
    return mp_report_round(errand->history, errand->view, errand->command.resumes, errand->watch);
}

static MpReport run(MpErrand *errand)
{
    return mp_report_run(errand->history, errand->view, errand->command.resumes,
                         errand->command.passes_first, errand->watch);
}

/* Into, over and out of a call */

/* Tells whether the command is about calls and a place of the term. MP_NONE becomes the next call,
 * and stays only if there is none or the term is inside one. */
static bool find_call(MpErrand *errand)
{
    const MpTerm *term = errand->history->steps->term;
    MpPlace *at = &errand->command.at;

    if (!errand->view.level->shows_calls || (*at != MP_NONE && *at >= term->size))
        return false;
    if (*at == MP_NONE && !mp_reading_is_inside(errand->reading)) {
        g_autoptr(GArray) picks = errand->view.level->pick(term, errand->view);

        *at = picks->len ? mp_places_get(picks, 0) : MP_NONE;
    }
    return true;
}

/* The window calls this Real Steps. */
static MpReport step_into(MpErrand *errand)
{
    if (!find_call(errand))
        return SILENCE;
    return report_limit(mp_reading_step_into(errand->reading, errand->command.at));
}

/* The window calls this Step Into. Among the real steps of a call, it takes the next one. */
static MpReport enter(MpErrand *errand)
{
    if (!errand->view.level->shows_calls || mp_reading_is_inside(errand->reading))
        return step_into(errand);
    if (errand->command.at == MP_NONE)
        errand->command.at = mp_next_call(errand->history, errand->view.order);
    return fire_at(errand);
}

/* Inside a call there is nothing to step over, so this then takes the call's next step. */
static MpReport step_over(MpErrand *errand)
{
    if (!find_call(errand) || errand->command.at == MP_NONE ||
        mp_reading_is_inside(errand->reading))
        return step_into(errand);
    return mp_report_step_over(errand->history, errand->view, errand->command.at, errand->watch);
}

/* The nearest thing comes first: real steps, then what was stepped over, and then a function. */
static MpReport step_out(MpErrand *errand)
{
    if (!errand->view.level->shows_calls)
        return SILENCE;
    if (!mp_reading_can_step_out(errand->reading))
        return mp_report_step_out(errand->history, errand->view, errand->watch);
    mp_reading_step_out(errand->reading);
    return SILENCE;
}

/* Along the trace */

static MpReport back(MpErrand *errand)
{
    mp_reading_back(errand->reading);
    return SILENCE;
}

static MpReport forward(MpErrand *errand)
{
    mp_reading_forward(errand->reading);
    return SILENCE;
}

static MpReport advance(MpErrand *errand)
{
    const MpHistory *steps = errand->history->steps;

    return steps->position < steps->trace->len ? forward(errand) : step(errand);
}

static MpReport seek(MpErrand *errand)
{
    mp_history_seek(errand->history->steps, errand->command.position);
    return SILENCE;
}

static MpReport seek_line(MpErrand *errand)
{
    mp_reading_seek_line(errand->reading, errand->command.position);
    return SILENCE;
}

/* In the graph */

static MpReport go_to(MpErrand *errand)
{
    if (errand->command.node < errand->reading->moves->graph->node_count)
        mp_reading_go_to(errand->reading, errand->command.node);
    return SILENCE;
}

static MpReport take_shortest_path(MpErrand *errand)
{
    if (errand->command.node < errand->reading->moves->graph->node_count)
        errand->view.level->take_shortest_path(errand->reading, errand->command.node);
    return SILENCE;
}

static MpReport open_run(MpErrand *errand)
{
    MpHistory *moves = errand->reading->moves;

    if (errand->command.first_edge < moves->graph->edge_count)
        mp_history_open_run(moves, errand->command.first_edge,
                            MIN(errand->command.edges, moves->graph->node_count));
    return SILENCE;
}

/* The node and its reducts then stay in sight, in an overview too. */
static MpReport expand_node(MpErrand *errand)
{
    MpReport report = mp_report_expansion(errand->reading, errand->command.node, errand->watch);
    const MpHistory *moves = errand->reading->moves;
    const MpGraph *graph = moves->graph;

    if (errand->command.node >= graph->node_count)
        return report;
    g_hash_table_add(moves->pinned, GUINT_TO_POINTER(errand->command.node));
    for (MpEdgeId edge = graph->nodes[errand->command.node].edges; edge != MP_NONE;
         edge = graph->edges[edge].next)
        g_hash_table_add(moves->pinned, GUINT_TO_POINTER(graph->edges[edge].to));
    return report;
}

static MpReport fold_graph(MpErrand *errand)
{
    g_hash_table_remove_all(errand->reading->moves->pinned);
    return SILENCE;
}

static MpReport expand(MpErrand *errand)
{
    errand->command.node = mp_history_node(errand->reading->moves);
    return expand_node(errand);
}

static MpReport explore(MpErrand *errand)
{
    return mp_report_exploration(errand->reading, errand->watch);
}

/* Among the real steps of a call, the strategies of steps are compared. */
static MpReport compare(MpErrand *errand)
{
    if (mp_reading_shown_level(errand->reading)->shows_calls)
        return mp_report_comparison_of_orders(errand->reading, errand->watch);
    return mp_report_comparison(errand->history->steps, errand->watch);
}

static MpReport join(MpErrand *errand)
{
    MpNodeId nodes[] = {errand->command.node, errand->command.other_node};

    return mp_report_join(errand->reading, nodes, errand->watch);
}

/* Tilings and followed redexes, which are about single steps */

static MpReport tile(MpErrand *errand)
{
    MpNodeId nodes[] = {errand->command.node, errand->command.other_node};

    if (errand->view.level != &mp_by_steps)
        return join(errand);
    return mp_report_tiling(errand->history, nodes, errand->watch);
}

static MpReport close_tiles(MpErrand *errand)
{
    return mp_report_closing(errand->history->join, errand->command.number);
}

static MpReport go_to_corner(MpErrand *errand)
{
    MpTiledJoin *tiled = errand->history->join;

    if (tiled && mp_tiled_join_has_corner(tiled, errand->command.node))
        mp_tiled_join_go_to(tiled, errand->history->steps, errand->command.node);
    return SILENCE;
}

static MpReport join_tiled(MpErrand *errand)
{
    if (!errand->history->join || errand->view.level != &mp_by_steps)
        return SILENCE;
    return mp_report_join(errand->reading, errand->history->join->nodes, errand->watch);
}

static MpReport follow_at(MpErrand *errand)
{
    return mp_report_tracking(errand->history, errand->command.at);
}

static MpReport follow_numbered(MpErrand *errand)
{
    errand->command.at = mp_term_redex(errand->history->steps->term, errand->command.number);
    return follow_at(errand);
}

static MpReport unfollow(MpErrand *errand)
{
    g_array_set_size(errand->history->trackers, 0);
    return SILENCE;
}

static MpReport develop(MpErrand *errand)
{
    return report_limit(mp_trackers_develop(errand->history));
}

/* The outline decides what a number of clicks on a part means. */
static MpReport toggle(MpErrand *errand)
{
    gpointer key = GUINT_TO_POINTER(errand->command.toggle_key);
    guint clicks = GPOINTER_TO_UINT(g_hash_table_lookup(errand->toggles, key));

    g_hash_table_insert(errand->toggles, key, GUINT_TO_POINTER(clicks + 1));
    return SILENCE;
}

/* When a verb is enabled */

#define CONDITION(name, condition)                                                                 \
    static bool name(const MpCurrentTerm *current, MpView view G_GNUC_UNUSED)                      \
    {                                                                                              \
        return condition;                                                                          \
    }

static guint32 count_residuals(const MpCurrentTerm *current)
{
    guint32 count = 0;

    for (guint i = 0; i < G_N_ELEMENTS(current->residuals); i++)
        count += current->residuals[i];
    return count;
}

CONDITION(has_redex, current->term->redexes > 0)
CONDITION(has_move, current->picks->len > 0)
CONDITION(has_call, current->picks->len > 0 && current->level->shows_calls)
CONDITION(is_in_call, current->can_step_out)
CONDITION(has_past, current->position > 0)
CONDITION(has_future, current->position < current->length)
CONDITION(has_stopped, current->report.can_continue)
CONDITION(is_incomplete, !current->complete)
CONDITION(may_lack_steps, !current->complete || current->level != &mp_by_steps)
CONDITION(has_open_tile, current->closed_tiles < current->tiles)
CONDITION(shows_tiling, current->has_tiling && current->level == &mp_by_steps)
CONDITION(has_residuals, count_residuals(current) > 0)

enum {
    BY_STEPS = MP_VERB_BY_STEPS,
    ON_PART = MP_VERB_ON_PART,
    ON_POINTED = MP_VERB_ON_POINTED | MP_VERB_ON_PART,
    JUMPS = MP_VERB_JUMPS,
    SEARCHES = MP_VERB_TAKES_LONG | MP_VERB_JUMPS,
    RUNS = SEARCHES | MP_VERB_COUNTS_MOVES,
};

/* A verb works at the view's level. Where its name begins with "level-", the name without that is
 * the same verb by steps. */
static const MpVerb verbs[] = {
    {"fire", "u", NULL, fire_numbered, BY_STEPS, NULL},
    {"level-fire", "u", NULL, fire_shown, 0, NULL},
    {"fire-at", "(uu)", NULL, fire_at, ON_PART, NULL},
    {"step", NULL, has_redex, step, BY_STEPS, NULL},
    {"level-step", NULL, has_move, step, 0, NULL},
    {"animate", NULL, has_redex, take_pace, MP_VERB_ANIMATES | BY_STEPS, "level-run"},
    {"level-animate", NULL, has_move, take_pace, MP_VERB_ANIMATES, "level-run"},
    {"run", NULL, has_redex, run, RUNS | BY_STEPS, "level-run"},
    {"level-run", NULL, has_move, run, RUNS, "level-run"},
    {"continue", NULL, has_stopped, NULL, SEARCHES | MP_VERB_CONTINUES, NULL},

    {"enter", NULL, has_call, enter, ON_POINTED, NULL},
    {"step-into", NULL, has_call, step_into, ON_POINTED, NULL},
    {"step-into-at", "(uu)", NULL, step_into, ON_PART, NULL},
    {"step-over", NULL, has_call, step_over, RUNS | ON_POINTED, "level-run"},
    {"step-over-at", "(uu)", NULL, step_over, RUNS | ON_PART, "level-run"},
    {"step-out", NULL, is_in_call, step_out, RUNS, "level-run"},

    {"back", NULL, has_past, back, MP_VERB_TURNS_BACK, NULL},
    {"forward", NULL, has_future, forward, 0, NULL},
    {"advance", NULL, NULL, advance, MP_VERB_TURNS_ON | BY_STEPS, NULL},
    {"level-advance", NULL, NULL, advance, MP_VERB_TURNS_ON, NULL},
    {"seek", "u", NULL, seek, JUMPS, NULL},
    {"seek-line", "u", NULL, seek_line, JUMPS, NULL},

    {"slide", "u", NULL, NULL, MP_VERB_CHOOSES_SLIDE | MP_VERB_ONLY_LOOKS, NULL},
    {"next-slide", NULL, NULL, NULL, MP_VERB_CHOOSES_SLIDE | MP_VERB_ONLY_LOOKS, NULL},
    {"previous-slide", NULL, NULL, NULL, MP_VERB_CHOOSES_SLIDE | MP_VERB_ONLY_LOOKS, NULL},

    {"go-to", "u", NULL, go_to, JUMPS, NULL},
    {"shortest-path", "u", NULL, take_shortest_path, JUMPS, NULL},
    {"open-run", "(uu)", NULL, open_run, 0, NULL},
    {"fold-graph", NULL, NULL, fold_graph, 0, NULL},
    {"expand", NULL, has_redex, expand, SEARCHES | BY_STEPS, NULL},
    {"level-expand", NULL, has_move, expand, SEARCHES, NULL},
    {"expand-node", "u", NULL, expand_node, SEARCHES | BY_STEPS, NULL},
    {"level-expand-node", "u", NULL, expand_node, SEARCHES, NULL},
    {"explore", NULL, may_lack_steps, explore, SEARCHES | BY_STEPS, "level-explore"},
    {"level-explore", NULL, is_incomplete, explore, SEARCHES, "level-explore"},
    {"compare", NULL, has_redex, compare, SEARCHES | BY_STEPS, NULL},
    {"level-compare", NULL, has_redex, compare, SEARCHES, NULL},
    {"join", "(uu)", NULL, join, SEARCHES, NULL},

    {"tile", "(uu)", NULL, tile, SEARCHES | MP_VERB_TILES, NULL},
    {"close-tiles", "u", has_open_tile, close_tiles, 0, NULL},
    {"go-to-corner", "u", NULL, go_to_corner, JUMPS, NULL},
    {"join-tiled", NULL, shows_tiling, join_tiled, SEARCHES, NULL},
    {"follow", "u", NULL, follow_numbered, 0, NULL},
    {"follow-at", "(uu)", NULL, follow_at, ON_PART, NULL},
    {"unfollow", NULL, NULL, unfollow, 0, NULL},
    {"develop", NULL, has_residuals, develop, 0, NULL},

    {"toggle", "(uu)", NULL, toggle, ON_PART | MP_VERB_ONLY_LOOKS, NULL},
};

const MpVerb *mp_verb_nth(guint index)
{
    return index < G_N_ELEMENTS(verbs) ? &verbs[index] : NULL;
}

const MpVerb *mp_verb(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(verbs); i++)
        if (g_str_equal(verbs[i].name, name))
            return &verbs[i];
    g_assert_not_reached();
}
