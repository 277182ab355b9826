#include "core/calculus/translate.h"

/* Where a symbol first occurs in V or in M. */
typedef struct Listing Listing;
struct Listing {
    guint32 list,
        secondary; /* `list` counts from the far end, so it is stable as lists are added */
    Listing *hidden;
};

/* The paper's lists of lists V and M, by sort, without the free symbols at their far end. */
typedef struct {
    GHashTable *listings[2]; /* MpSymbol → Listing */
    guint32 length[2];
    MpEnumeration *free;
} Lists;

static MpTerm *to_indexed(const MpNamed *term, Lists *lists);

static MpTerm *to_indexed_under(const MpBinder *theta, MpKind sort, const MpNamed *term,
                                Lists *lists)
{
    g_autofree Listing *listings = g_new(Listing, theta->arity);
    GHashTable *table = lists->listings[sort];

    for (guint32 j = 0; j < theta->arity; j++) {
        listings[j] =
            (Listing){lists->length[sort], j + 1, g_hash_table_lookup(table, theta->names[j])};
        g_hash_table_insert(table, (gpointer)theta->names[j], &listings[j]);
    }
    lists->length[sort]++;
    MpTerm *result = to_indexed(term, lists);
    lists->length[sort]--;
    for (guint32 j = 0; j < theta->arity; j++)
        g_hash_table_insert(table, (gpointer)theta->names[j], listings[j].hidden);
    return result;
}

static MpTerm *to_indexed(const MpNamed *term, Lists *lists)
{
    if (mp_named_is_symbol(term)) {
        const Listing *listing = g_hash_table_lookup(lists->listings[term->kind], term->symbol);
        guint32 length = lists->length[term->kind];

        return listing ? mp_index(term->kind, length - listing->list, listing->secondary)
                       : mp_index(term->kind,
                                  length + mp_enumeration_add(lists->free, term->symbol), 1);
    }
    if (term->kind == MP_APPLICATION) {
        MpTerm *function = to_indexed(term->function, lists);
        return mp_application(function, to_indexed(term->argument, lists));
    }

    MpTerm *pattern = to_indexed_under(term->theta, MP_MATCHABLE, term->pattern, lists);
    return mp_abstraction(term->theta, pattern,
                          to_indexed_under(term->theta, MP_VARIABLE, term->body, lists));
}

MpTerm *mp_to_indexed(const MpNamed *term, MpEnumeration *free)
{
    g_autoptr(GHashTable) variables = g_hash_table_new(NULL, NULL);
    g_autoptr(GHashTable) matchables = g_hash_table_new(NULL, NULL);
    Lists lists = {.listings = {variables, matchables}, .free = free};

    return to_indexed(term, &lists);
}

/* V and M again, now as the binders passed, outermost first. */
typedef struct {
    GPtrArray *binders[2];
    const MpEnumeration *free;
    MpFreshFunc fresh;
    gpointer data;
} Names;

static MpSymbol name_of(const MpTerm *index, const Names *names)
{
    const GPtrArray *binders = names->binders[index->kind];

    return index->primary <= binders->len
               ? mp_binder_name(binders->pdata[binders->len - index->primary], index->secondary)
               : mp_enumeration_name(names->free, index->primary - binders->len);
}

static MpNamed *to_named(const MpTerm *term, const Names *names)
{
    if (mp_term_is_index(term))
        return mp_named_symbol(term->kind, name_of(term, names));

    const MpBinder *theta = term->kind == MP_ABSTRACTION ? names->fresh(names->data) : NULL;
    MpNamed *child[2];
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        GPtrArray *binders = names->binders[mp_sort_bound_on(side)];

        if (theta)
            g_ptr_array_add(binders, (gpointer)theta);
        child[side] = to_named(term->child[side], names);
        if (theta)
            g_ptr_array_steal_index(binders, binders->len - 1);
    }
    return mp_named_node(theta, child[MP_FIRST], child[MP_SECOND]);
}

MpNamed *mp_to_named(const MpTerm *term, const MpEnumeration *free, MpFreshFunc fresh,
                     gpointer data)
{
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    g_autoptr(GPtrArray) matchables = g_ptr_array_new();

    return to_named(term, &(Names){{variables, matchables}, free, fresh, data});
}
