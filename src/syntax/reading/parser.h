/* The grammar of terms. */
#pragma once

#include "syntax/reading/tokens.h"

/* NULL after an error. */
MpAst *mp_parse_term(MpParser *parser);

/* The same with its place in the file; not yet resolved. */
MpExpression mp_parse_expression(MpParser *parser);

/* What follows the name in a definition: any parameters, the = and the term. */
MpExpression mp_parse_right_side(MpParser *parser);

/* λname. body, where `name` may be NULL. */
MpAst *mp_ast_lambda(MpProgram *program, MpSpan span, MpBinderStyle style, MpSymbol name,
                     MpAst *body);
MpAst *mp_ast_pair(MpProgram *program, MpAstKind kind, MpSpan span, MpAst *first, MpAst *second);
