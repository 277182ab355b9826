#include "syntax/reading/resolve.h"

#include "core/calls/recursion.h"
#include "syntax/reading/directives.h"

#include <glib/gi18n-lib.h>

/* A symbol of a binder in scope. */
typedef struct Listed Listed;
struct Listed {
    const MpAst *binder;
    guint32 secondary;
    bool occurs;
    Listed *hidden;
};

typedef struct {
    const MpAst *binder;
    Listed *symbols;
} Scope;

typedef struct {
    MpProgram *program;
    MpDiagnostics *diagnostics;
    GHashTable *defined;
    MpLint *lint;
    MpExpression *expression;
    GHashTable *names[2]; /* by sort, MpSymbol → Listed */
    GArray *scopes[2];    /* by sort, the Scope of each binder that an index counts */
    const MpAst *first_name, *first_index;
    const MpAst *first_number; /* a free index that is bare */
    MpSymbol defining;         /* by the `let` whose function this lies in */
    bool uses_named_definition;
    guint32 symbols;
    bool too_deep;
} Resolver;

static MpMeasure resolve(Resolver *resolver, MpAst *node, guint32 depth);

static MpMeasure join(MpMeasure first, MpMeasure second)
{
    return (MpMeasure){MIN(1 + first.size + second.size, MP_MAX_SIZE + 1),
                       MIN(1 + MAX(first.depth, second.depth), mp_nesting_limit() + 1)};
}

static void note_notation(Resolver *resolver, const MpAst *node, bool indexed)
{
    const MpAst **first = indexed ? &resolver->first_index : &resolver->first_name;

    if (*first)
        return;
    *first = node;
    resolver->expression->notations |= indexed ? MP_WITH_INDICES : MP_WITH_NAMES;
    resolver->expression->notations_throughout |= indexed ? MP_WITH_INDICES : MP_WITH_NAMES;
    if (resolver->first_index && resolver->first_name) {
        mp_diagnose(resolver->diagnostics, MP_SEVERITY_ERROR, node->span,
                    _("names and indices are mixed in one term"));
        if (node->is_raised) {
            mp_suggest(resolver->diagnostics, "%s", mp_no_powers_sentence());
            return;
        }
        mp_suggest(resolver->diagnostics,
                   _("Numbers are de Bruijn indices, not numerals, unless the file has %%use "
                     "numerals. A \\ without a name binds an index."));
        if (!resolver->expression->spells_indices)
            mp_offer_use(resolver->program, MP_USE_NUMERALS);
    }
}

static void bind(MpAst *node, Listed *listed)
{
    listed->occurs = true;
    node->kind = MP_AST_BOUND;
    node->bound_by = listed->binder;
    node->secondary = listed->secondary;
}

/* Y F unrolls to (λx. F (x x)) (λx. F (x x)). */
static MpMeasure measure_unrolled(const MpExpression *rec)
{
    g_autoptr(MpTerm) y = mp_fixed_point();
    MpMeasure half = {rec->size - y->size + 5, rec->depth + 1};

    return join(half, half);
}

static MpMeasure use_definition(Resolver *resolver, MpAst *node, MpAbbreviation *abbreviation)
{
    const MpAst *root = abbreviation->expression.root;

    resolver->expression->flawed |= abbreviation->expression.flawed;
    resolver->expression->notations_throughout |= abbreviation->expression.notations_throughout;
    if (abbreviation->is_students)
        resolver->expression->notations |= abbreviation->expression.notations;
    if (!resolver->expression->awaits)
        resolver->expression->awaits = abbreviation->expression.awaits;
    /* An alias stands for what it names, so that a chain of them has no depth. */
    if (root && root->kind == MP_AST_DEFINED) {
        node->starred |= root->starred;
        abbreviation = root->abbreviation;
    }
    node->kind = MP_AST_DEFINED;
    node->written_as = node->symbol;
    node->abbreviation = abbreviation;

    const MpExpression *expansion = &abbreviation->expression;
    resolver->uses_named_definition |= !expansion->indexed;
    resolver->expression->makes_calls |= expansion->makes_calls;
    resolver->expression->has_free_names |= expansion->has_free_names;
    resolver->expression->has_free_indices |= expansion->has_free_indices;
    if (!node->starred || !expansion->root)
        return (MpMeasure){expansion->size, expansion->depth};

    /* In G ^name it is the group that unrolls. */
    const MpAst *group = expansion->root->child[MP_FIRST];
    return group->kind == MP_AST_DEFINED
               ? join(measure_unrolled(&group->abbreviation->expression), (MpMeasure){1, 0})
               : measure_unrolled(expansion);
}

