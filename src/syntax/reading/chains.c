#include "syntax/reading/chains.h"

#include "syntax/lexing/arrows.h"
#include "syntax/lexing/headings.h"
#include "syntax/reading/desugar.h"
#include "syntax/reading/parser.h"
#include "syntax/reading/questions.h"
#include "syntax/reading/reasons.h"
#include "syntax/reading/resolve.h"

#include <glib/gi18n-lib.h>

static MpExpression *read_term(MpParser *parser, MpLint *lint)
{
    MpDiagnostics *diagnostics = &parser->program->diagnostics;
    MpExpression *expression = g_new(MpExpression, 1);

    *expression = mp_parse_expression(parser);
    mp_desugar(parser->program, expression);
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

/* The β of →β is a variable only if it could be one: if it is defined, free in the term before, or
 * all that follows. */
static void accept_letter(MpParser *parser, const MpExpression *left, MpWrittenArrow *arrow)
{
    MpToken letter = parser->token;
    MpRelation relation = arrow->relation;
    MpParser ahead = *parser;

    if (letter.kind != MP_TOKEN_NAME || !letter.attached || letter.sort == MP_MATCHABLE ||
        *g_utf8_next_char(letter.symbol) ||
        !mp_relation_add_letter(&relation, g_utf8_get_char(letter.symbol)))
        return;
    mp_parser_take(&ahead);
    if (!(mp_parser_at_operand(&ahead) || mp_parser_peek(&ahead) == MP_TOKEN_GAP) ||
        g_hash_table_contains(parser->defined, letter.symbol) ||
        mp_expression_has_free(left, letter.symbol))
        return;
    *parser = ahead;
    if (letter.starred && relation.kind == MP_LINK_STEP)
        relation.kind = MP_LINK_STEPS;
    *arrow = (MpWrittenArrow){relation, {arrow->span.start, letter.span.end}};
}

/* An = after a term is a link. But after a name that starts its line, it is likelier a definition
 * that was indented by mistake; and Elsa has no such link. */
static bool at_equals_sign(const MpParser *parser, const MpExpression *left)
{
    const MpToken *name = &parser->previous;
    bool is_indented_definition = name->kind == MP_TOKEN_NAME && name->starts_line &&
                                  name->span.start > left->span.start && !parser->token.starts_line;

    return mp_parser_peek(parser) == MP_TOKEN_DEFINES && parser->token.may_claim &&
           !is_indented_definition && !parser->lexer.is_elsa;
}

static bool at_arrow(const MpParser *parser, const MpExpression *left)
{
    return mp_parser_peek(parser) == MP_TOKEN_ARROW ||
           mp_parser_peek(parser) == MP_TOKEN_RELATION || at_equals_sign(parser, left);
}

/* The rows of a derivation may end in commas. */
static void skip_comma_before_arrow(MpParser *parser, const MpExpression *left)
{
    MpParser ahead = *parser;

    if (mp_parser_accept(&ahead, MP_TOKEN_COMMA) && at_arrow(&ahead, left))
        *parser = ahead;
}

static bool accept_arrow(MpParser *parser, const MpExpression *left, MpWrittenArrow *arrow)
{
    if (!at_arrow(parser, left))
        return false;

    MpToken token = mp_parser_take(parser);
    *arrow = (MpWrittenArrow){token.relation, token.span};
    accept_letter(parser, left, arrow);
    mp_parser_skip_reason(parser);
    return true;
}

/* link := arrow (term | "..." (arrow term)?) reason? */
static bool accept_link(MpParser *parser, MpLint *lint, MpLink *link)
{
    if (parser->failed)
        return false;
    skip_comma_before_arrow(parser, link->left);
    link->line = parser->token.line;
    if (!accept_arrow(parser, link->left, &link->arrow))
        return false;
    if (mp_parser_accept(parser, MP_TOKEN_GAP)) {
        link->gap = parser->previous.span;
        if (!accept_arrow(parser, link->left, &link->after_gap))
            return true;
    }

    parser->follows_arrow = true;
    MpExpression *right = read_term(parser, lint);
    parser->follows_arrow = false;
    mp_parser_skip_reason(parser);
    g_ptr_array_add(parser->program->claimed, right);
    link->right = right;
    return true;
}

/* chain := term link* */
static void read_links(MpParser *parser, MpLint *lint, MpSymbol name)
{
    MpProgram *program = parser->program;
    MpExpression *first = read_term(parser, lint);
    guint before = program->links->len;

    mp_lint_expect_reducts(lint, true);
    for (MpLink link = {.left = first, .claim = name};
         link.left && accept_link(parser, lint, &link);
         link = (MpLink){.left = link.right, .claim = name}) {
        g_array_append_val(program->links, link);
        mp_lint_reason(program, first, &link);
    }
    mp_lint_expect_reducts(lint, false);
    if (program->links->len > before)
        mp_lint_first_link(lint, &g_array_index(program->links, MpLink, before),
                           program->links->len == before + 1);
    g_ptr_array_add(name || program->links->len > before ? program->claimed : program->terms,
                    first);

    /* Elsa lets a named claim be one term. It then says only what its keyword does. */
    if (name && program->links->len == before) {
        MpLink link = {.arrow = {{.kind = MP_LINK_EQUAL}, first->span},
                       .line = first->line,
                       .left = first,
                       .right = first,
                       .claim = name,
                       .is_implied = true};
        g_array_append_val(program->links, link);
    }
}

static bool uses_flawed_term(const MpProgram *program, guint first_term)
{
    for (guint i = first_term; i < program->claimed->len; i++)
        if (((const MpExpression *)program->claimed->pdata[i])->flawed)
            return true;
    return false;
}

/* The last term of a `claim` is often the sheet's, and so may be in either notation. Only `mark`
 * can tell. */
static void hand_down_details(MpProgram *program, const MpNamedClaim *claim)
{
    for (guint i = 0; i < claim->link_count; i++) {
        MpLink *link = &g_array_index(program->links, MpLink, claim->first_link + i);
        bool is_last = i + 1 == claim->link_count;
        bool is_translation = claim->link_count == 1 && link->arrow.relation.kind == MP_LINK_EQUAL;

        link->claim = claim->name;
        link->by_hand = claim->by_hand;
        link->ends_eval = is_last && claim->evaluates;
        if (!link->is_implied && (!is_last || claim->evaluates || is_translation))
            link->notation = claim->notation;
    }
}

MpSymbol mp_parser_claim_name(const MpParser *parser)
{
    MpHeading heading;

    mp_read_heading(parser->lexer.text + parser->token.offset, &heading);

    g_autofree char *name =
        g_utf8_normalize(heading.name, (gssize)heading.name_length, G_NORMALIZE_NFC);
    return mp_symbol(name);
}

/* named := heading (chain | question) */
static void read_named(MpParser *parser, MpLint *lint)
{
    MpProgram *program = parser->program;
    MpSymbol name = mp_parser_claim_name(parser);
    MpToken token = mp_parser_take(parser);
    MpHeading heading;

    mp_read_heading(parser->lexer.text + token.offset, &heading);

    MpNamedClaim claim = {.name = name,
                          .span = token.span,
                          .line = token.line,
                          .first_link = program->links->len,
                          .points = heading.points,
                          .evaluates = heading.evaluates,
                          .notation = heading.notation,
                          .by_hand = heading.by_hand || program->by_hand};
    if (heading.is_malformed) {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, token.span,
                    _("what stands in these parentheses cannot be read"));
        mp_suggest(&program->diagnostics, _("For example: %s"),
                   "claim twice (2.5 points, by hand, with indices):");
    }
    mp_lint_claim_name(lint, &claim);
    if (heading.asks) {
        MpLink link = mp_read_question(parser, lint, read_term);

        g_array_append_val(program->links, link);
    } else {
        read_links(parser, lint, claim.name);
    }
    claim.span.end = MAX(claim.span.end, parser->previous.span.end);
    claim.link_count = program->links->len - claim.first_link;
    hand_down_details(program, &claim);
    g_array_append_val(program->named, claim);
}

