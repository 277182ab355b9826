/* The debugger holds a document's histories and carries out its commands. It is used by one job at
 * a time, and the UI thread sees only the current terms and subgraphs that it gives out. */
#pragma once

#include "document/debugger/verbs.h"
#include "document/history/histories.h"

typedef struct {
    MpHistories *histories; /* NULL until a term is loaded */
    MpTermHistory *history; /* the one of them on show */
    guint term_index;
    MpWithheld withheld; /* of that term */
    GHashTable *toggles;
    guint32 serial, revision;
    bool
        has_work; /* some steps were taken other than in presenting, which leaves nothing to save */
    MpCurrentTerm *current;   /* the last one given out, or NULL */
    const char *continuation; /* the verb that Continue stands for, or NULL */
    bool is_paused;           /* a run has stopped short, and has not yet been taken to its end */
    bool has_moved_since;
} MpDebugger;

MpDebugger *mp_debugger_new(void);
MpDebugger *mp_debugger_ref(MpDebugger *debugger);
void mp_debugger_unref(MpDebugger *debugger);

/* Forgets every history, and takes over `histories`, which may be NULL, for the next load. */
void mp_debugger_reset(MpDebugger *debugger, MpHistories *histories);

/* Shows a term of the program, with the history that it has. */
void mp_debugger_load(MpDebugger *debugger, MpProgram *program, guint term_index);

/* The current term after the command, or NULL while no term is loaded. A command that no longer
 * makes sense does nothing. */
MpCurrentTerm *mp_debugger_execute(MpDebugger *debugger, MpCommand command, MpView view,
                                   MpWatch *watch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpDebugger, mp_debugger_unref)
