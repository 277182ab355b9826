/* The terms that `%use equations` adds to the grammar: lists, pairs, `if` and `case`.
 *
 * The arms of a `case` may stand on lines of their own. As in Haskell, the first pattern then sets
 * a margin, and a line that starts at or left of it ends the arm before it. */
#include "syntax/reading/grammar.h"

#include <glib/gi18n-lib.h>

/* In characters. A longer equation is quoted by its left side. */
enum { LONGEST_QUOTE = 48, WIDEST_MARGIN = 400 };

static MpAst *parse_nested_term(MpParser *parser)
{
    return mp_parse_nested(parser, mp_parse_term);
}

/* What brackets suspend. */
typedef struct {
    guint margin;
    bool awaits_dot;
} Outside;

static Outside enter_brackets(MpParser *parser)
{
    Outside outside = {parser->margin, parser->awaits_dot};

    parser->open_brackets++;
    parser->margin = 0;
    parser->awaits_dot = false;
    return outside;
}

static void leave_brackets(MpParser *parser, Outside outside)
{
    parser->open_brackets--;
    parser->margin = outside.margin;
    parser->awaits_dot = outside.awaits_dot;
}

static MpAst *fail_in_list(MpParser *parser, MpSpan open)
{
    MpTokenKind next = mp_parser_peek(parser);

    if (next == MP_TOKEN_DOT && parser->lexer.text[parser->token.offset + 1] == '.')
        return mp_parser_fail(parser, parser->token.span,
                              _("Write the elements out, or define a function that counts."),
                              _("there are no ranges"));
    if (next == MP_TOKEN_END || next == MP_TOKEN_SEMICOLON || next == MP_TOKEN_DEFINES ||
        next == MP_TOKEN_CLOSE)
        return mp_parser_fail(parser, open, _("Add the missing ]."),
                              _("the [ at column %u is never closed"),
                              mp_parser_column(parser, open));
    return mp_parser_fail_on_token(parser);
}

/* list := "[" (term ("," term)*)? "]" */
MpAst *mp_parse_list(MpParser *parser)
{
    g_autoptr(GPtrArray) elements = g_ptr_array_new();
    MpSpan open = parser->previous.span;
    Outside outside = enter_brackets(parser);

    if (mp_parser_peek(parser) != MP_TOKEN_CLOSE_LIST)
        do
            g_ptr_array_add(elements, parse_nested_term(parser));
        while (!parser->failed && mp_parser_accept(parser, MP_TOKEN_COMMA));
    if (parser->failed || !mp_parser_accept(parser, MP_TOKEN_CLOSE_LIST))
        return fail_in_list(parser, open);
    leave_brackets(parser, outside);

    MpAst *list = mp_ast_new(parser->program, MP_AST_NIL,
                             elements->len ? parser->previous.span
                                           : (MpSpan){open.start, parser->previous.span.end});
    for (guint i = elements->len; i-- > 0;) {
        MpAst *element = elements->pdata[i];

        list = mp_ast_pair(parser->program, MP_AST_CONS, i ? element->span : open, element, list);
    }
    return list;
}

/* pair := "(" term "," term ")" */
MpAst *mp_parse_pair(MpParser *parser, MpSpan open, MpAst *first)
{
    MpAst *second = parse_nested_term(parser);

    if (second && mp_parser_peek(parser) == MP_TOKEN_COMMA)
        return mp_parser_fail(
            parser, parser->token.span,
            _("Nest pairs, as in (a, (b, c)), or use a constructor: Triple a b c"),
            _("a tuple has two parts, and no more"));
    return mp_ast_pair(parser->program, MP_AST_PAIR, open, first, second);
}

/* If the statement goes on with something else, that is the error. */
static bool expect(MpParser *parser, MpTokenKind kind, MpSpan opener, const char *message,
                   const char *example)
{
    MpTokenKind next = mp_parser_peek(parser);

    if (parser->failed || mp_parser_accept(parser, kind))
        return !parser->failed;
    if (next == MP_TOKEN_RELATION && parser->token.relation.kind == MP_LINK_EQUAL) {
        mp_parser_fail_on_token(parser);
    } else {
        g_autofree char *mend = g_strdup_printf(_("For example: %s"), example);

        mp_parser_fail(parser, opener, mend, "%s", message);
    }
    return false;
}

