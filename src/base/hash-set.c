#include "base/hash-set.h"

#include "base/memory.h"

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
    enum { SMALL = 1 << 18 }; /* slots; below this, moving less often is worth the room */
    MpHashSet old = *set;

    set->capacity = MAX(64, (old.capacity < SMALL ? 8 : 2) * old.capacity);
    set->slots = mp_table_new(set->capacity * sizeof(guint64));
    for (gsize i = 0; i < old.capacity; i++)
        if (old.slots[i])
            *find_slot(set, old.slots[i]) = old.slots[i];
    mp_table_free(old.slots, old.capacity * sizeof(guint64));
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
    mp_table_free(set->slots, set->capacity * sizeof(guint64));
    *set = (MpHashSet){0};
}
