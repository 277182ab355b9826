#include "syntax/reading/tokens.h"

#include "syntax/lexing/headings.h"
#include "syntax/text/characters.h"

#include <glib/gi18n-lib.h>

static bool is_inner_keyword(MpTokenKind kind)
{
    return kind == MP_TOKEN_THEN || kind == MP_TOKEN_ELSE || kind == MP_TOKEN_OF;
}

static bool joins_lines(MpTokenKind kind)
{
    return kind == MP_TOKEN_BAR || kind == MP_TOKEN_ARROW || kind == MP_TOKEN_RELATION ||
           kind == MP_TOKEN_DEFINES || kind == MP_TOKEN_COLON || is_inner_keyword(kind);
}

static bool cannot_end_line(MpTokenKind kind)
{
    return kind == MP_TOKEN_ANSWER || joins_lines(kind) || kind == MP_TOKEN_DOT ||
           kind == MP_TOKEN_IN || kind == MP_TOKEN_COMMA || kind == MP_TOKEN_HEADING;
}

static bool starts_unindented_line(const MpParser *parser)
{
    return parser->token.starts_line && parser->token.offset != parser->first.offset &&
           (parser->token.indent <= parser->first.indent ||
            parser->token.kind == MP_TOKEN_DIRECTIVE) &&
           !joins_lines(parser->token.kind);
}

static bool ends_arm(const MpParser *parser)
{
    return parser->token.starts_line && parser->token.indent < parser->margin &&
           !is_inner_keyword(parser->token.kind) && parser->token.kind != MP_TOKEN_IN &&
           !cannot_end_line(parser->previous.kind);
}

MpTokenKind mp_parser_peek(const MpParser *parser)
{
    if (ends_arm(parser))
        return MP_TOKEN_END;
    if ((parser->token.kind == MP_TOKEN_HEADING || parser->token.kind == MP_TOKEN_LET_DEFINITION) &&
        parser->token.starts_line && parser->token.offset != parser->first.offset)
        return MP_TOKEN_END;
    /* A question takes its own answer, and to anything else that ends the statement. */
    if (parser->token.kind == MP_TOKEN_ANSWER)
        return MP_TOKEN_END;
    if (!starts_unindented_line(parser) || parser->open_lets)
        return parser->token.kind;
    /* No term goes on with a definition, so an unfinished one need not swallow the file. */
    if ((parser->open_brackets || cannot_end_line(parser->previous.kind)) &&
        !mp_parser_at_definition(parser))
        return parser->token.kind;
    return MP_TOKEN_END;
}

/* Each `in` closes the latest `let` or `substitute`. Gives the offsets of those that stay open, in
 * order. */
static GArray *find_lets_without_in(MpLexer lexer, guint32 first)
{
    GArray *open = g_array_new(false, false, sizeof(guint32));

    g_array_append_val(open, first);
    for (MpToken before = {0}, token = mp_lexer_next(&lexer); token.kind != MP_TOKEN_END;
         before = token, token = mp_lexer_next(&lexer))
        if (token.kind == MP_TOKEN_LET ||
            (before.kind == MP_TOKEN_HEADING && mp_starts_substitution(lexer.text + token.offset)))
            g_array_append_val(open, token.offset);
        else if (token.kind == MP_TOKEN_IN && open->len)
            g_array_set_size(open, open->len - 1);
    return open;
}

G_GNUC_NO_INLINE static void classify_let(MpParser *parser)
{
    MpTokenKind before = parser->previous.kind;

    if (!*parser->lets_without_in)
        *parser->lets_without_in = find_lets_without_in(parser->lexer, parser->token.offset);
    if ((parser->token.starts_line || before == MP_TOKEN_SEMICOLON) &&
        g_array_binary_search(*parser->lets_without_in, &parser->token.offset, mp_places_compare,
                              NULL))
        parser->token.kind = MP_TOKEN_LET_DEFINITION;
}

G_GNUC_NO_INLINE static void warn_of_false_arrow(MpProgram *program, MpSpan span)
{
    program->warned_up_to = span.end;
    mp_diagnose(&program->diagnostics, MP_SEVERITY_WARNING, span,
                _("this arrow starts a comment, so what follows it is not checked"));
    mp_suggest(&program->diagnostics, _("An arrow is written -> or -->."));
    mp_offer_edit(&program->diagnostics, span, "->");
}

MpToken mp_parser_take(MpParser *parser)
{
    parser->previous = parser->token;
    parser->token = mp_lexer_next(&parser->lexer);
    if (parser->lexer.false_arrow.end > parser->program->warned_up_to)
        warn_of_false_arrow(parser->program, parser->lexer.false_arrow);
    if (parser->token.kind == MP_TOKEN_LET)
        classify_let(parser);
    return parser->previous;
}

bool mp_parser_accept(MpParser *parser, MpTokenKind kind)
{
    if (mp_parser_peek(parser) != kind)
        return false;
    mp_parser_take(parser);
    return true;
}

