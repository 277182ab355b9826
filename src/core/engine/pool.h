/* A pool numbers terms so that equal ones share a number, and remembers the reducts of each. The
 * reducts of a term are those of its children put back in place, so a search through many similar
 * terms contracts each distinct redex once. */
#pragma once

#include "base/work.h"
#include "core/calculus/place.h"

typedef struct MpPool MpPool;
typedef guint32 MpTermId;

typedef struct {
    MpTermId term;
    guint32 at : 31;
    guint32 failed : 1;
} MpReduct;

/* A pool for one search, on one thread. The allowance also sets its memory budget. */
MpPool *mp_pool_new(MpAllowance allowance, MpWatch *watch);
void mp_pool_free(MpPool *pool);

MpTermId mp_pool_add(MpPool *pool, const MpTerm *term);

/* A term with that number. No reference to it may outlive the pool. Its names and secondary indices
 * are the pool's own. */
const MpTerm *mp_pool_term(const MpPool *pool, MpTermId id);

/* The reduct by a term's redex `index`, from 0 in pre-order. Gives MP_GOES_ON, or cancellation or
 * the limit that it meets. */
MpEnd mp_pool_reduct(MpPool *pool, MpTermId id, guint32 index, MpReduct *reduct);

/* A word for the caller's use with each term, MP_NONE at first; valid until the pool grows. */
guint32 *mp_pool_slot(MpPool *pool, MpTermId id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpPool, mp_pool_free)
