#include "document/calls/calls-made.h"

#include "core/calls/call-run.h"

GArray *mp_moves_made(const MpReading *reading, guint32 from, guint32 to)
{
    GArray *moves = g_array_new(false, false, sizeof(MpMoveMade));
    guint32 last = mp_reading_lines_before(reading, to);

    for (guint32 index = mp_reading_lines_before(reading, from); index < last; index++) {
        MpTraceLine line = mp_reading_line(reading, index);

        if (line.at != MP_NONE)
            g_array_append_vals(moves, &(MpMoveMade){line.at, true}, 1);
        for (; line.at == MP_NONE && from < line.end; from++)
            g_array_append_vals(moves, &(MpMoveMade){mp_history_place(reading->steps, from), false},
                                1);
        from = line.end;
    }
    return moves;
}

void mp_call_tree_add_moves(MpCallTree *tree, const GArray *moves)
{
    for (guint i = 0; i < moves->len; i++) {
        MpMoveMade move = g_array_index(moves, MpMoveMade, i);

        if (move.is_call)
            mp_call_tree_add_call(tree, move.at);
        else
            mp_call_tree_add_step(tree, move.at);
    }
}

MpPlace mp_next_call(MpTermHistory *history, MpCallOrder order)
{
    const MpReading *reading = mp_term_history_read(history, &mp_by_calls);
    const MpLastRun *last = &history->last_run;
    MpPlace ahead = mp_reading_line(reading, reading->moves->position).at;

    if (mp_term_history_is_at_breakpoint(history) && last->run && last->view.level->shows_calls &&
        last->view.order == order)
        return mp_call_place(mp_call_run_next(last->run));

    g_autoptr(GArray) picks = mp_call_picks(order, history->steps->term);
    if (g_array_binary_search(picks, &ahead, mp_places_compare, NULL))
        return ahead;
    /* A run makes the last one first. */
    return picks->len ? mp_places_get(picks, picks->len - 1) : MP_NONE;
}

MpCallTree *mp_term_history_calls(MpTermHistory *history, MpCallOrder order)
{
    const MpReading *reading = mp_term_history_read(history, &mp_by_calls);
    const MpHistory *steps = history->steps;

    if (!history->calls)
        history->calls = mp_call_tree_new(steps->loaded->term);

    g_autoptr(GArray) moves =
        mp_moves_made(reading, mp_call_tree_steps(history->calls), steps->trace->len);
    mp_call_tree_add_moves(history->calls, moves);

    bool is_at_end = steps->position == mp_call_tree_steps(history->calls);
    mp_call_tree_expect(history->calls, is_at_end ? mp_next_call(history, order) : MP_NONE);
    return history->calls;
}
