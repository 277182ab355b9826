/* The definitions and their uses of each other form a graph. Tarjan's algorithm gives its strongly
 * connected components, each after all that it uses. A component of one definition becomes a `rec`
 * if it uses itself, and a larger one becomes a group (core/calls/equations.h). */
#include "syntax/reading/ordering.h"

#include "syntax/reading/desugar.h"
#include "syntax/reading/resolve.h"

#include <glib/gi18n-lib.h>

typedef struct Vertex Vertex;
struct Vertex {
    MpAbbreviation *abbreviation;
    GPtrArray *uses; /* each MpAst name in it that stands for a vertex */
    guint number;    /* in the order of the search, from 1 */
    guint lowest;    /* the least number that it leads back to */
    bool is_resolved;
};

typedef struct {
    MpProgram *program;
    GHashTable *defined;
    MpLint *lint;
    GHashTable *vertices; /* MpSymbol → Vertex */
    GHashTable *bound;    /* MpSymbol → how many binders in scope list it */
    GPtrArray *stack;     /* the Vertex that are met and not yet resolved */
    guint met;
    MpResolvedFunc resolved;
    gconstpointer data;
} Ordering;

static void count_binder(Ordering *ordering, const MpBinder *binder, gint change)
{
    for (guint32 j = 0; binder && binder->names && j < binder->arity; j++) {
        gpointer name = (gpointer)binder->names[j];
        gint count = GPOINTER_TO_INT(g_hash_table_lookup(ordering->bound, name));

        g_hash_table_insert(ordering->bound, name, GINT_TO_POINTER(count + change));
    }
}

/* Resolving, too, looks no deeper than the limit. */
static void find_uses(Ordering *ordering, MpAst *node, guint32 depth, GPtrArray *uses)
{
    if (!node || depth > mp_nesting_limit())
        return;
    if (node->kind == MP_AST_NAME && node->sort == MP_VARIABLE &&
        !g_hash_table_lookup(ordering->bound, node->symbol) &&
        g_hash_table_contains(ordering->vertices, node->symbol))
        g_ptr_array_add(uses, node);
    if (!mp_ast_has_children(node))
        return;

    bool binds = node->kind == MP_AST_ABSTRACTION && node->style != MP_BINDS_UNSEEN &&
                 node->style != MP_BINDS_NOTHING;
    find_uses(ordering, node->child[MP_FIRST], depth + 1, uses);
    count_binder(ordering, binds ? node->binder : NULL, 1);
    find_uses(ordering, node->child[MP_SECOND], depth + 1, uses);
    count_binder(ordering, binds ? node->binder : NULL, -1);
}

static Vertex *vertex_of(const Ordering *ordering, const MpAst *use)
{
    return g_hash_table_lookup(ordering->vertices, use->symbol);
}

/* Makes the definition `rec name = body`, with `function` as the λ that binds the name. The nodes
 * from `first_node` on are those that still have their sugar. */
static void tie(MpProgram *program, MpAbbreviation *abbreviation, MpAst *function, MpAst *body,
                gsize first_node)
{
    MpAst *rec = mp_ast_new(program, MP_AST_REC, function->span);
    MpExpression knot = {.root = rec, .first_node = first_node};

    function->child[MP_SECOND] = body;
    rec->child[MP_SECOND] = function;
    mp_desugar(program, &knot);
    abbreviation->expression.root = rec;
    abbreviation->expression.makes_calls = abbreviation->recursive = true;
}

static MpAst *new_recursion(MpProgram *program, const MpAbbreviation *abbreviation, MpSpan span)
{
    MpAst *function = mp_ast_new(program, MP_AST_ABSTRACTION, span);

    function->style = MP_BINDS_RECURSION;
    function->binder =
        mp_binder_with_origin(mp_binder_written(1, &abbreviation->name, program->binder_count++),
                              (MpOrigin){abbreviation->name, MP_ORIGIN_START});
    return function;
}

static MpAst *new_name(MpProgram *program, MpSpan span, MpKind sort, MpSymbol symbol)
{
    MpAst *name = mp_ast_new(program, MP_AST_NAME, span);

    name->sort = (guint8)sort;
    name->symbol = symbol;
    name->is_implied = sort == MP_MATCHABLE;
    return name;
}

