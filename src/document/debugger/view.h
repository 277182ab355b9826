/* The choices that say how an exploration is shown and run. They are saved with it. */
#pragma once

#include "core/calls/call-order.h"
#include "core/engine/strategy.h"
#include "document/history/breakpoint.h"

typedef struct {
    bool by_calls; /* the level: calls, or single steps */
    MpStrategy strategy;
    MpCallOrder order; /* takes the strategy's place by calls */
    MpBreakpoints breakpoints;
    bool abbreviates; /* names for definitions, and cases as cases */
    bool classic;
    bool expands;  /* every redex of the current term gets its edge, for the close view */
    bool presents; /* the terms of the file are a deck, in which Advance and Back turn the page */
    guint collapsed_families; /* a bit for each; these three are not saved */
    double graph_zoom;        /* 0 fits the graph to its pane */
} MpView;

#define MP_DEFAULT_VIEW ((MpView){.abbreviates = true})

/* "calls" or "steps", as on the command line and in files. */
const char *mp_level_name(bool by_calls);
bool mp_level_parse(const char *name, bool *by_calls);
