/* The choices that say how an exploration is shown and run. They are saved with it. */
#pragma once

#include "core/calls/call-order.h"
#include "core/engine/strategy.h"
#include "document/history/breakpoint.h"

typedef struct MpLevel MpLevel; /* level.h */
extern const MpLevel mp_by_steps, mp_by_calls;

typedef struct {
    const MpLevel *level;
    MpStrategy strategy; /* what a run follows by steps */
    MpCallOrder order;   /* and by calls */
    MpBreakpoints breakpoints;
    bool abbreviates; /* names for definitions, and cases as cases */
    bool classic;
    double graph_zoom; /* 0 fits the graph to its pane */

    /* These are not saved. */
    bool expands;  /* every redex of the current term gets its edge, as `panel close` asks */
    bool presents; /* the terms of the file are a deck, in which Advance and Back turn the page */
    guint trees;   /* the terms that are drawn as syntax trees, as mp_is_tree reads it */
    bool shows_every_term;    /* of a graph that would open as an overview */
    guint collapsed_families; /* a bit for each */
} MpView;

#define MP_DEFAULT_VIEW ((MpView){.level = &mp_by_steps, .abbreviates = true})

/* Each level has families of its own, so none is collapsed at a new one. */
static inline void mp_view_set_level(MpView *view, const MpLevel *level)
{
    if (level != view->level)
        view->collapsed_families = 0;
    view->level = level;
}
