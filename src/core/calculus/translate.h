/* The two translations of section 4. */
#pragma once

#include "core/calculus/enumeration.h"
#include "core/calculus/named.h"

/* ⟦term⟧. Free symbols that `free` lacks are added to it. Binders keep their names as hints. */
MpTerm *mp_to_indexed(const MpNamed *term, MpEnumeration *free);

/* Gives the list θ for each abstraction in pre-order. The paper takes fresh symbols; any that
 * capture nothing will do. */
typedef const MpBinder *(*MpFreshFunc)(gpointer data);

/* ⦇term⦈ */
MpNamed *mp_to_named(const MpTerm *term, const MpEnumeration *free, MpFreshFunc fresh,
                     gpointer data);
