/* The grammar of terms. */
#pragma once

#include "syntax/reading/tokens.h"

/* A term with its place in the file; not yet resolved. */
MpExpression mp_parse_expression(MpParser *parser);

/* What follows the name in a definition: any parameters, the = and the term. */
MpExpression mp_parse_right_side(MpParser *parser);

/* Makes it the right side of `rec name = …`. */
void mp_make_recursive(MpProgram *program, MpExpression *expression, MpToken name);
