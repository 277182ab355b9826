/* `f = t` defines f, and so does `f x y = t` if f is new and its parameters are distinct variables.
 * Any other = claims that two terms are convertible. So does each = of `two = succ one = λf x. …`,
 * where a known name starts a chain of them. */
#include "syntax/reading/definitions.h"

#include "syntax/reading/equations.h"

static bool at_parameter(const MpParser *parser)
{
    const MpToken *token = &parser->token;

    return !token->starts_line &&
           (token->kind == MP_TOKEN_WILDCARD ||
            (token->kind == MP_TOKEN_NAME && token->sort == MP_VARIABLE && !token->starred));
}

/* Moves past the name and its parameters. False unless they are distinct and an = follows. */
static bool skip_left_side(MpParser *parser)
{
    MpParser ahead = *parser;

    mp_parser_take(&ahead);
    while (at_parameter(&ahead))
        mp_parser_take(&ahead);
    if (ahead.token.kind != MP_TOKEN_DEFINES)
        return false;

    g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);
    while (parser->token.kind != MP_TOKEN_DEFINES) {
        MpSymbol name = mp_parser_take(parser).symbol;

        if (name && !g_hash_table_add(names, (gpointer)name))
            return false;
    }
    return true;
}

/* Whether the = that comes next is the first of several. Those of a `let` do not count. */
static bool starts_chain(const MpParser *parser)
{
    MpParser ahead = *parser;
    bool may_be_defined =
        false; /* the last token is a name that starts a line or follows a comma */

    mp_parser_take(&ahead);
    for (; !mp_parser_at_end(&ahead) && ahead.token.kind != MP_TOKEN_LET; mp_parser_skip(&ahead))
        if (ahead.token.kind == MP_TOKEN_DEFINES)
            return ahead.token.may_claim && (ahead.token.starts_line || !may_be_defined);
        else
            may_be_defined = ahead.token.kind == MP_TOKEN_NAME &&
                             (ahead.token.starts_line || ahead.previous.kind == MP_TOKEN_COMMA);
    return false;
}

/* Courses that use Elsa write TODO for it. */
static bool accept_gap(MpParser *parser)
{
    bool is_todo = parser->lexer.is_elsa && mp_parser_at_keyword(parser, "TODO") &&
                   !g_hash_table_contains(parser->defined, parser->token.symbol);

    return mp_parser_accept(parser, is_todo ? MP_TOKEN_NAME : MP_TOKEN_GAP);
}

bool mp_accept_unwritten(MpParser *parser, MpAbbreviation *abbreviation)
{
    MpProgram *program = parser->program;
    MpParser ahead = *parser;

    while (at_parameter(&ahead))
        mp_parser_take(&ahead);
    if (!mp_parser_accept(&ahead, MP_TOKEN_DEFINES) || !accept_gap(&ahead) ||
        !mp_parser_at_end(&ahead))
        return false;
    *parser = ahead;

    MpAst *variable = mp_ast_new(program, MP_AST_NAME, parser->previous.span);
    variable->symbol = abbreviation->name;
    abbreviation->is_gap = abbreviation->is_ready = true;
    abbreviation->recursive = false;
    abbreviation->expression = (MpExpression){.root = variable,
                                              .span = variable->span,
                                              .line = parser->previous.line,
                                              .size = 1,
                                              .has_free_names = true,
                                              .is_definition = true,
                                              .awaits = abbreviation->name};
    return true;
}

bool mp_statement_is_recursive(const MpParser *parser)
{
    MpLexer ahead = parser->lexer;

    return mp_parser_at_keyword(parser, "rec") && mp_lexer_next(&ahead).kind == MP_TOKEN_NAME;
}

bool mp_statement_defines(const MpParser *parser, bool is_certain)
{
    const MpProgram *program = parser->program;
    MpToken name = parser->token;
    MpParser ahead = *parser;
    bool is_plain = mp_parser_at_definition(parser);

    if (parser->lexer.equations && name.kind == MP_TOKEN_INDEX)
        return false;
    if (parser->lexer.equations && !is_plain) {
        if (mp_statement_is_recursive(parser))
            mp_parser_take(&ahead);
        return mp_statement_is_equation(&ahead);
    }
    if (is_plain && (is_certain || name.kind == MP_TOKEN_INDEX))
        return is_certain || !name.bare || !(program->uses & MP_USE_NUMERALS);
    if (name.kind != MP_TOKEN_NAME || name.starred)
        return false;
    if (mp_statement_is_recursive(parser)) {
        mp_parser_take(&ahead);
        return is_plain || (!ahead.token.starts_line && skip_left_side(&ahead));
    }
    if (!skip_left_side(&ahead))
        return false;
    if (is_certain || !ahead.token.may_claim || parser->lexer.is_elsa)
        return true;

    bool is_known = g_hash_table_contains(parser->defined, name.symbol) ||
                    mp_enumeration_find(program->declared, name.symbol);
    if (is_plain)
        return !is_known || !starts_chain(&ahead);
    return !is_known && name.sort == MP_VARIABLE && !starts_chain(&ahead);
}
