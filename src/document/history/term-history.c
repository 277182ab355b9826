#include "document/history/term-history.h"

#include "core/calls/recursion.h"

MpTermHistory *mp_term_history_new(const MpLoadedTerm *loaded)
{
    MpTermHistory *history = g_new(MpTermHistory, 1);

    *history = (MpTermHistory){
        .steps = mp_history_new(loaded),
        .readings = g_ptr_array_new_with_free_func((GDestroyNotify)mp_reading_free),
        .trackers = g_array_new(false, false, sizeof(MpTracker)),
    };
    return history;
}

void mp_term_history_free(MpTermHistory *history)
{
    g_clear_pointer(&history->last_run.run, mp_run_free);
    g_clear_pointer(&history->calls, mp_call_tree_free);
    g_clear_pointer(&history->join, mp_tiled_join_free);
    g_array_unref(history->trackers);
    g_ptr_array_unref(history->readings);
    mp_history_free(history->steps);
    g_free(history);
}

void mp_term_history_rebase(MpTermHistory *history, const MpLoadedTerm *loaded)
{
    g_clear_pointer(&history->calls, mp_call_tree_free);
    mp_history_rebase(history->steps, loaded, loaded->term);
    for (guint i = 0; i < history->readings->len; i++) {
        const MpReading *reading = history->readings->pdata[i];
        g_autoptr(MpTerm) start =
            reading->level->shows_calls ? mp_roll(loaded->term) : mp_term_ref(loaded->term);

        if (reading->moves != history->steps)
            mp_history_rebase(reading->moves, loaded, start);
    }
    if (history->join)
        mp_tiled_join_rebase(history->join, history->steps);
}

guint32 mp_term_history_edges(const MpTermHistory *history)
{
    guint32 edges = history->steps->graph->edge_count;

    for (guint i = 0; i < history->readings->len; i++) {
        const MpReading *reading = history->readings->pdata[i];

        if (reading->moves != history->steps)
            edges += reading->moves->graph->edge_count;
    }
    return edges;
}

MpReading *mp_term_history_find_reading(const MpTermHistory *history, const MpLevel *level)
{
    for (guint i = 0; i < history->readings->len; i++)
        if (((MpReading *)history->readings->pdata[i])->level == level)
            return history->readings->pdata[i];
    return NULL;
}

MpReading *mp_term_history_reading(MpTermHistory *history, const MpLevel *level)
{
    MpReading *reading = mp_term_history_find_reading(history, level);

    if (!reading) {
        reading = mp_reading_new(level, history->steps);
        g_ptr_array_add(history->readings, reading);
    }
    return reading;
}

MpReading *mp_term_history_read(MpTermHistory *history, const MpLevel *level)
{
    MpReading *reading = mp_term_history_reading(history, level);
    MpHistory *steps = history->steps;

    /* Every reading learns how much of the trace has changed, for when its own turn comes. */
    for (guint i = 0; i < history->readings->len; i++) {
        MpReading *each = history->readings->pdata[i];

        each->unchanged = MIN(each->unchanged, steps->unchanged);
    }
    if (history->calls && steps->unchanged < mp_call_tree_steps(history->calls))
        g_clear_pointer(&history->calls, mp_call_tree_free);
    if (level->read)
        level->read(reading);
    reading->unchanged = steps->unchanged = steps->trace->len;
    return reading;
}
