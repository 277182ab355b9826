/* A trace as a derivation: the stretches of steps that lead from each line to the next. */
#pragma once

#include "document/history/term-history.h"

typedef enum { MP_ONE_STEP, MP_SOME_STEPS, MP_ONE_CALL, MP_SOME_CALLS } MpStretchKind;

typedef struct {
    guint32 start, end; /* positions */
    MpPlace at;         /* of the first redex or call, in the term at `start` */
    guint32 calls;
    MpStretchKind kind;
} MpStretch;

typedef enum {
    MP_GRAIN_CALLS = 1 << 0,  /* the trace must have been read by calls */
    MP_GRAIN_GROUPS = 1 << 1, /* a round, or what was stepped over, is one stretch */
} MpGrain;

/* The MpStretch from one position to another. `grain` holds MpGrain flags. */
GArray *mp_derivation(const MpTermHistory *history, guint grain, guint32 start, guint32 end);

/* Whether it is made of whole calls, so that no wheels need show on either side of it. */
static inline bool mp_stretch_is_calls(const MpStretch *stretch)
{
    return stretch->kind >= MP_ONE_CALL;
}

/* →, ↠, ⇒ or ⇒*, as in a claim. */
const char *mp_stretch_arrow(const MpStretch *stretch);

/* As in "upd, case 2". `before` is the term at its start. */
char *mp_stretch_reason(const MpStretch *stretch, const MpTerm *before);
