#include "syntax/reading/parser.h"

#include "syntax/reading/grammar.h"
#include "syntax/reading/reasons.h"

#include <glib/gi18n-lib.h>

/* Nodes in a whole file, which bounds the memory that reading takes. */
enum { MOST_NODES = 2 * MP_MAX_SIZE };

/* Binders looked through to tell one notation from another, which keeps reading linear. */
enum { LOOK_AHEAD = 32 };

static const MpBinder *binder_of(MpProgram *program, MpSymbol name)
{
    return mp_binder_written(1, name ? &name : NULL, program->binder_count++);
}

static MpAst *new_lambda(MpProgram *program, MpSpan span, MpBinderStyle style, MpSymbol name,
                         MpAst *body)
{
    if (!body)
        return NULL;

    MpAst *node = mp_ast_new(program, MP_AST_ABSTRACTION, span);
    node->style = (guint8)style;
    node->binder = binder_of(program, name);
    node->child[MP_SECOND] = body;
    return node;
}

MpAst *mp_parse_nested(MpParser *parser, MpProduction production)
{
    if (parser->nesting > mp_nesting_limit())
        return mp_parser_fail(parser, parser->previous.span, NULL,
                              _("the term is nested deeper than the limit of %'u"),
                              mp_nesting_limit());
    parser->nesting++;
    MpAst *node = production(parser);
    parser->nesting--;
    return node;
}

static bool accept_dot(MpParser *parser)
{
    if (mp_parser_peek(parser) == MP_TOKEN_RELATION && parser->token.relation.kind == MP_LINK_CALL)
        mp_parser_fail_with_edit(parser, _("=> is not an arrow here"), _("Write -> or a dot."),
                                 "->");
    return mp_parser_accept(parser, MP_TOKEN_DOT) || mp_parser_accept(parser, MP_TOKEN_ARROW);
}

static bool at_binder_name(const MpParser *parser)
{
    MpTokenKind kind = mp_parser_peek(parser);

    return kind == MP_TOKEN_WILDCARD ||
           (kind == MP_TOKEN_NAME && parser->token.sort == MP_VARIABLE && !parser->token.starred);
}

static MpAst *fail_on_bare_pattern(MpParser *parser)
{
    return mp_parser_fail(parser, parser->token.span, _("For example: \\[x,y] ^pair ^x ^y. x"),
                          _("a pattern needs its binder list, as in \\[x,y]"));
}

static bool check_arity(MpParser *parser, guint32 arity, MpSpan span)
{
    MpProgram *program = parser->program;

    if (arity <= program->most_symbols)
        program->widest_binder = MAX(program->widest_binder, arity);
    else
        mp_parser_fail(parser, span, NULL, _("a binder can bind at most %'d symbols"),
                       (int)program->most_symbols);
    return arity <= program->most_symbols;
}

/* Kept out of line, like the other functions with large frames, to keep deep recursion small. */
G_GNUC_NO_INLINE static MpSymbol take_symbol(MpParser *parser)
{
    return mp_parser_take(parser).symbol;
}

/* `listed` is the set of the earlier `names`. It is made only for a second name, as most binders
 * have one. */
static bool is_listed_twice(GHashTable **listed, const GPtrArray *names, MpSymbol name)
{
    if (names->len == 1) {
        *listed = g_hash_table_new(NULL, NULL);
        g_hash_table_add(*listed, names->pdata[0]);
    }
    return name && *listed && !g_hash_table_add(*listed, (gpointer)name);
}

