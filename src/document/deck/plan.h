/* What a `%slide` line prepares for a term. Its path is written into the trace ahead of the
 * presses, which then only go forward along it. A tiling is made and a graph explored beforehand
 * too. */
#pragma once

#include "document/history/term-history.h"
#include "syntax/deck/slide-options.h"
#include "tutor/prose.h"

typedef struct {
    GArray *strides; /* the MpStride of the path, without their terms; or NULL if it has none */
    guint32 first;   /* the position at which the slide starts */
    bool ends;       /* with its path; else the strategy goes on from there */
    MpProse *explanation;
    char *trouble; /* why the line could not be followed; or NULL */
} MpPlan;

/* The history then stands where the slide starts, if the plan has a path; else where it stood. */
MpPlan mp_plan_new(MpTermHistory *history, const MpSlideOptions *options, MpView view,
                   MpWatch *watch);
void mp_plan_clear(MpPlan *plan);

/* Whether the plan's path leads to the current term. If so, what lies ahead becomes the rest of
 * that path again, whatever was clicked meanwhile. */
bool mp_plan_resume(const MpPlan *plan, MpHistory *steps);
