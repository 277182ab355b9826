/* Each function here is one rule, and turns a node into what it stands for:
 *
 *   let x = t in s    (λx. s) t
 *   rec f = t         Y (λf. t)
 *   λθ p. s | r       λx. (λθ p. λz. s) x (r x),  with x and z fresh
 *   2                 λs. λz. s (s z)
 *
 * And with `%use equations`:
 *
 *   2                       ^S (^S ^Z)
 *   [],  x : xs,  (a, b)    ^Nil,  ^Cons x xs,  ^Pair a b
 *   Just x -> s             λ[x] ^Just ^x. s
 *   case t of arms          (arms) t,  with bars between the arms
 *   if c then a else b      case c of True -> a | False -> b
 *   equations               see core/calls/equations.h
 *
 * The parser makes a node after its children, so one loop over the nodes works from the leaves up.
 * Further sugar needs a kind of node, a rule here, and, if it is to be shown again,
 * notation/sugar.c.
 */
#include "syntax/reading/desugar.h"

#include "core/calls/recursion.h"

#include <glib/gi18n-lib.h>

static void desugar_let(MpProgram *program, MpAst *let)
{
    MpAst *function = mp_ast_new(program, MP_AST_ABSTRACTION, let->span);

    function->style = MP_BINDS_NAMES;
    function->binder = let->binder;
    function->is_let = true;
    function->child[MP_SECOND] = let->child[MP_SECOND];
    let->kind = MP_AST_APPLICATION;
    let->child[MP_SECOND] = let->child[MP_FIRST];
    let->child[MP_FIRST] = function;
}

static void make_constant(MpAst *node, MpTerm *(*make)(guint32), MpMeasure measure)
{
    node->kind = MP_AST_CONSTANT;
    node->make = make;
    node->measure = measure;
}

static MpTerm *make_fixed_point(guint32 number G_GNUC_UNUSED)
{
    return mp_fixed_point();
}

static void desugar_rec(MpProgram *program, MpAst *rec)
{
    g_autoptr(MpTerm) y = mp_fixed_point();

    rec->kind = MP_AST_APPLICATION;
    rec->child[MP_FIRST] = mp_ast_new(program, MP_AST_CONSTANT, rec->span);
    make_constant(rec->child[MP_FIRST], make_fixed_point, (MpMeasure){y->size, y->depth});
}

static MpAst *applied_to_variable(MpProgram *program, MpAst *function, const MpAst *binder)
{
    MpAst *variable = mp_ast_new(program, MP_AST_BOUND, binder->span);

    variable->sort = MP_VARIABLE;
    variable->bound_by = binder;
    variable->secondary = 1;
    return mp_ast_pair(program, MP_AST_APPLICATION, binder->span, function, variable);
}

/* The first case may be a definition's name, so its λz can only be put in once it is built. */
static void desugar_cases(MpProgram *program, MpAst *cases)
{
    MpAst *first = applied_to_variable(program, cases->child[MP_FIRST], cases);
    MpAst *rest = applied_to_variable(program, cases->child[MP_SECOND], cases);
    const MpAst *arm = cases->child[MP_FIRST];

    cases->child[MP_FIRST]->is_case = true;
    cases->kind = MP_AST_ABSTRACTION;
    cases->style = MP_BINDS_UNSEEN;
    cases->binder = mp_binder_with_origin(mp_binder_single("x"),
                                          cases->binder ? cases->binder->origin : (MpOrigin){0});
    if (arm->kind == MP_AST_ABSTRACTION && arm->binder->role.kind)
        cases->binder = mp_binder_with_role(cases->binder, arm->binder->role);
    cases->child[MP_FIRST] = NULL;
    cases->child[MP_SECOND] = mp_ast_pair(program, MP_AST_APPLICATION, cases->span, first, rest);
}

const MpAst *mp_written_case(const MpAst *node, MpSide side)
{
    return mp_ast_is_unseen_binder(node) ? node->child[MP_SECOND]->child[side]->child[MP_FIRST]
                                         : NULL;
}

static MpTerm *make_numeral(guint32 number)
{
    MpTerm *body = mp_index(MP_VARIABLE, 1, 1);

    for (guint32 i = 0; i < number; i++)
        body = mp_application(mp_index(MP_VARIABLE, 2, 1), body);
    return mp_lambda(mp_binder_single("s"), mp_lambda(mp_binder_single("z"), body));
}

/* A few digits can stand for more nodes than there is room for, so it is measured and not built. */
static void desugar_numeral(MpAst *numeral)
{
    guint32 number = MIN(numeral->primary, MP_MAX_SIZE);

    make_constant(
        numeral, make_numeral,
        (MpMeasure){MIN(2 * number + 5, MP_MAX_SIZE + 1), MIN(number + 2, mp_nesting_limit() + 1)});
}