/* list := "[" (name ","?)* "]" */
G_GNUC_NO_INLINE static const MpBinder *parse_binder_list(MpParser *parser)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_autoptr(GHashTable) listed = NULL;
    MpSpan open = mp_parser_take(parser).span;

    parser->open_brackets++;
    while (at_binder_name(parser) && !parser->failed) {
        MpToken name = mp_parser_take(parser);

        if (is_listed_twice(&listed, names, name.symbol))
            mp_parser_fail(parser, name.span, _("List each symbol once."),
                           _("%s is listed twice in this binder"), name.symbol);
        g_ptr_array_add(names, (gpointer)name.symbol);
        mp_parser_accept(parser, MP_TOKEN_COMMA);
    }
    check_arity(parser, names->len, open);
    if (mp_parser_peek(parser) == MP_TOKEN_NAME && parser->previous.kind != MP_TOKEN_NAME)
        mp_parser_fail(parser, parser->token.span, _("For example: \\[x,y] ^pair ^x ^y. x"),
                       _("a binder lists its symbols without hats"));
    else if (!mp_parser_accept(parser, MP_TOKEN_CLOSE_LIST))
        mp_parser_fail(parser, open, _("A binder list holds names only: \\[x,y]."),
                       _("the [ at column %u is never closed"), mp_parser_column(parser, open));
    parser->open_brackets--;
    return parser->failed ? NULL
                          : mp_binder_written(names->len, (const MpSymbol *)names->pdata,
                                              parser->program->binder_count++);
}

static guint32 count_named(const MpBinder *binder)
{
    guint32 count = 0;

    for (guint32 j = 0; j < binder->arity; j++)
        count += !binder->names || binder->names[j];
    return count;
}

/* The binder with a symbol for each _ of its pattern, after those that have names. */
G_GNUC_NO_INLINE static const MpBinder *with_ignored(const MpBinder *binder, guint32 arity)
{
    g_autofree MpSymbol *names = binder->names ? g_new0(MpSymbol, arity) : NULL;

    for (guint32 j = 0, count = 0; names && j < binder->arity; j++)
        if (binder->names[j])
            names[count++] = binder->names[j];
    return mp_binder_written(arity, names, binder->serial - 1);
}

static MpAst *parse_pattern(MpParser *parser, const MpBinder **binder)
{
    guint32 *outer = parser->ignored;
    guint32 ignored = count_named(*binder);
    bool awaited = parser->awaits_dot;

    parser->ignored = &ignored;
    parser->awaits_dot = true;
    MpAst *pattern = mp_parse_nested(parser, mp_parse_application);
    parser->ignored = outer;
    parser->awaits_dot = awaited;
    if (!check_arity(parser, ignored, parser->previous.span))
        return NULL;
    if (ignored > count_named(*binder))
        *binder = with_ignored(*binder, ignored);
    return pattern;
}

static MpAst *parse_body(MpParser *parser, MpSpan span, MpBinderStyle style, const MpBinder *binder,
                         MpAst *pattern)
{
    MpAst *node = mp_ast_pair(parser->program, MP_AST_ABSTRACTION, span, pattern,
                              mp_parse_nested(parser, mp_parse_application));

    if (node) {
        node->style = (guint8)style;
        node->binder = binder;
    }
    return node;
}

/* pattern_and_body := application "." application */
static MpAst *parse_pattern_and_body(MpParser *parser, MpSpan span, MpBinderStyle style,
                                     const MpBinder *binder)
{
    if (mp_parser_peek(parser) == MP_TOKEN_DOT)
        return mp_parser_fail(parser, parser->token.span,
                              _("For example: \\[x] ^x. x or \\_1 ^1_1. 1_1"),
                              _("the pattern is missing"));

    MpAst *pattern = parse_pattern(parser, &binder);
    if (!pattern)
        return NULL;
    if (mp_parser_peek(parser) == MP_TOKEN_COMMA)
        return mp_parser_fail_on_token(parser);
    if (!accept_dot(parser))
        return mp_parser_fail(parser, mp_parser_here(parser),
                              _("Write a dot between the pattern and the body."),
                              _("the dot is missing"));
    return parse_body(parser, span, style, binder, pattern);
}

/* listed := list pattern_and_body */
static MpAst *parse_listed(MpParser *parser, MpSpan span)
{
    const MpBinder *binder = parse_binder_list(parser);

    return binder ? parse_pattern_and_body(parser, span, MP_BINDS_NAMES, binder) : NULL;
}

