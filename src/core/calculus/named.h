/* Terms of PPC with names (section 2.1). They are immutable and belong to one thread.
 * The constructors take over their children. */
#pragma once

#include "core/calculus/place.h"

typedef struct MpNamed MpNamed;

struct MpNamed {
    guint32 references;
    guint32 size;
    MpKind kind;
    bool data;
    union {
        MpSymbol symbol;
        const MpBinder *theta; /* NULL in an application */
    };
    union {
        MpNamed *child[2];
        struct {
            MpNamed *function, *argument;
        };
        struct {
            MpNamed *pattern, *body;
        };
    };
};

/* A variable or a matchable. */
MpNamed *mp_named_symbol(MpKind sort, MpSymbol symbol);

/* An abstraction, or an application if `theta` is NULL. */
MpNamed *mp_named_node(const MpBinder *theta, MpNamed *first, MpNamed *second);

MpNamed *mp_named_ref(const MpNamed *term);
void mp_named_unref(MpNamed *term);

static inline bool mp_named_is_symbol(const MpNamed *term)
{
    return term->kind == MP_VARIABLE || term->kind == MP_MATCHABLE;
}

static inline bool mp_named_is_matchable_form(const MpNamed *term)
{
    return term->data || term->kind == MP_ABSTRACTION;
}

/* The subterm at a place that the term has; borrowed. */
const MpNamed *mp_named_at(const MpNamed *term, MpPlace at);

/* Whether `symbol` is in fv(term), for variables, or in fm(term), for matchables. */
bool mp_named_has_free(const MpNamed *term, MpKind sort, MpSymbol symbol);

/* fv(term) or fm(term), as a set of MpSymbol. */
GHashTable *mp_named_free_symbols(const MpNamed *term, MpKind sort);

/* Adds every symbol of the term, bound or free, to a set. */
void mp_named_collect_symbols(const MpNamed *term, GHashTable *symbols);

/* The term with free `from` of that sort replaced by `to`, which must not occur in it. */
MpNamed *mp_named_rename(const MpNamed *term, MpKind sort, MpSymbol from, MpSymbol to);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpNamed, mp_named_unref)
