#include "core/pool.h"

#include "core/equality.h"
#include "core/step.h"

/* Subterms kept for each term asked for; with the floor, about 500 MB by default. */
enum { SUBTERMS_PER_TERM = 20, LEAST_BUDGET = 4000000, REDUCTS_PER_SUBTERM = 8 };

/* An index is keyed by its two numbers, any other term by the numbers of its children. */
typedef struct {
    guint32 first, second;
    guint32 head; /* the kind, and the arity of an abstraction */
} Key;

typedef struct {
    Key key;
    MpTermId id; /* 0 in an empty slot */
} Slot;

typedef struct {
    MpTerm *term;
    MpTermId child[2];
    guint32 reducts; /* where they start, or MP_NONE until they are worked out */
} Entry;

struct MpPool {
    Slot *slots;
    gsize slot_mask, slots_used;
    Entry *entries; /* by number, from 1 */
    guint32 *marks;
    gsize entry_count, entry_capacity;
    MpReduct *reducts;
    gsize reduct_count, reduct_capacity;
    gsize budget;
    MpWatch *watch;
    MpEnd limit_met;
};

MpPool *mp_pool_new(guint32 max_terms, MpWatch *watch)
{
    MpPool *pool = g_new0(MpPool, 1);

    pool->slot_mask = 255;
    pool->slots = g_new0(Slot, pool->slot_mask + 1);
    pool->entry_count = 1;
    pool->reduct_capacity = 256;
    pool->reducts = g_new(MpReduct, pool->reduct_capacity);
    pool->budget =
        CLAMP((gsize)max_terms * SUBTERMS_PER_TERM, LEAST_BUDGET, G_MAXINT32 / REDUCTS_PER_SUBTERM);
    pool->watch = watch;
    return pool;
}

void mp_pool_free(MpPool *pool)
{
    for (gsize id = pool->entry_count - 1; id > 0; id--)
        mp_term_unref(pool->entries[id].term);
    g_free(pool->slots);
    g_free(pool->entries);
    g_free(pool->marks);
    g_free(pool->reducts);
    g_free(pool);
}

static inline Slot *home_slot(const MpPool *pool, Key key)
{
    guint64 hash = (((guint64)key.first << 32 | key.second) + key.head * 0x632be59bd9b4e019U) *
                   0x9e3779b97f4a7c15U;

    hash = (hash ^ (hash >> 32)) * 0xd6e8feb86659fd93U;
    return &pool->slots[(hash >> 32) & pool->slot_mask];
}

static inline Slot *find_slot(const MpPool *pool, Key key)
{
    Slot *slot = home_slot(pool, key);

    while (slot->id && (slot->key.first != key.first || slot->key.second != key.second ||
                        slot->key.head != key.head))
        slot = &pool->slots[(gsize)(slot + 1 - pool->slots) & pool->slot_mask];
    return slot;
}

static MpTermId remember(MpPool *pool, Key key, MpTermId id)
{
    if (3 * ++pool->slots_used > 2 * pool->slot_mask) {
        g_autofree Slot *old = pool->slots;
        gsize old_count = pool->slot_mask + 1;

        pool->slots = g_new0(Slot, 2 * old_count);
        pool->slot_mask = 2 * old_count - 1;
        for (gsize i = 0; i < old_count; i++)
            if (old[i].id)
                *find_slot(pool, old[i].key) = old[i];
    }
    *find_slot(pool, key) = (Slot){key, id};
    return id;
}

/* Takes over `term`, which is new and not yet shared, unless it is an index. */
static MpTermId add_entry(MpPool *pool, Key key, MpTerm *term)
{
    MpTermId id = (MpTermId)pool->entry_count++;

    if (id >= pool->entry_capacity) {
        pool->entry_capacity = MAX(256, 2 * pool->entry_capacity);
        pool->entries = g_renew(Entry, pool->entries, pool->entry_capacity);
        pool->marks = g_renew(guint32, pool->marks, pool->entry_capacity);
    }
    if (!mp_term_is_index(term))
        term->pool_id = id;
    pool->entries[id] = (Entry){term, {key.first, key.second}, term->redexes ? MP_NONE : 0};
    pool->marks[id] = MP_NONE;
    return remember(pool, key, id);
}

static inline Key node_key(const MpBinder *binder, MpTermId first, MpTermId second)
{
    return (Key){first, second, binder ? binder->arity << 2 | MP_ABSTRACTION : MP_APPLICATION};
}

static MpTermId add_new_node(MpPool *pool, const MpBinder *binder, Key key)
{
    g_autoptr(MpTerm) term = mp_node(binder, mp_term_ref(pool->entries[key.first].term),
                                     mp_term_ref(pool->entries[key.second].term));

    if (term->size > MP_MAX_SIZE || term->depth > MP_MAX_DEPTH) {
        pool->limit_met = term->size > MP_MAX_SIZE ? MP_END_SIZE_LIMIT : MP_END_DEPTH_LIMIT;
        return MP_NONE;
    }
    if (binder && binder->arity > 1) {
        g_autoptr(MpTerm) canonical = mp_abstraction_canonical(term);
        if (canonical->pattern != term->pattern || canonical->body != term->body)
            return remember(pool, key, mp_pool_add(pool, canonical));
    }
    return add_entry(pool, key, g_steal_pointer(&term));
}

