/* Takes the sugar out of an expression, between parsing and resolving. */
#pragma once

#include "syntax/ast.h"

/* Rewrites it in place. It must be the last that was parsed. */
void mp_desugar(MpProgram *program, MpExpression *expression);

/* For warnings about what was written: if the node was `first | rest`, that part of it; else NULL.
 */
const MpAst *mp_written_case(const MpAst *node, MpSide side);