void mp_parser_skip(MpParser *parser)
{
    MpTokenKind kind = mp_parser_take(parser).kind;
    bool equations = parser->lexer.equations;

    if (kind == MP_TOKEN_OPEN || (equations && kind == MP_TOKEN_OPEN_LIST))
        parser->open_brackets++;
    else if (kind == MP_TOKEN_CLOSE || (equations && kind == MP_TOKEN_CLOSE_LIST))
        parser->open_brackets -= parser->open_brackets > 0;
}

bool mp_parser_at_end(const MpParser *parser)
{
    return mp_parser_peek(parser) == MP_TOKEN_END || parser->token.kind == MP_TOKEN_SEMICOLON;
}

bool mp_parser_at_keyword(const MpParser *parser, const char *keyword)
{
    return parser->token.kind == MP_TOKEN_NAME && parser->token.sort == MP_VARIABLE &&
           g_str_equal(parser->token.symbol, keyword);
}

bool mp_parser_at_operand(const MpParser *parser)
{
    MpTokenKind kind = mp_parser_peek(parser);

    return kind == MP_TOKEN_NAME || kind == MP_TOKEN_INDEX || kind == MP_TOKEN_OPEN ||
           kind == MP_TOKEN_LAMBDA || kind == MP_TOKEN_INDEXED_LAMBDA || kind == MP_TOKEN_LET ||
           kind == MP_TOKEN_IF || kind == MP_TOKEN_CASE ||
           (kind == MP_TOKEN_OPEN_LIST && parser->lexer.equations);
}

bool mp_token_fits_pattern(MpTokenKind kind)
{
    return kind == MP_TOKEN_NAME || kind == MP_TOKEN_INDEX || kind == MP_TOKEN_WILDCARD ||
           kind == MP_TOKEN_OPEN || kind == MP_TOKEN_CLOSE || kind == MP_TOKEN_OPEN_LIST ||
           kind == MP_TOKEN_CLOSE_LIST || kind == MP_TOKEN_COMMA || kind == MP_TOKEN_COLON ||
           kind == MP_TOKEN_ERROR;
}

bool mp_parser_at_definition(const MpParser *parser)
{
    MpLexer ahead = parser->lexer;

    if ((parser->token.kind != MP_TOKEN_NAME && parser->token.kind != MP_TOKEN_INDEX) ||
        parser->token.starred)
        return false;

    MpTokenKind second = mp_lexer_next(&ahead).kind;
    if (second == MP_TOKEN_NAME && !parser->open_lets && mp_parser_at_keyword(parser, "rec"))
        second = mp_lexer_next(&ahead).kind;
    return second == MP_TOKEN_DEFINES;
}

MpSpan mp_parser_here(const MpParser *parser)
{
    if (mp_parser_peek(parser) == MP_TOKEN_END)
        return (MpSpan){parser->previous.span.end, parser->previous.span.end};
    return parser->token.span;
}

MpAst *mp_parser_fail(MpParser *parser, MpSpan span, const char *mend, const char *format, ...)
{
    va_list arguments;

    if (parser->failed)
        return NULL;
    parser->failed = true;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    if (mp_is_near_colour_code(parser->program->text, parser->token.span.start)) {
        mp_diagnose(&parser->program->diagnostics, MP_SEVERITY_ERROR, parser->token.span,
                    _("the text holds terminal colour codes"));
        mp_suggest(&parser->program->diagnostics,
                   _("Turn off the colours of the program that printed it, or copy it from the "
                     "screen."));
        return NULL;
    }

    bool lexical = mp_parser_peek(parser) == MP_TOKEN_ERROR;
    mp_diagnose(&parser->program->diagnostics, MP_SEVERITY_ERROR,
                lexical ? parser->token.span : span, "%s",
                lexical ? parser->token.symbol : message);
    mend = lexical ? parser->token.mend : mend;
    if (mend)
        mp_suggest(&parser->program->diagnostics, "%s", mend);
    return NULL;
}

MpAst *mp_parser_fail_with_edit(MpParser *parser, const char *message, const char *mend,
                                const char *replacement)
{
    bool is_reported = !parser->failed;

    mp_parser_fail(parser, parser->token.span, mend, "%s", message);
    if (is_reported)
        mp_offer_edit(&parser->program->diagnostics, parser->token.span, replacement);
    return NULL;
}

MpAst *mp_parser_fail_on_number_as_name(MpParser *parser)
{
    return mp_parser_fail(
        parser, parser->token.span, /* xgettext:no-c-format */
        _("Choose a name such as c1, or write %use numerals and leave the numbers undefined."),
        _("a number cannot be a name"));
}

