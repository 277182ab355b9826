#include "core/calculus/named-match.h"

#include "core/calculus/equality.h"
#include "core/calculus/translate.h"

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

static bool are_equal(const MpNamed *a, const MpNamed *b)
{
    g_autoptr(MpEnumeration) free = mp_enumeration_new();
    g_autoptr(MpTerm) first = mp_to_indexed(a, free);
    g_autoptr(MpTerm) second = mp_to_indexed(b, free);

    return mp_term_equal(first, second);
}

/* Whether the domains were disjoint. */
static bool merge(MpRules rules, GHashTable *into, GHashTable *from)
{
    GHashTableIter bindings;
    gpointer symbol = NULL;
    gpointer value = NULL;

    g_hash_table_iter_init(&bindings, from);
    while (g_hash_table_iter_next(&bindings, &symbol, &value)) {
        const MpNamed *other = g_hash_table_lookup(into, symbol);

        if (other && !(rules == MP_RULES_NON_LINEAR && are_equal(other, value)))
            return false;
        g_hash_table_insert(into, symbol, value);
    }
    return true;
}

/* μ ⊎ ν */
static MpNamedMatch disjoint_union(MpRules rules, MpNamedMatch mu, MpNamedMatch nu)
{
    if (mu.verdict == MP_FAIL || nu.verdict == MP_FAIL)
        return failure;
    if (mu.verdict == MP_WAIT || nu.verdict == MP_WAIT)
        return waiting;
    if (g_hash_table_size(mu.substitution) < g_hash_table_size(nu.substitution))
        return disjoint_union(rules, nu, mu);
    if (!merge(rules, mu.substitution, nu.substitution))
        return failure;
    return (MpNamedMatch){MP_SUCCESS, g_hash_table_ref(mu.substitution)};
}

/* The five equations, in order. */
static MpNamedMatch match(MpRules rules, GHashTable *theta, const MpNamed *p, const MpNamed *u)
{
    bool both_matchable_forms = mp_named_is_matchable_form(p) && mp_named_is_matchable_form(u);

    if (p->kind == MP_MATCHABLE && g_hash_table_contains(theta, p->symbol)) {
        MpNamedMatch binding = empty_substitution();
        g_hash_table_insert(binding.substitution, (gpointer)p->symbol, (gpointer)u);
        return binding;
    }
    if (p->kind == MP_MATCHABLE && u->kind == MP_MATCHABLE && p->symbol == u->symbol)
        return empty_substitution();
    if (p->kind == MP_APPLICATION && u->kind == MP_APPLICATION &&
        (rules == MP_RULES_SPLIT_ANY ? mp_named_is_matchable_form(p) : both_matchable_forms)) {
        g_auto(MpNamedMatch) mu = match(rules, theta, p->function, u->function);
        g_auto(MpNamedMatch) nu = match(rules, theta, p->argument, u->argument);
        return disjoint_union(rules, mu, nu);
    }
    if (both_matchable_forms || rules == MP_RULES_NEVER_WAIT)
        return failure;
    return waiting;
}

MpNamedMatch mp_named_match(const MpBinder *theta, const MpNamed *pattern, const MpNamed *argument)
{
    g_autoptr(GHashTable) bound = g_hash_table_new(NULL, NULL);

    for (guint32 i = 0; i < theta->arity; i++)
        g_hash_table_add(bound, (gpointer)theta->names[i]);

    MpNamedMatch result = match(theta->rules, bound, pattern, argument);
    if (result.verdict == MP_SUCCESS && g_hash_table_size(result.substitution) != theta->arity) {
        mp_named_match_clear(&result);
        return failure; /* the domain check */
    }
    return result;
}
