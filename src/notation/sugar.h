/* Puts back what reading took out (syntax/reading/desugar.c). A term remembers nothing of how it
 * was written, so sugar is recognised by its shape, also where steps have made that shape:
 *
 *   a definition, and a `rec` in either form    its name
 *   λs. λz. s (s z)                             2
 *   λx. (λθ p. λz. s) x (r x)                   λθ p. s | r
 *
 * shapes.h has what `%use equations` adds. A `let` is shown as the redex that it is. outline.c
 * decides whether what is found starts folded.
 */
#pragma once

#include "notation/shapes.h"

typedef struct {
    const MpDefinition *name;    /* a definition that the subterm equals, or NULL */
    const MpDefinition *numeral; /* one that is named by its number and has no term, or NULL */
    MpPartKind shape;            /* MP_PART_CASES, one of shapes.h, or else MP_PART_INDEX */
} MpSugar;

/* Without `abbreviates` only numerals are looked for, and those only if `shows_numerals`. `shapes`
 * is NULL unless the term is to be shown as a program by equations. */
MpSugar mp_find_sugar(const MpLoadedTerm *loaded, MpShapes *shapes, MpCursor cursor,
                      bool abbreviates, bool shows_numerals);
