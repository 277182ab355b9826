/* Suspects when a run is back at an earlier term. It keeps only hashes, so the run proves a cycle
 * by going over its rounds again. All zeros is a new one. */
#pragma once

#include "base/hash-set.h"

typedef struct {
    MpHashSet seen;
    guint64 replayed, trusts_hashes_from;
} MpCycleAlarm;

static inline bool mp_cycle_suspected(MpCycleAlarm *alarm, guint64 hash, guint64 rounds)
{
    return !mp_hash_set_add(&alarm->seen, hash) && rounds >= alarm->trusts_hashes_from;
}

/* Terms that differ only in secondary indices share a hash. Waiting twice as long after each false
 * alarm keeps the replays linear; a true cycle is still there to be found later. */
static inline void mp_cycle_was_false(MpCycleAlarm *alarm, guint64 rounds)
{
    enum { FREE_REPLAYS = 200000 };

    alarm->replayed += rounds;
    if (alarm->replayed > FREE_REPLAYS)
        alarm->trusts_hashes_from = 2 * rounds;
}