static void make_constructor(MpAst *node, const char *name)
{
    node->kind = MP_AST_NAME;
    node->sort = MP_MATCHABLE;
    node->symbol = mp_symbol(name);
    node->is_implied = true;
}

static MpAst *new_constructor(MpProgram *program, MpSpan span, const char *name)
{
    MpAst *node = mp_ast_new(program, MP_AST_NAME, span);

    make_constructor(node, name);
    return node;
}

static void desugar_infix(MpProgram *program, MpAst *node, const char *constructor)
{
    node->kind = MP_AST_APPLICATION;
    node->child[MP_FIRST] =
        mp_ast_pair(program, MP_AST_APPLICATION, node->span,
                    new_constructor(program, node->span, constructor), node->child[MP_FIRST]);
}

static void report_repeated(MpProgram *program, const MpAst *name)
{
    mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, name->span,
                _("%s is bound twice, so this pattern could never match"), name->symbol);
    mp_suggest(&program->diagnostics,
               _("Give one of them another name, and compare the two with a function."));
}

/* Turns the small names and each _ into matchables, and lists their symbols from left to right.
 * False if a name is there twice. */
static bool bind_pattern(MpProgram *program, MpAst *pattern, GPtrArray *names)
{
    g_autoptr(GPtrArray) ahead = g_ptr_array_new();
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);

    for (g_ptr_array_add(ahead, pattern); ahead->len;) {
        MpAst *node = g_ptr_array_steal_index(ahead, ahead->len - 1);

        if (node->kind == MP_AST_APPLICATION) {
            g_ptr_array_add(ahead, node->child[MP_SECOND]);
            g_ptr_array_add(ahead, node->child[MP_FIRST]);
        } else if (node->is_wildcard) {
            g_ptr_array_add(names, NULL);
            node->secondary = names->len;
        } else if (mp_ast_is_pattern_variable(node)) {
            node->sort = MP_MATCHABLE;
            if (g_hash_table_add(listed, (gpointer)node->symbol)) {
                g_ptr_array_add(names, (gpointer)node->symbol);
            } else if (program->rules != MP_RULES_NON_LINEAR) {
                report_repeated(program, node);
                return false;
            }
        }
    }
    return true;
}

/* A binder that is new in the text, with the origin and the role of another. */
static const MpBinder *binder_like(MpProgram *program, const MpBinder *model, guint32 arity,
                                   const MpSymbol *names)
{
    const MpBinder *binder = mp_binder_written(arity, names, program->binder_count++);

    return mp_binder_with_role(mp_binder_with_origin(binder, model->origin), model->role);
}

static bool desugar_arm(MpProgram *program, MpAst *arm)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();

    if (!bind_pattern(program, arm->child[MP_FIRST], names))
        return false;
    if (names->len > program->most_symbols) {
        mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, arm->span,
                    _("a binder can bind at most %'d symbols"), (int)program->most_symbols);
        return false;
    }
    program->widest_binder = MAX(program->widest_binder, names->len);
    arm->kind = MP_AST_ABSTRACTION;
    arm->style = MP_BINDS_NAMES;
    arm->binder = binder_like(program, arm->binder, names->len, (const MpSymbol *)names->pdata);
    return true;
}

static void desugar_match(MpAst *match)
{
    MpAst *subject = match->child[MP_FIRST];

    match->kind = MP_AST_APPLICATION;
    match->child[MP_FIRST] = match->child[MP_SECOND];
    match->child[MP_SECOND] = subject;
}

/* An `if` shows no binder, so no index counts these. */
static void make_branch(MpProgram *program, MpAst *branches, MpSide side, MpRoleKind kind)
{
    MpAst *body = branches->child[side];
    MpAst *pattern = new_constructor(program, body->span, kind == MP_ROLE_THEN ? "True" : "False");
    MpAst *arm = mp_ast_pair(program, MP_AST_ABSTRACTION, body->span, pattern, body);
    MpOrigin within = branches->binder ? branches->binder->role.within : (MpOrigin){0};

    arm->style = MP_BINDS_NOTHING;
    arm->binder = mp_binder_with_role(mp_binder(0, NULL),
                                      (MpRole){.kind = kind, .parameters = 1, .within = within});
    branches->child[side] = arm;
}

static void desugar_branches(MpProgram *program, MpAst *branches)
{
    make_branch(program, branches, MP_FIRST, MP_ROLE_THEN);
    make_branch(program, branches, MP_SECOND, MP_ROLE_ELSE);
    desugar_cases(program, branches);
}

