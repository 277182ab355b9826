/* Substitution at level i (section 3). */
#pragma once

#include "core/calculus/match.h"

/* {i_j \ u_j} term, where u_j is the value of bindings[j − 1]. */
MpTerm *mp_substitute(const MpTerm *term, guint32 level, const MpBinding *bindings);

/* ↓({1_j \ ↑u_j} body) in one pass: on the values, ↑ and ↓ cancel. */
MpTerm *mp_instantiate(const MpTerm *body, const MpBinding *bindings);

/* Calls `visit` on each occurrence of a variable 1_j that is free in `term`, in pre-order, until
 * it returns false. The cursor's binders count from `term`. */
typedef bool (*MpOccurrenceFunc)(MpCursor occurrence, gpointer data);
bool mp_each_occurrence(MpCursor term, MpOccurrenceFunc visit, gpointer data);

/* Whether there is none. */
bool mp_ignores_nearest_binder(const MpTerm *term);
