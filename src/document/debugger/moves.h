/* Which moves of the current term the panes can play. */
#pragma once

#include "document/debugger/current-term.h"

/* Fills in `arrival` and `move`. `shown` is the term that was on show, or NULL. With `jumps`, the
 * command was no single move, and is played only if it came to one. */
void mp_find_moves(MpCurrentTerm *current, const MpCurrentTerm *shown, bool jumps,
                   const MpReading *reading, MpView view);
