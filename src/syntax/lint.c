#include "syntax/lint.h"

#include "syntax/text/characters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* How far each check looks, which keeps it linear. */
enum { NEAREST_BINDERS = 16, FIRST_SYMBOLS = 8, NEAREST_CASES = 32, LARGEST_PATTERN = 64 };

/* A free variable, at its first occurrence or at the first that looks like a slip. */
typedef struct {
    const MpAst *name;
    bool in_pattern;
    MpSymbol part_of;  /* a bound name that holds it, as xy holds x */
    bool run_together; /* each of its letters is bound, as in aa */
} Suspect;

struct MpLint {
    MpProgram *program;
    MpDiagnostics *diagnostics;
    GHashTable *defined;
    GPtrArray *suspects;
    GHashTable *suspected;    /* MpSymbol → Suspect */
    GHashTable *constructors; /* set of MpSymbol */
    GHashTable *claims;       /* MpSymbol → its line */
    bool reducts;
};

MpLint *mp_lint_new(MpProgram *program, GHashTable *defined)
{
    MpLint *lint = g_new(MpLint, 1);

    *lint = (MpLint){program,
                     &program->diagnostics,
                     defined,
                     g_ptr_array_new_with_free_func(g_free),
                     g_hash_table_new(NULL, NULL),
                     g_hash_table_new(NULL, NULL),
                     g_hash_table_new(NULL, NULL),
                     false};
    return lint;
}

void mp_lint_expect_reducts(MpLint *lint, bool reducts)
{
    lint->reducts = reducts;
}

void mp_lint_definition(MpLint *lint, const MpAbbreviation *abbreviation)
{
    const MpAbbreviation *earlier = g_hash_table_lookup(lint->defined, abbreviation->name);

    if (!earlier)
        return;
    mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, abbreviation->name_span,
                _("%s is defined twice, first on line %u"), abbreviation->name,
                earlier->expression.line);
    mp_suggest(lint->diagnostics, _("From here on this definition counts."));
}

void mp_lint_claim_name(MpLint *lint, const MpNamedClaim *claim)
{
    guint earlier = GPOINTER_TO_UINT(g_hash_table_lookup(lint->claims, claim->name));

    if (earlier)
        mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, claim->span,
                    _("the claim on line %u is called %s too"), earlier, claim->name);
    g_hash_table_insert(lint->claims, (gpointer)claim->name, GUINT_TO_POINTER(claim->line));
}

static void compare_with_binders(Suspect *suspect, MpEnclosingFunc enclosing, gpointer data)
{
    MpSymbol name = suspect->name->symbol;
    glong letters = g_utf8_strlen(name, -1);
    g_autoptr(GString) single_letters = g_string_new(NULL);

    for (guint distance = 0; distance < NEAREST_BINDERS && enclosing(data, distance); distance++) {
        const MpBinder *binder = enclosing(data, distance)->binder;

        for (guint32 j = 1; j <= MIN(binder->arity, FIRST_SYMBOLS); j++) {
            MpSymbol bound = mp_binder_name(binder, j);

            if (bound && !*g_utf8_next_char(bound))
                g_string_append(single_letters, bound);
            else if (bound && letters == 1 && strstr(bound, name) &&
                     !strpbrk(bound, "0123456789_'") && g_utf8_strlen(bound, -1) <= 4)
                suspect->part_of = bound;
        }
    }
    suspect->run_together = letters > 1;
    for (const char *p = name; *p; p = g_utf8_next_char(p))
        suspect->run_together &= g_utf8_strchr(single_letters->str, -1, g_utf8_get_char(p)) != NULL;
}

