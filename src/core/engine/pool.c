#include "core/engine/pool.h"

#include "base/memory.h"
#include "core/calculus/equality.h"
#include "core/calculus/step.h"
#include "system/system.h"

/* Subterms kept for each term asked for; with the floor, about 500 MB by default. */
enum { SUBTERMS_PER_TERM = 20, LEAST_BUDGET = 4000000, REDUCTS_PER_SUBTERM = 8 };

/* In units of work. A new subterm misses the cache several times. */
enum { LOOKUP_WORK = 1, NEW_SUBTERM_WORK = 6 };

/* Past this, a term's reducts are made as they are asked for: a caller may want only a few. */
enum { MOST_WORK_AT_ONCE = 500000 };

enum { FIRST_BLOCK = 256 };

/* A smaller table grows by more at a time, as moving it costs more than the room. */
enum { FEW_SLOTS = 1 << 18 };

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
    guint32 slot;

    /* The first two terms of which this is the newer child; only further ones go to the table.
     * A search meets entries roughly in order, so these miss the cache far less than its slots. */
    Slot parents[2];
} Entry;

struct MpPool {
    Slot *slots;
    gsize slot_mask, slots_used;
    Entry *entries; /* by number, from 1 */

    gsize entry_count, entry_capacity;
    GPtrArray *blocks; /* of MpTerm */
    MpTerm *spare;
    MpReduct *reducts;
    gsize reduct_count, reduct_capacity;
    gsize budget;
    guint64 work_until;
    MpWatch *watch;
    MpEnd limit_met;
};

/* The terms come in ever larger blocks that never move. A block of middling size would waste most
 * of a huge page, so there are none. */
static gsize block_length(guint index)
{
    enum { SMALL_BLOCKS = 4, PER_HUGE_PAGE = 1 << 15 };

    return index < SMALL_BLOCKS ? (gsize)FIRST_BLOCK << index
                                : (gsize)PER_HUGE_PAGE << (index - SMALL_BLOCKS);
}

/* Under a cap on address space, beside the stack and the libraries. */
static gsize subterms_that_fit(void)
{
    enum { BYTES_PER_SUBTERM = 440, LIBRARIES = 64 << 20, FEW = 10000 };
    gsize room = mp_system_address_space() / 4 * 3;

    return FEW + (room - MIN(room, LIBRARIES)) / BYTES_PER_SUBTERM;
}

MpPool *mp_pool_new(MpAllowance allowance, MpWatch *watch)
{
    MpPool *pool = g_new0(MpPool, 1);

    pool->slot_mask = 255;
    pool->slots = mp_table_new((pool->slot_mask + 1) * sizeof(Slot));
    pool->blocks = g_ptr_array_new();
    pool->entry_count = 1;
    pool->reduct_capacity = 256;
    pool->reducts = mp_table_new(pool->reduct_capacity * sizeof(MpReduct));
    pool->budget = CLAMP((gsize)allowance.terms * SUBTERMS_PER_TERM, LEAST_BUDGET,
                         G_MAXINT32 / REDUCTS_PER_SUBTERM);
    pool->budget = MIN(pool->budget, subterms_that_fit());
    pool->work_until = mp_work_done + allowance.work;
    pool->watch = watch;
    return pool;
}

void mp_pool_free(MpPool *pool)
{
    for (guint i = 0; i < pool->blocks->len; i++)
        mp_table_free(pool->blocks->pdata[i], block_length(i) * sizeof(MpTerm));
    g_ptr_array_unref(pool->blocks);
    mp_table_free(pool->slots, (pool->slot_mask + 1) * sizeof(Slot));
    mp_table_free(pool->entries, pool->entry_capacity * sizeof(Entry));
    mp_table_free(pool->reducts, pool->reduct_capacity * sizeof(MpReduct));
    g_free(pool);
}

static inline Slot *home_slot(const MpPool *pool, Key key)
{
    guint64 hash = (((guint64)key.first << 32 | key.second) + key.head * 0x632be59bd9b4e019U) *
                   0x9e3779b97f4a7c15U;

    hash = (hash ^ (hash >> 32)) * 0xd6e8feb86659fd93U;
    return &pool->slots[(hash >> 32) & pool->slot_mask];
}

static inline bool is_taken_by_another(const Slot *slot, Key key)
{
    return slot->id && (slot->key.second != key.second || slot->key.first != key.first ||
                        slot->key.head != key.head);
}

