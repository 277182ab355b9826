/* A set of term hashes. A long run adds one for each step, where GHashTable would cost as much as
 * the step. All zeros is the empty set. */
#pragma once

#include "base/bounds.h"

typedef struct {
    guint64 *slots;
    gsize capacity, count;
} MpHashSet;

/* Whether the hash was new. */
bool mp_hash_set_add(MpHashSet *set, guint64 hash);
void mp_hash_set_clear(MpHashSet *set);
