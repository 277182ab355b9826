/* Slips in a list of free symbols. */
#include "slips/finding.h"
#include "slips/scopes.h"

/* Where one name occurs in a term: the first place of each kind, or MP_NONE. */
typedef struct {
    const MpEnumeration *free;
    MpSymbol name;
    MpKind sort;
    MpPlace plainly_free, seemingly_bound, bound, free_of_other_sort;
} Uses;

static void note_use(const MpScoped *found, gpointer data)
{
    Uses *uses = data;
    MpPlace *first = NULL;

    if (mp_scoped_name(found, uses->free) != uses->name ||
        (!mp_scoped_number(found) && found->index->kind != uses->sort))
        return;
    if (!mp_scoped_number(found))
        first = &uses->bound;
    else if (found->index->kind != uses->sort)
        first = &uses->free_of_other_sort;
    else if (mp_scoped_has_false_binder(found, uses->free, (guint32[2]){0}))
        first = &uses->seemingly_bound;
    else
        first = &uses->plainly_free;
    *first = MIN(*first, found->at);
}

static MpFinding slip_on_symbol(const Uses *uses, bool is_listed)
{
    if (uses->plainly_free != MP_NONE || is_listed == (uses->seemingly_bound != MP_NONE))
        return (MpFinding){0};
    if (!is_listed)
        return (MpFinding){&mp_mistook_scope, MP_FIRST, uses->seemingly_bound};
    if (uses->free_of_other_sort != MP_NONE)
        return (MpFinding){&mp_listed_other_sort, MP_FIRST, uses->free_of_other_sort};
    return (MpFinding){uses->bound != MP_NONE ? &mp_listed_bound : NULL, MP_FIRST, uses->bound};
}

MpFinding mp_slip_in_listing(const MpTerm *term, const MpEnumeration *free, MpKind sort,
                             MpSymbol name, bool is_listed)
{
    Uses uses = {free, name, sort, MP_NONE, MP_NONE, MP_NONE, MP_NONE};

    if (!name || term->size > MP_LARGEST_WITH_SLIPS)
        return (MpFinding){0};
    mp_each_index(term, note_use, &uses);
    return slip_on_symbol(&uses, is_listed);
}
