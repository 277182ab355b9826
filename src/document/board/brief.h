/* The one short reason beside a line of the board. It names what is new in the step: a failure and
 * its cause, a renaming, an index that goes up, or else what the match binds.
 *
 * Renamings and shifts are found by comparing the two lines as they are shown, part by part, so a
 * reason never speaks of a name or a number that the audience cannot see. */
#pragma once

#include "document/history/derivation.h"
#include "tutor/prose.h"

typedef struct {
    MpProse *both;     /* beside both notations */
    MpProse *alone[2]; /* beside names alone, and beside indices alone */
} MpBrief;

/* `steps` holds the MpPlace of the stretch, which leads from the one outline to the other. It is
 * NULL if there are too many to go through. The caller owns the three results. */
MpBrief mp_brief(const MpOutline *before, const MpOutline *after, const MpStretch *stretch,
                 const GArray *steps, bool classic);
