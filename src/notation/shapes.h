/* The shapes that a program by equations has a notation for (syntax/reading/desugar.c). A term is
 * shown in that notation wherever it has the shape, however it came about:
 *
 *   ^S (^S ^Z)                          2
 *   ^Cons a (^Cons b ^Nil)              [a, b]
 *   ^Cons a (^Cons b t)                 a : b : t
 *   ^Pair a b                           (a, b)
 *   (λ[] ^True. a | λ[] ^False. b) c    if c then a else b
 *   (λθ p. s | λθ' q. r) t              case t of p -> s | q -> r
 */
#pragma once

#include "notation/part.h"

typedef struct {
    /* The numbers of the constructors in the enumeration; 0 for one that it lacks. */
    guint32 zero, successor, nil, cons, pair, yes, no;

    /* In S (S (S x)) the walk to x is made once, and not again from each S. */
    MpPlace not_a_number;
} MpShapes;

MpShapes mp_shapes_of(const MpEnumeration *free);

/* The number that the subterm is, or MP_NONE. */
guint32 mp_shape_number(MpShapes *shapes, MpCursor cursor);

/* MP_PART_LIST, MP_PART_CONS, MP_PART_PAIR, MP_PART_IF or MP_PART_MATCH; else MP_PART_INDEX. */
MpPartKind mp_shape_of(const MpShapes *shapes, MpCursor cursor);

bool mp_shape_is_cons(const MpShapes *shapes, MpCursor cursor);
bool mp_shape_is_nil(const MpShapes *shapes, MpCursor cursor);

/* Whether the abstraction can be written p -> s, where the small names of p are what it binds. */
bool mp_shape_is_arm(const MpTerm *abstraction);