static const MpAst *enclosing_binder(gpointer data, guint distance)
{
    const GArray *scopes = ((const Resolver *)data)->scopes[MP_VARIABLE];

    return distance < scopes->len ? g_array_index(scopes, Scope, scopes->len - 1 - distance).binder
                                  : NULL;
}

/* Out of line, to keep the frames of the recursion small. */
G_GNUC_NO_INLINE static void note_free(Resolver *resolver, const MpAst *name)
{
    MpSurroundings surroundings = {resolver->scopes[MP_MATCHABLE]->len > 0,
                                   resolver->expression->is_definition,
                                   name->symbol == resolver->defining, enclosing_binder, resolver};

    if (!mp_lint_is_in_question(resolver->lint))
        mp_slips_note_free(mp_lint_slips(resolver->lint), name, &surroundings);
}

static void note_constructor(Resolver *resolver, const MpAst *node)
{
    resolver->expression->has_free_names = true;
    mp_slips_note_constructor(mp_lint_slips(resolver->lint), node,
                              resolver->scopes[MP_MATCHABLE]->len > 0);
}

static MpMeasure resolve_name(Resolver *resolver, MpAst *node)
{
    if (node->is_implied) {
        note_constructor(resolver, node);
        return (MpMeasure){1, 0};
    }

    Listed *listed = g_hash_table_lookup(resolver->names[node->sort], node->symbol);
    MpAbbreviation *abbreviation =
        node->sort == MP_VARIABLE ? g_hash_table_lookup(resolver->defined, node->symbol) : NULL;

    resolver->expression->spells_patterns |= node->sort == MP_MATCHABLE;
    if (node->starred && (listed || !abbreviation || !abbreviation->recursive)) {
        mp_diagnose(resolver->diagnostics, MP_SEVERITY_ERROR, node->span,
                    _("only the name of a “rec” definition can take a *"));
    } else if (listed) {
        bind(node, listed);
    } else if (abbreviation) {
        return use_definition(resolver, node, abbreviation);
    } else {
        if (resolver->expression->has_equations && mp_is_capitalised(node->symbol))
            node->sort = MP_MATCHABLE;
        if (resolver->expression->has_equations && node->sort == MP_MATCHABLE)
            note_constructor(resolver, node);
        note_notation(resolver, node, false);
        resolver->expression->has_free_names = true;
        if (node->sort == MP_VARIABLE && g_str_equal(node->symbol, "free"))
            mp_diagnose(resolver->diagnostics, MP_SEVERITY_ERROR, node->span,
                        _("“free” is a keyword, and cannot be a free variable"));
        else if (resolver->expression->is_definition && (resolver->program->uses & MP_USE_ELSA))
            mp_diagnose(
                resolver->diagnostics, MP_SEVERITY_ERROR, node->span,
                _("%s is not defined above, and Elsa allows no free variable in a definition"),
                node->symbol);
        else
            note_free(resolver, node);
    }
    return (MpMeasure){1, 0};
}