static inline MpTermId add_node(MpPool *pool, const MpBinder *binder, MpTermId first,
                                MpTermId second)
{
    if (first == MP_NONE || second == MP_NONE)
        return MP_NONE;

    Key key = node_key(binder, first, second);
    MpTermId id = find_slot(pool, key)->id;
    return id ? id : add_new_node(pool, binder, key);
}

MpTermId mp_pool_add(MpPool *pool, const MpTerm *term)
{
    MpTermId id = term->pool_id;

    if (id && id < pool->entry_count && pool->entries[id].term == term)
        return id;
    if (mp_term_is_index(term)) {
        Key key = {term->primary, term->secondary, term->kind};
        id = find_slot(pool, key)->id;
        return id ? id : add_entry(pool, key, mp_term_ref(term));
    }

    MpTermId first = mp_pool_add(pool, term->child[MP_FIRST]);
    MpTermId second = term->child[MP_SECOND] == term->child[MP_FIRST]
                          ? first
                          : mp_pool_add(pool, term->child[MP_SECOND]);
    return add_node(pool, term->binder, first, second);
}

const MpTerm *mp_pool_term(const MpPool *pool, MpTermId id)
{
    return pool->entries[id].term;
}

static MpReduct root_reduct(MpPool *pool, const MpTerm *redex)
{
    g_autoptr(MpTerm) contractum = mp_contract(redex, MP_MAX_SIZE);

    if (!contractum)
        pool->limit_met = MP_END_SIZE_LIMIT;
    return (MpReduct){contractum ? mp_pool_add(pool, contractum) : MP_NONE, 0,
                      redex->verdict == MP_FAIL};
}

/* Appends the reducts of one child of `entry`, each put back beside the other child. */
static void lift_reducts(MpPool *pool, const Entry *entry, MpSide side)
{
    const MpTerm *term = entry->term;
    const MpReduct *inner = pool->reducts + pool->entries[entry->child[side]].reducts;
    guint32 count = term->child[side]->redexes;
    MpPlace child_at = mp_place_of_child(term, 0, side);
    MpTermId child[2] = {entry->child[MP_FIRST], entry->child[MP_SECOND]};

    /* The table is far larger than the cache: ask for all the slots before waiting for one. */
    for (guint32 i = 0; i < count; i++) {
        child[side] = inner[i].term;
        __builtin_prefetch(
            home_slot(pool, node_key(term->binder, child[MP_FIRST], child[MP_SECOND])));
    }
    for (guint32 i = 0; i < count; i++) {
        child[side] = inner[i].term;
        pool->reducts[pool->reduct_count++] =
            (MpReduct){add_node(pool, term->binder, child[MP_FIRST], child[MP_SECOND]),
                       (child_at + inner[i].at) & G_MAXINT32, inner[i].failed};
    }
}

static MpEnd work_out_reducts(MpPool *pool, MpTermId id)
{
    Entry entry = pool->entries[id];

    if (entry.reducts != MP_NONE)
        return MP_GOES_ON;
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        MpEnd end = work_out_reducts(pool, entry.child[side]);
        if (end != MP_GOES_ON)
            return end;
    }

    gsize needed = pool->reduct_count + entry.term->redexes;
    if (mp_watch_cancelled(pool->watch))
        return MP_END_CANCELLED;
    if (pool->entry_count > pool->budget || needed > pool->budget * REDUCTS_PER_SUBTERM)
        return MP_END_MEMORY_LIMIT;
    if (needed > pool->reduct_capacity) {
        pool->reduct_capacity = 2 * needed;
        pool->reducts = g_renew(MpReduct, pool->reducts, pool->reduct_capacity);
    }

    pool->entries[id].reducts = (guint32)pool->reduct_count;
    if (mp_term_is_redex(entry.term))
        pool->reducts[pool->reduct_count++] = root_reduct(pool, entry.term);
    lift_reducts(pool, &entry, MP_FIRST);
    lift_reducts(pool, &entry, MP_SECOND);
    return MP_GOES_ON;
}

MpEnd mp_pool_reducts(MpPool *pool, MpTermId id, const MpReduct **reducts)
{
    MpEnd end = work_out_reducts(pool, id);

    *reducts = end == MP_GOES_ON ? pool->reducts + pool->entries[id].reducts : NULL;
    return end;
}

MpEnd mp_pool_limit_met(const MpPool *pool)
{
    return pool->limit_met;
}

guint32 *mp_pool_mark(MpPool *pool, MpTermId id)
{
    return &pool->marks[id];
}
