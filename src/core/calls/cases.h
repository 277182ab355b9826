/* Cases: λθ p. s | r  stands for  λx. (λθ p. λz. s) x (r x),  with x and z fresh. */
#pragma once

#include "core/calculus/place.h"

/* From λθ p. s, the part λθ p. λz. s. */
MpTerm *mp_as_case(const MpTerm *abstraction);

/* Whether the term has the form of cases. */
bool mp_term_is_cases(const MpTerm *term);

/* The parts λθ p. λz. s and r of such a term. */
MpCursor mp_cases_first(MpCursor cases);
MpCursor mp_cases_rest(MpCursor cases);