static void resolve_index(Resolver *resolver, MpAst *node)
{
    MpDiagnostics *diagnostics = resolver->diagnostics;
    const GArray *scopes = resolver->scopes[node->sort];
    const char *hat = node->sort == MP_MATCHABLE ? "^" : "";

    resolver->expression->spells_patterns |= !node->is_bare;
    if (!node->is_wildcard)
        note_notation(resolver, node, true);
    if (node->is_bare && (resolver->program->uses & MP_USE_INDICES_FROM_0))
        node->primary += node->primary < G_MAXUINT32;
    if (!node->primary || !node->secondary) {
        mp_diagnose(diagnostics, MP_SEVERITY_ERROR, node->span, _("indices start at 1"));
        mp_suggest(diagnostics,
                   _("The nearest binder is 1, not 0, unless the file has %%use indices-from-0."));
        if (node->is_bare && resolver->expression->spells_indices)
            mp_offer_use(resolver->program, MP_USE_INDICES_FROM_0);
    } else if (node->primary > scopes->len + MP_MAX_FREE || node->secondary > MP_MAX_ARITY) {
        mp_diagnose(diagnostics, MP_SEVERITY_ERROR, node->span, _("the index is too large"));
        mp_suggest(diagnostics, _("A free index can be at most %'d, and a secondary index %'d."),
                   MP_MAX_FREE, MP_MAX_ARITY);
    } else if (node->primary > scopes->len) {
        if (node->secondary > 1)
            mp_diagnose(diagnostics, MP_SEVERITY_ERROR, node->span,
                        _("%s%u_%u is free, and a free index must have secondary index 1"), hat,
                        node->primary, node->secondary);
        if (node->is_bare && !resolver->first_number)
            resolver->first_number = node;
        if (node->is_bare && node->primary >= 10)
            mp_lint_digits(resolver->lint, node, scopes->len);
        node->primary -= scopes->len;
        resolver->expression->has_free_indices = true;
    } else {
        const Scope *scope = &g_array_index(scopes, Scope, scopes->len - node->primary);

        if (node->secondary <= scope->binder->binder->arity) {
            bind(node, &scope->symbols[node->secondary - 1]);
        } else if (!mp_diagnostics_full(diagnostics, MP_SEVERITY_ERROR)) {
            MpLocation binder = mp_locate(resolver->program->text, scope->binder->span.start);
            mp_diagnose(
                diagnostics, MP_SEVERITY_ERROR, node->span,
                _("%s%u_%u has secondary index %u, but its binder (line %u, column %u) binds %u"),
                hat, node->primary, node->secondary, node->secondary, binder.line, binder.column,
                scope->binder->binder->arity);
        }
    }
}

static void enter_scope(Resolver *resolver, Scope scope, MpKind sort)
{
    const MpBinder *binder = scope.binder->binder;

    for (guint32 j = 0; j < binder->arity; j++) {
        gpointer name = (gpointer)mp_binder_name(binder, j + 1);

        scope.symbols[j] = (Listed){scope.binder, j + 1, false,
                                    name ? g_hash_table_lookup(resolver->names[sort], name) : NULL};
        if (name)
            g_hash_table_insert(resolver->names[sort], name, &scope.symbols[j]);
    }
    if (scope.binder->style != MP_BINDS_RECURSION)
        g_array_append_val(resolver->scopes[sort], scope);
}

static void leave_scope(Resolver *resolver, Scope scope, MpKind sort)
{
    const MpBinder *binder = scope.binder->binder;

    for (guint32 j = 0; binder->names && j < binder->arity; j++)
        g_hash_table_insert(resolver->names[sort], (gpointer)binder->names[j],
                            scope.symbols[j].hidden);
    if (scope.binder->style != MP_BINDS_RECURSION)
        g_array_set_size(resolver->scopes[sort], resolver->scopes[sort]->len - 1);
}

static MpMeasure resolve_abstraction(Resolver *resolver, MpAst *node, guint32 depth)
{
    guint32 arity = node->binder->arity;

    /* \_100000 costs a few bytes to write, so the symbols are counted too. */
    resolver->symbols = MIN(resolver->symbols + arity, MP_MAX_SIZE + 1);
    if (resolver->symbols > MP_MAX_SIZE)
        return (MpMeasure){MP_MAX_SIZE + 1, 0};

    g_autofree Listed *symbols = g_new(Listed, arity + 1);
    Scope scope = {node, symbols};
    MpMeasure pattern = {1, 0};

    if (node->style != MP_BINDS_RECURSION)
        note_notation(resolver, node, node->style == MP_BINDS_INDICES);
    if (node->child[MP_FIRST]) {
        guint errors = resolver->diagnostics->counts[MP_SEVERITY_ERROR];
        guint32 unbindable = 0;

        resolver->expression->spells_patterns = true;
        enter_scope(resolver, scope, MP_MATCHABLE);
        pattern = resolve(resolver, node->child[MP_FIRST], depth + 1);
        leave_scope(resolver, scope, MP_MATCHABLE);
        while (unbindable < arity && symbols[unbindable].occurs)
            unbindable++;
        if (unbindable < arity && errors == resolver->diagnostics->counts[MP_SEVERITY_ERROR])
            mp_lint_unbindable(resolver->lint, node, unbindable + 1);
    }
    enter_scope(resolver, scope, MP_VARIABLE);
    MpMeasure body = resolve(resolver, node->child[MP_SECOND], depth + 1);
    leave_scope(resolver, scope, MP_VARIABLE);
    node->is_unused = arity && !symbols[0].occurs;
    if (node->is_unused && !node->child[MP_FIRST] && !node->is_let && node->style == MP_BINDS_NAMES)
        mp_slips_note_unused(mp_lint_slips(resolver->lint), node);
    return join(pattern, body);
}

