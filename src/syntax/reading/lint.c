#include "syntax/reading/lint.h"

#include "syntax/lexing/headings.h"
#include "syntax/reading/desugar.h"
#include "syntax/reading/directives.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* How far each check looks, which keeps it linear. */
enum { NEAREST_CASES = 32, LARGEST_PATTERN = 64 };

#define TOGETHER N_("The equations of a function stand together. For a claim, write =β.")

struct MpLint {
    MpProgram *program;
    MpDiagnostics *diagnostics;
    GHashTable *defined;
    MpSlips *slips;
    GHashTable *claims; /* MpSymbol → its line */
    bool reducts, question, warned_of_numbers;
};

MpLint *mp_lint_new(MpProgram *program, GHashTable *defined)
{
    MpLint *lint = g_new(MpLint, 1);

    *lint = (MpLint){.program = program,
                     .diagnostics = &program->diagnostics,
                     .defined = defined,
                     .slips = mp_slips_new(program, defined),
                     .claims = g_hash_table_new(NULL, NULL)};
    return lint;
}

void mp_lint_expect_reducts(MpLint *lint, bool reducts)
{
    lint->reducts = reducts;
}

void mp_lint_expect_question(MpLint *lint, bool question)
{
    lint->reducts = lint->question = question;
}

bool mp_lint_is_in_question(const MpLint *lint)
{
    return lint->question;
}

/* Elsa refuses a name that is given twice. */
static MpSeverity severity_of_repeat(const MpLint *lint)
{
    return lint->program->uses & MP_USE_ELSA ? MP_SEVERITY_ERROR : MP_SEVERITY_WARNING;
}

/* After an equation with an error, the rest of its function is read as a new one. */
static void lint_scattered(MpLint *lint, const MpAbbreviation *earlier, const MpAbbreviation *later)
{
    if (!earlier->expression.root || !later->expression.root)
        return;
    mp_diagnose(lint->diagnostics, MP_SEVERITY_ERROR, later->name_span,
                _("%s is defined twice, first on line %u"), later->name, earlier->expression.line);
    mp_suggest(lint->diagnostics, _(TOGETHER));
}

void mp_lint_definition(MpLint *lint, const MpAbbreviation *abbreviation)
{
    const MpAbbreviation *earlier = g_hash_table_lookup(lint->defined, abbreviation->name);

    /* The prelude may be overridden, a sheet repeated, and a gap filled below it. */
    if (!earlier || !earlier->name_span.end || earlier->is_gap ||
        abbreviation->is_students != earlier->is_students)
        return;
    if (abbreviation->expression.has_equations) {
        lint_scattered(lint, earlier, abbreviation);
        return;
    }
    mp_diagnose(lint->diagnostics, severity_of_repeat(lint), abbreviation->name_span,
                _("%s is defined twice, first on line %u"), abbreviation->name,
                earlier->expression.line);
    if (severity_of_repeat(lint) == MP_SEVERITY_WARNING)
        mp_suggest(lint->diagnostics, _("From here on this definition counts."));
}

void mp_lint_claim_name(MpLint *lint, const MpNamedClaim *claim)
{
    guint earlier = GPOINTER_TO_UINT(g_hash_table_lookup(lint->claims, claim->name));

    if (!claim->span.end) /* it is the sheet's, which the text is to repeat */
        return;
    if (earlier) {
        mp_diagnose(lint->diagnostics, severity_of_repeat(lint), claim->span,
                    _("the claim on line %u is called %s too"), earlier, claim->name);
        mp_suggest(lint->diagnostics,
                   _("Only the last one is marked. Delete or rename the other."));
    }
    g_hash_table_insert(lint->claims, (gpointer)claim->name, GUINT_TO_POINTER(claim->line));
}

MpSlips *mp_lint_slips(const MpLint *lint)
{
    return lint->slips;
}

void mp_lint_finish(MpLint *lint)
{
    mp_slips_finish(lint->slips);
    g_hash_table_unref(lint->claims);
    g_free(lint);
}

