/* Slips in the verdict of a match. */
#include "core/calculus/match.h"
#include "slips/finding.h"

enum { PATTERN_PLACE = 2 }; /* in an applied abstraction */

static MpFinding found(const MpSlip *slip, MpPlace at)
{
    return (MpFinding){slip, MP_FIRST, at};
}

static const MpJudgement *first_use(const MpMatch *match, MpRule rule)
{
    for (guint i = 0; i < match->derivation->len; i++)
        if (g_array_index(match->derivation, MpJudgement, i).rule == rule)
            return &g_array_index(match->derivation, MpJudgement, i);
    return NULL;
}

static MpFinding slip_at_failure(const MpMatch *match, MpVerdict given)
{
    const MpJudgement *clash = first_use(match, MP_RULE_FAIL);

    if (given == MP_WAIT)
        return found(&mp_waited_at_failure, clash ? clash->argument_at : PATTERN_PLACE);
    if (clash || !(match->repeated || match->missing))
        return (MpFinding){0};
    return found(match->repeated ? &mp_bound_twice : &mp_left_unbound, PATTERN_PLACE);
}

static MpFinding slip_at_wait(const MpTerm *applied, const MpMatch *match, MpVerdict given)
{
    const MpJudgement *wait = first_use(match, MP_RULE_WAIT);
    bool for_argument = mp_term_is_matchable_form(mp_term_at(applied, wait->pattern_at));
    MpTerm function = *applied->function;

    if (given == MP_FAIL)
        return found(&mp_failed_too_soon, for_argument ? wait->argument_at : wait->pattern_at);
    function.binder = mp_binder_with_rules(function.binder, MP_RULES_SPLIT_ANY);
    return found(mp_match_verdict(&function, applied->argument) == MP_SUCCESS ? &mp_split_too_soon
                                                                              : NULL,
                 wait->argument_at);
}

static MpFinding slip_at_success(const MpMatch *match, MpVerdict given)
{
    for (guint32 j = 0; given == MP_WAIT && j < match->arity; j++)
        if (!mp_term_is_matchable_form(match->bindings[j].value))
            return found(&mp_waited_for_value, match->bindings[j].at);
    return (MpFinding){0};
}

MpFinding mp_slip_in_match(const MpTerm *applied, MpVerdict given)
{
    /* The advice is about the paper's rules. */
    if (given == applied->verdict || applied->size > MP_LARGEST_WITH_SLIPS ||
        applied->function->binder->rules != MP_RULES_PPC)
        return (MpFinding){0};

    g_autoptr(GArray) derivation = g_array_new(false, false, sizeof(MpJudgement));
    MpFinding finding;
    MpMatch match;

    mp_match(&match, applied->function, applied->argument, derivation);
    if (match.verdict == MP_FAIL)
        finding = slip_at_failure(&match, given);
    else if (match.verdict == MP_WAIT)
        finding = slip_at_wait(applied, &match, given);
    else
        finding = slip_at_success(&match, given);
    mp_match_clear(&match);
    return finding;
}

/* If only failures are left, they were taken to be stuck. */
MpFinding mp_slip_in_stopping(const MpTerm *term)
{
    MpPlace first = mp_term_redex(term, 1);

    if (term->size > MP_LARGEST_WITH_SLIPS)
        return found(&mp_stopped_early, first);
    for (guint32 number = 1; number <= term->redexes; number++)
        if (mp_term_at(term, mp_term_redex(term, number))->verdict != MP_FAIL)
            return found(&mp_stopped_early, first);

    MpFinding finding = mp_slip_in_match(mp_term_at(term, first), MP_WAIT);
    return finding.slip ? found(finding.slip, first + finding.at) : found(&mp_stopped_early, first);
}
