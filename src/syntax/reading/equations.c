/* `f p q = s` is an equation if f is new, or if it follows another equation of f. Later on, such a
 * line claims that its two sides are convertible, as in `sort [1, 0] = [0, 1]`. But a claim has no
 * pattern variables, so with those it is an equation in the wrong place. */
#include "syntax/reading/equations.h"

#include "syntax/reading/grammar.h"

#include <glib/gi18n-lib.h>

/* What a look ahead tells of a statement that starts with a name. */
typedef struct {
    bool is_equation; /* it has parameters, and then a single = or a guard */
    bool has_variables;
} Glance;

static bool is_pattern_variable(const MpParser *parser)
{
    const MpToken *token = &parser->token;

    return token->kind == MP_TOKEN_WILDCARD ||
           (token->kind == MP_TOKEN_NAME && token->sort == MP_VARIABLE &&
            !mp_is_capitalised(token->symbol) &&
            !g_hash_table_contains(parser->defined, token->symbol) &&
            !mp_enumeration_find(parser->program->declared, token->symbol));
}

/* Moves past the next token to an = of the statement. One that follows a `let` or an error
 * is no part of a claim. */
static bool find_equals_sign(MpParser *ahead)
{
    do
        mp_parser_skip(ahead);
    while (!mp_parser_at_end(ahead) && ahead->token.kind != MP_TOKEN_DEFINES &&
           ahead->token.kind != MP_TOKEN_LET && ahead->token.kind != MP_TOKEN_ERROR);
    return mp_parser_peek(ahead) == MP_TOKEN_DEFINES;
}

/* A second = further down a later line is rather an equation that is indented by mistake. */
static bool starts_chain(MpParser ahead)
{
    guint line = ahead.token.line;

    return find_equals_sign(&ahead) && ahead.token.may_claim && !ahead.open_brackets &&
           (ahead.token.starts_line || ahead.token.line == line);
}

static Glance glance_at(MpParser ahead)
{
    MpToken name = mp_parser_take(&ahead);
    Glance glance = {0};

    if (name.kind != MP_TOKEN_NAME || name.sort != MP_VARIABLE || name.starred ||
        ahead.token.kind == MP_TOKEN_COLON || !mp_token_fits_pattern(mp_parser_peek(&ahead)))
        return glance;
    for (; mp_token_fits_pattern(mp_parser_peek(&ahead)); mp_parser_skip(&ahead)) {
        if (ahead.token.kind == MP_TOKEN_NAME && ahead.token.symbol == name.symbol &&
            ahead.token.sort == MP_VARIABLE)
            return glance; /* rev (rev xs) = xs */
        glance.has_variables |= is_pattern_variable(&ahead);
    }
    if (mp_parser_peek(&ahead) == MP_TOKEN_BAR)
        glance.is_equation = find_equals_sign(&ahead) || ahead.token.kind == MP_TOKEN_ERROR;
    else if (mp_parser_peek(&ahead) == MP_TOKEN_DEFINES)
        glance.is_equation = !ahead.token.may_claim || !starts_chain(ahead);
    return glance;
}

bool mp_statement_is_equation(const MpParser *parser)
{
    Glance glance = glance_at(*parser);
    MpSymbol name = parser->token.symbol;
    const MpAbbreviation *known =
        glance.is_equation ? g_hash_table_lookup(parser->defined, name) : NULL;

    if (!glance.is_equation || mp_enumeration_find(parser->program->declared, name))
        return false;
    /* The names of the prelude and of a sheet may be defined anew, a gap may be filled below it,
     * and a function that has an error goes on. */
    return glance.has_variables ||
           (known ? !known->expression.root || !known->name_span.end || known->is_gap
                  : !mp_is_capitalised(name));
}

/* parameters := operand*      They are applied to a stand-in for the function. */
static MpAst *parse_parameters(MpParser *parser)
{
    MpAst *left = mp_ast_new(parser->program, MP_AST_ARGUMENTS, parser->previous.span);

    for (MpAst *next = mp_parse_operand(parser); next; next = mp_parse_operand(parser))
        left = mp_ast_pair(parser->program, MP_AST_APPLICATION, left->span, left, next);
    return parser->failed ? NULL : left;
}

static guint32 count_parameters(const MpAst *left)
{
    guint32 count = 0;

    for (; left->kind == MP_AST_APPLICATION; left = left->child[MP_FIRST])
        count++;
    return count;
}

