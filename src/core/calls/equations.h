/* What a function by equations is, as a term. With `cases` for the bar of its equations:
 *
 *   f x y = s                     λx. λy. s
 *   f p = s,  f q = r             λθ p. s | λθ' q. r
 *   f p q = s,  f p' q' = r       λa1. λa2. (λθ ^Args p q. s | λθ' ^Args p' q'. r) (^Args a1 a2)
 *
 * One that calls itself is a `rec` of that. Functions that call each other form a group, which is
 * one `rec` whose cases choose a member by its name:
 *
 *   even = G ^even,  odd = G ^odd,   where  rec G = λ[] ^even. … | λ[] ^odd. …
 *
 * The reducer sees only these terms. The roles of their binders (symbol.h) say where a call ends.
 */
#pragma once

#include "core/calculus/place.h"

/* Whether the term is G ^name. */
bool mp_term_is_member(const MpTerm *term);

/* Whether it is a `rec`, a member, or a whole function by equations. By calls, such a term is a
 * name, and nothing happens inside it. */
bool mp_term_is_function(const MpTerm *term);

/* The name of the definition that starts with this abstraction or `rec`, or with the group of this
 * member; else NULL. */
MpSymbol mp_function_name(const MpTerm *term);

/* How many more arguments the function by equations, `if` or `case` at the head has than it takes.
 * 0 if the head is something else. */
guint32 mp_surplus_arguments(const MpTerm *term);

/* A `rec` or a member after its first step, which is how recursive calls have it; or NULL if that
 * is too large. */
MpTerm *mp_unrolled(const MpTerm *function);

/* From λan. cases (^Args a1 … an), given as `last`: the compound with the arguments in place of the
 * parameters. `applied` is the function with its n arguments. NULL if steps have changed that
 * shape. */
MpTerm *mp_gather_arguments(const MpTerm *last, const MpTerm *applied, guint32 parameters);
