#include "core/translate.h"

#include "core/outline.h"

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

static MpNamed *to_named(const MpOutline *outline, guint32 index)
{
    const MpPart *part = &outline->parts[index];

    if (part->kind == MP_PART_INDEX)
        return mp_named_symbol(part->term->kind, part->name);
    return mp_named_node(part->kind == MP_PART_ABSTRACTION ? part->names : NULL,
                         to_named(outline, mp_outline_child(outline, index, MP_FIRST)),
                         to_named(outline, mp_outline_child(outline, index, MP_SECOND)));
}

MpNamed *mp_to_named(const MpProblem *problem, const MpTerm *term)
{
    g_autoptr(MpOutline) outline = mp_outline_new(problem, term, NULL);

    return outline->elides ? NULL : to_named(outline, 0);
}