void mp_lint_free_symbol(MpLint *lint, const MpAst *name, bool in_pattern,
                         MpEnclosingFunc enclosing, gpointer data)
{
    Suspect *known =
        name->sort == MP_VARIABLE ? g_hash_table_lookup(lint->suspected, name->symbol) : NULL;
    bool is_new = name->sort == MP_VARIABLE
                      ? !known
                      : g_hash_table_add(lint->constructors, (gpointer)name->symbol);
    Suspect suspect = {.name = name, .in_pattern = in_pattern};

    if (is_new && mp_symbol_has_hat_inside(name->symbol)) {
        mp_diagnose(lint->diagnostics, MP_SEVERITY_WARNING, name->span,
                    _("%s is one name, with a circumflex inside it"), name->symbol);
        mp_suggest(lint->diagnostics,
                   _("If a matchable starts at that letter, put a space before it."));
    }
    if (name->sort == MP_MATCHABLE || (known && (known->part_of || known->run_together)))
        return;
    if (enclosing(data, 0))
        compare_with_binders(&suspect, enclosing, data);
    if (!known) {
        known = g_memdup2(&suspect, sizeof suspect);
        g_ptr_array_add(lint->suspects, known);
        g_hash_table_insert(lint->suspected, (gpointer)name->symbol, known);
    } else if (suspect.part_of || suspect.run_together) {
        *known = suspect;
    }
}

static bool looks_like_constructor(const MpLint *lint, const Suspect *suspect)
{
    MpSymbol name = suspect->name->symbol;
    gunichar second = g_utf8_get_char(g_utf8_next_char(name));

    if (g_unichar_isupper(g_utf8_get_char(name)) &&
        (suspect->in_pattern || g_unichar_islower(second)))
        return true;
    return (suspect->in_pattern || g_unichar_isalpha(second)) &&
           g_hash_table_contains(lint->constructors, name);
}

static void judge(MpLint *lint, const Suspect *suspect)
{
    MpDiagnostics *diagnostics = lint->diagnostics;
    MpSymbol name = suspect->name->symbol;
    MpSpan span = suspect->name->span;
    const MpAbbreviation *later = g_hash_table_lookup(lint->defined, name);

    if (mp_enumeration_find(lint->program->declared, name))
        return;
    if (later && later->name_span.start < span.start) {
        mp_diagnose(diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is used in its own definition, where it is a free variable"), name);
        mp_suggest(diagnostics, _("For recursion write: rec %s = …"), name);
    } else if (later) {
        mp_diagnose(diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is defined only further down, on line %u; here it is a free variable"),
                    name, later->expression.line);
        mp_suggest(diagnostics, _("Move the definition up."));
    } else if (suspect->part_of) {
        mp_diagnose(diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is free: the binder binds the single name %s"), name, suspect->part_of);
        mp_suggest(diagnostics, _("Put spaces between names: \\x y. x"));
    } else if (suspect->run_together) {
        mp_diagnose(diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is one free variable, not an application"), name);
        mp_suggest(diagnostics, _("Put spaces between names: \\x y. x"));
    } else if (looks_like_constructor(lint, suspect)) {
        mp_diagnose(diagnostics, MP_SEVERITY_WARNING, span,
                    _("%s is a free variable, not a constructor"), name);
        mp_suggest(diagnostics, _("A constructor has a hat: ^%s"), name);
    }
}

void mp_lint_finish(MpLint *lint)
{
    for (guint i = 0; i < lint->suspects->len; i++)
        judge(lint, lint->suspects->pdata[i]);
    g_ptr_array_unref(lint->suspects);
    g_hash_table_unref(lint->suspected);
    g_hash_table_unref(lint->constructors);
    g_hash_table_unref(lint->claims);
    g_free(lint);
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

void mp_lint_cases(MpLint *lint, const MpAst *cases)
{
    const MpAst *first = cases->child[MP_FIRST];

    for (guint i = 0;
         first->kind == MP_AST_ABSTRACTION && cases->kind == MP_AST_CASES && i < NEAREST_CASES;
         i++) {
        cases = cases->child[MP_SECOND];

        const MpAst *later = cases->kind == MP_AST_CASES ? cases->child[MP_FIRST] : cases;
        if (shadows(first, later)) {
            mp_diagnose(
                lint->diagnostics, MP_SEVERITY_WARNING, later->span,
                _("this case can never be reached: an earlier one matches all that it does"));
            mp_suggest(lint->diagnostics, _("Put the more specific case first."));
            return;
        }
    }
}
