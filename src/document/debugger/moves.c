#include "document/debugger/moves.h"

static MpMove *move_along(const MpHistory *steps, const MpOutline *before, guint32 from,
                          const MpCurrentTerm *after, MpPlace call)
{
    g_autoptr(GArray) places = after->position - from <= MP_LONGEST_MOVE
                                   ? mp_history_places(steps, from, after->position)
                                   : NULL;

    return places ? mp_move_new(before, after->outline, places, call) : NULL;
}

static bool is_next(const MpCurrentTerm *earlier, const MpCurrentTerm *later)
{
    return later->fired_call ? earlier->line + 1 == later->line && !earlier->step_in_line
                             : earlier->position + 1 == later->position;
}

void mp_find_moves(MpCurrentTerm *current, const MpCurrentTerm *shown, bool jumps,
                   const MpReading *reading, MpView view)
{
    const MpHistory *steps = reading->steps;

    if (shown && shown->position != current->position) {
        const MpCurrentTerm *earlier = shown->position < current->position ? shown : current;
        const MpCurrentTerm *later = earlier == shown ? current : shown;

        if (!jumps || is_next(earlier, later))
            current->arrival =
                move_along(steps, earlier->outline, earlier->position, later,
                           later->fired_call && is_next(earlier, later) ? later->fired : MP_NONE);
    }
    if (current->arrival && current->arrival->after == current->outline) {
        current->move = mp_move_ref(current->arrival);
    } else if (current->previous) {
        g_autoptr(MpOutline) before =
            mp_pane_outline(current->loaded, current->previous, view,
                            (MpOutlineOptions){.by_calls = current->fired_call});

        current->move =
            move_along(steps, before,
                       current->fired_call ? mp_reading_end_of(reading, current->line - 1)
                                           : current->position - 1,
                       current, current->fired_call ? current->fired : MP_NONE);
    }
}