/* Whether the names that come next, at most that many, end in a dot or in what is `allowed`. */
G_GNUC_NO_INLINE static bool names_end_in_dot(const MpParser *parser, guint most,
                                              MpTokenKind allowed)
{
    MpParser ahead = *parser;

    for (guint lambdas = 0; lambdas < LOOK_AHEAD && at_binder_name(&ahead); lambdas++) {
        for (; most && (at_binder_name(&ahead) || mp_parser_peek(&ahead) == MP_TOKEN_COMMA); most--)
            mp_parser_take(&ahead);
        if (!mp_parser_accept(&ahead, MP_TOKEN_LAMBDA))
            return mp_parser_peek(&ahead) == MP_TOKEN_DOT || mp_parser_peek(&ahead) == allowed;
    }
    return false;
}

G_GNUC_NO_INLINE static bool accept_further_lambda(MpParser *parser)
{
    MpParser ahead = *parser;

    return mp_parser_accept(&ahead, MP_TOKEN_LAMBDA) && at_binder_name(&ahead) &&
           mp_parser_accept(parser, MP_TOKEN_LAMBDA);
}

/* shorthand := name ("\"? name)* "." application */
static MpAst *parse_shorthand(MpParser *parser)
{
    MpSpan span = parser->token.span;
    MpSymbol name = take_symbol(parser);
    MpAst *body = NULL;

    mp_parser_accept(parser, MP_TOKEN_COMMA);
    if (accept_dot(parser))
        body = mp_parse_nested(parser, mp_parse_application);
    else if (at_binder_name(parser) || accept_further_lambda(parser))
        body = mp_parse_nested(parser, parse_shorthand);
    else if (mp_parser_peek(parser) == MP_TOKEN_NAME)
        fail_on_bare_pattern(parser);
    else
        mp_parser_fail(parser, mp_parser_here(parser),
                       _("Write a dot after the bound names: \\x. x"), _("the dot is missing"));
    return new_lambda(parser->program, span, MP_BINDS_NAMES, name, body);
}

/* `\ id 1` is classic de Bruijn that uses a definition, and `\id. id` is the shorthand. */
static bool at_shorthand(const MpParser *parser)
{
    return at_binder_name(parser) &&
           (!g_hash_table_contains(parser->defined, parser->token.symbol) ||
            names_end_in_dot(parser, G_MAXUINT, MP_TOKEN_ARROW));
}

/* `lambda x. x`. Elsewhere the word is a name like any other. */
G_GNUC_NO_INLINE static bool accept_spelled_lambda(MpParser *parser)
{
    if (parser->awaits_dot || !mp_parser_at_keyword(parser, "lambda"))
        return false;

    MpParser ahead = *parser;
    mp_parser_take(&ahead);
    return names_end_in_dot(&ahead, LOOK_AHEAD, MP_TOKEN_DOT) &&
           mp_parser_accept(parser, MP_TOKEN_NAME);
}

/* abstraction := "\" listed | "\" shorthand | "\" "."? application */
static MpAst *parse_abstraction(MpParser *parser)
{
    MpSpan span = parser->previous.span;

    if (mp_parser_peek(parser) == MP_TOKEN_OPEN_LIST)
        return parse_listed(parser, span);
    if (at_shorthand(parser))
        return parse_shorthand(parser);
    if (mp_parser_peek(parser) == MP_TOKEN_NAME && parser->token.sort == MP_MATCHABLE)
        return fail_on_bare_pattern(parser);
    mp_parser_accept(parser, MP_TOKEN_DOT);
    parser->spells_indices = true;
    return new_lambda(parser->program, span, MP_BINDS_INDICES, NULL,
                      mp_parse_nested(parser, mp_parse_application));
}

/* indexed_abstraction := "\_" NUMBER pattern_and_body */
static MpAst *parse_indexed_abstraction(MpParser *parser)
{
    parser->spells_indices = true;
    if (!check_arity(parser, parser->previous.primary, parser->previous.span))
        return NULL;
    return parse_pattern_and_body(
        parser, parser->previous.span, MP_BINDS_INDICES,
        mp_binder_written(parser->previous.primary, NULL, parser->program->binder_count++));
}

