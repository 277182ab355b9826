/* From a resolved tree to a term: definitions are expanded, and free symbols numbered. */
#include "base/work.h"
#include "core/calculus/match.h"
#include "core/calculus/step.h"
#include "core/calls/cases.h"
#include "syntax/ast.h"

/* The definitions that are looked for in the terms shown. */
enum { MOST_DEFINITIONS = 500, LARGEST_DEFINITION = 20000 };

typedef struct {
    MpEnumeration *free;
    MpRules rules;
    guint serial;
    guint32 binders[2];
    bool keeps_names; /* of definitions */
    bool frozen;      /* the enumeration must not grow */
    bool missing;     /* it would have had to */
} Builder;

static MpTerm *build(Builder *builder, MpAst *node);

static MpTerm *build_free(Builder *builder, const MpAst *node)
{
    guint32 number = 0;

    if (node->kind == MP_AST_INDEX)
        number = mp_enumeration_uses(builder->free, node->primary) ? node->primary : 0;
    else
        number = builder->frozen ? mp_enumeration_find(builder->free, node->symbol)
                                 : mp_enumeration_add(builder->free, node->symbol);
    builder->missing |= !number;
    return mp_index(node->sort, builder->binders[node->sort] + MAX(number, 1), 1);
}

static MpTerm *build_defined(Builder *builder, MpAbbreviation *abbreviation)
{
    const MpExpression *expansion = &abbreviation->expression;
    bool closed = !expansion->has_free_names && !expansion->has_free_indices;
    bool same_place = abbreviation->built_for == builder->serial &&
                      abbreviation->built_under[MP_VARIABLE] == builder->binders[MP_VARIABLE] &&
                      abbreviation->built_under[MP_MATCHABLE] == builder->binders[MP_MATCHABLE];

    if (!abbreviation->built || abbreviation->built_by != builder->rules ||
        !(closed || same_place)) {
        mp_term_replace(&abbreviation->built, build(builder, expansion->root));
        abbreviation->built_by = builder->rules;
        abbreviation->built_for = builder->serial;
        abbreviation->built_under[MP_VARIABLE] = builder->binders[MP_VARIABLE];
        abbreviation->built_under[MP_MATCHABLE] = builder->binders[MP_MATCHABLE];
    }
    return mp_term_ref(abbreviation->built);
}

static MpTerm *build_under(Builder *builder, MpAst *node, MpKind sort)
{
    builder->binders[sort]++;
    MpTerm *term = build(builder, node);
    builder->binders[sort]--;
    return term;
}

static MpTerm *build_abstraction(Builder *builder, MpAst *node)
{
    node->level[MP_VARIABLE] = builder->binders[MP_VARIABLE];
    node->level[MP_MATCHABLE] = builder->binders[MP_MATCHABLE];

    MpTerm *pattern = node->child[MP_FIRST]
                          ? build_under(builder, node->child[MP_FIRST], MP_MATCHABLE)
                          : mp_index(MP_MATCHABLE, 1, 1);
    /* Any rules match a bound matchable alike. */
    bool has_rules = builder->rules && !(node->binder->arity == 1 && mp_pattern_is_bound(pattern));
    return mp_abstraction(has_rules ? mp_binder_with_rules(node->binder, builder->rules)
                                    : node->binder,
                          pattern, build_under(builder, node->child[MP_SECOND], MP_VARIABLE));
}

static MpTerm *build_node(Builder *builder, MpAst *node)
{
    switch (node->kind) {
    case MP_AST_BOUND:
        return mp_index(node->sort,
                        builder->binders[node->sort] - node->bound_by->level[node->sort],
                        node->secondary);
    case MP_AST_DEFINED: {
        if (builder->keeps_names)
            return mp_index(MP_VARIABLE,
                            builder->binders[MP_VARIABLE] +
                                mp_enumeration_add(builder->free, node->written_as),
                            1);

        g_autoptr(MpTerm) term = build_defined(builder, node->abbreviation);
        return node->starred ? mp_contract(term, MP_MAX_SIZE) : g_steal_pointer(&term);
    }
    case MP_AST_APPLICATION: {
        MpTerm *function =
            build(builder, node->child[MP_FIRST]); /* first: it numbers free symbols */
        return mp_application(function, build(builder, node->child[MP_SECOND]));
    }
    case MP_AST_ABSTRACTION:
        return build_abstraction(builder, node);
    case MP_AST_CONSTANT:
        return node->make(node->primary);
    default:
        return build_free(builder, node);
    }
}

static MpTerm *build(Builder *builder, MpAst *node)
{
    MpTerm *term = build_node(builder, node);

    if (node->is_case)
        mp_term_replace(&term, mp_as_case(term));
    return term;
}

