/* Reads the equations of one function, which stand together. */
#pragma once

#include "syntax/reading/tokens.h"

/* Whether the statement is an equation with parameters, as opposed to a term or a claim. */
bool mp_statement_is_equation(const MpParser *parser);

/* What follows the name in the first equation, and all further equations of that name. The parser
 * stops at the end of the last. */
MpExpression mp_parse_equations(MpParser *parser);