static inline Slot *find_table_slot(const MpPool *pool, Key key)
{
    Slot *slot = home_slot(pool, key);

    while (is_taken_by_another(slot, key))
        slot = &pool->slots[(gsize)(slot + 1 - pool->slots) & pool->slot_mask];
    return slot;
}

/* NULL if the table is the place for that key. */
static inline Slot *find_parent_slot(const MpPool *pool, Key key)
{
    if (key.head == MP_VARIABLE || key.head == MP_MATCHABLE)
        return NULL;

    Slot *slot = pool->entries[MAX(key.first, key.second)].parents;
    slot += is_taken_by_another(slot, key);
    return is_taken_by_another(slot, key) ? NULL : slot;
}

/* 0 if the term is new. */
static inline MpTermId look_up(const MpPool *pool, Key key)
{
    const Slot *slot = find_parent_slot(pool, key);

    return (slot ? slot : find_table_slot(pool, key))->id;
}

static MpTermId remember(MpPool *pool, Key key, MpTermId id)
{
    Slot *parent = find_parent_slot(pool, key);

    if (parent) {
        *parent = (Slot){key, id};
        return id;
    }
    if (3 * ++pool->slots_used > 2 * pool->slot_mask) {
        Slot *old = pool->slots;
        gsize old_count = pool->slot_mask + 1;
        gsize count = old_count * (old_count < FEW_SLOTS ? 4 : 2);

        pool->slots = mp_table_new(count * sizeof(Slot));
        pool->slot_mask = count - 1;
        for (gsize i = 0; i < old_count; i++)
            if (old[i].id)
                *find_table_slot(pool, old[i].key) = old[i];
        mp_table_free(old, old_count * sizeof(Slot));
    }
    *find_table_slot(pool, key) = (Slot){key, id};
    return id;
}

/* The pool keeps a copy of `term`, whose children must be the pool's. */
static MpTermId add_entry(MpPool *pool, Key key, const MpTerm *term)
{
    MpTermId id = (MpTermId)pool->entry_count++;

    if (id >= pool->entry_capacity) {
        gsize more = block_length(pool->blocks->len);

        pool->entries = mp_table_grow(pool->entries, pool->entry_capacity * sizeof(Entry),
                                      (pool->entry_capacity + more) * sizeof(Entry));
        pool->entry_capacity += more;
        pool->spare = mp_table_new(more * sizeof(MpTerm));
        g_ptr_array_add(pool->blocks, pool->spare);
    }

    mp_work_add(NEW_SUBTERM_WORK);

    MpTerm *own = pool->spare++;
    *own = *term;
    own->immortal = true;
    own->pool_id = id;
    pool->entries[id] = (Entry){.term = own,
                                .child = {key.first, key.second},
                                .reducts = term->redexes ? MP_NONE : 0,
                                .slot = MP_NONE};
    return remember(pool, key, id);
}

static inline Key node_key(const MpBinder *binder, MpTermId first, MpTermId second)
{
    return (Key){first, second, binder ? binder->arity << 2 | MP_ABSTRACTION : MP_APPLICATION};
}

static MpTermId add_new_node(MpPool *pool, const MpBinder *binder, Key key)
{
    MpTerm node;
    const MpTerm *term =
        mp_node_init(&node, binder, pool->entries[key.first].term, pool->entries[key.second].term);

    if (term->size > MP_MAX_SIZE || term->depth > mp_nesting_limit()) {
        pool->limit_met = term->size > MP_MAX_SIZE ? MP_END_SIZE_LIMIT : MP_END_DEPTH_LIMIT;
        return MP_NONE;
    }
    if (binder && binder->arity > 1) {
        g_autoptr(MpTerm) canonical = mp_abstraction_canonical(term);
        if (canonical->pattern != term->pattern || canonical->body != term->body)
            return remember(pool, key, mp_pool_add(pool, canonical));
    }
    return add_entry(pool, key, term);
}

static inline MpTermId add_node(MpPool *pool, const MpBinder *binder, Key key)
{
    if (key.first == MP_NONE || key.second == MP_NONE)
        return MP_NONE;

    MpTermId id = look_up(pool, key);
    mp_work_add(LOOKUP_WORK);
    return id ? id : add_new_node(pool, binder, key);
}

