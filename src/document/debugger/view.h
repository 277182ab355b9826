/* The choices that say how an exploration is shown and run. They are saved with it. */
#pragma once

#include "core/engine/strategy.h"
#include "document/history/breakpoint.h"

typedef struct {
    MpStrategy strategy;
    MpBreakpoints breakpoints;
    bool abbreviates; /* names for definitions, and cases as cases */
    bool classic;
    double graph_zoom; /* 0 fits the graph to its pane */
} MpView;

#define MP_DEFAULT_VIEW ((MpView){.abbreviates = true})
