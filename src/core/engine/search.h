/* Breadth-first searches for a reduction. They give MP_END_DONE and the places to fire, or
 * MP_END_EXHAUSTED if there is none, or the limit that stopped them. */
#pragma once

#include "base/work.h"
#include "core/calculus/place.h"

/* A shortest reduction from `from` to `to`, appended to `path`. */
MpEnd mp_search_reduction(const MpTerm *from, const MpTerm *to, MpAllowance allowance,
                          MpWatch *watch, GArray *path);

/* Reductions from both terms to a common reduct, appended to `paths`. */
MpEnd mp_search_join(const MpTerm *const terms[2], MpAllowance allowance, MpWatch *watch,
                     GArray *const paths[2]);

/* The first redex of `from` whose reduct equals `to`, or MP_NONE. */
MpPlace mp_find_step(const MpTerm *from, const MpTerm *to, const MpWatch *watch);
