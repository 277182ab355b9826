#include "core/calculus/named-step.h"

#include "core/calculus/named-match.h"

typedef struct {
    MpSymbol variable;
    const MpNamed *value;
    GHashTable *free[2]; /* fv and fm of the value */
    guint shadowed;      /* by this many binders passed */
} Binding;

typedef struct {
    GPtrArray *bindings;
    GHashTable *by_variable;
    GHashTable *used; /* what a fresh symbol must avoid */
    GHashTable *stand_ins;
    GArray *renamings;
} Substitution;

static MpNamed *substitute(Substitution *sigma, const MpNamed *term, MpPlace at);

/* The binding whose value would have its free `x` captured on that side of `term`, or NULL. */
static const Binding *capture(const Substitution *sigma, const MpNamed *term, MpSide side,
                              MpSymbol x)
{
    for (guint i = 0; i < sigma->bindings->len; i++) {
        const Binding *binding = sigma->bindings->pdata[i];

        if (!binding->shadowed && g_hash_table_contains(binding->free[mp_sort_bound_on(side)], x) &&
            (side == MP_FIRST || !mp_binder_find(term->theta, binding->variable)) &&
            mp_named_has_free(term->child[side], MP_VARIABLE, binding->variable))
            return binding;
    }
    return NULL;
}

/* One stand-in serves all the binders of a name: they shadow one another just as before. */
static MpSymbol fresh_symbol(Substitution *sigma, MpSymbol like)
{
    MpSymbol fresh = g_hash_table_lookup(sigma->stand_ins, like);

    for (guint n = 1; !fresh; n++)
        if (g_hash_table_add(sigma->used, (gpointer)mp_symbol_variant(like, n)))
            fresh = mp_symbol_variant(like, n);
    g_hash_table_insert(sigma->stand_ins, (gpointer)like, (gpointer)fresh);
    return fresh;
}

/* α-conversion of one bound symbol. */
static MpNamed *rename_binder(const MpNamed *term, guint32 secondary, MpSymbol to)
{
    g_autofree MpSymbol *names =
        g_memdup2(term->theta->names, term->theta->arity * sizeof(MpSymbol));
    MpSymbol from = names[secondary - 1];

    names[secondary - 1] = to;
    return mp_named_node(mp_binder_with_names(term->theta, names),
                         mp_named_rename(term->pattern, MP_MATCHABLE, from, to),
                         mp_named_rename(term->body, MP_VARIABLE, from, to));
}

/* An α-equivalent abstraction that captures nothing of σ, with no needless renaming. */
static MpNamed *avoid_capture(Substitution *sigma, const MpNamed *abstraction, MpPlace at)
{
    MpNamed *term = mp_named_ref(abstraction);

    for (guint32 j = 1; j <= term->theta->arity; j++) {
        MpSymbol x = mp_binder_name(term->theta, j);
        const Binding *in_body = capture(sigma, term, MP_SECOND, x);
        const Binding *culprit = in_body ? in_body : capture(sigma, term, MP_FIRST, x);

        if (!culprit)
            continue;

        MpRenaming renaming = {
            x, fresh_symbol(sigma, x), culprit->variable, in_body ? MP_VARIABLE : MP_MATCHABLE, at,
            j};
        g_autoptr(MpNamed) old = term;
        term = rename_binder(old, j, renaming.to);
        if (sigma->renamings)
            g_array_append_val(sigma->renamings, renaming);
    }
    return term;
}

static void shadow(Substitution *sigma, const MpBinder *theta, gint change)
{
    for (guint32 i = 0; i < theta->arity; i++) {
        Binding *binding = g_hash_table_lookup(sigma->by_variable, theta->names[i]);
        if (binding)
            binding->shadowed += (guint)change;
    }
}

static MpNamed *substitute_abstraction(Substitution *sigma, const MpNamed *abstraction, MpPlace at)
{
    g_autoptr(MpNamed) term = avoid_capture(sigma, abstraction, at);
    MpNamed *pattern = substitute(sigma, term->pattern, at + 1);

    shadow(sigma, term->theta, 1);
    MpNamed *body = substitute(sigma, term->body, at + 1 + pattern->size);
    shadow(sigma, term->theta, -1);
    return mp_named_node(term->theta, pattern, body);
}

