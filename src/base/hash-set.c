#include "base/hash-set.h"

/* Hashes have 61 bits, so this one can tell a used slot from an empty one. */
#define USED (G_GUINT64_CONSTANT(1) << 63)

static guint64 *find_slot(const MpHashSet *set, guint64 key)
{
    gsize i = key & (set->capacity - 1);

    while (set->slots[i] && set->slots[i] != key)
        i = (i + 1) & (set->capacity - 1);
    return &set->slots[i];
}

static void grow(MpHashSet *set)
{
    MpHashSet old = *set;

    set->capacity = MAX(64, 2 * old.capacity);
    set->slots = g_new0(guint64, set->capacity);
    for (gsize i = 0; i < old.capacity; i++)
        if (old.slots[i])
            *find_slot(set, old.slots[i]) = old.slots[i];
    g_free(old.slots);
}

bool mp_hash_set_add(MpHashSet *set, guint64 hash)
{
    if (2 * set->count >= set->capacity)
        grow(set);

    guint64 *slot = find_slot(set, hash | USED);
    if (*slot)
        return false;
    *slot = hash | USED;
    set->count++;
    return true;
}

void mp_hash_set_clear(MpHashSet *set)
{
    g_free(set->slots);
    *set = (MpHashSet){0};
}