/* Turns `node` into `group ^member`. */
static void select_member(MpProgram *program, MpAst *node, MpAst *group, MpSymbol member)
{
    node->kind = MP_AST_APPLICATION;
    node->child[MP_FIRST] = group;
    node->child[MP_SECOND] = new_name(program, node->span, MP_MATCHABLE, member);
}

/* Inside the group, its members are chosen from the variable that the `rec` binds. */
static void redirect_uses(const Ordering *ordering, const Vertex *member, const MpAst *recursion)
{
    MpProgram *program = ordering->program;

    for (guint i = 0; i < member->uses->len; i++) {
        MpAst *use = member->uses->pdata[i];

        if (vertex_of(ordering, use)->is_resolved)
            continue;
        if (use->starred)
            mp_diagnose(&program->diagnostics, MP_SEVERITY_ERROR, use->span,
                        _("only the name of a “rec” definition can take a *"));

        MpAst *group = mp_ast_new(program, MP_AST_BOUND, use->span);
        group->sort = MP_VARIABLE;
        group->bound_by = recursion;
        group->secondary = 1;
        select_member(program, use, group, use->symbol);
    }
}

/* even_odd, after its first two members. */
static MpSymbol name_for_group(const Ordering *ordering, Vertex *const *members)
{
    g_autofree char *joined =
        g_strconcat(members[0]->abbreviation->name, "_", members[1]->abbreviation->name, NULL);
    MpSymbol name = mp_symbol(joined);

    for (guint n = 1; g_hash_table_contains(ordering->defined, name); n++)
        name = mp_symbol_variant(mp_symbol(joined), n);
    return name;
}

static MpAst *new_member_case(MpProgram *program, const MpAbbreviation *member)
{
    MpAst *arm = mp_ast_pair(program, MP_AST_ARM, member->name_span,
                             new_name(program, member->name_span, MP_MATCHABLE, member->name),
                             member->expression.root);

    arm->binder =
        mp_binder_with_origin(mp_binder(0, NULL), (MpOrigin){member->name, MP_ORIGIN_START});
    return arm;
}

static void resolve(const Ordering *ordering, MpAbbreviation *abbreviation)
{
    mp_resolve(ordering->program, ordering->defined, ordering->lint, &abbreviation->expression);
}

static void resolve_group(const Ordering *ordering, Vertex *const *members, guint count)
{
    MpProgram *program = ordering->program;
    g_autoptr(GPtrArray) arms = g_ptr_array_new();
    MpAbbreviation *group = g_new(MpAbbreviation, 1);
    gsize first_node = program->node_count;

    *group = (MpAbbreviation){.name = name_for_group(ordering, members),
                              .name_span = members[0]->abbreviation->name_span,
                              .is_group = true,
                              .expression = members[0]->abbreviation->expression};

    MpAst *recursion = new_recursion(program, group, group->name_span);
    recursion->style = MP_BINDS_NOTHING;
    recursion->binder = mp_binder_with_role(recursion->binder, (MpRole){.kind = MP_ROLE_GROUP});
    for (guint i = 0; i < count; i++) {
        redirect_uses(ordering, members[i], recursion);
        g_ptr_array_add(arms, new_member_case(program, members[i]->abbreviation));
    }
    tie(program, group, recursion, mp_ast_cases(program, arms), first_node);
    resolve(ordering, group);
    g_ptr_array_add(program->abbreviations, group);
    g_hash_table_insert(ordering->defined, (gpointer)group->name, group);

    for (guint i = 0; i < count; i++) {
        MpAbbreviation *member = members[i]->abbreviation;

        member->recursive = true;
        member->expression.root = mp_ast_new(program, MP_AST_APPLICATION, member->name_span);
        select_member(program, member->expression.root,
                      new_name(program, member->name_span, MP_VARIABLE, group->name), member->name);
        resolve(ordering, member);
    }
}

