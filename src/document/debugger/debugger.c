#include "document/debugger/debugger.h"

#include "document/debugger/reports.h"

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

static void navigate(MpHistory *history, MpCommand command)
{
    bool names_node = command.node < history->graph->node_count;

    if (command.verb == MP_DO_BACK)
        mp_history_back(history);
    else if (command.verb == MP_DO_FORWARD || command.verb == MP_DO_ADVANCE)
        mp_history_forward(history);
    else if (command.verb == MP_DO_SEEK)
        mp_history_seek(history, command.position);
    else if (command.verb == MP_DO_GO_TO && names_node)
        mp_history_go_to(history, command.node);
    else if (command.verb == MP_DO_SHORTEST_PATH && names_node)
        mp_history_take_shortest_path(history, command.node);
    else if (command.verb == MP_DO_OPEN_RUN && command.first_edge < history->graph->edge_count)
        mp_history_open_run(history, command.first_edge,
                            MIN(command.edges, history->graph->node_count));
}

static MpReport carry_out(MpDebugger *debugger, MpCommand command, MpView view, MpWatch *watch)
{
    MpHistory *history = debugger->history;
    bool continues = command.verb == MP_DO_CONTINUE;

    if (command.verb == MP_DO_ADVANCE && history->position == history->trace->len)
        command.verb = MP_DO_STEP;

    switch (continues ? debugger->continuable : command.verb) {
    case MP_DO_FIRE_NUMBER:
        return mp_report_fire(history, mp_term_redex(history->term, command.number));
    case MP_DO_FIRE_AT:
        return mp_report_fire(history, command.serial == debugger->serial ? command.at : MP_NONE);
    case MP_DO_TOGGLE:
        if (command.serial == debugger->serial)
            toggle(debugger, command.toggle_key);
        return (MpReport){0};
    case MP_DO_STEP:
        view.breakpoints.kinds = 0;
        return mp_report_round(history, view, true, watch);
    case MP_DO_PACE:
        debugger->continuable = MP_DO_RUN;
        return mp_report_round(history, view, command.resumes, watch);
    case MP_DO_RUN:
        debugger->continuable = MP_DO_RUN;
        return mp_report_run(history, view, continues, watch);
    case MP_DO_COMPARE:
        return mp_report_comparison(history, watch);
    case MP_DO_EXPAND:
        return mp_report_expansion(history, mp_history_node(history), watch);
    case MP_DO_EXPAND_NODE:
        return mp_report_expansion(history, command.node, watch);
    case MP_DO_EXPLORE:
        debugger->continuable = MP_DO_EXPLORE;
        return mp_report_exploration(history, watch);
    case MP_DO_JOIN:
        return mp_report_join(history, (MpNodeId[]){command.node, command.other_node}, watch);
    default:
        navigate(history, command);
        return (MpReport){0};
    }
}

MpCurrentTerm *mp_debugger_execute(MpDebugger *debugger, MpCommand command, MpView view,
                                   MpWatch *watch)
{
    MpHistory *history = debugger->history;

    if (!history)
        return NULL;

    guint32 position = history->position;
    guint32 edges = history->graph->edge_count;
    MpNodeId node = mp_history_node(history);
    MpReport report = carry_out(debugger, command, view, watch);

    if (history->position != position || mp_history_node(history) != node)
        note_new_term(debugger);
    debugger->revision += history->graph->edge_count != edges;
    report.stepped =
        history->position == position + 1 && mp_history_node_at(history, position) == node;

    MpCurrentTerm *current = mp_current_term_new(history, view, debugger->toggles);
    current->serial = debugger->serial;
    current->revision = debugger->revision;
    current->has_steps = mp_histories_next(debugger->histories, &(guint){0}) != NULL;
    current->report = report;
    return current;
}
