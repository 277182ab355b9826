#include "core/calculus/equality.h"

#include "base/work.h"

/* The permutation being found between two binders. It lives on the stack of their comparison. */
typedef struct {
    guint32 *forward, *backward; /* by secondary index; 0 while not yet met */
} Pairing;

typedef struct {
    GPtrArray *scope[2]; /* by sort, the Pairing of each binder passed; NULL for arity below 2 */
    guint permutable;    /* how many of the binders passed have one */
} Comparison;

static bool same_index(const Comparison *comparison, const MpTerm *a, const MpTerm *b)
{
    const GPtrArray *scope = comparison->scope[a->kind];

    if (a->primary != b->primary)
        return false;

    Pairing *pairing = a->primary <= scope->len ? scope->pdata[scope->len - a->primary] : NULL;
    if (!pairing)
        return a->secondary == b->secondary;
    if (!pairing->forward[a->secondary] && !pairing->backward[b->secondary]) {
        pairing->forward[a->secondary] = b->secondary;
        pairing->backward[b->secondary] = a->secondary;
    }
    return pairing->forward[a->secondary] == b->secondary;
}

static MpPlace compare(Comparison *comparison, const MpTerm *a, const MpTerm *b, MpPlace at);

static MpPlace compare_abstractions(Comparison *comparison, const MpTerm *a, const MpTerm *b,
                                    MpPlace at)
{
    guint32 arity = a->binder->arity;
    bool permutable = arity > 1;
    g_autofree guint32 *maps = permutable ? g_new0(guint32, 2 * ((gsize)arity + 1)) : NULL;
    Pairing pairing = {maps, permutable ? maps + arity + 1 : NULL};
    MpPlace difference = arity == b->binder->arity ? MP_NONE : at;

    comparison->permutable += permutable;
    for (MpSide side = MP_FIRST; side <= MP_SECOND && difference == MP_NONE; side++) {
        GPtrArray *scope = comparison->scope[mp_sort_bound_on(side)];

        g_ptr_array_add(scope, permutable ? &pairing : NULL);
        difference =
            compare(comparison, a->child[side], b->child[side], mp_place_of_child(a, at, side));
        g_ptr_array_steal_index(scope, scope->len - 1);
    }
    comparison->permutable -= permutable;
    return difference;
}

static MpPlace compare(Comparison *comparison, const MpTerm *a, const MpTerm *b, MpPlace at)
{
    if (a == b && !comparison->permutable)
        return MP_NONE;
    if (a->kind != b->kind)
        return at;
    if (mp_term_is_index(a))
        return same_index(comparison, a, b) ? MP_NONE : at;
    if (a->kind == MP_ABSTRACTION)
        return compare_abstractions(comparison, a, b, at);

    MpPlace difference = compare(comparison, a->function, b->function, at + 1);
    if (difference != MP_NONE)
        return difference;
    return compare(comparison, a->argument, b->argument, mp_place_of_child(a, at, MP_SECOND));
}

MpPlace mp_term_difference(const MpTerm *a, const MpTerm *b)
{
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    g_autoptr(GPtrArray) matchables = g_ptr_array_new();
    Comparison comparison = {.scope = {variables, matchables}};

    return compare(&comparison, a, b, 0);
}

bool mp_term_equal(const MpTerm *a, const MpTerm *b)
{
    return a->hash == b->hash && mp_term_difference(a, b) == MP_NONE;
}

typedef MpTerm *(*IndexFunc)(const MpTerm *index, guint32 binders, gpointer data);

/* Replaces, in pre-order, each index of `sort` that is free under `binders` binders. */
static MpTerm *map_free(const MpTerm *term, MpKind sort, guint32 binders, IndexFunc replace,
                        gpointer data)
{
    MpTerm *child[2];

    if (term->reach[sort] <= binders)
        return mp_term_ref(term);
    if (mp_term_is_index(term))
        return replace(term, binders, data);
    mp_work_add(1);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
        child[side] = map_free(term->child[side], sort, binders + mp_term_binds(term, side, sort),
                               replace, data);
    if (child[MP_FIRST] != term->child[MP_FIRST] || child[MP_SECOND] != term->child[MP_SECOND])
        return mp_node(term->binder, child[MP_FIRST], child[MP_SECOND]);
    mp_term_unref(child[MP_FIRST]);
    mp_term_unref(child[MP_SECOND]);
    return mp_term_ref(term);
}

typedef struct {
    guint32 *order; /* by secondary index, its rank by first occurrence */
    guint32 met;
} Ranking;

static MpTerm *rank_index(const MpTerm *index, guint32 binders, gpointer data)
{
    Ranking *ranking = data;

    if (index->primary != binders + 1)
        return mp_term_ref(index);
    if (!ranking->order[index->secondary])
        ranking->order[index->secondary] = ++ranking->met;
    if (ranking->order[index->secondary] == index->secondary)
        return mp_term_ref(index);
    return mp_index(index->kind, index->primary, ranking->order[index->secondary]);
}

MpTerm *mp_abstraction_canonical(const MpTerm *abstraction)
{
    g_autofree guint32 *order = g_new0(guint32, abstraction->binder->arity + 1);
    Ranking ranking = {order, 0};
    MpTerm *pattern = map_free(abstraction->pattern, MP_MATCHABLE, 0, rank_index, &ranking);
    MpTerm *body = map_free(abstraction->body, MP_VARIABLE, 0, rank_index, &ranking);

    return mp_abstraction(abstraction->binder, pattern, body);
}

typedef struct {
    const MpEnumeration *from;
    MpEnumeration *to;
} Renumbering;

static MpTerm *renumber_index(const MpTerm *index, guint32 binders, gpointer data)
{
    const Renumbering *renumbering = data;
    MpSymbol name = mp_enumeration_name(renumbering->from, index->primary - binders);

    return mp_index(index->kind, binders + mp_enumeration_add(renumbering->to, name), 1);
}

MpTerm *mp_term_renumber(const MpTerm *term, const MpEnumeration *from, MpEnumeration *to)
{
    Renumbering renumbering = {from, to};
    g_autoptr(MpTerm) half = map_free(term, MP_VARIABLE, 0, renumber_index, &renumbering);

    return map_free(half, MP_MATCHABLE, 0, renumber_index, &renumbering);
}
