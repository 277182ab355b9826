#include "document/history/derivation.h"

/* From `start`, which lies in the line with that index, to its end or to `end`. A move that is cut
 * short at either side is only steps. */
static MpStretch stretch_of_line(const MpReading *reading, guint32 index, guint32 start,
                                 guint32 end)
{
    MpTraceLine line = mp_reading_line(reading, index);

    if (line.at != MP_NONE && line.end <= end && mp_reading_end_of(reading, index) == start)
        return (MpStretch){start, line.end, line.at, reading->level, 1, true};
    if (line.end)
        end = MIN(line.end, end);
    return (MpStretch){start,        end,         mp_history_place(reading->steps, start),
                       &mp_by_steps, end - start, end - start == 1};
}

void mp_stretch_append(MpStretch *stretch, const MpStretch *next)
{
    if (next->level == stretch->level) {
        stretch->moves += next->moves;
    } else if (stretch->level == &mp_by_steps) {
        stretch->level = next->level;
        stretch->moves = next->moves;
    }
    stretch->end = next->end;
    stretch->is_single = false;
}

GArray *mp_derivation(const MpReading *reading, bool groups, guint32 start, guint32 end)
{
    GArray *stretches = g_array_new(false, false, sizeof(MpStretch));

    for (guint32 line = mp_reading_lines_before(reading, start); start < end; line++) {
        MpStretch next = stretch_of_line(reading, line, start, end);

        if (groups && stretches->len && mp_history_stride(reading->steps, start)->continues)
            mp_stretch_append(&g_array_index(stretches, MpStretch, stretches->len - 1), &next);
        else
            g_array_append_val(stretches, next);
        start = next.end;
    }
    return stretches;
}

const char *mp_stretch_arrow(const MpStretch *stretch)
{
    return stretch->is_single ? stretch->level->arrow : stretch->level->arrow_of_several;
}

char *mp_stretch_reason(const MpStretch *stretch, const MpTerm *before)
{
    return stretch->is_single ? stretch->level->reason(before, stretch->at)
                              : stretch->level->phrase(stretch->moves);
}
