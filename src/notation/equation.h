/* The equations of a function, as they were written, recovered from the term that they became. */
#pragma once

#include "notation/outline.h"

/* Equation `number`, from 1, as `f p q = s`. Its root is the abstraction that binds the variables,
 * whose pattern is the left side. NULL if there is none, or the function is not one by equations.
 */
MpOutline *mp_equation_outline(const MpLoadedTerm *loaded, MpSymbol name, guint32 number);
