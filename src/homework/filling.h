/* Writing a reduction that was clicked through into the gap of an exercise. */
#pragma once

#include "syntax/program.h"

enum { MP_MOST_FILLED = 400 }; /* terms at once */

/* Whether each of the terms must be one call on from the last, and not one step. */
static inline bool mp_gap_is_by_calls(const MpLink *gap)
{
    return mp_relation_is_by_calls(gap->arrow.relation);
}

/* Whether it asks for steps or calls, which clicks may give. */
bool mp_gap_takes_clicks(const MpLink *gap);

/* The edit that writes `terms`, the MpTerm that follow the loaded start, into the gap. If they stop
 * short of its end, a gap is left for the rest. The result has been read back and checked; so this
 * needs a deep stack, and may take a second. On an error the edit has no text. Free the text. */
MpEdit mp_fill_gap(MpProgram *program, const MpLink *gap, const MpLoadedTerm *loaded,
                   const GPtrArray *terms, GError **error);

const char *mp_by_hand_sentence(void);
