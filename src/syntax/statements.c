#include "syntax/statements.h"

#include "syntax/foreign/latex.h"
#include "syntax/origins.h"
#include "syntax/parser.h"
#include "syntax/resolve.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static bool at_keyword(const MpParser *parser, const char *keyword)
{
    return parser->token.kind == MP_TOKEN_NAME && parser->token.sort == MP_VARIABLE &&
           g_str_equal(parser->token.symbol, keyword);
}

static MpExpression parse_expression(MpParser *parser)
{
    MpExpression expression = {.line = parser->token.line,
                               .span.start = parser->token.span.start,
                               .visible_definitions = parser->program->abbreviations->len};

    expression.root = mp_parse_term(parser);
    expression.span.end = MAX(parser->previous.span.end, expression.span.start);
    return expression;
}

/* declaration := "free" (name ","?)+ */
static void read_declaration(MpParser *parser)
{
    mp_parser_take(parser);
    do {
        if (mp_parser_peek(parser) != MP_TOKEN_NAME || at_keyword(parser, "free")) {
            mp_parser_fail(parser, mp_parser_here(parser), _("For example: free n, c"),
                           _("“free” must be followed by names"));
            return;
        }

        MpToken name = mp_parser_take(parser);
        if (mp_enumeration_find(parser->program->declared, name.symbol))
            mp_diagnose(&parser->program->diagnostics, MP_SEVERITY_WARNING, name.span,
                        _("%s is declared free already"), name.symbol);
        mp_enumeration_add(parser->program->declared, name.symbol);
    } while (mp_parser_accept(parser, MP_TOKEN_COMMA) || mp_parser_peek(parser) == MP_TOKEN_NAME);
}

/* definition := "rec"? name "=" term */
static void read_definition(MpParser *parser, MpLint *lint)
{
    MpProgram *program = parser->program;
    MpToken name = mp_parser_take(parser);
    bool recursive = parser->token.kind != MP_TOKEN_DEFINES;

    if (recursive)
        name = mp_parser_take(parser);
    mp_parser_take(parser);
    if (name.sort == MP_MATCHABLE) {
        mp_parser_fail(parser, name.span, _("Remove the hat. A constructor needs no definition."),
                       _("a matchable cannot be defined"));
        return;
    }

    MpAbbreviation *abbreviation = g_new(MpAbbreviation, 1);
    *abbreviation = (MpAbbreviation){.name = name.symbol,
                                     .name_span = name.span,
                                     .recursive = recursive,
                                     .expression = parse_expression(parser)};
    if (recursive)
        abbreviation->expression.root =
            mp_ast_pair(program, MP_AST_APPLICATION, name.span,
                        mp_ast_new(program, MP_AST_FIXED_POINT, name.span),
                        mp_ast_lambda(program, name.span, MP_BINDS_RECURSION, name.symbol,
                                      abbreviation->expression.root));
    mp_resolve(program, parser->defined, lint, &abbreviation->expression);
    mp_mark_origins(abbreviation);
    mp_lint_definition(lint, abbreviation);
    program->has_recursion |= recursive;
    g_ptr_array_add(program->abbreviations, abbreviation);
    g_hash_table_insert(parser->defined, (gpointer)name.symbol, abbreviation);
}

static MpExpression *read_term(MpParser *parser, MpLint *lint)
{
    MpDiagnostics *diagnostics = &parser->program->diagnostics;
    MpExpression *expression = g_new(MpExpression, 1);

    *expression = parse_expression(parser);
    mp_resolve(parser->program, parser->defined, lint, expression);
    if (expression->root && expression->size > MP_MAX_SIZE)
        mp_diagnose(
            diagnostics, MP_SEVERITY_ERROR, expression->root->span,
            _("with its definitions expanded, the term has more than the limit of %'d nodes"),
            MP_MAX_SIZE);
    else if (expression->root && expression->depth > mp_nesting_limit())
        mp_diagnose(diagnostics, MP_SEVERITY_ERROR, expression->root->span,
                    _("the term is nested deeper than the limit of %'u"), mp_nesting_limit());
    return expression;
}

