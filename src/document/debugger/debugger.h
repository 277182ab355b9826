/* The debugger holds a document's histories and carries out its commands. It is used by one job at
 * a time, and the UI thread sees only the current terms and subgraphs that it gives out. */
#pragma once

#include "document/debugger/current-term.h"
#include "document/history/histories.h"

/* Each verb reads the fields of MpCommand that stand beside it, and works at the view's level. */
typedef enum {
    MP_DO_REFRESH,
    MP_DO_FIRE_NUMBER, /* number, among all the redexes */
    MP_DO_FIRE_SHOWN,  /* number, as the panes have it */
    MP_DO_FIRE_AT,     /* at, serial */
    MP_DO_TOGGLE,      /* toggle_key, serial */
    MP_DO_MARK_NUMBER, /* number */
    MP_DO_MARK_AT,     /* at, serial */
    MP_DO_UNMARK,
    MP_DO_DEVELOP,
    MP_DO_CLOSE_TILES,  /* number */
    MP_DO_GO_TO_CORNER, /* node */
    MP_DO_BACK,
    MP_DO_FORWARD,
    MP_DO_ADVANCE,       /* forward if there is something to redo, else a round */
    MP_DO_SEEK,          /* position */
    MP_DO_SEEK_LINE,     /* position; by calls it does not stop inside a line */
    MP_DO_GO_TO,         /* node */
    MP_DO_SHORTEST_PATH, /* node */
    MP_DO_OPEN_RUN,      /* first_edge, edges */
    MP_DO_STEP,
    MP_DO_STEP_INTO, /* at, serial; MP_NONE is the next call */
    MP_DO_STEP_OUT,
    MP_DO_PACE, /* resumes; one round of an animated run */

    /* The rest may take long. */
    MP_DO_RUN,
    MP_DO_CONTINUE,
    MP_DO_STEP_OVER, /* as MP_DO_STEP_INTO */
    MP_DO_COMPARE,
    MP_DO_EXPAND,
    MP_DO_EXPAND_NODE, /* node */
    MP_DO_EXPLORE,
    MP_DO_JOIN,       /* node, other_node */
    MP_DO_TILE,       /* node, other_node */
    MP_DO_JOIN_TILED, /* searches for the shortest join of the nodes that were tiled */
} MpVerb;

typedef struct {
    MpVerb verb;
    guint32 number; /* of a redex or call, from 1 */
    MpPlace at;
    guint32 toggle_key;
    guint32
        serial; /* of the current term that the user saw; a click on an older one does nothing */
    guint32 position; /* in the trace */
    MpNodeId node, other_node;
    MpEdgeId first_edge;
    guint32 edges;
    bool resumes;
} MpCommand;

typedef struct {
    MpHistories *histories; /* NULL until a term is loaded */
    MpTermHistory *history; /* the one of them on show */
    guint term_index;
    GHashTable *toggles;
    guint32 serial, revision;
    MpCurrentTerm *current; /* the last one given out, or NULL */
    MpVerb continuable;     /* what MP_DO_CONTINUE goes on with */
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
