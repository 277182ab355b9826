/* The engine holds a document's histories and carries out its commands. It is used by one job at
 * a time, and the UI thread sees only the moments and scenes that it gives out. */
#pragma once

#include "document/moment.h"
#include "syntax/program.h"

typedef enum {
    MP_DO_REFRESH,
    MP_DO_FIRE_NUMBER, /* a: the redex's number */
    MP_DO_FIRE_AT,     /* a: its place; b: the serial of the moment in which it was seen */
    MP_DO_TOGGLE,      /* a: an mp_toggle_key; b: the serial */
    MP_DO_BACK,
    MP_DO_FORWARD,
    MP_DO_ADVANCE,       /* forward if there is a step to redo, else a step */
    MP_DO_SEEK,          /* a: the position */
    MP_DO_GO_TO,         /* a: the node */
    MP_DO_SHORTEST_PATH, /* a: the node */
    MP_DO_OPEN_RUN,      /* a: its first edge; b: its steps */
    MP_DO_STEP,
    MP_DO_PACE, /* one round of an animated run; a: whether it is not the first */
    /* The rest may take long. */
    MP_DO_RUN,
    MP_DO_CONTINUE,
    MP_DO_COMPARE,
    MP_DO_EXPAND, /* a: the node, or MP_NONE for the current one */
    MP_DO_EXPLORE,
    MP_DO_JOIN, /* a, b: the nodes */
} MpVerb;

typedef struct {
    MpVerb verb;
    guint32 a, b;
} MpCommand;

typedef struct {
    MpHistory *history; /* NULL until a term is loaded */
    MpProgram *program; /* that it came from */
    guint term_index;
    GQueue parked; /* the MpHistory of earlier terms, latest first, in case an edit is undone */
    GHashTable *toggles;
    guint32 serial, revision;
    MpVerb continuable; /* what MP_DO_CONTINUE goes on with */
} MpEngine;

MpEngine *mp_engine_new(void);
MpEngine *mp_engine_ref(MpEngine *engine);
void mp_engine_unref(MpEngine *engine);

/* Forgets every history, and takes over `history`, which may be NULL, for the next load to find. */
void mp_engine_reset(MpEngine *engine, MpHistory *history);

/* Shows a term of the program. If it equals one shown before, its history comes back. */
void mp_engine_load(MpEngine *engine, MpProgram *program, guint term_index);

/* The moment after the command, or NULL while no term is loaded. A command that no longer makes
 * sense does nothing. */
MpMoment *mp_engine_execute(MpEngine *engine, MpCommand command, MpView view, MpWatch *watch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpEngine, mp_engine_unref)
