/* The matching operation of PPC_dB (section 3). */
#pragma once

#include "core/calculus/place.h"

/* The five equations, in the paper's order. */
typedef enum {
    MP_RULE_BIND,
    MP_RULE_SAME_CONSTRUCTOR,
    MP_RULE_DECOMPOSE,
    MP_RULE_FAIL,
    MP_RULE_WAIT,
} MpRule;

/* One use of an equation. Places count from the redex. */
typedef struct {
    MpRule rule;
    MpVerdict verdict;
    guint32 level; /* 0 for the whole match, one more for each decomposition */
    MpPlace pattern_at, argument_at;
} MpJudgement;

/* What one bound symbol was matched against. */
typedef struct {
    const MpTerm *value; /* borrowed from the argument; NULL while unbound */
    MpPlace at;          /* of the value, counted from the redex */
    MpPlace pattern_at;  /* of the matchable that took it */
} MpBinding;

typedef struct {
    MpVerdict verdict;
    MpRules rules;
    guint32 arity;
    MpBinding *bindings; /* by secondary index less one; a substitution if the match succeeded */
    guint32 repeated;    /* the secondary index that broke a disjoint union, or 0 */
    guint32 missing;     /* the secondary index that broke the domain check, or 0 */
    GArray *derivation;  /* MpJudgement in pre-order, if asked for; borrowed */
    MpBinding few[4];    /* spares the usual match an allocation */
} MpMatch;

/* Fills `match` with the pattern of `abstraction` against `argument`. `derivation` may be NULL. */
void mp_match(MpMatch *match, const MpTerm *abstraction, const MpTerm *argument,
              GArray *derivation);
void mp_match_clear(MpMatch *match);

MpVerdict mp_match_verdict(const MpTerm *abstraction, const MpTerm *argument);

/* What the paper's rules say of an applied abstraction, whichever it has. */
MpVerdict mp_real_verdict(const MpTerm *applied);

/* The sides of the first two equations. */
static inline bool mp_pattern_is_bound(const MpTerm *pattern)
{
    return pattern->kind == MP_MATCHABLE && pattern->primary == 1;
}

static inline bool mp_pattern_is_constructor(const MpTerm *pattern, const MpTerm *argument)
{
    return pattern->kind == MP_MATCHABLE && argument->kind == MP_MATCHABLE &&
           pattern->primary == argument->primary + 1 && pattern->secondary == argument->secondary;
}
