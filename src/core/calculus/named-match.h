/* The matching operation of PPC with names (section 2.1). It shares no code with match.c. */
#pragma once

#include "core/calculus/named.h"

typedef struct {
    MpVerdict verdict;
    GHashTable *
        substitution; /* MpSymbol → MpNamed, borrowed from the argument; NULL unless it succeeded */
} MpNamedMatch;

MpNamedMatch mp_named_match(const MpBinder *theta, const MpNamed *pattern, const MpNamed *argument);
void mp_named_match_clear(MpNamedMatch *match);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MpNamedMatch, mp_named_match_clear)
