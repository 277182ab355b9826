/* Ties each name and index to its binder or definition, and checks that the term is well formed. */
#pragma once

#include "syntax/reading/lint.h"

/* Rewrites the expression in place and fills in its measures. `defined` maps MpSymbol to
 * MpAbbreviation. */
void mp_resolve(MpProgram *program, GHashTable *defined, MpLint *lint, MpExpression *expression);
