/* Long work that grows a history: runs, comparisons of strategies, and joins. */
#pragma once

#include "document/history/breakpoint.h"
#include "document/history/history.h"

typedef struct {
    MpEnd end; /* MP_END_STEP_LIMIT once it has taken the rounds that were asked for */
    MpStop stop;
    MpCount count;
} MpOutcome;

/* Follows a strategy for at most `more_rounds`, extending the trace. With `resumes`, the run that
 * ended at the current term goes on counting, and remembers the terms that it met. */
MpOutcome mp_history_run(MpHistory *history, MpStrategy strategy, MpBreakpoints breakpoints,
                         guint64 more_rounds, bool resumes, MpWatch *watch);

/* Follows each strategy from the current term and labels its path. The trace stays. */
void mp_history_compare(MpHistory *history, MpWatch *watch, MpOutcome outcomes[MP_STRATEGY_COUNT]);

/* Takes every step, or makes every call, from every term, until the graph has `max_terms`. */
MpEnd mp_history_explore(MpHistory *history, guint32 max_terms, MpWatch *watch);

/* Looks for a common reduct and, if the result is MP_END_DONE, labels both paths and goes there. */
MpEnd mp_history_join(MpHistory *history, const MpNodeId nodes[2], guint32 max_terms,
                      MpWatch *watch, guint lengths[2]);
