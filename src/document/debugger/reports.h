/* The commands that have something to say: each does its work and words the outcome. Those that
 * take a view work at its level, and by calls need the trace to have been read so. */
#pragma once

#include "document/debugger/current-term.h"
#include "document/history/tiled-join.h"

/* Does nothing unless there is a redex at `at`. */
MpReport mp_report_fire(MpHistory *history, MpPlace at);

/* One round of the strategy or order. The report's end is MP_GOES_ON if more could follow. */
MpReport mp_report_round(MpTermHistory *history, MpView view, bool resumes, MpWatch *watch);

MpReport mp_report_run(MpTermHistory *history, MpView view, bool resumes, MpWatch *watch);

/* Takes the subterm at `at` to its result by calls, as one line. */
MpReport mp_report_step_over(MpTermHistory *history, MpView view, MpPlace at, MpWatch *watch);

MpReport mp_report_comparison(MpHistory *history, MpWatch *watch);
MpReport mp_report_expansion(MpHistory *level, MpNodeId node, MpWatch *watch);
MpReport mp_report_exploration(MpHistory *level, MpWatch *watch);
MpReport mp_report_join(MpTermHistory *history, MpView view, const MpNodeId nodes[2],
                        MpWatch *watch);

/* Replaces `*join` by the tiling of two nodes of the steps. Where there can be none, it says why
 * and searches instead. */
MpReport mp_report_tiling(MpTermHistory *history, MpView view, const MpNodeId nodes[2],
                          MpTiledJoin **join, MpWatch *watch);
MpReport mp_report_closing(MpTiledJoin *join, guint32 tiles);

MpReport mp_report_marking(MpTermHistory *history, MpPlace at);