/* I ≡ λx. x */
static void lint_equality(MpLint *lint, const MpLink *link)
{
    const MpAst *left = link->left->root;

    if (link->arrow.relation.kind != MP_LINK_EQUAL || !link->right || link->right->flawed ||
        (link->right->has_free_names && link->right->root->kind != MP_AST_ABSTRACTION))
        return;
    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, link->arrow.span,
                _("this is a claim, and does not define %s"), left->symbol);
    mp_suggest(lint->diagnostics, _("A definition is written name = term."));
    mp_offer_edit(lint->diagnostics, link->arrow.span, "=");
}

/* length ^nil = ^zero */
static void lint_equation(MpLint *lint, const MpLink *link, MpSymbol head)
{
    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, link->arrow.span,
                _("this is a claim, and does not define %s"), head);
    mp_suggest(lint->diagnostics,
               _("In a definition, only distinct variables stand before the =. For patterns write "
                 "cases: f = \\[] ^nil. a | \\[x,r] ^cons ^x ^r. b"));
}

/* fib 1 = 1, among the definitions but apart from the other equations of fib. */
static void lint_stray_equation(MpLint *lint, const MpLink *link, const MpAst *head)
{
    const GPtrArray *all = lint->program->abbreviations;
    guint last = all->len - 1;

    while (((const MpAbbreviation *)all->pdata[last])->is_group)
        last--;
    if (((const MpAbbreviation *)all->pdata[last])->name_span.start < head->span.start)
        return;
    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, link->arrow.span,
                _("this is a claim, and does not define %s"), head->written_as);
    mp_suggest(lint->diagnostics, _(TOGETHER));
}

/* A free variable at the head of a term stays there, so a claim in which it goes cannot hold. */
void mp_lint_first_link(MpLint *lint, const MpLink *link, bool is_only)
{
    const MpAst *head = link->left->root;
    const char *arrow = lint->program->text + link->arrow.span.start;

    if (link->claim || link->left->flawed)
        return;
    while (head->kind == MP_AST_APPLICATION)
        head = head->child[MP_FIRST];

    bool is_plain_equality =
        is_only && *arrow == '=' && link->arrow.span.end == link->arrow.span.start + 1;
    if (is_plain_equality && link->left->has_equations && head->kind == MP_AST_DEFINED)
        lint_stray_equation(lint, link, head);
    if (head->kind != MP_AST_NAME || head->sort != MP_VARIABLE ||
        mp_enumeration_find(lint->program->declared, head->symbol))
        return;

    bool is_kept = link->right && mp_expression_may_have_free(link->right, head->symbol);
    if (head == link->left->root && is_only) {
        lint_equality(lint, link);
    } else if (!is_kept && mp_is_heading_keyword(head->symbol, strlen(head->symbol))) {
        mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, head->span,
                    _("%s is a free variable here, and starts no heading"), head->symbol);
        mp_suggest(lint->diagnostics, "%s", mp_heading_advice());
    } else if (is_plain_equality) {
        lint_equation(lint, link, head->symbol);
    }
}

void mp_lint_number(MpLint *lint, const MpAst *index)
{
    if (lint->warned_of_numbers)
        return;
    lint->warned_of_numbers = true;

    g_autofree char *number = mp_span_text(lint->program->text, index->span);
    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, index->span,
                _("%s is a free index, not a numeral"), number);
    mp_suggest(lint->diagnostics, _("For Church numerals write %%use numerals."));
    mp_offer_use(lint->program, MP_USE_NUMERALS);
}

void mp_lint_digits(MpLint *lint, const MpAst *index, guint binders)
{
    char lowest = lint->program->uses & MP_USE_INDICES_FROM_0 ? '0' : '1';
    g_autofree char *digits = mp_span_text(lint->program->text, index->span);
    g_autoptr(GString) spaced = g_string_new(NULL);
    bool some_bound = false;

    for (const char *p = digits; *p; p++) {
        if (*p < lowest || *p > '9')
            return;
        some_bound |= (guint)(*p - lowest) < binders;
        g_string_append_printf(spaced, "%s%c", p > digits ? " " : "", *p);
    }
    if (!some_bound || !digits[1] || lint->reducts)
        return;
    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, index->span,
                _("%s is one free index, not an application"), digits);
    mp_suggest(lint->diagnostics, _("Write %s, or %%use letters."), spaced->str);
    mp_offer_edit(lint->diagnostics, index->span, spaced->str);
}

void mp_lint_semicolon(MpLint *lint, MpSpan span)
{
    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, span,
                _("; does not start a comment, so this line is read as a term"));
    mp_suggest(lint->diagnostics, _("A comment starts with -- or #."));
    mp_offer_edit(lint->diagnostics, span, "--");
}

