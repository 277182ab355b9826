#include "document/history/debugger.h"

#include "document/history/reports.h"

MpEngine *mp_engine_new(void)
{
    MpEngine *engine = g_atomic_rc_box_new0(MpEngine);

    engine->toggles = g_hash_table_new(NULL, NULL);
    return engine;
}

MpEngine *mp_engine_ref(MpEngine *engine)
{
    return g_atomic_rc_box_acquire(engine);
}

void mp_engine_reset(MpEngine *engine, MpHistories *histories)
{
    g_clear_pointer(&engine->histories, mp_histories_free);
    engine->histories = histories;
    engine->history = NULL;
}

static void clear(gpointer data)
{
    MpEngine *engine = data;

    mp_engine_reset(engine, NULL);
    g_hash_table_unref(engine->toggles);
}

void mp_engine_unref(MpEngine *engine)
{
    g_atomic_rc_box_release_full(engine, clear);
}

static void note_new_term(MpEngine *engine)
{
    engine->serial++;
    g_hash_table_remove_all(engine->toggles);
}

void mp_engine_load(MpEngine *engine, MpProgram *program, guint term_index)
{
    if (!engine->histories)
        engine->histories = mp_histories_new(program);
    if (mp_histories_program(engine->histories) != program)
        engine->revision += mp_histories_follow_edit(engine->histories, program);
    engine->history = mp_histories_open(engine->histories, term_index);
    engine->term_index = term_index;
    note_new_term(engine);
}

static void toggle(MpEngine *engine, guint32 key)
{
    guint clicks = GPOINTER_TO_UINT(g_hash_table_lookup(engine->toggles, GUINT_TO_POINTER(key)));

    g_hash_table_insert(engine->toggles, GUINT_TO_POINTER(key), GUINT_TO_POINTER(clicks + 1));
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

static MpReport carry_out(MpEngine *engine, MpCommand command, MpView view, MpWatch *watch)
{
    MpHistory *history = engine->history;
    bool continues = command.verb == MP_DO_CONTINUE;

    if (command.verb == MP_DO_ADVANCE && history->position == history->trace->len)
        command.verb = MP_DO_STEP;

    switch (continues ? engine->continuable : command.verb) {
    case MP_DO_FIRE_NUMBER:
        return mp_report_fire(history, mp_term_redex(history->term, command.number));
    case MP_DO_FIRE_AT:
        return mp_report_fire(history, command.serial == engine->serial ? command.at : MP_NONE);
    case MP_DO_TOGGLE:
        if (command.serial == engine->serial)
            toggle(engine, command.toggle_key);
        return (MpReport){0};
    case MP_DO_STEP:
        view.breakpoints.kinds = 0;
        return mp_report_round(history, view, true, watch);
    case MP_DO_PACE:
        engine->continuable = MP_DO_RUN;
        return mp_report_round(history, view, command.resumes, watch);
    case MP_DO_RUN:
        engine->continuable = MP_DO_RUN;
        return mp_report_run(history, view, continues, watch);
    case MP_DO_COMPARE:
        return mp_report_comparison(history, watch);
    case MP_DO_EXPAND:
        return mp_report_expansion(history, mp_history_node(history), watch);
    case MP_DO_EXPAND_NODE:
        return mp_report_expansion(history, command.node, watch);
    case MP_DO_EXPLORE:
        engine->continuable = MP_DO_EXPLORE;
        return mp_report_exploration(history, watch);
    case MP_DO_JOIN:
        return mp_report_join(history, (MpNodeId[]){command.node, command.other_node}, watch);
    default:
        navigate(history, command);
        return (MpReport){0};
    }
}

MpMoment *mp_engine_execute(MpEngine *engine, MpCommand command, MpView view, MpWatch *watch)
{
    MpHistory *history = engine->history;

    if (!history)
        return NULL;

    guint32 position = history->position;
    guint32 edges = history->graph->edge_count;
    MpNodeId node = mp_history_node(history);
    MpReport report = carry_out(engine, command, view, watch);

    if (history->position != position || mp_history_node(history) != node)
        note_new_term(engine);
    engine->revision += history->graph->edge_count != edges;
    report.stepped =
        history->position == position + 1 && mp_history_node_at(history, position) == node;

    MpMoment *moment = mp_moment_new(history, view, engine->toggles);
    moment->serial = engine->serial;
    moment->revision = engine->revision;
    moment->has_steps = mp_histories_next(engine->histories, &(guint){0}) != NULL;
    moment->report = report;
    return moment;
}