/* right_side := name* "=" term,  where f x y = t is f = \x y. t */
static MpAst *parse_right_side(MpParser *parser)
{
    MpSpan span = parser->token.span;

    if (mp_parser_accept(parser, MP_TOKEN_DEFINES))
        return mp_parse_term(parser);
    if (!at_binder_name(parser) && parser->lexer.equations && mp_parser_at_operand(parser))
        return mp_parser_fail(parser, parser->token.span,
                              _("Give the function equations of its own, above or below."),
                              _("a function in a “let” cannot have patterns"));
    if (!at_binder_name(parser))
        return mp_parser_fail(parser, mp_parser_here(parser),
                              _("For example: let a = t; b = u in s"),
                              _("a “let” needs a name and = here"));

    MpSymbol name = take_symbol(parser);
    return new_lambda(parser->program, span, MP_BINDS_NAMES, name,
                      mp_parse_nested(parser, parse_right_side));
}

/* bindings := name right_side ";"? (bindings | "in" application) */
static MpAst *parse_bindings(MpParser *parser)
{
    MpSpan span = mp_parser_here(parser);
    bool is_named = at_binder_name(parser);
    MpSymbol name = is_named ? take_symbol(parser) : NULL;

    if (!is_named && mp_parser_at_definition(parser) && parser->token.kind == MP_TOKEN_INDEX)
        return mp_parser_fail_on_number_as_name(parser);
    if (!is_named)
        return mp_parser_fail(parser, mp_parser_here(parser),
                              _("For example: let a = t; b = u in s"),
                              _("a “let” needs a name and = here"));

    MpAst *value = mp_parse_nested(parser, parse_right_side);
    MpAst *body = NULL;
    if (!value)
        return NULL;
    mp_parser_accept(parser, MP_TOKEN_SEMICOLON);
    if (mp_parser_accept(parser, MP_TOKEN_IN)) {
        parser->open_lets--;
        body = mp_parse_nested(parser, mp_parse_application);
    } else if (at_binder_name(parser) || mp_parser_at_definition(parser)) {
        body = mp_parse_nested(parser, parse_bindings);
    } else {
        mp_parser_fail(parser, span, _("For example: let a = t; b = u in s"),
                       _("this “let” has no “in”"));
    }

    MpAst *let = mp_ast_pair(parser->program, MP_AST_LET, span, value, body);
    if (let)
        let->binder = binder_of(parser->program, name);
    return let;
}

static MpAst *parse_let(MpParser *parser)
{
    MpTokenKind next = parser->token.kind;

    parser->open_lets++;
    return parser->lexer.equations && (next == MP_TOKEN_OPEN || next == MP_TOKEN_OPEN_LIST)
               ? mp_parse_pattern_let(parser)
               : parse_bindings(parser);
}

/* Whether the rest of the line has a ) for each bracket that is open. */
static bool line_closes_brackets(const MpParser *parser)
{
    const char *p = parser->lexer.text + parser->token.offset;
    guint open = parser->open_brackets;

    for (const char *end = mp_end_of_line(p); p < end && open; p++)
        open = open + (*p == '(') - (*p == ')');
    return !open;
}

/* group := "(" term ")" | pair */
static MpAst *parse_group(MpParser *parser)
{
    MpSpan open = parser->previous.span;
    guint line = parser->previous.line;
    bool awaited = parser->awaits_dot;
    guint margin = parser->margin;

    parser->open_brackets++;
    parser->awaits_dot = false;
    parser->margin = 0;
    MpAst *term = mp_parse_nested(parser, mp_parse_term);
    if (term && parser->lexer.equations && mp_parser_accept(parser, MP_TOKEN_COMMA))
        term = mp_parse_pair(parser, open, term);
    parser->awaits_dot = awaited;
    MpTokenKind next = mp_parser_peek(parser);
    if (!term)
        return NULL;
    if (next == MP_TOKEN_END || next == MP_TOKEN_SEMICOLON || next == MP_TOKEN_IN ||
        (next == MP_TOKEN_DEFINES && parser->lexer.equations) ||
        ((next == MP_TOKEN_ARROW || next == MP_TOKEN_RELATION) &&
         (parser->token.line > line || !line_closes_brackets(parser))))
        return mp_parser_fail(parser, open, _("Add the missing )."),
                              _("the ( at column %u is never closed"),
                              mp_parser_column(parser, open));
    if (!mp_parser_accept(parser, MP_TOKEN_CLOSE))
        return mp_parser_fail_on_token(parser);
    parser->open_brackets--;
    parser->margin = margin;
    return term;
}