static MpMeasure resolve_application(Resolver *resolver, MpAst *node, guint32 depth)
{
    MpMeasure function = resolve(resolver, node->child[MP_FIRST], depth + 1);
    MpSymbol outer = resolver->defining;

    if (node->child[MP_FIRST]->is_let && node->child[MP_SECOND]->kind == MP_AST_ABSTRACTION)
        resolver->defining = mp_binder_name(node->child[MP_FIRST]->binder, 1);

    MpMeasure argument = resolve(resolver, node->child[MP_SECOND], depth + 1);
    resolver->defining = outer;
    return join(function, argument);
}

/* Nothing that is written refers to it, so it opens no scope. */
static MpMeasure resolve_unseen_binder(Resolver *resolver, MpAst *node, guint32 depth)
{
    MpAst *written = node->child[MP_FIRST];
    MpMeasure pattern = written ? resolve(resolver, written, depth + 1) : (MpMeasure){1, 0};
    MpMeasure body = resolve(resolver, node->child[MP_SECOND], depth + 1);

    if (!resolver->too_deep && node->style == MP_BINDS_UNSEEN)
        mp_lint_cases(resolver->lint, node);
    return join(pattern, body);
}

static MpMeasure resolve_number(Resolver *resolver, const MpAst *node)
{
    guint32 number = MIN(node->primary, MP_MAX_SIZE);

    note_constructor(resolver, node);
    return (MpMeasure){MIN(2 * number + 1, MP_MAX_SIZE + 1), MIN(number, mp_nesting_limit() + 1)};
}

static MpMeasure resolve_node(Resolver *resolver, MpAst *node, guint32 depth)
{
    switch (node->kind) {
    case MP_AST_NAME:
        return resolve_name(resolver, node);
    case MP_AST_INDEX:
        resolve_index(resolver, node);
        return (MpMeasure){1, 0};
    case MP_AST_APPLICATION:
        return resolve_application(resolver, node, depth);
    case MP_AST_ABSTRACTION:
        return node->style == MP_BINDS_UNSEEN || node->style == MP_BINDS_NOTHING
                   ? resolve_unseen_binder(resolver, node, depth)
                   : resolve_abstraction(resolver, node, depth);
    case MP_AST_CONSTANT:
        return node->measure;
    case MP_AST_NUMBER:
        return resolve_number(resolver, node);
    default:
        return (MpMeasure){1, 0};
    }
}

static MpMeasure resolve(Resolver *resolver, MpAst *node, guint32 depth)
{
    resolver->too_deep |= depth > mp_nesting_limit();
    if (resolver->too_deep)
        return (MpMeasure){1, mp_nesting_limit() + 1};

    MpMeasure measure = resolve_node(resolver, node, depth);
    /* A case gains a λz. */
    return node->is_case ? join((MpMeasure){1, 0}, measure) : measure;
}

void mp_resolve(MpProgram *program, GHashTable *defined, MpLint *lint, MpExpression *expression)
{
    Resolver resolver = {.program = program,
                         .diagnostics = &program->diagnostics,
                         .defined = defined,
                         .lint = lint,
                         .expression = expression};
    guint errors = program->diagnostics.counts[MP_SEVERITY_ERROR];

    expression->flawed = !expression->root;
    if (!expression->root)
        return;
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++) {
        resolver.names[sort] = g_hash_table_new(NULL, NULL);
        resolver.scopes[sort] = g_array_new(false, false, sizeof(Scope));
    }

    MpMeasure measure = resolve(&resolver, expression->root, 0);
    expression->indexed = resolver.first_index != NULL;
    expression->flawed |= program->diagnostics.counts[MP_SEVERITY_ERROR] > errors;
    if (resolver.first_number && resolver.uses_named_definition && !expression->spells_indices &&
        !expression->flawed)
        mp_lint_number(lint, resolver.first_number);
    expression->size = measure.size;
    expression->depth = measure.depth;
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++) {
        g_hash_table_unref(resolver.names[sort]);
        g_array_unref(resolver.scopes[sort]);
    }
}
