/* Long work that grows a history: runs, comparisons of strategies, and joins. */
#pragma once

#include "document/history/term-history.h"

typedef struct {
    MpEnd end; /* MP_END_STEP_LIMIT once it has done as much as was asked for */
    MpStop stop;
    MpCount count;
} MpOutcome;

typedef struct {
    MpView view; /* its level, its strategy or order, and its breakpoints */

    /* It stops after that many more moves, and before a move that would pass that many more steps,
     * unless that is its first. G_MAXUINT64 is no bound. */
    guint64 most_moves, most_steps;
    bool takes_all_chosen; /* it never stops between moves that were chosen together */

    /* The run that ended at the current term goes on counting, and remembers the terms it met. */
    bool resumes;

    bool passes_first; /* no breakpoint stops its first move */

    /* Stepping over only takes the subterm at `over` to its result, and its lines are one group.
     * Stepping out makes the calls in that subterm for as long as the order picks any. */
    bool steps_over, steps_out;
    MpPlace over;
} MpRunRequest;

/* Runs from the current term, and extends the trace. That never passes MP_MAX_TRACE steps. */
MpOutcome mp_term_history_run(MpTermHistory *history, MpRunRequest request, MpWatch *watch);

/* Follows each strategy from the current term and labels its path. The trace stays. `ends` is set
 * to the nodes where they stop. */
void mp_history_compare(MpHistory *history, MpWatch *watch, MpOutcome outcomes[MP_STRATEGY_COUNT],
                        MpNodeId ends[MP_STRATEGY_COUNT]);

/* The same for the orders, in a reading by calls. An order's label is that of its strategy. */
void mp_reading_compare_orders(MpReading *reading, MpWatch *watch,
                               MpOutcome outcomes[MP_CALL_ORDER_COUNT],
                               MpNodeId ends[MP_CALL_ORDER_COUNT]);

/* Makes every move from every term, until the level's graph has `max_terms`. */
MpEnd mp_reading_explore(MpReading *reading, guint32 max_terms, MpWatch *watch);

/* Looks for a common reduct of two nodes of the level's graph. If the result is MP_END_DONE, it has
 * labelled both paths, set their lengths, and gone there. */
MpEnd mp_reading_join(MpReading *reading, const MpNodeId nodes[2], guint32 max_terms,
                      MpWatch *watch, guint lengths[2]);
