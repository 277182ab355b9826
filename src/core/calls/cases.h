/* Cases: λθ p. s | r  stands for  λx. (λθ p. λz. s) x (r x),  with x and z fresh. */
#pragma once

#include "core/calculus/place.h"

/* Takes over its parts, which are numbered as they will stand: under x, and `body` under z too. */
MpTerm *mp_cases(MpOrigin origin, const MpBinder *theta, MpTerm *pattern, MpTerm *body,
                 MpTerm *rest);

/* Whether the term has that form. */
bool mp_term_is_cases(const MpTerm *term);

/* The parts λθ p. λz. s and r of such a term. */
MpCursor mp_cases_first(MpCursor cases);
MpCursor mp_cases_rest(MpCursor cases);
