#include "core/calculus/named-match.h"

static const MpNamedMatch failure = {MP_FAIL, NULL};
static const MpNamedMatch waiting = {MP_WAIT, NULL};

void mp_named_match_clear(MpNamedMatch *match)
{
    g_clear_pointer(&match->substitution, g_hash_table_unref);
}

static MpNamedMatch empty_substitution(void)
{
    return (MpNamedMatch){MP_SUCCESS, g_hash_table_new(NULL, NULL)};
}

/* Whether the domains were disjoint. */
static bool merge(GHashTable *into, GHashTable *from)
{
    GHashTableIter bindings;
    gpointer symbol = NULL;
    gpointer value = NULL;

    g_hash_table_iter_init(&bindings, from);
    while (g_hash_table_iter_next(&bindings, &symbol, &value))
        if (!g_hash_table_insert(into, symbol, value))
            return false;
    return true;
}

/* μ ⊎ ν */
static MpNamedMatch disjoint_union(MpNamedMatch mu, MpNamedMatch nu)
{
    if (mu.verdict == MP_FAIL || nu.verdict == MP_FAIL)
        return failure;
    if (mu.verdict == MP_WAIT || nu.verdict == MP_WAIT)
        return waiting;
    if (g_hash_table_size(mu.substitution) < g_hash_table_size(nu.substitution))
        return disjoint_union(nu, mu);
    if (!merge(mu.substitution, nu.substitution))
        return failure;
    return (MpNamedMatch){MP_SUCCESS, g_hash_table_ref(mu.substitution)};
}

/* The five equations, in order. */
static MpNamedMatch match(GHashTable *theta, const MpNamed *p, const MpNamed *u)
{
    bool both_matchable_forms = mp_named_is_matchable_form(p) && mp_named_is_matchable_form(u);

    if (p->kind == MP_MATCHABLE && g_hash_table_contains(theta, p->symbol)) {
        MpNamedMatch binding = empty_substitution();
        g_hash_table_insert(binding.substitution, (gpointer)p->symbol, (gpointer)u);
        return binding;
    }
    if (p->kind == MP_MATCHABLE && u->kind == MP_MATCHABLE && p->symbol == u->symbol)
        return empty_substitution();
    if (p->kind == MP_APPLICATION && u->kind == MP_APPLICATION && both_matchable_forms) {
        g_auto(MpNamedMatch) mu = match(theta, p->function, u->function);
        g_auto(MpNamedMatch) nu = match(theta, p->argument, u->argument);
        return disjoint_union(mu, nu);
    }
    if (both_matchable_forms)
        return failure;
    return waiting;
}

MpNamedMatch mp_named_match(const MpBinder *theta, const MpNamed *pattern, const MpNamed *argument)
{
    g_autoptr(GHashTable) bound = g_hash_table_new(NULL, NULL);

    for (guint32 i = 0; i < theta->arity; i++)
        g_hash_table_add(bound, (gpointer)theta->names[i]);

    MpNamedMatch result = match(bound, pattern, argument);
    if (result.verdict == MP_SUCCESS && g_hash_table_size(result.substitution) != theta->arity) {
        mp_named_match_clear(&result);
        return failure; /* the domain check */
    }
    return result;
}
