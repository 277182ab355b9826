/* From a resolved tree to a term: definitions are expanded, and free symbols numbered. */
#include "base/work.h"
#include "core/calculus/match.h"
#include "core/calls/cases.h"
#include "core/calls/equations.h"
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

/* It is not counted by program, as a submission and its sheet use each other's definitions. */
static guint next_serial(void)
{
    static gint builds;

    return (guint)g_atomic_int_add(&builds, 1) + 1;
}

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

static MpTerm *build_constructor(Builder *builder, const char *name)
{
    return build_free(
        builder, &(MpAst){.kind = MP_AST_NAME, .sort = MP_MATCHABLE, .symbol = mp_symbol(name)});
}

static MpTerm *build_number(Builder *builder, guint32 number)
{
    g_autoptr(MpTerm) successor = number ? build_constructor(builder, "S") : NULL;
    MpTerm *term = build_constructor(builder, "Z");

    for (guint32 i = 0; i < number; i++)
        term = mp_application(mp_term_ref(successor), term);
    return term;
}

/* Whether the last expansion is right here too. Only its free indices depend on where it stands. */
static bool expansion_fits(const Builder *builder, const MpAbbreviation *abbreviation)
{
    if (!abbreviation->built || abbreviation->built_by != builder->rules)
        return false;
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++)
        if (abbreviation->built->reach[sort] &&
            (abbreviation->built_for != builder->serial ||
             abbreviation->built_under[sort] != builder->binders[sort]))
            return false;
    return true;
}

static MpTerm *build_defined(Builder *builder, MpAbbreviation *abbreviation)
{
    const MpExpression *expansion = &abbreviation->expression;

    if (expansion_fits(builder, abbreviation)) {
        builder->missing |= abbreviation->built_missing;
    } else {
        bool was_missing = builder->missing;

        builder->missing = false;
        mp_term_replace(&abbreviation->built, build(builder, expansion->root));
        abbreviation->built_missing = builder->missing;
        builder->missing |= was_missing;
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
        return node->starred ? mp_unrolled(term) : g_steal_pointer(&term);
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
    case MP_AST_NUMBER:
        return build_number(builder, node->primary);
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

static MpTerm *build_whole(MpProgram *program, const MpExpression *expression, Builder *builder)
{
    g_mutex_lock(&program->building);
    builder->rules = mp_expression_rules(program, expression);
    builder->serial = next_serial();
    if (expression->has_free_indices)
        reserve_free_indices(builder, expression->root);
    MpTerm *term = build(builder, expression->root);
    g_mutex_unlock(&program->building);
    return term;
}

MpTerm *mp_program_build(MpProgram *program, const MpExpression *expression, MpEnumeration *free)
{
    return build_whole(program, expression, &(Builder){.free = free});
}

MpTerm *mp_program_build_as_written(MpProgram *program, const MpExpression *expression,
                                    MpEnumeration *free)
{
    return build_whole(program, expression, &(Builder){.free = free, .keeps_names = true});
}

/* Among equations a function must never show what it stands for, however large it is. */
static bool can_be_shown(const MpAbbreviation *abbreviation, const MpLoadedTerm *loaded)
{
    if (loaded->equations)
        return mp_expression_fits(&abbreviation->expression) &&
               (abbreviation->expression.has_equations || !g_str_equal(abbreviation->name, "if"));
    return !abbreviation->expression.flawed &&
           abbreviation->expression.size <= LARGEST_DEFINITION &&
           !mp_enumeration_find(loaded->free, abbreviation->name);
}

/* A definition with a free symbol that the term lacks cannot appear in any of its reducts. With the
 * `serial` of the term's own build they share its nodes, and so are quickly recognised in it. */
static void add_definitions(MpProgram *program, const GSList *abbreviations, guint serial,
                            MpLoadedTerm *loaded)
{
    g_mutex_lock(&program->building);
    for (const GSList *link = abbreviations; link; link = link->next) {
        MpAbbreviation *abbreviation = link->data;
        Builder builder = {
            .free = loaded->free, .rules = loaded->rules, .serial = serial, .frozen = true};
        g_autoptr(MpTerm) term = build_defined(&builder, abbreviation);

        if (!builder.missing)
            mp_loaded_term_define(loaded, abbreviation->name, term, abbreviation->recursive);
    }
    g_mutex_unlock(&program->building);
}

static void add_visible_definitions(MpProgram *program, const MpExpression *expression,
                                    guint serial, MpLoadedTerm *loaded)
{
    g_autoptr(GHashTable) named = g_hash_table_new(NULL, NULL);
    g_autoptr(GSList) visible = NULL;

    for (guint i = expression->visible_definitions;
         i > 0 && g_hash_table_size(named) < MOST_DEFINITIONS; i--) {
        MpAbbreviation *abbreviation = program->abbreviations->pdata[i - 1];
        if (!abbreviation->overruled && g_hash_table_add(named, (gpointer)abbreviation->name) &&
            can_be_shown(abbreviation, loaded))
            visible = g_slist_prepend(visible, abbreviation);
    }
    add_definitions(program, visible, serial, loaded);
}

/* Takes over the enumeration. */
static MpLoadedTerm *load(MpProgram *program, const MpExpression *expression, MpEnumeration *free,
                          guint *serial)
{
    Builder builder = {.free = free};
    MpLoadedTerm *loaded = mp_loaded_term_new(build_whole(program, expression, &builder), free);

    loaded->rules = mp_expression_rules(program, expression);
    loaded->numerals = program->uses & MP_USE_NUMERALS;
    loaded->from_zero = program->uses & MP_USE_INDICES_FROM_0;
    loaded->equations = program->uses & MP_USE_EQUATIONS;
    for (guint i = 0; loaded->equations && i < program->abbreviations->len; i++) {
        MpSymbol name = ((const MpAbbreviation *)program->abbreviations->pdata[i])->name;

        if (mp_is_capitalised(name))
            g_hash_table_add(loaded->capitalised, (gpointer)name);
    }
    *serial = builder.serial;
    return loaded;
}

MpLoadedTerm *mp_program_load(MpProgram *program, const MpExpression *expression,
                              bool with_definitions)
{
    guint serial = 0;
    MpLoadedTerm *loaded = load(program, expression, mp_program_enumeration(program), &serial);

    with_definitions |= loaded->equations;
    mp_work_add(mp_enumeration_length(loaded->free) +
                (with_definitions ? expression->visible_definitions : 0));
    if (with_definitions)
        add_visible_definitions(program, expression, serial, loaded);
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
    guint serial = 0;
    MpLoadedTerm *loaded = load(program, expression, mp_enumeration_ref(free), &serial);
    g_autoptr(GSList) named = list_named(NULL, expression->root);

    if (loaded->equations)
        add_visible_definitions(program, expression, serial, loaded);
    else
        add_definitions(program, named, serial, loaded);
    return loaded;
}
