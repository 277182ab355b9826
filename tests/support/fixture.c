#include "fixture.h"

#include "document/history/running.h"

void set_up(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    *f = (Fixture){mp_debugger_new(), NULL, MP_DEFAULT_VIEW};
}

void tear_down(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_clear_pointer(&f->current, mp_current_term_unref);
    mp_debugger_unref(f->debugger);
}

const MpCurrentTerm *act(Fixture *f, MpCommand command)
{
    g_clear_pointer(&f->current, mp_current_term_unref);
    f->current = mp_debugger_execute(f->debugger, command, f->view, &(MpWatch){0});
    return f->current;
}

const MpCurrentTerm *load(Fixture *f, const char *text)
{
    g_autoptr(MpProgram) program = mp_program_read(text);

    mp_debugger_load(f->debugger, program, 0);
    return act(f, (MpCommand){0});
}

MpEnd run_rounds(MpTermHistory *history, MpStrategy strategy, guint64 rounds)
{
    MpRunRequest request = {.view = {.level = &mp_by_steps, .strategy = strategy},
                            .most_moves = rounds,
                            .most_steps = G_MAXUINT64};

    return mp_term_history_run(history, request, NULL).end;
}
