#include "document/history/recorder.h"

enum { LEAST_SPACING = 128 };

MpRecorder mp_recorder(MpHistory *history)
{
    return (MpRecorder){
        .history = history, .node = mp_history_node(history), .extends_trace = true};
}

MpRecorder mp_recorder_off_trace(MpHistory *history, MpNodeId from, guint label)
{
    return (MpRecorder){.history = history, .node = from, .label = label};
}

void mp_record(MpZipper *zipper, MpPlace at, bool failed, gpointer data)
{
    MpRecorder *recorder = data;
    MpHistory *history = recorder->history;
    MpStride *stride = NULL;

    if (!history->graph->replay) /* a graph of steps needs each term's count of redexes */
        mp_zipper_settle(zipper);
    MpEdgeId edge = mp_graph_record(history->graph, recorder->node, at, failed, zipper);
    recorder->node = history->graph->edges[edge].to;

    if (recorder->label)
        mp_history_label(history, edge, recorder->label);
    if (recorder->extends_trace)
        stride = mp_history_advance(history, edge, recorder->inside_group);
    recorder->inside_group = true;

    guint32 size = zipper->frames[zipper->height].size + zipper->focus->size;
    if (++recorder->since_kept >= MAX(LEAST_SPACING, mp_term_keeping_cost(size, zipper->height))) {
        g_autoptr(MpTerm) term = mp_zipper_term(zipper);

        recorder->since_kept = 0;
        mp_graph_keep_term(history->graph, recorder->node, term);
        if (stride)
            mp_term_replace(&stride->reduct, g_steal_pointer(&term));
    }
}

void mp_record_alone(MpZipper *zipper, MpPlace at, bool failed, gpointer data)
{
    ((MpRecorder *)data)->inside_group = false;
    mp_record(zipper, at, failed, data);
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

MpEnd mp_record_steps(MpHistory *steps, const GArray *places, guint first)
{
    MpRecorder recorder = mp_recorder(steps);
    guint32 start = steps->position;
    g_auto(MpZipper) zipper = {0};
    MpEnd end = MP_GOES_ON;

    mp_zipper_init(&zipper, steps->term);
    for (guint i = first; i < places->len && end == MP_GOES_ON; i++)
        end = mp_zipper_fire(&zipper, mp_places_get(places, i), mp_record_alone, &recorder);
    if (steps->position == start)
        return end;
    if (end != MP_GOES_ON)
        mp_history_cut(steps, start);
    mp_recorder_finish(&recorder,
                       end == MP_GOES_ON ? mp_zipper_term(&zipper) : mp_term_ref(steps->term));
    return end;
}

MpNodeId mp_record_join(MpHistory *steps, MpNodeId from, const GArray *places)
{
    MpRecorder recorder = mp_recorder_off_trace(steps, from, MP_LABEL_JOIN);
    g_auto(MpZipper) zipper = {0};
    MpEnd end = MP_GOES_ON;

    mp_zipper_init(&zipper, mp_graph_term(steps->graph, from));
    for (guint i = 0; i < places->len && end == MP_GOES_ON; i++)
        end = mp_zipper_fire(&zipper, mp_places_get(places, i), mp_record, &recorder);
    return recorder.node;
}
