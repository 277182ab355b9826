/* Whether calls lead from one term to another. Throughout, f and f* are one. */
#pragma once

#include "base/work.h"
#include "notation/loaded-term.h"

/* The place of the first call of `from` that gives `to`, or MP_NONE. */
MpPlace mp_find_call(const MpTerm *from, const MpTerm *to, const MpWatch *watch);

/* How many calls do, or 0 if none were found to. */
guint64 mp_count_calls_to(const MpTerm *from, const MpTerm *to, MpAllowance allowance,
                          MpWatch *watch);

/* What the call that was likeliest meant gives instead of `wrong`, as a sentence. `style` is an
 * MpPrint. */
char *mp_guess_call(const MpLoadedTerm *loaded, const MpTerm *term, const MpTerm *wrong,
                    guint style);
