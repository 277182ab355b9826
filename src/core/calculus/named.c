#include "core/calculus/named.h"

MpNamed *mp_named_symbol(MpKind sort, MpSymbol symbol)
{
    MpNamed *term = g_new(MpNamed, 1);

    *term = (MpNamed){
        .references = 1, .size = 1, .kind = sort, .data = sort == MP_MATCHABLE, .symbol = symbol};
    return term;
}

MpNamed *mp_named_node(const MpBinder *theta, MpNamed *first, MpNamed *second)
{
    MpNamed *term = g_new(MpNamed, 1);

    *term = (MpNamed){
        .references = 1,
        .size = 1 + first->size + second->size,
        .kind = theta ? MP_ABSTRACTION : MP_APPLICATION,
        .data = !theta && first->data,
        .theta = theta,
        .child = {first, second},
    };
    return term;
}

MpNamed *mp_named_ref(const MpNamed *term)
{
    MpNamed *shared = (MpNamed *)term;

    shared->references++;
    return shared;
}

void mp_named_unref(MpNamed *term)
{
    if (!term || --term->references)
        return;
    mp_named_unref(term->child[MP_FIRST]);
    mp_named_unref(term->child[MP_SECOND]);
    g_free(term);
}

const MpNamed *mp_named_at(const MpNamed *term, MpPlace at)
{
    while (at) {
        MpSide side = at > term->child[MP_FIRST]->size;
        at -= 1 + (side == MP_SECOND ? term->child[MP_FIRST]->size : 0);
        term = term->child[side];
    }
    return term;
}

static bool scopes_over(const MpNamed *term, MpSide side, MpKind sort)
{
    return term->kind == MP_ABSTRACTION && mp_sort_bound_on(side) == sort;
}

static bool binds(const MpNamed *term, MpSide side, MpKind sort, MpSymbol symbol)
{
    return scopes_over(term, side, sort) && mp_binder_find(term->theta, symbol);
}

bool mp_named_has_free(const MpNamed *term, MpKind sort, MpSymbol symbol)
{
    if (mp_named_is_symbol(term))
        return term->kind == sort && term->symbol == symbol;
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
        if (!binds(term, side, sort, symbol) && mp_named_has_free(term->child[side], sort, symbol))
            return true;
    return false;
}

/* `bound` counts the binders in scope for each symbol. */
static void count_binders(GHashTable *bound, const MpBinder *theta, gint change)
{
    for (guint32 i = 0; i < theta->arity; i++) {
        gint count = GPOINTER_TO_INT(g_hash_table_lookup(bound, theta->names[i]));
        g_hash_table_insert(bound, (gpointer)theta->names[i], GINT_TO_POINTER(count + change));
    }
}

static void collect_free(const MpNamed *term, MpKind sort, GHashTable *bound, GHashTable *found)
{
    if (mp_named_is_symbol(term)) {
        if (term->kind == sort && !g_hash_table_lookup(bound, term->symbol))
            g_hash_table_add(found, (gpointer)term->symbol);
        return;
    }
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        if (scopes_over(term, side, sort))
            count_binders(bound, term->theta, 1);
        collect_free(term->child[side], sort, bound, found);
        if (scopes_over(term, side, sort))
            count_binders(bound, term->theta, -1);
    }
}

GHashTable *mp_named_free_symbols(const MpNamed *term, MpKind sort)
{
    g_autoptr(GHashTable) bound = g_hash_table_new(NULL, NULL);
    GHashTable *found = g_hash_table_new(NULL, NULL);

    collect_free(term, sort, bound, found);
    return found;
}

void mp_named_collect_symbols(const MpNamed *term, GHashTable *symbols)
{
    if (mp_named_is_symbol(term)) {
        g_hash_table_add(symbols, (gpointer)term->symbol);
        return;
    }
    for (guint32 i = 0; term->theta && i < term->theta->arity; i++)
        g_hash_table_add(symbols, (gpointer)term->theta->names[i]);
    mp_named_collect_symbols(term->child[MP_FIRST], symbols);
    mp_named_collect_symbols(term->child[MP_SECOND], symbols);
}

MpNamed *mp_named_rename(const MpNamed *term, MpKind sort, MpSymbol from, MpSymbol to)
{
    MpNamed *child[2];

    if (mp_named_is_symbol(term))
        return term->kind == sort && term->symbol == from ? mp_named_symbol(sort, to)
                                                          : mp_named_ref(term);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
        child[side] = binds(term, side, sort, from)
                          ? mp_named_ref(term->child[side])
                          : mp_named_rename(term->child[side], sort, from, to);
    return mp_named_node(term->theta, child[MP_FIRST], child[MP_SECOND]);
}
