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
    } else if (node->kind == MP_AST_CASES) {
        node->binder = mp_binder_with_origin(mp_binder(0, NULL), origin);
        assign_to_case(abbreviation, node->child[MP_FIRST]);
        if (node->child[MP_SECOND]->kind == MP_AST_CASES)
            assign(abbreviation, node->child[MP_SECOND], MP_ORIGIN_INSIDE);
        else
            assign_to_case(abbreviation, node->child[MP_SECOND]);
    }
}

void mp_assign_origins(MpAbbreviation *abbreviation)
{
    MpAst *root = abbreviation->expression.root;

    if (root)
        assign(abbreviation, abbreviation->recursive ? root->child[MP_SECOND] : root,
               MP_ORIGIN_START);
}

GArray *mp_program_origins(const MpProgram *program)
{
    GArray *list = g_array_new(false, false, sizeof(MpWritten));

    for (guint i = program->borrowed; i < program->abbreviations->len; i++) {
        const MpAbbreviation *abbreviation = program->abbreviations->pdata[i];
        const GArray *cases = abbreviation->cases;

        for (guint32 part = MP_ORIGIN_START; part <= (cases ? cases->len : 0); part++) {
            MpWritten written = {{abbreviation->name, part},
                                 part ? g_array_index(cases, MpSpan, part - 1)
                                      : abbreviation->name_span};

            g_array_append_val(list, written);
        }
    }
    return list;
}