/* if := "if" term "then" term "else" application */
MpAst *mp_parse_if(MpParser *parser)
{
    static const char example[] = "if leq x y then x else y";
    MpSpan span = parser->previous.span;
    MpAst *condition = parse_nested_term(parser);

    if (!expect(parser, MP_TOKEN_THEN, span, _("this “if” has no “then”"), example))
        return NULL;

    MpAst *first = parse_nested_term(parser);
    if (!expect(parser, MP_TOKEN_ELSE, span, _("this “if” has no “else”"), example))
        return NULL;

    MpAst *second = mp_parse_nested(parser, mp_parse_application);
    return mp_ast_pair(parser->program, MP_AST_IF, span, condition,
                       mp_ast_pair(parser->program, MP_AST_BRANCHES, span, first, second));
}

/* Appends the tokens from `start` to before `end` as one line. False if they are too many. */
G_GNUC_NO_INLINE static bool append_tokens(GString *out, MpLexer lexer, guint32 start, guint32 end)
{
    lexer.next = lexer.text + start;
    lexer.at_line_start = false;
    for (MpToken token = mp_lexer_next(&lexer); token.offset < end; token = mp_lexer_next(&lexer)) {
        const char *text = lexer.text + token.offset;

        if (g_utf8_strlen(out->str, -1) + 1 + g_utf8_strlen(text, lexer.next - text) >
            LONGEST_QUOTE)
            return false;
        g_string_append(out, token.attached ? "" : " ");
        g_string_append_len(out, text, lexer.next - text);
    }
    return true;
}

static MpSymbol quote(const MpParser *parser, guint32 start, guint32 sign)
{
    g_autoptr(GString) text = g_string_new(NULL);

    if (!append_tokens(text, parser->lexer, start, parser->token.offset)) {
        append_tokens(g_string_truncate(text, 0), parser->lexer, start, sign + 1);
        g_string_append(text, " …");
    }
    return mp_symbol(text->str);
}

MpAst *mp_arm_new(MpParser *parser, MpRoleKind kind, MpAst *pattern, MpAst *body, guint32 start,
                  guint32 sign)
{
    if (!pattern || !body)
        return NULL;

    MpAst *arm = mp_ast_pair(parser->program, MP_AST_ARM, pattern->span, pattern, body);
    arm->end = parser->previous.span.end;
    arm->binder = mp_binder_with_role(
        mp_binder(0, NULL),
        (MpRole){.kind = kind, .parameters = 1, .quote = quote(parser, start, sign)});
    return arm;
}

MpAst *mp_parse_open_pattern(MpParser *parser, MpProduction production)
{
    guint32 *outer = parser->ignored;
    guint32 ignored = 0;

    parser->ignored = &ignored;
    MpAst *pattern = mp_parse_nested(parser, production);
    parser->ignored = outer;
    return pattern;
}

MpAst *mp_fail_on_guard(MpParser *parser)
{
    return mp_parser_fail(parser, parser->token.span,
                          _("Test on the right side: f x = if c then a else b"),
                          _("there are no guards"));
}

/* An abstraction needs no more than its role. Among indices every arm is written so. */
static MpAst *parse_abstraction_as_arm(MpParser *parser)
{
    MpAst *arm = mp_parse_nested(parser, mp_parse_application);

    if (arm)
        arm->binder =
            mp_binder_with_role(arm->binder, (MpRole){.kind = MP_ROLE_ARM, .parameters = 1});
    return arm;
}

/* arm := application "->" application | abstraction */
static MpAst *parse_arm(MpParser *parser, guint column)
{
    MpTokenKind first = mp_parser_peek(parser);
    guint32 start = parser->token.offset;

    if (first == MP_TOKEN_LAMBDA || first == MP_TOKEN_INDEXED_LAMBDA)
        return parse_abstraction_as_arm(parser);

    MpAst *pattern = mp_parse_open_pattern(parser, mp_parse_application);
    guint32 sign = parser->token.offset;
    if (pattern && mp_parser_peek(parser) == MP_TOKEN_BAR)
        return mp_fail_on_guard(parser);
    if (!expect(parser, MP_TOKEN_ARROW, mp_parser_here(parser),
                _("an arm needs -> after its pattern"), "case xs of [] -> 0 | y : ys -> y"))
        return NULL;
    parser->margin = column + 1;

    MpAst *body = mp_parse_nested(parser, mp_parse_application);
    return mp_arm_new(parser, MP_ROLE_ARM, pattern, body, start, sign);
}

