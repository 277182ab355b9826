#include "document/debugger/debugger.h"

#include "document/debugger/moves.h"
#include "document/debugger/reports.h"
#include "document/history/marks.h"
#include "homework/filling.h"
#include "homework/starts.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

MpDebugger *mp_debugger_new(void)
{
    MpDebugger *debugger = g_atomic_rc_box_new0(MpDebugger);

    debugger->toggles = g_hash_table_new(NULL, NULL);
    return debugger;
}

MpDebugger *mp_debugger_ref(MpDebugger *debugger)
{
    return g_atomic_rc_box_acquire(debugger);
}

void mp_debugger_reset(MpDebugger *debugger, MpHistories *histories)
{
    g_clear_pointer(&debugger->histories, mp_histories_free);
    debugger->histories = histories;
    debugger->history = NULL;
    g_clear_pointer(&debugger->current, mp_current_term_unref);
}

static void clear(gpointer data)
{
    MpDebugger *debugger = data;

    mp_debugger_reset(debugger, NULL);
    g_hash_table_unref(debugger->toggles);
}

void mp_debugger_unref(MpDebugger *debugger)
{
    g_atomic_rc_box_release_full(debugger, clear);
}

static void note_new_term(MpDebugger *debugger)
{
    debugger->serial++;
    g_hash_table_remove_all(debugger->toggles);
    g_clear_pointer(&debugger->current, mp_current_term_unref);
}

void mp_debugger_load(MpDebugger *debugger, MpProgram *program, guint term_index)
{
    if (!debugger->histories)
        debugger->histories = mp_histories_new(program);
    if (mp_histories_program(debugger->histories) != program)
        debugger->revision += mp_histories_follow_edit(debugger->histories, program);
    debugger->history = mp_histories_open(debugger->histories, term_index);
    debugger->term_index = term_index;
    note_new_term(debugger);
}

static void toggle(MpDebugger *debugger, guint32 key)
{
    guint clicks = GPOINTER_TO_UINT(g_hash_table_lookup(debugger->toggles, GUINT_TO_POINTER(key)));

    g_hash_table_insert(debugger->toggles, GUINT_TO_POINTER(key), GUINT_TO_POINTER(clicks + 1));
}

static void open_run(MpHistory *level, MpCommand command)
{
    if (command.first_edge < level->graph->edge_count)
        mp_history_open_run(reading->moves, command.first_edge,
                            MIN(command.edges, level->graph->node_count));
}

static void navigate(MpReading *reading, MpCommand command)
{
    bool names_node = command.node < reading->moves->graph->node_count;

    if (command.verb == MP_DO_BACK)
        mp_reading_back(reading);
    else if (command.verb == MP_DO_FORWARD || command.verb == MP_DO_ADVANCE)
        mp_reading_forward(reading);
    else if (command.verb == MP_DO_SEEK)
        mp_history_seek(reading->steps, command.position);
    else if (command.verb == MP_DO_SEEK_LINE)
        mp_reading_seek_line(reading, command.position);
    else if (command.verb == MP_DO_STEP_OUT && reading->level->shows_calls && mp_reading_can_step_out(reading))
        mp_reading_step_out(reading);
    else if (command.verb == MP_DO_GO_TO && names_node)
        mp_reading_go_to(reading, command.node);
    else if (command.verb == MP_DO_SHORTEST_PATH && names_node)
        reading->level->take_shortest_path(reading, command.node);
}

static MpPlace place_of_shown(MpDebugger *debugger, MpView view, guint32 number)
{
    if (!debugger->current)
        debugger->current = mp_current_term_new(debugger->history, view, debugger->toggles);

    guint32 part = mp_outline_numbered(debugger->current->outline, number);
    return part == MP_NONE ? MP_NONE : debugger->current->outline->parts[part].at;
}

static MpReport fire(MpDebugger *debugger, MpView view, MpPlace at)
{
    MpReading *reading = mp_term_history_read(debugger->history, view.level);

    return (MpReport){.message = mp_limit_sentence(mp_reading_fire(reading, at))};
}

