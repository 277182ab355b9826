/* Slips that leave the shape of a term as it should be, and change only its indices.
 *
 * The wrong term is never built, as it could be ill-formed. An operation lists instead, for each
 * index of its right result, the number that each slip would put there. An answer shows a slip if
 * every index in which it differs is on that list, so one that slips at a single place does too. */
#pragma once

#include "core/calculus/enumeration.h"
#include "core/calculus/match.h"
#include "slips/slips.h"

typedef struct {
    MpPlace at;
    const MpSlip *slip;
    guint32 primary;
} MpMiscount;

/* {level_j \ bindings} body, with ↑ before it and ↓ after it if it is a step's. */
typedef struct {
    const MpTerm *body;
    guint32 level;
    const MpBinding *bindings;
    bool is_step;
    MpPlace at; /* of its result, in the whole term */
} MpSubstituting;

/* Each gives an array of MpMiscount, in pre-order. */
GArray *mp_miscounts_of_translation(const MpTerm *term, const MpEnumeration *free);
GArray *mp_miscounts_of_shift(const MpTerm *term, MpKind sort, guint32 depth, bool raises);
GArray *mp_miscounts_of_substitution(const MpSubstituting *substituting);
/* `term` is the right result of a substitution, and still has the names that were written. */
GArray *mp_miscounts_of_capture(const MpTerm *term, const MpEnumeration *free);

bool mp_miscounts_have(const GArray *miscounts, const MpSlip *slip);

/* The slip that makes `given` of `right`, at the first index that differs. */
MpFinding mp_find_miscount(const GArray *miscounts, const MpTerm *right, const MpTerm *given);