static bool accept_link(MpParser *parser, MpLink *link)
{
    if (mp_parser_accept(parser, MP_TOKEN_ARROW))
        link->kind = MP_LINK_STEP;
    else if (mp_parser_accept(parser, MP_TOKEN_MANY_ARROW))
        link->kind = MP_LINK_STEPS;
    else if (mp_parser_accept(parser, MP_TOKEN_CALL_ARROW))
        link->kind = MP_LINK_CALL;
    else if (mp_parser_accept(parser, MP_TOKEN_CALLS_ARROW))
        link->kind = MP_LINK_CALLS;
    else if (mp_parser_accept(parser, MP_TOKEN_EQUALS))
        link->kind = MP_LINK_EQUAL;
    else
        return false;
    link->span = parser->previous.span;
    link->line = parser->previous.line;
    return true;
}

/* chain := term (("->" | "->*" | "=>" | "=>*" | "==") term)* */
static void read_chain(MpParser *parser, MpLint *lint)
{
    MpProgram *program = parser->program;
    MpExpression *last = read_term(parser, lint);
    MpLink link = {0};

    while (!parser->failed && accept_link(parser, &link)) {
        g_ptr_array_add(program->claimed, last);
        mp_lint_expect_reducts(lint, true);
        link.left = last;
        link.right = last = read_term(parser, lint);
        g_array_append_val(program->links, link);
    }
    mp_lint_expect_reducts(lint, false);
    g_ptr_array_add(link.left ? program->claimed : program->terms, last);
}

/* directive := "%" "rules" NAME, on a line of its own */
static void read_directive(MpParser *parser)
{
    MpProgram *program = parser->program;
    MpSpan span = mp_parser_take(parser).span;
    g_autofree char *line = g_strndup(program->text + span.start + 1, span.end - span.start - 1);
    g_autofree char *plain = g_utf8_normalize(line, -1, G_NORMALIZE_NFKC);
    char *name = g_strstrip(plain) + strcspn(plain, " \t");
    bool is_rules = name - plain == 5 && g_str_has_prefix(plain, "rules");
    MpRules rules = MP_RULES_PPC;

    if (!is_rules) {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span,
                    _("there is no such directive"));
        mp_suggest(&program->diagnostics, "%s", /* xgettext:no-c-format */
                   _("The only one is %rules NAME. A comment starts with -- or #."));
    } else if (!mp_rules_parse(g_strchug(name), &rules)) {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span,
                    _("%s cannot be “%s”; choose from: %s"), "%rules", name, MP_RULES_NAMES);
    } else if (program->has_directive) {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, span,
                    _("the rules of this file are chosen already"));
    } else {
        mp_program_set_rules(program, rules);
        program->has_directive = true;
    }
}

/* statement := (declaration | definition | chain) (";" | END) */
static void read_statement(MpParser *parser, MpLint *lint)
{
    parser->first = parser->token;
    if (mp_parser_accept(parser, MP_TOKEN_SEMICOLON))
        return;
    if (parser->token.kind == MP_TOKEN_DIRECTIVE) {
        read_directive(parser);
        return;
    }
    if (at_keyword(parser, "free"))
        read_declaration(parser);
    else if (mp_parser_at_definition(parser))
        read_definition(parser, lint);
    else
        read_chain(parser, lint);

    if (!parser->failed && mp_parser_peek(parser) != MP_TOKEN_END &&
        mp_parser_peek(parser) != MP_TOKEN_SEMICOLON)
        mp_parser_fail_on_token(parser);
    if (parser->failed)
        mp_parser_recover(parser);
    parser->failed = false;
    parser->open_brackets = parser->open_lets = 0;
}

void mp_read_statements(MpProgram *program)
{
    g_autoptr(GHashTable) defined = g_hash_table_new(NULL, NULL);
    g_autoptr(MpRewriting) rewriting = mp_rewrite_latex(program->text);
    MpParser parser = {
        .program = program, .defined = defined, .lexer = mp_lexer(program->text, rewriting)};
    MpLint *lint = mp_lint_new(program, defined);

    mp_parser_take(&parser);
    while (parser.token.kind != MP_TOKEN_END &&
           !mp_diagnostics_full(&program->diagnostics, MP_SEVERITY_ERROR))
        read_statement(&parser, lint);
    mp_lint_finish(lint);
}
