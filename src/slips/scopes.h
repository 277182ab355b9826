/* The indices of a term, each with the abstractions that it lies in. */
#pragma once

#include "core/calculus/enumeration.h"
#include "core/calculus/place.h"

/* An abstraction that was entered, and those round it. */
typedef struct MpScope MpScope;
struct MpScope {
    const MpBinder *binder;
    MpKind sort; /* that it binds on the side that was entered */
    const MpScope *outer;
};

typedef struct {
    const MpTerm *index;
    MpPlace at;
    const MpScope *scope; /* NULL outside every abstraction */
    guint32 binders[2];   /* by sort, those that count here */
} MpScoped;

typedef void (*MpScopedFunc)(const MpScoped *found, gpointer data);

/* In pre-order. */
void mp_each_index(const MpTerm *term, MpScopedFunc visit, gpointer data);

static inline MpKind mp_other_sort(MpKind sort)
{
    return sort == MP_VARIABLE ? MP_MATCHABLE : MP_VARIABLE;
}

/* The number of a free index in the enumeration; 0 if it is bound. */
static inline guint32 mp_scoped_number(const MpScoped *found)
{
    return found->index->primary - MIN(found->index->primary, found->binders[found->index->kind]);
}

/* The name that was written for it, or NULL. */
MpSymbol mp_scoped_name(const MpScoped *found, const MpEnumeration *free);

/* Whether an index of its sort with that primary could be called `name` where it stands. */
bool mp_scoped_could_name(const MpScoped *found, guint32 primary, MpSymbol name,
                          const MpEnumeration *free);

/* Counts by sort the abstractions between an index and its binder, or all if it is free. */
void mp_scoped_count_passed(const MpScoped *found, guint32 passed[2]);

/* Whether one of those lists its name without binding it, as λ[x] does for a variable x in its
 * pattern. Then `passed` counts those before the nearest such. */
bool mp_scoped_has_false_binder(const MpScoped *found, const MpEnumeration *free,
                                guint32 passed[2]);