/* Inside a call there is nothing more to enter, so both take its next step. */
static MpReport step_into_or_over(MpDebugger *debugger, MpCommand command, MpView view,
                                  MpWatch *watch)
{
    MpTermHistory *history = debugger->history;
    MpReading *reading = mp_term_history_read(history, view.level);
    MpPlace at = command.at;

    if (!view.level->shows_calls ||
        (at != MP_NONE && (command.serial != debugger->serial || at >= history->steps->term->size)))
        return (MpReport){0};
    if (at == MP_NONE && !mp_reading_is_inside(reading)) {
        g_autoptr(GArray) picks = view.level->pick(history->steps->term, view);

        at = picks->len ? mp_places_get(picks, 0) : MP_NONE;
    }
    if (command.verb == MP_DO_STEP_INTO || at == MP_NONE || mp_reading_is_inside(reading))
        return (MpReport){.message = mp_limit_sentence(mp_reading_step_into(reading, at))};
    debugger->continuable = MP_DO_RUN;
    return mp_report_step_over(history, view, at, watch);
}

/* Marks and tilings are about single steps. */
static MpReport mark_or_tile(MpDebugger *debugger, MpCommand command, MpView view, MpWatch *watch)
{
    MpTermHistory *history = debugger->history;
    MpReading *reading = mp_term_history_read(history, view.level);
    MpTiledJoin *join = history->join;
    MpNodeId nodes[] = {command.node, command.other_node};

    switch (command.verb) {
    case MP_DO_MARK_NUMBER:
        return mp_report_marking(history, mp_term_redex(history->steps->term, command.number));
    case MP_DO_MARK_AT:
        return mp_report_marking(history,
                                 command.serial == debugger->serial ? command.at : MP_NONE);
    case MP_DO_UNMARK:
        g_array_set_size(history->marks, 0);
        return (MpReport){0};
    case MP_DO_DEVELOP:
        return (MpReport){.message = mp_limit_sentence(mp_marks_develop(history))};
    case MP_DO_TILE:
        return view.level == &mp_by_steps ? mp_report_tiling(history, nodes, watch) : mp_report_join(reading, nodes, watch);
    case MP_DO_CLOSE_TILES:
        return mp_report_closing(join, command.number);
    case MP_DO_JOIN_TILED:
        return join && view.level == &mp_by_steps ? mp_report_join(reading, join->nodes, watch)
                                      : (MpReport){0};
    default:
        if (join && mp_tiled_join_has_corner(join, command.node))
            mp_tiled_join_go_to(join, history->steps, command.node);
        return (MpReport){0};
    }
}

static MpReport carry_out(MpDebugger *debugger, MpCommand command, MpView view, MpWatch *watch)
{
    MpTermHistory *history = debugger->history;
    MpReading *reading = mp_term_history_read(history, view.level);
    bool continues = command.verb == MP_DO_CONTINUE;

    if (command.verb == MP_DO_ADVANCE && history->steps->position == history->steps->trace->len)
        command.verb = MP_DO_STEP;

    switch (continues ? debugger->continuable : command.verb) {
    case MP_DO_FIRE_NUMBER:
        return fire(debugger, view, mp_term_redex(history->steps->term, command.number));
    case MP_DO_FIRE_SHOWN:
        return fire(debugger, view, place_of_shown(debugger, view, command.number));
    case MP_DO_FIRE_AT:
        return fire(debugger, view, command.serial == debugger->serial ? command.at : MP_NONE);
    case MP_DO_TOGGLE:
        if (command.serial == debugger->serial)
            toggle(debugger, command.toggle_key);
        return (MpReport){0};
    case MP_DO_MARK_NUMBER:
    case MP_DO_MARK_AT:
    case MP_DO_UNMARK:
    case MP_DO_DEVELOP:
    case MP_DO_TILE:
    case MP_DO_CLOSE_TILES:
    case MP_DO_JOIN_TILED:
    case MP_DO_GO_TO_CORNER:
        return mark_or_tile(debugger, command, view, watch);
    case MP_DO_OPEN_RUN:
        open_run(reading->moves, command);
        return (MpReport){0};
    case MP_DO_STEP:
        view.breakpoints = (MpBreakpoints){0};
        return mp_report_round(history, view, true, watch);
    case MP_DO_STEP_INTO:
    case MP_DO_STEP_OVER:
        return step_into_or_over(debugger, command, view, watch);
    case MP_DO_PACE:
        debugger->continuable = MP_DO_RUN;
        return mp_report_round(history, view, command.resumes, watch);
    case MP_DO_RUN:
        debugger->continuable = MP_DO_RUN;
        return mp_report_run(history, view, continues, watch);
    case MP_DO_COMPARE:
        return mp_report_comparison(history->steps, watch);
    case MP_DO_EXPAND:
        return mp_report_expansion(reading, mp_history_node(reading->moves), watch);
    case MP_DO_EXPAND_NODE:
        return mp_report_expansion(reading, command.node, watch);
    case MP_DO_EXPLORE:
        debugger->continuable = MP_DO_EXPLORE;
        return mp_report_exploration(reading, watch);
    case MP_DO_JOIN:
        return mp_report_join(reading, (MpNodeId[]){command.node, command.other_node}, watch);
    default:
        navigate(reading, command);
        return (MpReport){0};
    }
}

