/* A term and its rolled form, held open at the same position and reduced side by side. A long trace
 * can so be followed in the graph by calls without rolling each of its terms. */
#pragma once

#include "core/calls/call.h"
#include "core/engine/zipper.h"

typedef struct {
    MpZipper real, rolled;
    MpCall call;
} MpRolledPair;

void mp_rolled_pair_init(MpRolledPair *pair, const MpTerm *real);
void mp_rolled_pair_clear(MpRolledPair *pair);

/* Moves both to a place of `leader`, which is one of the two. False if that lies inside a `rec`, at
 * which they then stop. */
bool mp_rolled_pair_seek(MpRolledPair *pair, const MpZipper *leader, MpPlace at);

/* Plans, in `call`, the call whose first step is the focus. That takes the function's arguments
 * in, so the focus moves out over them. */
void mp_rolled_pair_plan_call(MpRolledPair *pair);

/* Makes the call at the focus, reporting its real steps. False if there is none, or at a limit. */
bool mp_rolled_pair_call(MpRolledPair *pair, MpStepFunc observer, gpointer data);

/* Takes a step that is known to be possible, at a place of the real term. */
void mp_rolled_pair_step(MpRolledPair *pair, MpPlace at);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpRolledPair, mp_rolled_pair_clear)
