/* Following redexes along the trace, as later steps copy, move and erase them. A tracker is put on
 * a redex, and then shows on each of its residuals. A saved exploration calls it a mark. */
#pragma once

#include "document/history/term-history.h"
#include "notation/outline.h"

/* Puts a tracker on the redex at `at` of the current term, or else takes away the tracker whose
 * residual it is. False if there is no tracker left to give. */
bool mp_trackers_toggle(MpTermHistory *history, MpPlace at);

/* A bit for each tracker that was made at or before the current term. */
guint mp_trackers_in_force(const MpTermHistory *history);

/* For each of some rising positions, a GArray of the MpFollowed there; NULL if there is no tracker.
 */
GPtrArray *mp_trackers_follow(const MpTermHistory *history, const guint32 *positions, guint count);

/* The MpFollowed of the current term. */
GArray *mp_trackers_here(const MpTermHistory *history);

/* Fires them all as one round. Gives MP_GOES_ON, or the limit that forbids it. */
MpEnd mp_trackers_develop(MpTermHistory *history);
