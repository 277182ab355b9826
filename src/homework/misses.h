/* What to tell a student whose file, and not whose reasoning, is why an exercise is missed. */
#pragma once

#include "homework/route.h"

/* The first error within the span or on the line after it; or else the first of all, which is the
 * likeliest cause. NULL if there is none. */
char *mp_error_sentence(const MpProgram *program, MpSpan span, bool names_line);

/* For an exercise that the answers lack. */
char *mp_missing_sentence(MpClaimIn exercise, const MpProgram *answers);

/* For an exercise that uses a definition which the answers have not made usable. */
char *mp_awaiting_sentence(const MpProgram *answers, MpSymbol definition);

/* That the exercise is answered twice, or NULL. */
char *mp_duplicate_sentence(MpClaimIn answer);

/* A change to the sheet's own text that may be why the answer is wrong, or NULL. */
char *mp_tampering_sentence(MpClaimIn exercise, const MpProgram *answers);
