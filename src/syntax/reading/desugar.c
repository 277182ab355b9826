/* Each function here is one rule, and turns a node into what it stands for:
 *
 *   let x = t in s    (λx. s) t
 *   rec f = t         Y (λf. t)
 *   λθ p. s | r       λx. (λθ p. λz. s) x (r x),  with x and z fresh
 *   2                 λs. λz. s (s z)
 *
 * The parser makes a node after its children, so one loop over the nodes works from the leaves up.
 * Further sugar needs a kind of node, a rule here, and, if it is to be shown again,
 * notation/sugar.c.
 */
#include "syntax/reading/desugar.h"

#include "core/calls/recursion.h"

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

    cases->child[MP_FIRST]->is_case = true;
    cases->kind = MP_AST_ABSTRACTION;
    cases->style = MP_BINDS_UNSEEN;
    cases->binder = mp_binder_with_origin(mp_binder_single("x"),
                                          cases->binder ? cases->binder->origin : (MpOrigin){0});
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

void mp_desugar(MpProgram *program, MpExpression *expression)
{
    bool numbers_are_numerals = (program->uses & MP_USE_NUMERALS) && !expression->spells_indices;
    gsize end = expression->root ? program->node_count : 0;

    for (gsize number = expression->first_node; number < end; number++) {
        MpAst *node = mp_ast_numbered(program, number);

        if (node->kind == MP_AST_LET) {
            desugar_let(program, node);
        } else if (node->kind == MP_AST_REC) {
            desugar_rec(program, node);
            expression->makes_calls = program->has_recursion = true;
        } else if (node->kind == MP_AST_CASES) {
            desugar_cases(program, node);
            expression->makes_calls = program->has_cases = true;
        } else if (node->kind == MP_AST_NUMERAL || (node->is_bare && numbers_are_numerals)) {
            desugar_numeral(node);
        }
    }
}
