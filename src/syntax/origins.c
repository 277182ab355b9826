#include "syntax/origins.h"

#include "syntax/ast.h"

static void assign(MpAbbreviation *abbreviation, MpAst *node, guint32 part);

static void assign_to_case(MpAbbreviation *abbreviation, MpAst *node)
{
    MpSpan span = {node->span.start, MAX(node->end, node->span.end)};

    if (!abbreviation->cases)
        abbreviation->cases = g_array_new(false, false, sizeof(MpSpan));
    g_array_append_val(abbreviation->cases, span);
    assign(abbreviation, node, abbreviation->cases->len);
}

/* Only what a call goes through gets an origin: bodies and cases, but no argument. */
static void assign(MpAbbreviation *abbreviation, MpAst *node, guint32 part)
{
    MpOrigin origin = {abbreviation->name, part};

    if (node->kind == MP_AST_ABSTRACTION) {
        node->binder = mp_binder_with_origin(node->binder, origin);
        assign(abbreviation, node->child[MP_SECOND], MP_ORIGIN_INSIDE);
    } else if (node->kind == MP_AST_ARM) {
        node->binder = mp_binder_with_origin(node->binder, origin);
    } else if (node->kind == MP_AST_FUNCTION) {
        node->binder = mp_binder_with_origin(node->binder, origin);
        if (node->binder->role.kind != MP_ROLE_GATHERER)
            assign(abbreviation, node->child[MP_SECOND], part);
        else if (node->child[MP_SECOND]->kind == MP_AST_CASES)
            assign(abbreviation, node->child[MP_SECOND], MP_ORIGIN_INSIDE);
        else
            assign_to_case(abbreviation, node->child[MP_SECOND]);
    } else if (node->kind == MP_AST_CASES) {
        node->binder = mp_binder_with_origin(mp_binder(0, NULL), origin);
        assign_to_case(abbreviation, node->child[MP_FIRST]);
        if (node->child[MP_SECOND]->kind == MP_AST_CASES)
            assign(abbreviation, node->child[MP_SECOND], MP_ORIGIN_INSIDE);
        else
            assign_to_case(abbreviation, node->child[MP_SECOND]);
    }
}

static bool is_case(MpOrigin origin)
{
    return origin.definition && origin.part != MP_ORIGIN_START && origin.part != MP_ORIGIN_INSIDE;
}

/* Tells each nameless function which equation or case holds it. A node is made after its children,
 * so what one of those holds comes just before it. */
static void place_inner_functions(const MpProgram *program, const MpAbbreviation *abbreviation)
{
    MpOrigin within = {abbreviation->name, MP_ORIGIN_START};

    for (gsize number = program->node_count; number-- > abbreviation->expression.first_node;) {
        MpAst *node = mp_ast_numbered(program, number);

        if (node->kind != MP_AST_ARM && node->kind != MP_AST_BRANCHES &&
            node->kind != MP_AST_ABSTRACTION)
            continue;

        const MpBinder *binder = node->binder ? node->binder : mp_binder(0, NULL);
        MpRole role = binder->role;
        role.within = within;
        if (role.kind == MP_ROLE_EQUATION || is_case(binder->origin))
            within = binder->origin;
        else if (!binder->origin.definition)
            node->binder = mp_binder_with_role(binder, role);
    }
}

void mp_assign_origins(const MpProgram *program, MpAbbreviation *abbreviation)
{
    MpAst *root = abbreviation->expression.root;

    if (!root)
        return;
    assign(abbreviation, root->kind == MP_AST_REC ? root->child[MP_SECOND] : root, MP_ORIGIN_START);
    place_inner_functions(program, abbreviation);
}

GArray *mp_program_origins(const MpProgram *program)
{
    GArray *list = g_array_new(false, false, sizeof(MpWritten));

    for (guint i = program->borrowed; i < program->abbreviations->len; i++) {
        const MpAbbreviation *abbreviation = program->abbreviations->pdata[i];
        const GArray *cases = abbreviation->cases;

        if (abbreviation->is_group)
            continue;
        for (guint32 part = MP_ORIGIN_START; part <= (cases ? cases->len : 0); part++) {
            MpWritten written = {{abbreviation->name, part},
                                 part ? g_array_index(cases, MpSpan, part - 1)
                                      : abbreviation->name_span};

            g_array_append_val(list, written);
        }
    }
    return list;
}
