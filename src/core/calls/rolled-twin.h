/* A term and its rolled form, held open at the same position and reduced side by side. A long trace
 * can so be followed in the graph by calls without rolling each of its terms. */
#pragma once

#include "core/calls/call.h"
#include "core/engine/zipper.h"

typedef struct {
    MpZipper real, rolled;
    MpCall call;
} MpRolledTwin;

void mp_rolled_twin_init(MpRolledTwin *twin, const MpTerm *real);
void mp_rolled_twin_clear(MpRolledTwin *twin);

/* Moves both to a place of `leader`, which is one of the two. False if that lies inside a `rec`, at
 * which they then stop. */
bool mp_rolled_twin_seek(MpRolledTwin *twin, const MpZipper *leader, MpPlace at);

/* Plans, in `call`, the call whose first step is the focus, and moves out as far as it could reach.
 */
void mp_rolled_twin_plan_round(MpRolledTwin *twin);

/* Makes the call at the focus, reporting its real steps. False if there is none, or at a limit. */
bool mp_rolled_twin_call(MpRolledTwin *twin, MpStepFunc observer, gpointer data);

/* Takes a step that is known to be possible, at a place of the real term. */
void mp_rolled_twin_step(MpRolledTwin *twin, MpPlace at);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpRolledTwin, mp_rolled_twin_clear)