/* Whether the token before the last one could be raised to a power, as in f^n or (f g)^n x. */
static bool could_be_base(const MpParser *parser, MpToken base)
{
    if (base.kind == MP_TOKEN_NAME)
        return base.sort == MP_VARIABLE && !parser->awaits_dot;
    return base.kind == MP_TOKEN_CLOSE && mp_parser_at_operand(parser) && !parser->awaits_dot;
}

G_GNUC_NO_INLINE static MpAst *parse_leaf(MpParser *parser)
{
    MpToken base = parser->previous;
    MpToken token = mp_parser_take(parser);
    MpAst *leaf = mp_ast_new(parser->program,
                             token.kind == MP_TOKEN_NAME ? MP_AST_NAME : MP_AST_INDEX, token.span);

    if (parser->program->node_count > MOST_NODES)
        return mp_parser_fail(parser, token.span, NULL,
                              _("the file holds more than the limit of %'d nodes"), MOST_NODES);
    leaf->sort = (guint8)token.sort;
    leaf->is_raised = token.sort == MP_MATCHABLE && token.attached && could_be_base(parser, base);
    if (token.kind == MP_TOKEN_NAME) {
        leaf->symbol = token.symbol;
        leaf->starred = token.starred;
    } else if (token.kind == MP_TOKEN_WILDCARD) {
        leaf->is_wildcard = true;
        leaf->sort = MP_MATCHABLE;
        leaf->primary = 1;
        leaf->secondary = ++*parser->ignored;
    } else {
        leaf->kind = token.cornered ? MP_AST_NUMERAL : MP_AST_INDEX;
        leaf->is_bare = token.bare;
        parser->spells_indices |= !token.bare && !token.cornered;
        leaf->primary = token.primary;
        leaf->secondary = token.secondary;
    }
    return leaf;
}

/* operand := name | index | "_" | group | abstraction | indexed_abstraction | "let" bindings
 *          | list | if | case | pattern_let                              with %use equations */
MpAst *mp_parse_operand(MpParser *parser)
{
    MpTokenKind kind = mp_parser_peek(parser);

    if (kind == MP_TOKEN_NAME && *parser->token.symbol == 'l' && accept_spelled_lambda(parser))
        return parse_shorthand(parser);
    if (kind == MP_TOKEN_NAME || kind == MP_TOKEN_INDEX ||
        (kind == MP_TOKEN_WILDCARD && parser->ignored))
        return parser->open_lets && mp_parser_at_definition(parser) ? NULL : parse_leaf(parser);
    if (kind == MP_TOKEN_OPEN && parser->follows_arrow && mp_parser_at_reason(parser))
        return NULL;
    if (mp_parser_accept(parser, MP_TOKEN_OPEN))
        return parse_group(parser);
    if (mp_parser_accept(parser, MP_TOKEN_LAMBDA))
        return parse_abstraction(parser);
    if (mp_parser_accept(parser, MP_TOKEN_INDEXED_LAMBDA))
        return parse_indexed_abstraction(parser);
    if (mp_parser_accept(parser, MP_TOKEN_LET))
        return parse_let(parser);
    if (mp_parser_accept(parser, MP_TOKEN_IF))
        return mp_parse_if(parser);
    if (mp_parser_accept(parser, MP_TOKEN_CASE))
        return mp_parse_case(parser);
    return parser->lexer.equations && kind == MP_TOKEN_OPEN_LIST &&
                   !(parser->follows_arrow && mp_parser_at_reason(parser)) &&
                   mp_parser_accept(parser, MP_TOKEN_OPEN_LIST)
               ? mp_parse_list(parser)
               : NULL;
}

