/* Church numerals: n is λs. λz. s (… (s z)), with n applications. */
#pragma once

#include "notation/loaded-term.h"

MpTerm *mp_numeral(guint32 number);

/* If the term is a numeral, a definition whose name is its number; else NULL. It has no term, and
 * lasts as long as the process. */
const MpDefinition *mp_numeral_definition(const MpTerm *term);
