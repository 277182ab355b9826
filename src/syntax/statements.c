#include "syntax/statements.h"

#include "syntax/chains.h"
#include "syntax/foreign/elsa.h"
#include "syntax/foreign/latex.h"
#include "syntax/origins.h"
#include "syntax/parser.h"
#include "syntax/resolve.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* declaration := "free" (name ","?)+ */
static void read_declaration(MpParser *parser)
{
    mp_parser_take(parser);
    do {
        if (mp_parser_peek(parser) != MP_TOKEN_NAME || mp_parser_at_keyword(parser, "free")) {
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

/* definition := "let"? "rec"? name "=" term */
static void read_definition(MpParser *parser, MpLint *lint)
{
    MpProgram *program = parser->program;

    mp_parser_accept(parser, MP_TOKEN_LET_DEFINITION);
    if (!mp_parser_at_definition(parser)) {
        mp_parser_fail(parser, mp_parser_here(parser), _("For example: let a = t; b = u in s"),
                       _("a “let” needs a name and = here"));
        return;
    }
    if (parser->token.kind == MP_TOKEN_INDEX) {
        mp_parser_fail_on_number_as_name(parser);
        return;
    }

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
                                     .expression = mp_parse_expression(parser)};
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
    if (mp_parser_at_keyword(parser, "free"))
        read_declaration(parser);
    else if (parser->token.kind == MP_TOKEN_LET_DEFINITION || mp_parser_at_definition(parser))
        read_definition(parser, lint);
    else
        mp_read_chain(parser, lint);
    mp_parser_expect_end(parser);
    if (parser->failed)
        mp_parser_recover(parser);
    parser->failed = false;
    parser->open_brackets = parser->open_lets = 0;
}

void mp_read_statements(MpProgram *program)
{
    g_autoptr(GHashTable) defined = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) lets_without_in = NULL;
    g_autoptr(MpRewriting) rewriting = mp_rewrite_elsa(program->text);

    program->is_elsa = rewriting != NULL;
    rewriting = rewriting ? rewriting : mp_rewrite_latex(program->text);

    MpParser parser = {.program = program,
                       .defined = defined,
                       .lets_without_in = &lets_without_in,
                       .lexer = mp_lexer(program->text, rewriting)};
    MpLint *lint = mp_lint_new(program, defined);

    mp_parser_take(&parser);
    while (parser.token.kind != MP_TOKEN_END &&
           !mp_diagnostics_full(&program->diagnostics, MP_SEVERITY_ERROR))
        read_statement(&parser, lint);
    mp_lint_finish(lint);
}
