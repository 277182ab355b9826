/* The commands that have something to say: each does its work and words the outcome. */
#pragma once

#include "document/debugger/current-term.h"

/* Does nothing unless there is a redex at `at`. */
MpReport mp_report_fire(MpHistory *history, MpPlace at);

/* One round of the strategy. The report's end is MP_GOES_ON if more could follow. */
MpReport mp_report_round(MpHistory *history, MpView view, bool resumes, MpWatch *watch);

MpReport mp_report_run(MpHistory *history, MpView view, bool resumes, MpWatch *watch);
MpReport mp_report_comparison(MpHistory *history, MpWatch *watch);
MpReport mp_report_expansion(MpHistory *history, MpNodeId node, MpWatch *watch);
MpReport mp_report_exploration(MpHistory *history, MpWatch *watch);
MpReport mp_report_join(MpHistory *history, const MpNodeId nodes[2], MpWatch *watch);
