/* The commands that have something to say: each does its work and words the outcome. */
#pragma once

#include "document/debugger/current-term.h"

/* One round of the strategy or order. The report's end is MP_GOES_ON if more could follow. */
MpReport mp_report_round(MpTermHistory *history, MpView view, bool resumes, MpWatch *watch);

/* `resumes` and `passes_first` are as in MpRunRequest. */
MpReport mp_report_run(MpTermHistory *history, MpView view, bool resumes, bool passes_first,
                       MpWatch *watch);

/* Takes the subterm at `at` to its result by calls, as one line. */
MpReport mp_report_step_over(MpTermHistory *history, MpView view, MpPlace at, MpWatch *watch);

MpReport mp_report_step_out(MpTermHistory *history, MpView view, MpWatch *watch);

MpReport mp_report_comparison(MpHistory *history, MpWatch *watch);
MpReport mp_report_comparison_of_orders(MpReading *reading, MpWatch *watch);
MpReport mp_report_expansion(MpReading *reading, MpNodeId node, MpWatch *watch);
MpReport mp_report_exploration(MpReading *reading, MpWatch *watch);
MpReport mp_report_join(MpReading *reading, const MpNodeId nodes[2], MpWatch *watch);

/* Gives the history the tiling of two nodes of its steps. Where there can be none, it says why and
 * searches for a join instead. */
MpReport mp_report_tiling(MpTermHistory *history, const MpNodeId nodes[2], MpWatch *watch);
MpReport mp_report_closing(MpTiledJoin *join, guint32 tiles);

MpReport mp_report_tracking(MpTermHistory *history, MpPlace at);
