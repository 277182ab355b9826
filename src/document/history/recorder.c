#include "document/history/recorder.h"

enum { LEAST_SPACING = 128 };

MpRecorder mp_recorder(MpHistory *history)
{
    return (MpRecorder){.history = history, .node = mp_history_node(history)};
}

void mp_record(MpZipper *zipper, MpPlace at, bool failed, gpointer data)
{
    MpRecorder *recorder = data;
    MpHistory *history = recorder->history;
    MpStride *stride = NULL;

    if (!mp_history_is_by_calls(history)) /* it counts the redexes */
        mp_zipper_settle(zipper);
    MpEdgeId edge = mp_graph_record(history->graph, recorder->node, at, failed, zipper);
    gpointer key = GUINT_TO_POINTER(edge);
    recorder->node = history->graph->edges[edge].to;

    if (recorder->label)
        g_hash_table_insert(
            history->labels, key,
            GUINT_TO_POINTER(GPOINTER_TO_UINT(g_hash_table_lookup(history->labels, key)) |
                             recorder->label));
    else
        stride = mp_history_advance(history, edge, recorder->inside_round);
    recorder->inside_round = true;

    guint32 size = zipper->frames[zipper->height].size + zipper->focus->size;
    if (++recorder->since_kept >= MAX(LEAST_SPACING, mp_term_keeping_cost(size, zipper->height))) {
        g_autoptr(MpTerm) term = mp_zipper_term(zipper);

        recorder->since_kept = 0;
        mp_graph_keep_term(history->graph, recorder->node, term);
        if (stride)
            mp_term_replace(&stride->reduct, g_steal_pointer(&term));
    }
}

void mp_recorder_finish(const MpRecorder *recorder, MpTerm *term)
{
    MpHistory *history = recorder->history;

    mp_graph_keep_term(history->graph, mp_history_node(history), term);
    if (history->position)
        mp_term_replace(&mp_history_stride(history, history->position - 1)->reduct, term);
    else
        mp_term_unref(term);
    mp_history_seek(history, history->position);
}