/* A free index keeps its number, so those are taken before any name is numbered. */
static void reserve_free_indices(Builder *builder, const MpAst *node)
{
    if (!node)
        return;
    if (node->kind == MP_AST_INDEX) {
        mp_enumeration_reserve(builder->free, node->primary);
    } else if (node->kind == MP_AST_DEFINED && node->abbreviation->visited_for != builder->serial) {
        node->abbreviation->visited_for = builder->serial;
        reserve_free_indices(builder, node->abbreviation->expression.root);
    } else if (mp_ast_has_children(node)) {
        reserve_free_indices(builder, node->child[MP_FIRST]);
        reserve_free_indices(builder, node->child[MP_SECOND]);
    }
}

static MpTerm *build_whole(MpProgram *program, const MpExpression *expression, Builder builder)
{
    g_mutex_lock(&program->building);
    builder.rules = mp_expression_rules(program, expression);
    builder.serial = ++program->builds;
    if (expression->has_free_indices)
        reserve_free_indices(&builder, expression->root);
    MpTerm *term = build(&builder, expression->root);
    g_mutex_unlock(&program->building);
    return term;
}

MpTerm *mp_program_build(MpProgram *program, const MpExpression *expression, MpEnumeration *free)
{
    return build_whole(program, expression, (Builder){.free = free});
}

MpTerm *mp_program_build_as_written(MpProgram *program, const MpExpression *expression,
                                    MpEnumeration *free)
{
    return build_whole(program, expression, (Builder){.free = free, .keeps_names = true});
}

/* A definition with a free symbol that the term lacks cannot appear in any of its reducts. */
static void add_definitions(MpProgram *program, const GSList *abbreviations, MpLoadedTerm *loaded)
{
    g_mutex_lock(&program->building);
    for (const GSList *link = abbreviations; link; link = link->next) {
        MpAbbreviation *abbreviation = link->data;
        Builder builder = {.free = loaded->free,
                           .rules = loaded->rules,
                           .serial = ++program->builds,
                           .frozen = true};
        g_autoptr(MpTerm) term = build_defined(&builder, abbreviation);

        if (!builder.missing)
            mp_loaded_term_define(loaded, abbreviation->name, term, abbreviation->recursive);
    }
    g_mutex_unlock(&program->building);
}

static void add_visible_definitions(MpProgram *program, const MpExpression *expression,
                                    MpLoadedTerm *loaded)
{
    g_autoptr(GHashTable) named = g_hash_table_new(NULL, NULL);
    g_autoptr(GSList) visible = NULL;

    for (guint i = expression->visible_definitions;
         i > 0 && g_hash_table_size(named) < MOST_DEFINITIONS; i--) {
        MpAbbreviation *abbreviation = program->abbreviations->pdata[i - 1];
        if (!abbreviation->overruled && g_hash_table_add(named, (gpointer)abbreviation->name) &&
            !abbreviation->expression.flawed &&
            abbreviation->expression.size <= LARGEST_DEFINITION &&
            !mp_enumeration_find(loaded->free, abbreviation->name))
            visible = g_slist_prepend(visible, abbreviation);
    }
    add_definitions(program, visible, loaded);
}

/* Takes over the enumeration. */
static MpLoadedTerm *load(MpProgram *program, const MpExpression *expression, MpEnumeration *free)
{
    MpLoadedTerm *loaded = mp_loaded_term_new(mp_program_build(program, expression, free), free);

    loaded->rules = mp_expression_rules(program, expression);
    loaded->numerals = program->uses & MP_USE_NUMERALS;
    loaded->from_zero = program->uses & MP_USE_INDICES_FROM_0;
    return loaded;
}

MpLoadedTerm *mp_program_load(MpProgram *program, const MpExpression *expression,
                              bool with_definitions)
{
    MpLoadedTerm *loaded = load(program, expression, mp_program_enumeration(program));

    mp_work_add(mp_enumeration_length(loaded->free) +
                (with_definitions ? expression->visible_definitions : 0));
    if (with_definitions)
        add_visible_definitions(program, expression, loaded);
    return loaded;
}

static GSList *list_named(GSList *named, const MpAst *node)
{
    if (node && mp_ast_has_children(node))
        return list_named(list_named(named, node->child[MP_FIRST]), node->child[MP_SECOND]);
    if (node && node->kind == MP_AST_DEFINED && !g_slist_find(named, node->abbreviation) &&
        node->abbreviation->expression.size <= LARGEST_DEFINITION)
        return g_slist_prepend(named, node->abbreviation);
    return named;
}

MpLoadedTerm *mp_program_load_line(MpProgram *program, const MpExpression *expression,
                                   MpEnumeration *free)
{
    MpLoadedTerm *loaded = load(program, expression, mp_enumeration_ref(free));
    g_autoptr(GSList) named = list_named(NULL, expression->root);

    add_definitions(program, named, loaded);
    return loaded;
}
