#include "core/calculus/match.h"

#include "core/calculus/equality.h"

/* The match of a part of the pattern. Its bindings are in the MpMatch; all that a union needs to
 * know is whether one of them repeats an earlier one, and how near that earlier one is. */
typedef struct {
    MpVerdict verdict;
    MpPlace repeats_at; /* the last earlier matchable whose symbol this part binds again, or 0 */
    guint32 repeated;   /* that symbol */
} Part;

static MpRule choose_rule(MpRules rules, const MpTerm *p, const MpTerm *u)
{
    if (mp_pattern_is_bound(p))
        return MP_RULE_BIND;
    if (mp_pattern_is_constructor(p, u))
        return MP_RULE_SAME_CONSTRUCTOR;
    if (p->kind == MP_APPLICATION && u->kind == MP_APPLICATION && p->data &&
        (u->data || rules == MP_RULES_SPLIT_ANY))
        return MP_RULE_DECOMPOSE;
    if (mp_term_is_matchable_form(p) && mp_term_is_matchable_form(u))
        return MP_RULE_FAIL;
    return MP_RULE_WAIT;
}

/* μ ⊎ ν for the two halves of the pattern at `pattern_at`. It is not associative: a symbol bound
 * twice fails only where both halves are substitutions. */
static Part disjoint_union(MpMatch *match, MpPlace pattern_at, Part left, Part right)
{
    if (left.verdict == MP_FAIL || right.verdict == MP_FAIL)
        return (Part){.verdict = MP_FAIL};
    if (left.verdict == MP_WAIT || right.verdict == MP_WAIT)
        return (Part){.verdict = MP_WAIT};
    if (right.repeats_at > pattern_at) {
        match->repeated = right.repeated;
        return (Part){.verdict = MP_FAIL};
    }
    return left.repeats_at > right.repeats_at ? left : right;
}

static Part bind(MpMatch *match, const MpTerm *p, MpPlace p_at, const MpTerm *u, MpPlace u_at)
{
    MpBinding *binding = &match->bindings[p->secondary - 1];
    Part part = {MP_SUCCESS, binding->pattern_at, p->secondary};

    if (match->rules == MP_RULES_NON_LINEAR && binding->value && mp_term_equal(binding->value, u))
        part.repeats_at = 0;
    *binding = (MpBinding){u, u_at, p_at};
    return part;
}

static Part match_part(MpMatch *match, const MpTerm *p, MpPlace p_at, const MpTerm *u, MpPlace u_at,
                       guint32 level)
{
    MpJudgement judgement = {choose_rule(match->rules, p, u), MP_NO_MATCH, level, p_at, u_at};
    guint line = match->derivation ? match->derivation->len : 0;
    Part part = {.verdict = MP_WAIT};

    if (match->derivation)
        g_array_append_val(match->derivation, judgement);

    switch (judgement.rule) {
    case MP_RULE_BIND:
        part = bind(match, p, p_at, u, u_at);
        break;
    case MP_RULE_SAME_CONSTRUCTOR:
        part.verdict = MP_SUCCESS;
        break;
    case MP_RULE_DECOMPOSE:
        part = match_part(match, p->function, p_at + 1, u->function, u_at + 1, level + 1);
        if (part.verdict != MP_FAIL)
            part = disjoint_union(match, p_at, part,
                                  match_part(match, p->argument,
                                             mp_place_of_child(p, p_at, MP_SECOND), u->argument,
                                             mp_place_of_child(u, u_at, MP_SECOND), level + 1));
        break;
    case MP_RULE_FAIL:
        part.verdict = MP_FAIL;
        break;
    case MP_RULE_WAIT:
        part.verdict = match->rules == MP_RULES_NEVER_WAIT ? MP_FAIL : MP_WAIT;
        break;
    }

    if (match->derivation)
        g_array_index(match->derivation, MpJudgement, line).verdict = part.verdict;
    return part;
}

/* The domain check: once, on the whole match, and only on a substitution. */
static void check_domain(MpMatch *match)
{
    for (guint32 j = 1; match->verdict == MP_SUCCESS && j <= match->arity; j++)
        if (!match->bindings[j - 1].value) {
            match->missing = j;
            match->verdict = MP_FAIL;
        }
}

void mp_match(MpMatch *match, const MpTerm *abstraction, const MpTerm *argument, GArray *derivation)
{
    guint32 arity = abstraction->binder->arity;

    *match =
        (MpMatch){.rules = abstraction->binder->rules, .arity = arity, .derivation = derivation};
    match->bindings = arity <= G_N_ELEMENTS(match->few) ? match->few : g_new0(MpBinding, arity);
    match->verdict =
        match_part(match, abstraction->pattern, 2, argument, 1 + abstraction->size, 0).verdict;
    check_domain(match);
}

void mp_match_clear(MpMatch *match)
{
    if (match->bindings != match->few)
        g_free(match->bindings);
    match->bindings = NULL;
}

MpVerdict mp_match_verdict(const MpTerm *abstraction, const MpTerm *argument)
{
    MpMatch match;

    mp_match(&match, abstraction, argument, NULL);
    mp_match_clear(&match);
    return match.verdict;
}

MpVerdict mp_real_verdict(const MpTerm *applied)
{
    MpTerm function = *applied->function;

    function.binder = mp_binder_with_rules(function.binder, MP_RULES_PPC);
    return mp_match_verdict(&function, applied->argument);
}
