/* The card of a call: the definition that is called, with its binder arrows and its chosen case
 * marked, and under it what each variable takes. By calls the term shows only the definition's
 * name, so this stands beside it. */
#pragma once

#include "tutor/prose.h"

/* Of the call at `at`; NULL if that lies in no definition. `style` may hold MP_PRINT_CLASSIC. */
MpProse *mp_definition_card(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at,
                            guint style);
