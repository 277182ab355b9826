#include "document/engine.h"

#include "core/equality.h"
#include "document/reports.h"

enum { MOST_PARKED = 24 };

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

void mp_engine_reset(MpEngine *engine, MpHistory *history)
{
    g_queue_clear_full(&engine->parked, (GDestroyNotify)mp_history_free);
    g_clear_pointer(&engine->history, mp_history_free);
    g_clear_pointer(&engine->program, mp_program_unref);
    if (history)
        g_queue_push_head(&engine->parked, history);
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

static MpHistory *unpark(MpEngine *engine, const MpProblem *problem)
{
    for (GList *link = engine->parked.head; link; link = link->next) {
        MpHistory *history = link->data;

        if (mp_term_equal(history->problem->term, problem->term)) {
            g_queue_delete_link(&engine->parked, link);
            mp_history_rebase(history, problem);
            return history;
        }
    }
    return mp_history_new(problem);
}

void mp_engine_load(MpEngine *engine, MpProgram *program, guint term_index)
{
    g_autoptr(MpProblem) problem =
        mp_program_problem(program, mp_program_term(program, term_index), true);
    MpHistory *old = engine->history;

    if (old && old->graph->edge_count)
        g_queue_push_head(&engine->parked, old);
    else
        g_clear_pointer(&old, mp_history_free);
    engine->history = unpark(engine, problem);
    engine->revision += engine->history != old;
    if (engine->parked.length > MOST_PARKED)
        mp_history_free(g_queue_pop_tail(&engine->parked));

    g_clear_pointer(&engine->program, mp_program_unref);
    engine->program = mp_program_ref(program);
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
    bool names_node = command.a < history->graph->node_count;

    if (command.verb == MP_DO_BACK)
        mp_history_back(history);
    else if (command.verb == MP_DO_FORWARD || command.verb == MP_DO_ADVANCE)
        mp_history_forward(history);
    else if (command.verb == MP_DO_SEEK)
        mp_history_seek(history, command.a);
    else if (command.verb == MP_DO_GO_TO && names_node)
        mp_history_go_to(history, command.a);
    else if (command.verb == MP_DO_SHORTEST_PATH && names_node)
        mp_history_take_shortest_path(history, command.a);
    else if (command.verb == MP_DO_OPEN_RUN && command.a < history->graph->edge_count)
        mp_history_open_run(history, command.a, MIN(command.b, history->graph->node_count));
}

static MpReport carry_out(MpEngine *engine, MpCommand command, MpView view, MpWatch *watch)
{
    MpHistory *history = engine->history;
    bool continues = command.verb == MP_DO_CONTINUE;

    if (command.verb == MP_DO_ADVANCE && history->position == history->trace->len)
        command.verb = MP_DO_STEP;

    switch (continues ? engine->continuable : command.verb) {
    case MP_DO_FIRE_NUMBER:
        return mp_report_fire(history, mp_term_redex(history->term, command.a));
    case MP_DO_FIRE_AT:
        return mp_report_fire(history, command.b == engine->serial ? command.a : MP_NONE);
    case MP_DO_TOGGLE:
        if (command.b == engine->serial)
            toggle(engine, command.a);
        return (MpReport){0};
    case MP_DO_STEP:
        view.breakpoints.kinds = 0;
        return mp_report_round(history, view, true, watch);
    case MP_DO_PACE:
        engine->continuable = MP_DO_RUN;
        return mp_report_round(history, view, command.a, watch);
    case MP_DO_RUN:
        engine->continuable = MP_DO_RUN;
        return mp_report_run(history, view, continues, watch);
    case MP_DO_COMPARE:
        return mp_report_comparison(history, watch);
    case MP_DO_EXPAND:
        return mp_report_expansion(
            history, command.a == MP_NONE ? mp_history_node(history) : command.a, watch);
    case MP_DO_EXPLORE:
        engine->continuable = MP_DO_EXPLORE;
        return mp_report_exploration(history, watch);
    case MP_DO_JOIN:
        return mp_report_join(history, (MpNodeId[]){command.a, command.b}, watch);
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
    moment->report = report;
    return moment;
}