/* This comes with every move, so it must be quick. */
static void expand_current(MpReading *reading)
{
    enum { MOST_REDEXES = 300, MOST_NODES = 20000 };

    if (reading->moves->term->redexes <= MOST_REDEXES && reading->moves->term->size <= MOST_NODES)
        g_free(mp_report_expansion(reading, mp_history_node(reading->moves), NULL).message);
}

/* A term that loops is finished once it has come round. */
static bool is_finished(const MpDebugger *debugger)
{
    enum { LONGEST_LOOP = 1000 };
    const MpHistory *steps = debugger->history->steps;

    if (steps->position < steps->trace->len)
        return false;
    for (guint32 back = 1; back <= MIN(steps->position, LONGEST_LOOP); back++)
        if (mp_history_node_at(steps, steps->position - back) == mp_history_node(steps))
            return true;
    return debugger->current && !debugger->current->picks->len;
}

/* Whether the command was one to leave this term of the deck. */
static bool turn_page(MpDebugger *debugger, MpVerb verb, MpReport *report)
{
    MpProgram *program = mp_histories_program(debugger->histories);
    bool forwards = verb == MP_DO_ADVANCE && is_finished(debugger);
    guint next = debugger->term_index + (forwards ? 1 : G_MAXUINT);

    if (!forwards && (verb != MP_DO_BACK || debugger->history->steps->position))
        return false;
    if (next >= mp_start_count(program)) {
        report->leaves_deck = forwards ? 1 : -1;
        report->message = forwards ? g_strdup(_("That was the last term.")) : NULL;
        return true;
    }
    mp_debugger_load(debugger, program, next);
    if (forwards)
        mp_history_seek(debugger->history->steps, 0);
    return true;
}

static bool is_forbidden(const MpDebugger *debugger, MpVerb verb)
{
    const MpProgram *program = mp_histories_program(debugger->histories);

    return verb != MP_DO_REFRESH && verb != MP_DO_TOGGLE &&
           mp_start_is_by_hand(program, debugger->term_index);
}

static bool jumps(MpVerb verb)
{
    return verb >= MP_DO_RUN || verb == MP_DO_SEEK || verb == MP_DO_SEEK_LINE ||
           verb == MP_DO_GO_TO || verb == MP_DO_SHORTEST_PATH || verb == MP_DO_GO_TO_CORNER;
}

MpCurrentTerm *mp_debugger_execute(MpDebugger *debugger, MpCommand command, MpView view,
                                   MpWatch *watch)
{
    MpReport report = {0};

    if (!debugger->history)
        return NULL;
    if (debugger->current && debugger->current->level != view.level)
        note_new_term(debugger);

    bool turned = view.presents && turn_page(debugger, command.verb, &report);
    MpTermHistory *history = debugger->history;
    mp_term_history_read(history, view.level);

    const MpHistory *steps = history->steps;
    guint32 position = steps->position;
    guint32 edges = mp_term_history_edges(history);
    MpNodeId node = mp_history_node(steps);
    g_autoptr(MpCurrentTerm) shown =
        debugger->current ? mp_current_term_ref(debugger->current) : NULL;

    if (!turned && is_forbidden(debugger, command.verb))
        report.message = g_strdup(mp_by_hand_sentence());
    else if (!turned)
        report = carry_out(debugger, command, view, watch);
    if (steps->position != position || mp_history_node(steps) != node)
        note_new_term(debugger);
    debugger->revision += mp_term_history_edges(history) != edges;
    if (view.expands && !is_forbidden(debugger, MP_DO_EXPAND))
        expand_current(mp_term_history_read(history, view.level));

    MpCurrentTerm *current = mp_current_term_new(history, view, debugger->toggles);
    bool on_trace = position <= steps->trace->len && mp_history_node_at(steps, position) == node;
    mp_find_moves(current, on_trace ? shown : NULL, jumps(command.verb), mp_term_history_read(history, view.level), view);
    current->term_index = debugger->term_index;
    current->serial = debugger->serial;
    current->revision = debugger->revision;
    current->has_steps = mp_histories_next(debugger->histories, &(guint){0}) != NULL;
    current->report = report;
    g_clear_pointer(&debugger->current, mp_current_term_unref);
    debugger->current = mp_current_term_ref(current);
    return current;
}