static const char *advice_on_token(MpTokenKind kind)
{
    switch (kind) {
    case MP_TOKEN_DOT:
        return _("A dot ends a binder: \\x. t, \\[x,y] pattern. t or \\_2 pattern. t.");
    case MP_TOKEN_DEFINES:
        return _("Write a definition as f = \\x. t on a line of its own, and a claim of equality "
                 "with ==.");
    case MP_TOKEN_OPEN_LIST:
    case MP_TOKEN_CLOSE_LIST:
        return _("Terms are grouped with ( ), and a binder list follows \\ directly.");
    case MP_TOKEN_COMMA:
        return _("Arguments are separated by spaces: f x y. A binder list is written \\[x,y].");
    case MP_TOKEN_WILDCARD:
        return _("_ is a binder that nothing refers to, or a part of a pattern to ignore.");
    case MP_TOKEN_GAP:
        return _("A gap stands for whole terms, after an arrow: t -> ... -> u");
    case MP_TOKEN_IN:
        return _("“in” is a keyword, and needs a “let” before it.");
    case MP_TOKEN_ARROW:
    case MP_TOKEN_RELATION:
        return _("A claim joins whole terms, and is a statement of its own.");
    default:
        return NULL;
    }
}

/* Where a program by equations has other advice, that; or NULL. */
static const char *advice_among_equations(const MpToken *token)
{
    switch (token->kind) {
    case MP_TOKEN_DOT:
        return _(
            "Numbers are whole, and functions are not composed with a dot: write \\x -> f (g x).");
    case MP_TOKEN_DEFINES:
        return _("Each equation starts a line of its own, and is indented no more than the one "
                 "above.");
    case MP_TOKEN_ARROW:
        return _("The arms of a “case” start in the same column, or have | between them. A λ takes "
                 "only names: \\p -> case p of (a, b) -> a");
    case MP_TOKEN_RELATION:
        return token->relation.kind == MP_LINK_EQUAL
                   ? _("There is no operator for equality. Define it by equations: eq 0 0 = True; "
                       "eq (S m) (S n) = eq m n; eq _ _ = False")
                   : NULL;
    case MP_TOKEN_CLOSE_LIST:
        return _("Remove it, or add a [ before it.");
    case MP_TOKEN_COMMA:
        return _("Commas stand in lists and pairs. Arguments are separated by spaces: f x y");
    case MP_TOKEN_COLON:
        return _("The colon stands between an element and a list. As a function it is Cons.");
    case MP_TOKEN_THEN:
    case MP_TOKEN_ELSE:
    case MP_TOKEN_OF:
        return _("It is a keyword, as in: if c then a else b, and case t of p -> s");
    default:
        return NULL;
    }
}

MpAst *mp_parser_fail_on_token(MpParser *parser)
{
    const char *text = parser->program->text;
    MpSpan span = mp_parser_here(parser);
    MpTokenKind kind = mp_parser_peek(parser);

    if (kind == MP_TOKEN_CLOSE && !parser->open_brackets)
        return mp_parser_fail(parser, span, _("Remove it, or add a ( before it."),
                              _("unmatched ) at column %u"), mp_parser_column(parser, span));

    g_autofree char *token = mp_span_text(text, span);
    const char *advice = parser->lexer.equations ? advice_among_equations(&parser->token) : NULL;
    return mp_parser_fail(parser, span, advice ? advice : advice_on_token(kind),
                          _("“%s” is not expected here"), token);
}

/* A sentence's full stop or comma may end a statement, and a comma may part two definitions. */
static void end_at_punctuation(MpParser *parser)
{
    MpTokenKind kind = mp_parser_peek(parser);
    MpParser ahead = *parser;

    if (kind != MP_TOKEN_DOT && kind != MP_TOKEN_COMMA)
        return;
    ahead.token.kind = MP_TOKEN_SEMICOLON;
    mp_parser_take(&ahead);
    if (mp_parser_at_end(&ahead) || (kind == MP_TOKEN_COMMA && mp_parser_at_definition(&ahead)))
        parser->token.kind = MP_TOKEN_SEMICOLON;
}

void mp_parser_expect_end(MpParser *parser)
{
    if (parser->failed)
        return;
    end_at_punctuation(parser);
    if (!mp_parser_at_end(parser))
        mp_parser_fail_on_token(parser);
}

guint mp_parser_column(const MpParser *parser, MpSpan span)
{
    return mp_locate(parser->program->text, span.start).column;
}

void mp_parser_recover(MpParser *parser)
{
    for (; parser->token.kind != MP_TOKEN_END; mp_parser_take(parser)) {
        MpTokenKind kind = parser->token.kind;
        bool resumes = starts_unindented_line(parser) && !cannot_end_line(parser->previous.kind) &&
                       kind != MP_TOKEN_CLOSE && kind != MP_TOKEN_IN && !parser->open_lets;

        if (resumes || mp_parser_peek(parser) == MP_TOKEN_END ||
            (kind == MP_TOKEN_SEMICOLON && !parser->open_lets))
            return;
        if (kind == MP_TOKEN_LET)
            parser->open_lets++;
        else if (kind == MP_TOKEN_IN && parser->open_lets)
            parser->open_lets--;
    }
}