/* The λ for one parameter of a function, from 1. It has no body yet. */
static MpAst *new_parameter(MpProgram *program, const MpAst *function, guint32 number,
                            MpSymbol name)
{
    MpAst *lambda = mp_ast_new(program, MP_AST_ABSTRACTION, function->span);
    MpBinder model = *function->binder;

    model.role.parameters -= number - 1;
    model.origin.part = number == 1 ? MP_ORIGIN_START : MP_ORIGIN_INSIDE;
    lambda->style = MP_BINDS_NAMES;
    lambda->binder = binder_like(program, &model, 1, &name);
    return lambda;
}

/* f x y = s */
static MpAst *abstract_names(MpProgram *program, const MpAst *function, const MpAst *equation)
{
    MpAst *body = equation->child[MP_SECOND];
    const MpAst *left = equation->child[MP_FIRST];

    for (guint32 number = function->binder->role.parameters; number > 0; number--) {
        const MpAst *name = left->child[MP_SECOND];
        MpAst *lambda =
            new_parameter(program, function, number, name->is_wildcard ? NULL : name->symbol);

        lambda->span = name->span;
        lambda->child[MP_SECOND] = body;
        body = lambda;
        left = left->child[MP_FIRST];
    }
    return body;
}

/* λa1. λa2. cases (^Args a1 a2) */
static MpAst *gather_parameters(MpProgram *program, const MpAst *function)
{
    MpAst *compound = new_constructor(program, function->span, "Args");
    MpAst *whole = NULL;
    MpAst **body = &whole;

    for (guint32 number = 1; number <= function->binder->role.parameters; number++) {
        g_autofree char *name = g_strdup_printf("a%u", number);
        MpAst *lambda = new_parameter(program, function, number, mp_symbol(name));

        lambda->style = MP_BINDS_NOTHING;
        compound = applied_to_variable(program, compound, lambda);
        *body = lambda;
        body = &lambda->child[MP_SECOND];
    }
    *body = mp_ast_pair(program, MP_AST_APPLICATION, function->span, function->child[MP_SECOND],
                        compound);
    return whole;
}

/* Its equations are cases by now, and with one parameter they are all that it takes. */
static MpAst *desugar_function(MpProgram *program, const MpAst *function)
{
    MpRole role = function->binder->role;

    if (role.kind == MP_ROLE_GATHERER)
        return gather_parameters(program, function);
    return role.parameters > 1 ? abstract_names(program, function, function->child[MP_SECOND])
                               : function->child[MP_SECOND];
}

/* False after an error. */
static bool desugar_node(MpProgram *program, MpExpression *expression, MpAst *node)
{
    MpAstKind kind = node->kind;

    if (kind == MP_AST_REC)
        expression->makes_calls = program->has_recursion = true;
    if (kind == MP_AST_CASES || kind == MP_AST_IF || kind == MP_AST_MATCH ||
        kind == MP_AST_FUNCTION)
        expression->makes_calls = program->has_cases = true;

    switch (kind) {
    case MP_AST_LET:
        desugar_let(program, node);
        break;
    case MP_AST_REC:
        desugar_rec(program, node);
        break;
    case MP_AST_CASES:
        desugar_cases(program, node);
        break;
    case MP_AST_NUMERAL:
        if (expression->has_equations)
            node->kind = MP_AST_NUMBER;
        else
            desugar_numeral(node);
        break;
    case MP_AST_NIL:
    case MP_AST_ARGUMENTS:
        make_constructor(node, kind == MP_AST_NIL ? "Nil" : "Args");
        break;
    case MP_AST_CONS:
    case MP_AST_PAIR:
        desugar_infix(program, node, kind == MP_AST_CONS ? "Cons" : "Pair");
        break;
    case MP_AST_ARM:
        return desugar_arm(program, node);
    case MP_AST_BRANCHES:
        desugar_branches(program, node);
        break;
    case MP_AST_IF:
    case MP_AST_MATCH:
        desugar_match(node);
        break;
    case MP_AST_FUNCTION:
        expression->root = desugar_function(program, node);
        break;
    default:
        break;
    }
    return true;
}

void mp_desugar(MpProgram *program, MpExpression *expression)
{
    bool has_numbers = ((program->uses & MP_USE_NUMERALS) || expression->has_equations) &&
                       !expression->spells_indices;
    gsize end = expression->root ? program->node_count : 0;

    for (gsize number = expression->first_node; number < end && expression->root; number++) {
        MpAst *node = mp_ast_numbered(program, number);

        if (node->is_bare && has_numbers)
            node->kind = MP_AST_NUMERAL;
        if (!desugar_node(program, expression, node))
            expression->root = NULL;
    }
}
