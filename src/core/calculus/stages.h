/* The reduction rule of PPC_dB taken literally, one operation at a time. */
#pragma once

#include "core/calculus/place.h"

typedef enum {
    MP_STAGE_RAISE_ARGUMENT,   /* ↑u */
    MP_STAGE_RAISE_VARIABLES,  /* ↑ of a value, for each body on the way to an occurrence */
    MP_STAGE_RAISE_MATCHABLES, /* ⇑ of a value, for each pattern on the way */
    MP_STAGE_SUBSTITUTE,       /* σ s */
    MP_STAGE_LOWER,            /* ↓ of that */
} MpStageKind;

/* One operation of ↓({p \ ↑u} s). */
typedef struct {
    MpStageKind kind;
    MpTerm *before, *after;
    guint32 secondary, times; /* for the raising of a value */
    guint32 binders[2];       /* by sort, those that `after` stands under */
    GArray *changed;          /* MpPlace in `after`: the indices that moved, or the values put in */
} MpStage;

/* Appends the MpStage of a redex whose match succeeds to a list from mp_stages_new. False if some
 * raisings of values had to be left out. */
bool mp_stages_add(GArray *stages, MpCursor at_redex);

GArray *mp_stages_new(void);