/* From 0. */
static guint column_of_next(const MpParser *parser)
{
    const char *text = parser->lexer.text;
    const char *p = text + parser->token.offset;
    guint column = 0;

    if (parser->token.starts_line)
        return parser->token.indent;
    for (; p > text && p[-1] != '\n' && column < WIDEST_MARGIN; p = g_utf8_prev_char(p))
        column++;
    return column;
}

/* Whether a pattern and its arrow come next, on one line. */
static bool at_arm(MpParser ahead)
{
    guint32 start = ahead.token.offset;

    while (mp_token_fits_pattern(ahead.token.kind) &&
           (!ahead.token.starts_line || ahead.token.offset == start))
        mp_parser_take(&ahead);
    return ahead.token.kind == MP_TOKEN_ARROW && !ahead.token.starts_line;
}

/* Takes what parts two arms: a bar, a semicolon or the start of a line. */
G_GNUC_NO_INLINE static bool accept_further_arm(MpParser *parser, guint column)
{
    MpParser ahead = *parser;

    if (mp_parser_accept(parser, MP_TOKEN_BAR))
        return true;

    bool is_parted = mp_parser_accept(&ahead, MP_TOKEN_SEMICOLON) || ahead.token.starts_line;
    bool is_aligned = ahead.token.starts_line && ahead.token.indent == column;
    if (!is_parted || !(is_aligned || mp_parser_peek(&ahead) != MP_TOKEN_END) || !at_arm(ahead))
        return false;
    *parser = ahead;
    parser->first.offset = parser->token.offset; /* so that no new statement starts with it */
    return true;
}

/* case := "case" term "of" "|"? arm (("|" | ";" | NEW_LINE) arm)* */
MpAst *mp_parse_case(MpParser *parser)
{
    g_autoptr(GPtrArray) arms = g_ptr_array_new();
    MpSpan span = parser->previous.span;
    MpAst *subject = parse_nested_term(parser);
    guint outer = parser->margin;

    if (!expect(parser, MP_TOKEN_OF, span, _("this “case” has no “of”"),
                "case xs of [] -> 0 | y : ys -> y"))
        return NULL;

    if (parser->lexer.text[parser->token.offset] == '{') {
        parser->token.symbol = _("the arms of a “case” take no braces");
        parser->token.mend = _("Part them with | or ;, or put each on a line of its own.");
    }

    guint column = column_of_next(parser);
    mp_parser_accept(parser, MP_TOKEN_BAR);
    do {
        parser->margin = 0;
        g_ptr_array_add(arms, parse_arm(parser, column));
        parser->margin = outer;
    } while (!parser->failed && accept_further_arm(parser, column));
    return parser->failed ? NULL
                          : mp_ast_pair(parser->program, MP_AST_MATCH, span, subject,
                                        mp_ast_cases(parser->program, arms));
}

/* pattern_let := "let" application "=" term "in" application */
MpAst *mp_parse_pattern_let(MpParser *parser)
{
    static const char example[] = "let (a, b) = t in s";
    MpSpan span = parser->previous.span;
    guint32 start = parser->previous.offset;
    MpAst *pattern = mp_parse_open_pattern(parser, mp_parse_application);
    guint32 sign = parser->token.offset;

    if (!expect(parser, MP_TOKEN_DEFINES, span, _("a “let” needs a name and = here"), example))
        return NULL;

    MpAst *value = parse_nested_term(parser);
    if (!expect(parser, MP_TOKEN_IN, span, _("this “let” has no “in”"), example))
        return NULL;
    parser->open_lets--;

    MpAst *body = mp_parse_nested(parser, mp_parse_application);
    return mp_ast_pair(parser->program, MP_AST_MATCH, span, value,
                       mp_arm_new(parser, MP_ROLE_ARM, pattern, body, start, sign));
}

/* What parts the bindings of a `let` or the arms of a `case` does not end the statement. */
void mp_skip_statement(MpParser *parser)
{
    guint column = MP_NONE; /* of the arms of its first `case` */

    do {
        MpTokenKind kind = parser->token.kind;

        mp_parser_skip(parser);
        if (kind == MP_TOKEN_LET && parser->lexer.equations)
            parser->open_lets++;
        else if (kind == MP_TOKEN_IN && parser->open_lets)
            parser->open_lets--;
        else if (kind == MP_TOKEN_OF && column == MP_NONE)
            column = column_of_next(parser);
    } while (!mp_parser_at_end(parser) ||
             (parser->token.kind == MP_TOKEN_SEMICOLON && parser->open_lets) ||
             (column != MP_NONE && accept_further_arm(parser, column)));
}
