/* Moving through a history by calls. The trace must have been read by calls before each of these,
 * and must be read again afterwards. */
#pragma once

#include "document/history/running.h"
#include "document/history/term-history.h"

/* Makes the call at `at`, if there is one. Gives MP_GOES_ON, or the limit that forbids it. */
MpEnd mp_calls_make(MpTermHistory *history, MpPlace at);

/* Goes on to the end of the call that the current term is inside. False if it is in none. */
bool mp_calls_finish(MpTermHistory *history);

/* One real step into the call at `at`, or further into the one that the current term is inside. */
MpEnd mp_calls_step_into(MpTermHistory *history, MpPlace at);

/* To the end of the call, or else of the line of several calls, that the current term is inside. */
bool mp_calls_can_step_out(const MpTermHistory *history);
void mp_calls_step_out(MpTermHistory *history);

/* By a whole line, or by a step inside one. */
void mp_calls_back(MpTermHistory *history);
void mp_calls_forward(MpTermHistory *history);

/* Towards a position, and on to the first term between lines. */
void mp_calls_seek_line(MpTermHistory *history, guint32 position);

/* To a node of the graph by calls: along the trace if it is on it, or by a shortest path. */
void mp_calls_go_to(MpTermHistory *history, MpNodeId node);
void mp_calls_take_shortest_path(MpTermHistory *history, MpNodeId node);

typedef struct {
    MpCallOrder order;
    MpBreakpoints breakpoints;
    guint64 most_calls, most_steps; /* more; 0 steps stands for one round */
    bool resumes;                   /* the run that ended at the current term, if there is one */
    MpPlace over;                   /* or MP_NONE: the subterm to take to its result, as one line */
} MpCallRequest;

MpOutcome mp_calls_run(MpTermHistory *history, MpCallRequest request, MpWatch *watch);

/* As mp_history_join, for nodes of the graph by calls. */
MpEnd mp_calls_join(MpTermHistory *history, const MpNodeId nodes[2], guint32 max_terms,
                    MpWatch *watch, guint lengths[2]);
