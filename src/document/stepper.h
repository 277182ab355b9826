/* The UI thread's side of the debugger: it sends commands, and holds what came back.
 *
 * Signals:
 *   moved              there is a new current term, and while presenting a new slide
 *   turned             it is of another term of the file, to which a presenter went on
 *   renumbered         there is a new numbering (below)
 *   subgraph-changed   there is a new subgraph to draw
 *   state-changed      the current term, the view or the work in progress is new */
#pragma once

#include "document/debugger/debugger.h"
#include "document/debugger/export-content.h"
#include "document/deck/shown-slide.h"

#include <glib-object.h>

#define MP_TYPE_STEPPER (mp_stepper_get_type())
G_DECLARE_FINAL_TYPE(MpStepper, mp_stepper, MP, STEPPER, GObject)

MpStepper *mp_stepper_new(void);

/* Forgets all histories and takes over `histories`, which may be NULL. Then loads the program. */
void mp_stepper_begin(MpStepper *self, MpHistories *histories, bool are_saved, MpProgram *program,
                      guint term_index);

/* Shows one of the program's starts (starts.h). If it gives no term, what is on show stays. */
void mp_stepper_load(MpStepper *self, MpProgram *program, guint term_index);

/* While the window shows something other than its term, it can do nothing. */
void mp_stepper_put_away(MpStepper *self, bool is_put_away);
bool mp_stepper_is_put_away(MpStepper *self);

bool mp_stepper_can_do(MpStepper *self, const MpVerb *verb);
/* Stops whatever is in progress, and sends the command. */
void mp_stepper_do(MpStepper *self, MpCommand command);

/* The subterm of the current term that the user points at, or MP_NONE. */
void mp_stepper_choose(MpStepper *self, MpPlace at);

void mp_stepper_stop(MpStepper *self);
void mp_stepper_set_pace(MpStepper *self, guint milliseconds);

/* Whether the program has equations, `rec` or cases, so that calls differ from steps. */
bool mp_stepper_has_calls(MpStepper *self);

/* Under a broken rule it is by steps, whatever was set. */
MpView mp_stepper_get_view(MpStepper *self);
void mp_stepper_set_view(MpStepper *self, MpView view);
/* Without a refresh, for a view that the next load will show. */
void mp_stepper_preset_view(MpStepper *self, MpView view);
void mp_stepper_present(MpStepper *self, bool presents);
void mp_stepper_note_graph_zoom(MpStepper *self, double zoom);

/* Borrowed, and NULL until there is one. */
MpProgram *mp_stepper_get_program(MpStepper *self);
MpProgram *mp_stepper_get_deck(MpStepper *self); /* the same, even if it has no term */
const MpCurrentTerm *mp_stepper_get_current_term(MpStepper *self);
const MpShownSlide *mp_stepper_get_slide(MpStepper *self); /* only while presenting */
const MpSubgraph *mp_stepper_get_subgraph(MpStepper *self);
const MpSubgraph *mp_stepper_get_tiling(MpStepper *self);

/* Counts the commands after which the numbers of nodes, corners and positions may mean something
 * else: those that go to another term, level or tiling. A picture made under an earlier numbering
 * is about to be replaced, and a click on it would reach the wrong place. */
guint mp_stepper_get_numbering(MpStepper *self);
/* The numbering under which the subgraph and the tiling were made. */
guint mp_stepper_get_subgraph_numbering(MpStepper *self);

bool mp_stepper_is_animating(MpStepper *self);
/* The verb of the long work in progress, else NULL; and the steps or terms that it has counted. */
const MpVerb *mp_stepper_get_work(MpStepper *self, guint *progress);

/* Whether there are steps that the revision last noted as saved lacks; MP_NONE is no revision. */
bool mp_stepper_has_new_steps(MpStepper *self);
void mp_stepper_note_saved(MpStepper *self, guint32 revision);

/* Calls back with what an export would draw, borrowed, unless `owner` is gone by then. */
typedef void (*MpExportContentFunc)(gpointer owner, MpExportContent *content);
void mp_stepper_request_export_content(MpStepper *self, const MpLevel *level,
                                       MpExportContentFunc callback, GObject *owner);

/* Runs a job behind the commands sent so far, so that its work may read the debugger. */
typedef struct {
    void (*work)(gpointer job, const MpDebugger *debugger);
    void (*done)(gpointer job);
    GDestroyNotify free;
} MpDebuggerJobClass;
void mp_stepper_consult(MpStepper *self, const MpDebuggerJobClass *class, gpointer job);
