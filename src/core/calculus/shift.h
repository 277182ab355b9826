/* The increments ↑ ⇑ and the decrements ↓ ⇓ at depth k (section 3). */
#pragma once

#include "core/calculus/term.h"

/* ↑k for variables, ⇑k for matchables. */
MpTerm *mp_increment(const MpTerm *term, MpKind sort, guint32 depth);

/* ↓k for variables, ⇓k for matchables. At depth 0, index 1 of that sort must not be free. */
MpTerm *mp_decrement(const MpTerm *term, MpKind sort, guint32 depth);

/* ↑ and ⇑ as many times as `binders` says for each sort: the term, moved under those binders. */
MpTerm *mp_lift(const MpTerm *term, const guint32 binders[2]);
