/* Writes each edge that a zipper takes into a history's graph, and usually into its trace too. */
#pragma once

#include "document/history/history.h"

typedef struct {
    MpHistory *history;
    MpNodeId node;
    bool extends_trace;
    guint label; /* for each edge, or 0 */
    guint32 since_kept;
    bool inside_group; /* each edge sets it; the caller clears it to begin another group */
} MpRecorder;

/* From the current term, into the trace. */
MpRecorder mp_recorder(MpHistory *history);

/* From any node. The trace stays as it is, and so this needs no finishing. */
MpRecorder mp_recorder_off_trace(MpHistory *history, MpNodeId from, guint label);

/* Two MpStepFunc, whose data is the recorder. The first groups a step with the one before, so that
 * Back undoes them together. The second does not. */
void mp_record(MpZipper *zipper, MpPlace at, bool failed, gpointer data);
void mp_record_alone(MpZipper *zipper, MpPlace at, bool failed, gpointer data);

/* Brings the history up to date. Takes over `term`, which is where its trace now stands. */
void mp_recorder_finish(const MpRecorder *recorder, MpTerm *term);

/* Takes the steps from index `first` on, all of them or none. Gives MP_GOES_ON, or the limit that
 * forbids them. */
MpEnd mp_record_steps(MpHistory *steps, const GArray *places, guint first);

/* Adds steps from a node to the graph, as a side of a join. Gives the node that they end in. */
MpNodeId mp_record_join(MpHistory *steps, MpNodeId from, const GArray *places);
