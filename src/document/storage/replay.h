/* Rebuilding a saved history. Nothing in the file is trusted: the reducer takes every step again.
 */
#pragma once

#include "document/history/term-history.h"
#include "document/storage/damage.h"
#include "document/storage/json-read.h"

/* `saved` has the members of one history, and `history` is new. */
void mp_replay_history(MpDamage *damage, const json_t *saved, MpTermHistory *history);
