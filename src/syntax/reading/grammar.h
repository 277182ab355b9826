/* The productions that the files of the grammar need of each other: parser.c, equation-terms.c and
 * equations.c. Each gives NULL after an error. */
#pragma once

#include "syntax/reading/tokens.h"

typedef MpAst *(*MpProduction)(MpParser *parser);

/* Every recursion of the grammar passes through here. */
MpAst *mp_parse_nested(MpParser *parser, MpProduction production);

/* The same for a whole expression, which then has its place in the file. */
MpExpression mp_parse_whole(MpParser *parser, MpProduction production);

MpAst *mp_parse_term(MpParser *parser);
MpAst *mp_parse_application(MpParser *parser);

/* NULL, without an error, if none starts here. */
MpAst *mp_parse_operand(MpParser *parser);

/* These follow their first token, which has been taken. */
MpAst *mp_parse_list(MpParser *parser);
MpAst *mp_parse_if(MpParser *parser);
MpAst *mp_parse_case(MpParser *parser);

/* What follows the comma of a pair, up to its closing parenthesis. */
MpAst *mp_parse_pair(MpParser *parser, MpSpan open, MpAst *first);

/* What follows a `let` that starts with a pattern. */
MpAst *mp_parse_pattern_let(MpParser *parser);

/* A pattern in which small names bind, and _ may stand. */
MpAst *mp_parse_open_pattern(MpParser *parser, MpProduction production);

/* The node for `pattern sign body`, which has just been parsed from `start` on. */
MpAst *mp_arm_new(MpParser *parser, MpRoleKind kind, MpAst *pattern, MpAst *body, guint32 start,
                  guint32 sign);

MpAst *mp_fail_on_guard(MpParser *parser);

/* Moves to the end of a statement that is to be parsed later. */
void mp_skip_statement(MpParser *parser);
