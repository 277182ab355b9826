/* What lies under a point of a typeset term. */
#pragma once

#include "render/terms/typeset.h"

typedef struct {
    guint32 part;  /* the smallest there, or MP_NONE */
    guint32 match; /* the innermost framed one there, or the one whose tag it is; or MP_NONE */
    bool toggles;  /* a click folds or unfolds `part`, and fires nothing */
    MpToggle toggle;
} MpHit;

#define MP_NO_HIT ((MpHit){.part = MP_NONE, .match = MP_NONE})

MpHit mp_typeset_hit(const MpTypeset *typeset, MpPoint point);
