/* Whether an answer goes the way that an exercise asks: through the sheet's terms, by the kinds of
 * link that it allows. Whether the links hold is another matter. */
#pragma once

#include "syntax/program.h"

typedef struct {
    MpProgram *program;
    const MpNamedClaim *claim;
} MpClaimIn;

typedef struct {
    char *why;        /* as a sentence; NULL if the answer does not depart. Free it. */
    bool stops_short; /* it only ends too soon */
} MpDeparture;

/* Where the answer departs from the question. Neither is flawed. The answer is followed as far as
 * its first gap. If the watch is cancelled, the result means nothing. */
MpDeparture mp_route_departure(MpClaimIn question, MpClaimIn answer, const MpWatch *watch);
