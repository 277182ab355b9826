#include "slips/scopes.h"

static void visit_indices(MpCursor cursor, const MpScope *scope, MpScopedFunc visit, gpointer data)
{
    if (mp_term_is_index(cursor.term)) {
        visit(&(MpScoped){cursor.term,
                          cursor.at,
                          scope,
                          {cursor.binders[MP_VARIABLE], cursor.binders[MP_MATCHABLE]}},
              data);
        return;
    }
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        MpScope inner = {cursor.term->binder, mp_sort_bound_on(side), scope};

        visit_indices(mp_cursor_child(cursor, side), inner.binder ? &inner : scope, visit, data);
    }
}

void mp_each_index(const MpTerm *term, MpScopedFunc visit, gpointer data)
{
    visit_indices((MpCursor){.term = term}, NULL, visit, data);
}

/* The scope of the binder that `primary` means, or NULL if it is free. */
static const MpScope *scope_meant(const MpScoped *found, guint32 primary)
{
    const MpScope *scope = found->scope;

    while (scope && !(scope->sort == found->index->kind && --primary == 0))
        scope = scope->outer;
    return scope;
}

MpSymbol mp_scoped_name(const MpScoped *found, const MpEnumeration *free)
{
    const MpScope *scope = scope_meant(found, found->index->primary);

    return scope ? mp_binder_name(scope->binder, found->index->secondary)
                 : mp_enumeration_name(free, mp_scoped_number(found));
}

bool mp_scoped_could_name(const MpScoped *found, guint32 primary, MpSymbol name,
                          const MpEnumeration *free)
{
    const MpScope *scope = scope_meant(found, primary);

    if (!name)
        return false;
    return scope ? mp_binder_find(scope->binder, name) > 0
                 : mp_enumeration_name(free, primary - found->binders[found->index->kind]) == name;
}

/* Goes outwards to the index's binder, but stops at a false binder of `name` if that is given. */
static bool pass_outwards(const MpScoped *found, MpSymbol name, guint32 passed[2])
{
    const MpScope *own = scope_meant(found, found->index->primary);

    passed[MP_VARIABLE] = passed[MP_MATCHABLE] = 0;
    for (const MpScope *scope = found->scope; scope != own; scope = scope->outer) {
        if (name && scope->sort != found->index->kind && mp_binder_find(scope->binder, name))
            return true;
        passed[scope->sort]++;
    }
    return false;
}

void mp_scoped_count_passed(const MpScoped *found, guint32 passed[2])
{
    pass_outwards(found, NULL, passed);
}

bool mp_scoped_has_false_binder(const MpScoped *found, const MpEnumeration *free, guint32 passed[2])
{
    return pass_outwards(found, mp_scoped_name(found, free), passed);
}
