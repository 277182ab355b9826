/* Recursion: `rec f = t` stands for Y F, where F is λf. t. That is its rolled form. One step makes
 * the unrolled form (λx. F (x x)) (λx. F (x x)), which is what recursive calls have. */
#pragma once

#include "core/engine/zipper.h"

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

/* For two terms that are equal when rolled: the places, in firing order, of the steps that unroll
 * each `rec` form of `term` that is unrolled in `other`. */
GArray *mp_unrollings_towards(const MpTerm *term, const MpTerm *other);

/* Steps in a rolled term can put an unrolled form together, as in (λw. w w) (λx. F (x x)). If the
 * last ones may have, this moves out to it and rolls it. What the focus was before them must still
 * be referenced, which is how its new nodes are told from its old ones. */
bool mp_roll_again(MpZipper *zipper);
