/* The two translations of section 4. */
#pragma once

#include "core/named.h"
#include "core/problem.h"

/* ⟦term⟧. Free symbols that `free` lacks are added to it. Binders keep their names as hints. */
MpTerm *mp_to_indexed(const MpNamed *term, MpEnumeration *free);

/* ⦇term⦈, by the problem's enumeration. In place of fresh symbols it takes each binder's hints,
 * where they capture nothing. NULL if the binders list more symbols than can be written out. */
MpNamed *mp_to_named(const MpProblem *problem, const MpTerm *term);
