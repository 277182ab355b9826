/* Whether an answer goes the way that an exercise asks: through the sheet's terms, by the kinds of
 * link that it allows. Whether the links hold is another matter. */
#pragma once

#include "syntax/program.h"

typedef struct {
    MpProgram *program;
    const MpNamedClaim *claim;
} MpClaimIn;

/* Where the answer departs from the question, as a sentence; or NULL. The answer is not flawed and
 * has no gap. If the watch is cancelled, the result means nothing. */
char *mp_route_departure(MpClaimIn question, MpClaimIn answer, const MpWatch *watch);