static bool has_only_names(const MpAst *left)
{
    for (; left->kind == MP_AST_APPLICATION; left = left->child[MP_FIRST])
        if (!mp_ast_is_pattern_variable(left->child[MP_SECOND]))
            return false;
    return true;
}

static MpAst *fail_before_sign(MpParser *parser)
{
    if (mp_parser_peek(parser) == MP_TOKEN_BAR)
        return mp_fail_on_guard(parser);
    if (mp_parser_peek(parser) == MP_TOKEN_COLON)
        return mp_parser_fail(parser, parser->token.span, _("For example: head (x : xs) = x"),
                              _("a pattern with a colon needs parentheses"));
    return mp_parser_fail_on_token(parser);
}

/* equation := name parameters "=" term      The name has been taken. */
static MpAst *parse_equation(MpParser *parser)
{
    MpToken name = parser->previous;
    MpAst *left = mp_parse_open_pattern(parser, parse_parameters);
    guint32 sign = parser->token.offset;

    if (!left || !mp_parser_accept(parser, MP_TOKEN_DEFINES))
        return fail_before_sign(parser);
    if (mp_is_capitalised(name.symbol) && !has_only_names(left))
        return mp_parser_fail(parser, name.span,
                              _("The name of a function starts with a small letter."),
                              _("%s is a constructor, and cannot have equations"), name.symbol);
    return mp_arm_new(parser, MP_ROLE_EQUATION, left, mp_parse_term(parser), name.offset, sign);
}

/* Moves past the name of the next statement, if that is a further equation of the function. One
 * without parameters counts too, so that its length can be objected to. */
static bool accept_further_equation(MpParser *parser, MpSymbol name)
{
    MpParser ahead = *parser;

    if (!mp_parser_at_end(&ahead))
        return false;
    mp_parser_accept(&ahead, MP_TOKEN_SEMICOLON);
    ahead.first = ahead.token;
    if (!mp_parser_at_keyword(&ahead, name) ||
        !(glance_at(ahead).is_equation || mp_parser_at_definition(&ahead)))
        return false;
    mp_parser_take(&ahead);
    *parser = ahead;
    return true;
}

static void check_length(MpParser *parser, MpSymbol name, const MpAst *first, const MpAst *later)
{
    guint32 wanted = count_parameters(first->child[MP_FIRST]);
    guint32 given = count_parameters(later->child[MP_FIRST]);

    if (given != wanted)
        mp_parser_fail(parser, later->span,
                       _("Give every equation of a function as many parameters. A constructor with "
                         "its arguments is one, in parentheses: (S n)"),
                       g_dngettext(GETTEXT_PACKAGE,
                                   "this equation of %s has %u parameter, but the first has %u",
                                   "this equation of %s has %u parameters, but the first has %u",
                                   given),
                       name, given, wanted);
}

/* function := equation ((";" | NEW_LINE) equation)* */
static MpAst *parse_function(MpParser *parser)
{
    g_autoptr(GPtrArray) equations = g_ptr_array_new();
    MpToken name = parser->previous;

    do {
        MpAst *equation = parse_equation(parser);

        g_ptr_array_add(equations, equation);
        if (equation)
            check_length(parser, name.symbol, equations->pdata[0], equation);
    } while (!parser->failed && accept_further_equation(parser, name.symbol));
    mp_parser_expect_end(parser);
    if (parser->failed)
        return NULL;

    MpAst *first = equations->pdata[0];
    guint32 parameters = count_parameters(first->child[MP_FIRST]);
    MpRole role = first->binder->role;
    bool matches = equations->len > 1 || !has_only_names(first->child[MP_FIRST]);

    /* A single parameter needs no compound round it. */
    for (guint i = 0; parameters == 1 && i < equations->len; i++) {
        MpAst *equation = equations->pdata[i];

        equation->child[MP_FIRST] = equation->child[MP_FIRST]->child[MP_SECOND];
    }

    MpAst *cases = mp_ast_cases(parser->program, equations);
    MpAst *function = mp_ast_new(parser->program, MP_AST_FUNCTION, name.span);

    role.kind = matches && parameters > 1 ? MP_ROLE_GATHERER : MP_ROLE_EQUATION;
    role.parameters = parameters;
    function->binder = mp_binder_with_role(mp_binder(0, NULL), role);
    function->child[MP_SECOND] = cases;
    return function;
}

MpExpression mp_parse_equations(MpParser *parser)
{
    return mp_parse_whole(parser, parse_function);
}