static MpAst *fail_on_missing_term(MpParser *parser)
{
    MpTokenKind next = mp_parser_peek(parser);

    if (next == MP_TOKEN_END || next == MP_TOKEN_SEMICOLON ||
        (next == MP_TOKEN_CLOSE && parser->open_brackets))
        return mp_parser_fail(parser, mp_parser_here(parser), NULL, _("a term is missing here"));
    return mp_parser_fail_on_token(parser);
}

/* Whether a binder list and a pattern follow, as opposed to square brackets round a term. */
G_GNUC_NO_INLINE static bool at_bare_list(const MpParser *parser)
{
    MpParser ahead = *parser;

    mp_parser_take(&ahead);
    while (at_binder_name(&ahead) || mp_parser_peek(&ahead) == MP_TOKEN_COMMA)
        mp_parser_take(&ahead);
    return mp_parser_accept(&ahead, MP_TOKEN_CLOSE_LIST) &&
           (mp_parser_at_operand(&ahead) || ahead.token.kind == MP_TOKEN_WILDCARD);
}

/* application := operand+ (":" application | "→_" list application)? | listed
 * The last two are how papers on the pattern calculus write an abstraction. */
MpAst *mp_parse_application(MpParser *parser)
{
    if (mp_parser_peek(parser) == MP_TOKEN_OPEN_LIST && !parser->lexer.equations &&
        at_bare_list(parser))
        return parse_listed(parser, parser->token.span);

    MpAst *term = mp_parse_operand(parser);

    if (!term)
        return parser->failed ? NULL : fail_on_missing_term(parser);
    for (MpAst *argument = mp_parse_operand(parser); argument; argument = mp_parse_operand(parser))
        term = mp_ast_pair(parser->program, MP_AST_APPLICATION, term->span, term, argument);
    if (!parser->failed && mp_parser_accept(parser, MP_TOKEN_COLON))
        return mp_ast_pair(parser->program, MP_AST_CONS, term->span, term,
                           mp_parse_nested(parser, mp_parse_application));
    if (parser->failed || !mp_parser_accept(parser, MP_TOKEN_BINDING_ARROW))
        return parser->failed ? NULL : term;

    const MpBinder *binder = parse_binder_list(parser);
    return binder ? parse_body(parser, term->span, MP_BINDS_NAMES, binder, term) : NULL;
}

/* term := "|"? application ("|" term)? */
MpAst *mp_parse_term(MpParser *parser)
{
    if (parser->previous.kind != MP_TOKEN_BAR)
        mp_parser_accept(parser, MP_TOKEN_BAR);

    MpAst *first = mp_parse_application(parser);

    if (first)
        first->end = parser->previous.span.end;
    if (!first || !mp_parser_accept(parser, MP_TOKEN_BAR))
        return first;
    return mp_ast_pair(parser->program, MP_AST_CASES, first->span, first,
                       mp_parse_nested(parser, mp_parse_term));
}

MpExpression mp_parse_whole(MpParser *parser, MpProduction production)
{
    MpExpression expression = {.line = parser->token.line,
                               .span.start = parser->token.span.start,
                               .first_node = parser->program->node_count,
                               .has_equations = parser->lexer.equations,
                               .visible_definitions = parser->program->abbreviations->len};

    parser->spells_indices = false;
    expression.root = production(parser);
    expression.spells_indices = parser->spells_indices;
    expression.span.end = MAX(parser->previous.span.end, expression.span.start);
    return expression;
}

MpExpression mp_parse_expression(MpParser *parser)
{
    return mp_parse_whole(parser, mp_parse_term);
}

MpExpression mp_parse_right_side(MpParser *parser)
{
    if (parser->token.kind != MP_TOKEN_DEFINES)
        return mp_parse_whole(parser, parse_right_side);
    mp_parser_take(parser);
    return mp_parse_expression(parser);
}

void mp_make_recursive(MpProgram *program, MpExpression *expression, MpToken name)
{
    MpAst *function =
        new_lambda(program, name.span, MP_BINDS_RECURSION, name.symbol, expression->root);

    if (!function)
        return;
    expression->root = mp_ast_new(program, MP_AST_REC, name.span);
    expression->root->child[MP_SECOND] = function;
}
