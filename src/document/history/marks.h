/* Following redexes along the trace, as later steps copy, move and erase them. */
#pragma once

#include "document/history/term-history.h"
#include "notation/outline.h"

/* Marks the redex at `at` of the current term, or else takes away the mark whose residual it is.
 * False if there is no mark left to give. */
bool mp_marks_toggle(MpTermHistory *history, MpPlace at);

/* A bit for each mark that was made at or before the current term. */
guint mp_marks_in_force(const MpTermHistory *history);

/* For each of some rising positions, a GArray of the MpFollowed there; NULL if nothing is marked.
 */
GPtrArray *mp_marks_follow(const MpTermHistory *history, const guint32 *positions, guint count);

/* The MpFollowed of the current term. */
GArray *mp_marks_here(const MpTermHistory *history);

/* Fires them all as one round. Gives MP_GOES_ON, or the limit that forbids it. */
MpEnd mp_marks_develop(MpTermHistory *history);