static MpNamed *substitute(Substitution *sigma, const MpNamed *term, MpPlace at)
{
    if (term->kind == MP_VARIABLE) {
        const Binding *binding = g_hash_table_lookup(sigma->by_variable, term->symbol);
        return mp_named_ref(binding && !binding->shadowed ? binding->value : term);
    }
    if (term->kind == MP_MATCHABLE)
        return mp_named_ref(term);
    if (term->kind == MP_APPLICATION) {
        MpNamed *function = substitute(sigma, term->function, at + 1);
        return mp_named_node(NULL, function,
                             substitute(sigma, term->argument, at + 1 + function->size));
    }
    return substitute_abstraction(sigma, term, at);
}

static void free_binding(gpointer data)
{
    Binding *binding = data;

    g_hash_table_unref(binding->free[MP_VARIABLE]);
    g_hash_table_unref(binding->free[MP_MATCHABLE]);
    g_free(binding);
}

static void add_binding(gpointer variable, gpointer value, gpointer data)
{
    Substitution *sigma = data;
    Binding *binding = g_new(Binding, 1);

    *binding = (Binding){
        variable,
        value,
        {mp_named_free_symbols(value, MP_VARIABLE), mp_named_free_symbols(value, MP_MATCHABLE)},
        0};
    g_ptr_array_add(sigma->bindings, binding);
    g_hash_table_insert(sigma->by_variable, variable, binding);
    g_hash_table_add(sigma->used, variable);
    mp_named_collect_symbols(value, sigma->used);
}

static gint by_name(gconstpointer a, gconstpointer b)
{
    return g_strcmp0((*(Binding *const *)a)->variable, (*(Binding *const *)b)->variable);
}

MpNamed *mp_named_substitute(GHashTable *sigma, const MpNamed *term, GArray *renamings)
{
    g_autoptr(GPtrArray) bindings = g_ptr_array_new_with_free_func(free_binding);
    g_autoptr(GHashTable) by_variable = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) used = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) stand_ins = g_hash_table_new(NULL, NULL);
    Substitution substitution = {bindings, by_variable, used, stand_ins, renamings};

    g_hash_table_foreach(sigma, add_binding, &substitution);
    g_ptr_array_sort(bindings, by_name); /* so that the same culprit is named every time */
    mp_named_collect_symbols(term, used);
    return substitute(&substitution, term, 0);
}

/* (λθ p. s) u  →  {p \ u} s */
static MpNamed *contract(const MpNamed *term, GArray *renamings)
{
    if (term->kind != MP_APPLICATION || term->function->kind != MP_ABSTRACTION)
        return NULL;

    const MpNamed *abstraction = term->function;
    g_auto(MpNamedMatch) match =
        mp_named_match(abstraction->theta, abstraction->pattern, term->argument);
    MpSymbol x = mp_symbol("x");

    switch (match.verdict) {
    case MP_SUCCESS:
        return mp_named_substitute(match.substitution, abstraction->body, renamings);
    case MP_FAIL:
        return mp_named_node(mp_binder(1, &x), mp_named_symbol(MP_MATCHABLE, x),
                             mp_named_symbol(MP_VARIABLE, x));
    default:
        return NULL;
    }
}

/* The closure by contexts, patterns included. */
MpNamed *mp_named_step(const MpNamed *term, MpPlace at, GArray *renamings)
{
    if (at == 0)
        return contract(term, renamings);
    if (mp_named_is_symbol(term))
        return NULL;

    const MpNamed *first = term->child[MP_FIRST];
    const MpNamed *second = term->child[MP_SECOND];
    if (at <= first->size) {
        MpNamed *reduct = mp_named_step(first, at - 1, renamings);
        return reduct ? mp_named_node(term->theta, reduct, mp_named_ref(second)) : NULL;
    }
    MpNamed *reduct = mp_named_step(second, at - 1 - first->size, renamings);
    return reduct ? mp_named_node(term->theta, mp_named_ref(first), reduct) : NULL;
}
