/* The parser's view of the tokens, in which a statement can end with its line. */
#pragma once

#include "syntax/ast.h"
#include "syntax/lexing/lexer.h"

typedef struct {
    MpProgram *program;
    GHashTable *defined; /* MpSymbol → its latest MpAbbreviation */
    MpLexer lexer;
    MpToken token, previous;
    MpToken first; /* of the statement */
    guint open_brackets, open_lets, nesting;
    GArray **lets_without_in; /* found at the first `let`, and shared with copies that look ahead */
    guint32 *ignored;         /* in a pattern: the secondary index of its last _ */
    guint margin;        /* in an arm of a `case`: a line that is indented less than this ends it */
    bool spells_indices; /* the expression does */
    bool awaits_dot;     /* the next dot ends a pattern */
    bool follows_arrow;  /* the expression does, so a reason may end it */
    bool failed;         /* the statement has had its error */
} MpParser;

/* The kind of the next token, or MP_TOKEN_END if it belongs to the next statement. */
MpTokenKind mp_parser_peek(const MpParser *parser);

MpToken mp_parser_take(MpParser *parser);
bool mp_parser_accept(MpParser *parser, MpTokenKind kind);

/* Takes a token without parsing it, and counts the brackets that are open. */
void mp_parser_skip(MpParser *parser);

/* Whether the statement has no further token. */
bool mp_parser_at_end(const MpParser *parser);
bool mp_parser_at_keyword(const MpParser *parser, const char *keyword);
bool mp_parser_at_operand(const MpParser *parser);

/* Whether such a token could stand in the pattern of an equation or an arm. An error could, so that
 * it is reported there. */
bool mp_token_fits_pattern(MpTokenKind kind);

/* Whether the next tokens are NAME "=", or a number in place of the name. */
bool mp_parser_at_definition(const MpParser *parser);

/* Where something is missing: the next token, or just after the last one of the statement. */
MpSpan mp_parser_here(const MpParser *parser);

/* Reports the statement's error, with a mend or NULL, and returns NULL. If the next token is a
 * lexical error, that is the likelier cause and is reported instead. */
MpAst *mp_parser_fail(MpParser *parser, MpSpan span, const char *mend, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* The same about the next token, which `replacement` would mend. */
MpAst *mp_parser_fail_with_edit(MpParser *parser, const char *message, const char *mend,
                                const char *replacement);
MpAst *mp_parser_fail_on_number_as_name(MpParser *parser);

/* Reports that the next token cannot stand where it does, and returns NULL. */
MpAst *mp_parser_fail_on_token(MpParser *parser);

void mp_parser_expect_end(MpParser *parser);

/* After an error, skips to what looks like the next statement. */
void mp_parser_recover(MpParser *parser);

/* The column of a span, for a message. */
guint mp_parser_column(const MpParser *parser, MpSpan span);