static void resolve_alone(const Ordering *ordering, const Vertex *vertex)
{
    MpProgram *program = ordering->program;
    MpAbbreviation *abbreviation = vertex->abbreviation;
    bool uses_itself = false;

    for (guint i = 0; i < vertex->uses->len; i++)
        uses_itself |= vertex_of(ordering, vertex->uses->pdata[i]) == vertex;
    if (abbreviation->expression.root && (uses_itself || abbreviation->recursive)) {
        MpAst *recursion = new_recursion(program, abbreviation, abbreviation->name_span);

        tie(program, abbreviation, recursion, abbreviation->expression.root, program->node_count);
    }
    resolve(ordering, abbreviation);
}

static gint by_place_in_text(gconstpointer a, gconstpointer b)
{
    gsize first = (*(Vertex *const *)a)->abbreviation->expression.first_node;
    gsize second = (*(Vertex *const *)b)->abbreviation->expression.first_node;

    return (first > second) - (first < second);
}

/* The component is the top of the stack, down to `root`. */
static void resolve_component(Ordering *ordering, const Vertex *root)
{
    g_autoptr(GPtrArray) members = g_ptr_array_new();

    do
        g_ptr_array_add(members,
                        g_ptr_array_steal_index(ordering->stack, ordering->stack->len - 1));
    while (members->pdata[members->len - 1] != root);
    g_ptr_array_sort(members, by_place_in_text);
    if (members->len > 1)
        resolve_group(ordering, (Vertex *const *)members->pdata, members->len);
    else
        resolve_alone(ordering, root);
    for (guint i = 0; i < members->len; i++) {
        Vertex *member = members->pdata[i];

        member->is_resolved = true;
        ordering->resolved(member->abbreviation, ordering->data);
    }
}

static void visit(Ordering *ordering, Vertex *vertex, guint32 depth)
{
    MpAbbreviation *abbreviation = vertex->abbreviation;

    if (depth > mp_nesting_limit()) {
        mp_diagnose(&ordering->program->diagnostics, MP_SEVERITY_ERROR, abbreviation->name_span,
                    _("the term is nested deeper than the limit of %'u"), mp_nesting_limit());
        abbreviation->expression.root = NULL;
    }
    vertex->number = vertex->lowest = ++ordering->met;
    g_ptr_array_add(ordering->stack, vertex);
    find_uses(ordering, abbreviation->expression.root, 0, vertex->uses);
    for (guint i = 0; i < vertex->uses->len; i++) {
        Vertex *used = vertex_of(ordering, vertex->uses->pdata[i]);

        if (!used->number)
            visit(ordering, used, depth + 1);
        if (!used->is_resolved)
            vertex->lowest = MIN(vertex->lowest, used->lowest);
    }
    if (vertex->lowest == vertex->number)
        resolve_component(ordering, vertex);
}

void mp_resolve_in_any_order(MpProgram *program, GHashTable *defined, MpLint *lint, guint first,
                             MpResolvedFunc resolved, gconstpointer data)
{
    g_autoptr(GHashTable) named = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) bound = g_hash_table_new(NULL, NULL);
    g_autoptr(GPtrArray) stack = g_ptr_array_new();
    guint count = program->abbreviations->len - first;
    g_autofree Vertex *vertices = g_new(Vertex, count);
    Ordering ordering = {program, defined, lint, named, bound, stack, 0, resolved, data};

    for (guint i = 0; i < count; i++) {
        MpAbbreviation *abbreviation = program->abbreviations->pdata[first + i];

        vertices[i] = (Vertex){.abbreviation = abbreviation, .uses = g_ptr_array_new()};
        if (!abbreviation->is_ready &&
            g_hash_table_lookup(defined, abbreviation->name) == abbreviation)
            g_hash_table_insert(named, (gpointer)abbreviation->name, &vertices[i]);
    }
    for (guint i = 0; i < count; i++)
        if (!vertices[i].number && !vertices[i].abbreviation->is_ready)
            visit(&ordering, &vertices[i], 0);
    for (guint i = 0; i < count; i++) {
        vertices[i].abbreviation->expression.visible_definitions = program->abbreviations->len;
        g_ptr_array_unref(vertices[i].uses);
    }
}