void mp_lint_unbindable(MpLint *lint, const MpAst *abstraction, guint32 secondary)
{
    if (lint->reducts)
        return;

    MpSymbol name = mp_binder_name(abstraction->binder, secondary);
    g_autofree char *symbol = abstraction->style == MP_BINDS_INDICES
                                  ? g_strdup_printf("1_%u", secondary)
                                  : g_strdup(name ? name : "_");

    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, abstraction->span,
                _("the pattern can never bind %s, so no match can succeed"), symbol);
    mp_suggest(lint->diagnostics, _("Write ^%s in the pattern, or take the symbol off the binder."),
               symbol);
}

static bool is_bound_by(const MpAst *pattern, const MpAst *abstraction)
{
    return pattern->kind == MP_AST_BOUND && pattern->sort == MP_MATCHABLE &&
           pattern->bound_by == abstraction;
}

/* A test of whether a pattern matches all that a later one does. */
typedef struct {
    const MpAst *abstraction;
    guint64 bound; /* a bit for each secondary index met */
    guint nodes;
} Cover;

static bool covers(Cover *cover, const MpAst *p, const MpAst *q)
{
    if (++cover->nodes > LARGEST_PATTERN)
        return false;
    if (is_bound_by(p, cover->abstraction)) {
        guint64 bit = G_GUINT64_CONSTANT(1) << (p->secondary - 1);
        bool linear = !(cover->bound & bit);
        cover->bound |= bit;
        return linear;
    }
    if (!q || p->kind != q->kind)
        return false;
    if (p->kind == MP_AST_NUMBER)
        return p->primary == q->primary;
    if (p->kind == MP_AST_APPLICATION)
        return covers(cover, p->child[MP_FIRST], q->child[MP_FIRST]) &&
               covers(cover, p->child[MP_SECOND], q->child[MP_SECOND]);
    if (p->sort != MP_MATCHABLE || q->sort != MP_MATCHABLE)
        return false;
    return p->kind == MP_AST_NAME ? p->symbol == q->symbol
                                  : p->kind == MP_AST_INDEX && p->primary == q->primary;
}

static bool shadows(const MpAst *first, const MpAst *later)
{
    Cover cover = {.abstraction = first};

    if (!first->child[MP_FIRST])
        return true;
    return first->binder->arity < 64 &&
           covers(&cover, first->child[MP_FIRST],
                  later->kind == MP_AST_ABSTRACTION ? later->child[MP_FIRST] : NULL) &&
           cover.bound == (G_GUINT64_CONSTANT(1) << first->binder->arity) - 1;
}

static void require_abstraction(MpLint *lint, const MpAst *first)
{
    const MpAst *meaning =
        first->kind == MP_AST_DEFINED ? first->abbreviation->expression.root : first;

    if (!meaning || meaning->kind == MP_AST_ABSTRACTION)
        return;
    mp_diagnose(lint->diagnostics, MP_SEVERITY_ERROR, first->span,
                _("a case must be an abstraction"));
    mp_suggest(lint->diagnostics,
               _("| binds loosest: put parentheses round cases that are part of a larger term."));
}

void mp_lint_cases(MpLint *lint, const MpAst *cases)
{
    const MpAst *first = mp_written_case(cases, MP_FIRST);

    require_abstraction(lint, first);
    if (first->kind != MP_AST_ABSTRACTION || mp_ast_is_unseen_binder(first))
        return;
    for (guint i = 0; mp_ast_is_unseen_binder(cases) && i < NEAREST_CASES; i++) {
        cases = mp_written_case(cases, MP_SECOND);

        const MpAst *later =
            mp_ast_is_unseen_binder(cases) ? mp_written_case(cases, MP_FIRST) : cases;
        if (shadows(first, later)) {
            mp_diagnose(
                lint->diagnostics, MP_SEVERITY_WARNING, later->span,
                _("this case can never be reached: an earlier one matches all that it does"));
            mp_suggest(lint->diagnostics,
                       first->binder->role.kind
                           ? _("Put the more specific case first. A small name matches anything: a "
                               "constructor starts with a capital.")
                           : _("Put the more specific case first."));
            return;
        }
    }
}
