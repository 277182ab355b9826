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
    bool presents; /* the file is shown as slides, and Advance and Back are a clicker's presses */
    guint trees;   /* the terms that are drawn as syntax trees, as mp_is_tree reads it */
    bool shows_every_term;    /* of a graph that would open as an overview */
    guint collapsed_families; /* a bit for each */
    bool level_is_chosen;     /* by the user, for the term on show */
    MpSymbol solved;          /* the exercise on show, once its answer holds; else NULL */

    /* A presenter (deck/presenter.h) sets these. */
    guint32 visit;          /* counts the slides that it has entered */
    guint32 first_position; /* of the trace, at which the board's lines start */
    guint32 last_position;  /* and at which they end, if `has_last_position` */
    bool has_last_position;
} MpView;

#define MP_DEFAULT_VIEW ((MpView){.level = &mp_by_steps, .abbreviates = true})

/* Each level has families of its own, so none is collapsed at a new one. */
static inline void mp_view_set_level(MpView *view, const MpLevel *level)
{
    if (level != view->level)
        view->collapsed_families = 0;
    view->level = level;
    view->level_is_chosen = true;
}

/* Copies what a slide decides. */
static inline void mp_view_take_slide(MpView *view, MpView of_slide)
{
    view->level = of_slide.level;
    view->level_is_chosen = of_slide.level_is_chosen;
    view->strategy = of_slide.strategy;
    view->order = of_slide.order;
    view->trees = of_slide.trees;
    view->collapsed_families = of_slide.collapsed_families;
    view->visit = of_slide.visit;
}
