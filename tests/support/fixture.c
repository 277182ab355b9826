#include "fixture.h"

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
    return ACT(f, MP_DO_REFRESH);
}
