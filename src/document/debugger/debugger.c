#include "document/debugger/debugger.h"

#include "document/debugger/board-lines.h"
#include "document/debugger/moves.h"
#include "document/debugger/reports.h"
#include "homework/filling.h"
#include "homework/starts.h"
#include "tutor/sentences.h"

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
    debugger->has_work = histories != NULL;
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
    debugger->has_moved_since = true;
    g_hash_table_remove_all(debugger->toggles);
    g_clear_pointer(&debugger->current, mp_current_term_unref);
}

void mp_debugger_load(MpDebugger *debugger, MpProgram *program, guint term_index)
{
    if (!debugger->histories)
        debugger->histories = mp_histories_new(program);
    if (mp_histories_program(debugger->histories) != program &&
        mp_histories_follow_edit(debugger->histories, program))
        debugger->revision++;
    debugger->history = mp_histories_open(debugger->histories, term_index);
    debugger->term_index = term_index;
    debugger->is_paused = false;
    note_new_term(debugger);
}

static MpReport carry_out(MpDebugger *debugger, MpCommand command, MpView view, MpWatch *watch)
{
    if (mp_verb_has(command.verb, MP_VERB_CONTINUES)) {
        command.verb = debugger->continuation ? mp_verb(debugger->continuation) : NULL;
        command.resumes = true;
        command.passes_first = debugger->has_moved_since;
    }

    bool is_stale = mp_verb_has(command.verb, MP_VERB_ON_PART) && command.at != MP_NONE &&
                    command.serial != debugger->serial;
    if (!command.verb || !command.verb->carry_out || is_stale)
        return (MpReport){0};
    if (command.verb->continued_by)
        debugger->continuation = command.verb->continued_by;
    return command.verb->carry_out(&(MpErrand){
        .command = command,
        .view = view,
        .watch = watch,
        .history = debugger->history,
        .reading = mp_term_history_read(debugger->history, view.level),
        .shown = debugger->current,
        .toggles = debugger->toggles,
    });
}

/* This comes with every move, so it must be quick. */
static void expand_current(MpReading *reading)
{
    enum { MOST_REDEXES = 300, MOST_NODES = 20000 };

    if (reading->moves->term->redexes <= MOST_REDEXES && reading->moves->term->size <= MOST_NODES)
        g_free(mp_report_expansion(reading, mp_history_node(reading->moves), NULL).message);
}

static bool is_by_hand(const MpDebugger *debugger)
{
    return debugger->withheld.steps;
}

/* After a breakpoint, Continue stays on offer while the user steps about. */
static void keep_offering_to_continue(MpDebugger *debugger, MpCurrentTerm *current)
{
    MpReport *report = &current->report;

    if (report->can_continue) {
        debugger->is_paused = report->ran;
        debugger->has_moved_since = false;
    } else if (!current->picks->len || report->end == MP_END_CYCLE) {
        debugger->is_paused = false;
    } else if (debugger->is_paused) {
        debugger->continuation = "level-run";
        report->can_continue = report->ran = true;
    }
}

MpCurrentTerm *mp_debugger_execute(MpDebugger *debugger, MpCommand command, MpView view,
                                   MpWatch *watch)
{
    MpReport report = {0};

    if (!debugger->history)
        return NULL;
    debugger->withheld = mp_start_withheld(mp_histories_program(debugger->histories),
                                           debugger->term_index, view.solved);
    if (debugger->current && debugger->current->level != view.level)
        note_new_term(debugger);

    MpTermHistory *history = debugger->history;
    const MpHistory *steps = mp_term_history_read(history, view.level)->steps;
    guint32 position = steps->position;
    guint32 edges = mp_term_history_edges(history);
    MpNodeId node = mp_history_node(steps);
    g_autoptr(MpCurrentTerm) shown =
        debugger->current ? mp_current_term_ref(debugger->current) : NULL;

    if (is_by_hand(debugger) && command.verb && !mp_verb_has(command.verb, MP_VERB_ONLY_LOOKS))
        report.message = g_strdup(mp_by_hand_sentence());
    else
        report = carry_out(debugger, command, view, watch);
    if (steps->position != position || mp_history_node(steps) != node)
        note_new_term(debugger);
    if (mp_term_history_edges(history) != edges && !view.presents) {
        debugger->revision++;
        debugger->has_work = true;
    }
    if (view.expands && !is_by_hand(debugger))
        expand_current(mp_term_history_read(history, view.level));

    MpCurrentTerm *current = mp_current_term_new(history, view, debugger->toggles);
    bool on_trace = position <= steps->trace->len && mp_history_node_at(steps, position) == node;
    mp_find_moves(current, on_trace ? shown : NULL, mp_verb_has(command.verb, MP_VERB_JUMPS),
                  mp_term_history_read(history, view.level), view);
    if (view.presents)
        current->board = mp_board_lines_of_history(history, view, current->outline);
    current->term_index = debugger->term_index;
    current->serial = debugger->serial;
    current->revision = debugger->revision;
    current->has_steps =
        debugger->has_work && mp_histories_have_unwritten_steps(debugger->histories);
    current->report = report;
    keep_offering_to_continue(debugger, current);
    mp_current_term_withhold(current, debugger->withheld);
    g_clear_pointer(&debugger->current, mp_current_term_unref);
    debugger->current = mp_current_term_ref(current);
    return current;
}
