/* Terms of PPC_dB (section 3). They are immutable, shared and safe to pass between threads.
 *
 * Throughout the project a function borrows its arguments and returns a new reference, unless
 * its comment says otherwise. The constructors here take over their children. */
#pragma once

#include "core/calculus/symbol.h"

/* There are two sorts of index, and each counts its own binders. A sort is also the place of its
 * count in an array of two, and so has a fixed number. */
typedef enum { MP_VARIABLE = 0, MP_MATCHABLE = 1, MP_APPLICATION = 2, MP_ABSTRACTION = 3 } MpKind;

/* A child: function or argument of an application, pattern or body of an abstraction. */
typedef enum { MP_FIRST, MP_SECOND } MpSide;

typedef enum { MP_NO_MATCH, MP_SUCCESS, MP_FAIL, MP_WAIT } MpVerdict;

typedef struct MpTerm MpTerm;

struct MpTerm {
    gint references;
    guint32 pool_id;  /* where pool.c keeps it, if a pool made it */
    guint32 size;     /* nodes, counted as a tree */
    guint32 depth;    /* 0 for an index */
    guint32 redexes;  /* in the whole term, the root included */
    guint32 reach[2]; /* by sort, the highest free primary index, or 0 */
    guint8 kind;      /* MpKind */
    guint8 verdict;   /* MpVerdict of the match, if this is an applied abstraction */
    bool data;        /* a data structure: a matchable, applied to any arguments */
    bool immortal;    /* not counted: a shared index, or a pool's own */
    guint64 hash;     /* blind to names and secondary indices, so equal terms share it */
    union {
        MpTerm *child[2];
        struct {
            MpTerm *function, *argument;
        };
        struct {
            MpTerm *pattern, *body;
        };
        struct {
            guint32 primary, secondary;
        };
    };
    const MpBinder *binder; /* NULL except in an abstraction */
};

MpTerm *mp_index(MpKind sort, guint32 primary, guint32 secondary);
MpTerm *mp_application(MpTerm *function, MpTerm *argument);
MpTerm *mp_abstraction(const MpBinder *binder, MpTerm *pattern, MpTerm *body);

/* λ₁ 1̂₁. body, which is how the λ-calculus sits inside. */
MpTerm *mp_lambda(const MpBinder *binder, MpTerm *body);

/* λ[x] x̂. x, the result of a failed match. */
MpTerm *mp_identity(void);

/* An abstraction, or an application if `binder` is NULL. */
static inline MpTerm *mp_node(const MpBinder *binder, MpTerm *first, MpTerm *second)
{
    return binder ? mp_abstraction(binder, first, second) : mp_application(first, second);
}

/* For a pool, which keeps terms in memory of its own. */
MpTerm mp_index_value(MpKind sort, guint32 primary, guint32 secondary);
MpTerm *mp_node_init(MpTerm *term, const MpBinder *binder, MpTerm *first, MpTerm *second);

/* What a node with this binder, or none, adds to its hash. */
guint64 mp_node_salt(const MpBinder *binder);

static inline MpTerm *mp_term_ref(const MpTerm *term)
{
    MpTerm *shared = (MpTerm *)term;

    if (!shared->immortal)
        __atomic_fetch_add(&shared->references, 1, __ATOMIC_RELAXED);
    return shared;
}

/* Accepts NULL, and needs no deep stack. */
void mp_term_unref(MpTerm *term);

/* Stores `term`, which it takes over, and releases what was there. */
static inline void mp_term_replace(MpTerm **place, MpTerm *term)
{
    MpTerm *old = *place;

    *place = term;
    mp_term_unref(old);
}

static inline bool mp_term_is_index(const MpTerm *term)
{
    return term->kind == MP_VARIABLE || term->kind == MP_MATCHABLE;
}

static inline bool mp_term_is_matchable_form(const MpTerm *term)
{
    return term->data || term->kind == MP_ABSTRACTION;
}

static inline bool mp_term_is_redex(const MpTerm *term)
{
    return term->verdict == MP_SUCCESS || term->verdict == MP_FAIL;
}

/* Whether the term has the form λ₁ 1̂₁. t. */
static inline bool mp_term_is_lambda(const MpTerm *term)
{
    return term->kind == MP_ABSTRACTION && term->binder->arity == 1 &&
           term->pattern->kind == MP_MATCHABLE && term->pattern->primary == 1;
}

/* An abstraction binds matchables in its pattern only, and variables in its body only. */
static inline MpKind mp_sort_bound_on(MpSide side)
{
    return side == MP_FIRST ? MP_MATCHABLE : MP_VARIABLE;
}

/* How many more binders (0 or 1) an index of this sort counts in that child. */
static inline guint32 mp_term_binds(const MpTerm *term, MpSide side, MpKind sort)
{
    return term->kind == MP_ABSTRACTION && mp_sort_bound_on(side) == sort;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTerm, mp_term_unref)
