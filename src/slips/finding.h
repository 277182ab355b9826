/* Which slip gives a wrong answer, for each of the paper's operations. The terms of one call share
 * the enumeration `free`, and keep the names that their binders were written with. */
#pragma once

#include "core/calculus/enumeration.h"
#include "slips/slips.h"

typedef struct {
    const MpTerm *term;
    const MpEnumeration *free;
    bool indexed; /* a slip in counting can be made only with indices, a capture only with names */
} MpWrongTerm;

/* To indices or to names, as the attempt has them. */
MpFinding mp_slip_in_translation(const MpTerm *term, const MpWrongTerm *attempt);

MpFinding mp_slip_in_shift(const MpTerm *term, MpKind sort, guint32 depth, bool raises,
                           const MpTerm *given);

/* `value` for the free variable of that number. */
MpFinding mp_slip_in_substitution(const MpTerm *term, guint32 number, const MpTerm *value,
                                  const MpWrongTerm *attempt);

/* In any one step. */
MpFinding mp_slip_in_step(const MpTerm *term, const MpWrongTerm *attempt);

/* `given` is what an applied abstraction's match was said to do. */
MpFinding mp_slip_in_match(const MpTerm *applied, MpVerdict given);

/* `term` has a redex, and was taken for a normal form. */
MpFinding mp_slip_in_stopping(const MpTerm *term);

/* In a list of the free symbols of that sort, which wrongly has `name`, or wrongly lacks it. */
MpFinding mp_slip_in_listing(const MpTerm *term, const MpEnumeration *free, MpKind sort,
                             MpSymbol name, bool is_listed);
