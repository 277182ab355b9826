/* A trace as a derivation: the stretches of steps that lead from each line to the next. */
#pragma once

#include "document/history/reading.h"

typedef struct {
    guint32 start, end;   /* positions */
    MpPlace at;           /* of the first redex or call, in the term at `start` */
    const MpLevel *level; /* that of its moves; plain steps are by steps */
    guint32 moves;
    bool is_single; /* it is exactly one move */
} MpStretch;

/* The MpStretch from one position to another, one for each line of the reading. With `groups`, a
 * round, or what was stepped over, is one stretch. */
GArray *mp_derivation(const MpReading *reading, bool groups, guint32 start, guint32 end);

/* Makes one stretch of two that follow each other. Plain steps count only where there is no move.
 */
void mp_stretch_append(MpStretch *stretch, const MpStretch *next);

/* Whether it has calls, so that the terms before and after it can be shown by calls. */
static inline bool mp_stretch_is_calls(const MpStretch *stretch)
{
    return stretch->level && stretch->level->shows_calls;
}

/* →, ↠, ⇒ or ⇒*, as in a claim. */
const char *mp_stretch_arrow(const MpStretch *stretch);

/* As in "upd, case 2". `before` is the term at its start. */
char *mp_stretch_reason(const MpStretch *stretch, const MpTerm *before);
