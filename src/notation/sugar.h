/* Puts back what reading took out (syntax/reading/desugar.c). A term remembers nothing of how it
 * was written, so sugar is recognised by its shape, also where steps have made that shape:
 *
 *   a definition, and a `rec` in either form    its name
 *   λs. λz. s (s z)                             2
 *   λx. (λθ p. λz. s) x (r x)                   λθ p. s | r
 *
 * A `let` is shown as the redex that it is. outline.c decides whether what is found starts folded.
 */
#pragma once

#include "notation/loaded-term.h"

typedef struct {
    const MpDefinition *name;    /* a definition that the subterm equals, or NULL */
    const MpDefinition *numeral; /* one that is named by its number and has no term, or NULL */
    bool is_cases;
} MpSugar;

/* Without `abbreviates` only numerals are looked for, and those only if `shows_numerals`. */
MpSugar mp_find_sugar(const MpLoadedTerm *loaded, MpCursor cursor, bool abbreviates,
                      bool shows_numerals);
