/* Writes each edge that a zipper takes into a history's graph, and either into its trace or into
 * its labels. */
#pragma once

#include "document/history/history.h"

typedef struct {
    MpHistory *history;
    MpNodeId node;
    guint label; /* 0 to extend the trace */
    guint32 since_kept;
    bool inside_round; /* each edge sets it; the caller clears it */
} MpRecorder;

/* From the current term, into the trace. */
MpRecorder mp_recorder(MpHistory *history);

/* An MpStepFunc, whose data is the recorder. */
void mp_record(MpZipper *zipper, MpPlace at, bool failed, gpointer data);

/* Brings the history up to date. Takes over `term`, which is where its trace now stands. */
void mp_recorder_finish(const MpRecorder *recorder, MpTerm *term);
