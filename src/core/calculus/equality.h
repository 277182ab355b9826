/* Equality modulo a permutation of each binder's secondary indices (end of section 3). */
#pragma once

#include "core/calculus/enumeration.h"
#include "core/calculus/place.h"

bool mp_term_equal(const MpTerm *a, const MpTerm *b);

/* The first place where the terms differ, or MP_NONE. It is a place of both. */
MpPlace mp_term_difference(const MpTerm *a, const MpTerm *b);

/* The equal abstraction whose own secondary indices count up in order of first occurrence.
 * Doing this to every binder gives all equal terms one form. */
MpTerm *mp_abstraction_canonical(const MpTerm *abstraction);

/* `term` with its free symbols, named by `from`, numbered as in `to`, which grows if need be. */
MpTerm *mp_term_renumber(const MpTerm *term, const MpEnumeration *from, MpEnumeration *to);
