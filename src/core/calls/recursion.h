/* Recursion: `rec f = t` stands for Y F, where F is λf. t. That is its rolled form. One step makes
 * the unrolled form (λx. F (x x)) (λx. F (x x)), which is what recursive calls have. */
#pragma once

#include "core/calculus/term.h"

/* Y, which is λg. (λx. g (x x)) (λx. g (x x)). */
MpTerm *mp_fixed_point(void);

bool mp_term_is_rolled(const MpTerm *term);
bool mp_term_is_unrolled(const MpTerm *term);

static inline bool mp_term_is_rec(const MpTerm *term)
{
    return term->verdict == MP_SUCCESS && (mp_term_is_rolled(term) || mp_term_is_unrolled(term));
}

/* F, borrowed. In the unrolled form it stands under x. */
const MpTerm *mp_rec_function(const MpTerm *rec);

/* The term with every unrolled form rolled. Terms that differ only in f and f* become equal. */
MpTerm *mp_roll(const MpTerm *term);
bool mp_equal_when_rolled(const MpTerm *a, const MpTerm *b);