/* The keyword of a heading, as a name that nothing defines, with a colon or points after it. */
static bool at_broken_heading(const MpParser *parser)
{
    return parser->token.kind == MP_TOKEN_NAME &&
           mp_looks_like_heading(parser->lexer.text + parser->token.offset) &&
           !g_hash_table_contains(parser->defined, parser->token.symbol);
}

void mp_read_chain(MpParser *parser, MpLint *lint)
{
    MpProgram *program = parser->program;
    guint errors = program->diagnostics.counts[MP_SEVERITY_ERROR];
    guint first_term = program->claimed->len;
    guint first_link = program->links->len;
    bool is_named = parser->token.kind == MP_TOKEN_HEADING;

    if (is_named)
        read_named(parser, lint);
    else if (parser->token.kind == MP_TOKEN_ANSWER)
        mp_fail_on_stray_answer(parser);
    else if (at_broken_heading(parser))
        mp_parser_fail(parser, parser->token.span, mp_heading_advice(),
                       _("this heading cannot be read"));
    else
        read_links(parser, lint, NULL);
    mp_parser_expect_end(parser);
    if (program->diagnostics.counts[MP_SEVERITY_ERROR] == errors &&
        !uses_flawed_term(program, first_term))
        return;
    for (guint i = first_link; i < program->links->len; i++)
        g_array_index(program->links, MpLink, i).flawed = true;
    if (is_named)
        g_array_index(program->named, MpNamedClaim, program->named->len - 1).flawed = true;
}