MpTermId mp_pool_add(MpPool *pool, const MpTerm *term)
{
    MpTermId id = term->pool_id;

    if (id && id < pool->entry_count && pool->entries[id].term == term)
        return id;
    if (mp_term_is_index(term)) {
        Key key = {term->primary, term->secondary, term->kind};
        id = look_up(pool, key);
        MpTerm index = mp_index_value(term->kind, term->primary, term->secondary);
        return id ? id : add_entry(pool, key, &index);
    }

    MpTermId first = mp_pool_add(pool, term->child[MP_FIRST]);
    MpTermId second = term->child[MP_SECOND] == term->child[MP_FIRST]
                          ? first
                          : mp_pool_add(pool, term->child[MP_SECOND]);
    return add_node(pool, term->binder, node_key(term->binder, first, second));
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

/* The key of the term that has `child` on that side, and is otherwise as `key` says. */
static inline Key with_child(Key key, MpSide side, MpTermId child)
{
    return (Key){side == MP_FIRST ? child : key.first, side == MP_FIRST ? key.second : child,
                 key.head};
}

static inline Key key_of(const Entry *entry)
{
    return node_key(entry->term->binder, entry->child[MP_FIRST], entry->child[MP_SECOND]);
}

/* Appends the reducts of one child of `entry`, each put back beside the other child. */
static inline void lift_reducts(MpPool *pool, const Entry *entry, MpSide side)
{
    const MpTerm *term = entry->term;
    const MpReduct *inner = pool->reducts + pool->entries[entry->child[side]].reducts;
    guint32 count = term->child[side]->redexes;
    MpPlace child_at = mp_place_of_child(term, 0, side);
    Key key = key_of(entry);

    for (guint32 i = 0; i < count; i++)
        pool->reducts[pool->reduct_count++] =
            (MpReduct){add_node(pool, term->binder, with_child(key, side, inner[i].term)),
                       (child_at + inner[i].at) & G_MAXINT32, inner[i].failed};
}

static MpEnd check_budget(const MpPool *pool, gsize reducts)
{
    if (mp_watch_cancelled(pool->watch))
        return MP_END_CANCELLED;
    if (mp_work_done > pool->work_until)
        return MP_END_WORK_LIMIT;
    return pool->entry_count > pool->budget || reducts > pool->budget * REDUCTS_PER_SUBTERM
               ? MP_END_MEMORY_LIMIT
               : MP_GOES_ON;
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
    MpEnd end = check_budget(pool, needed);
    if (end != MP_GOES_ON)
        return end;
    if (needed > pool->reduct_capacity) {
        pool->reducts = mp_table_grow(pool->reducts, pool->reduct_capacity * sizeof(MpReduct),
                                      2 * needed * sizeof(MpReduct));
        pool->reduct_capacity = 2 * needed;
    }

    pool->entries[id].reducts = (guint32)pool->reduct_count;
    if (mp_term_is_redex(entry.term))
        pool->reducts[pool->reduct_count++] = root_reduct(pool, entry.term);
    lift_reducts(pool, &entry, MP_FIRST);
    lift_reducts(pool, &entry, MP_SECOND);
    return MP_GOES_ON;
}

/* One reduct by itself, which costs the way down to its redex. */
static MpReduct single_reduct(MpPool *pool, MpTermId id, guint32 index)
{
    Entry entry = pool->entries[id];
    const MpTerm *term = entry.term;

    if (mp_term_is_redex(term) && index-- == 0)
        return root_reduct(pool, term);

    MpSide side = index >= term->child[MP_FIRST]->redexes;
    MpReduct inner = single_reduct(
        pool, entry.child[side], side == MP_FIRST ? index : index - term->child[MP_FIRST]->redexes);
    return (MpReduct){add_node(pool, term->binder, with_child(key_of(&entry), side, inner.term)),
                      (mp_place_of_child(term, 0, side) + inner.at) & G_MAXINT32, inner.failed};
}

MpEnd mp_pool_reduct(MpPool *pool, MpTermId id, guint32 index, MpReduct *reduct)
{
    const MpTerm *term = pool->entries[id].term;
    bool known = pool->entries[id].reducts != MP_NONE;
    bool singly = !known && (guint64)term->redexes * term->depth > MOST_WORK_AT_ONCE;
    MpEnd end = singly ? check_budget(pool, 0) : work_out_reducts(pool, id);

    if (end != MP_GOES_ON)
        return end;
    *reduct =
        singly ? single_reduct(pool, id, index) : pool->reducts[pool->entries[id].reducts + index];
    return reduct->term == MP_NONE ? pool->limit_met : MP_GOES_ON;
}

guint32 *mp_pool_slot(MpPool *pool, MpTermId id)
{
    return &pool->entries[id].slot;
}
