#include "document/history/reading.h"

#include "document/history/recorder.h"

#include <string.h>

MpReading *mp_reading_new(const MpLevel *level, MpHistory *steps)
{
    MpReading *reading = g_new(MpReading, 1);

    *reading = (MpReading){
        .level = level,
        .steps = steps,
        .moves = steps,
        .unfinished = mp_places_new(),
        .detours = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
    };
    if (level->begin) {
        reading->lines = g_array_new(false, false, sizeof(MpTraceLine));
        level->begin(reading);
    }
    return reading;
}

void mp_reading_free(MpReading *reading)
{
    if (reading->lines) {
        g_array_unref(reading->lines);
        mp_history_free(reading->moves);
    }
    g_ptr_array_unref(reading->detours);
    g_array_unref(reading->unfinished);
    g_free(reading);
}

static guint32 line_count(const MpReading *reading)
{
    return reading->lines ? reading->lines->len : reading->steps->trace->len;
}

MpTraceLine mp_reading_line(const MpReading *reading, guint32 index)
{
    if (index >= line_count(reading))
        return (MpTraceLine){.at = MP_NONE};
    return reading->lines ? g_array_index(reading->lines, MpTraceLine, index)
                          : (MpTraceLine){.end = index + 1, .at = MP_NONE};
}

guint32 mp_reading_end_of(const MpReading *reading, guint32 count)
{
    return count ? mp_reading_line(reading, count - 1).end : 0;
}

guint32 mp_reading_lines_before(const MpReading *reading, guint32 position)
{
    guint32 least = 0;

    for (guint32 most = line_count(reading); least < most;) {
        guint32 middle = most - (most - least) / 2;

        if (mp_reading_end_of(reading, middle) <= position)
            least = middle;
        else
            most = middle - 1;
    }
    return least;
}

MpCount mp_reading_count(const MpReading *reading)
{
    guint32 lines = reading->moves->position;

    if (!reading->lines)
        return mp_history_count(reading->steps);

    MpTraceLine last = lines ? mp_reading_line(reading, lines - 1) : (MpTraceLine){0};
    MpCount count = {last.moves, reading->steps->position, reading->level->shows_calls,
                     reading->unmatched};
    count.unmatched.count = last.unmatched;
    return count;
}

bool mp_reading_is_inside(const MpReading *reading)
{
    return reading->steps->position != mp_reading_end_of(reading, reading->moves->position);
}

const MpLevel *mp_reading_shown_level(const MpReading *reading)
{
    return mp_reading_is_inside(reading) ? &mp_by_steps : reading->level;
}

MpPlace mp_reading_add_detour(MpReading *reading, MpNodeId from, GArray *edges)
{
    const MpGraph *graph = reading->moves->graph;

    for (MpEdgeId id = graph->nodes[from].edges; id != MP_NONE; id = graph->edges[id].next) {
        MpPlace at = graph->edges[id].at;
        const GArray *known = at & MP_DETOUR ? reading->detours->pdata[at - MP_DETOUR] : NULL;

        if (known && known->len == edges->len &&
            memcmp(known->data, edges->data, edges->len * sizeof(MpEdgeId)) == 0)
            return at;
    }
    g_ptr_array_add(reading->detours, g_array_ref(edges));
    return MP_DETOUR + reading->detours->len - 1;
}

MpNodeId mp_reading_detour_end(const MpReading *reading, MpPlace at)
{
    const GArray *edges = reading->detours->pdata[at - MP_DETOUR];

    return reading->steps->graph->edges[g_array_index(edges, MpEdgeId, edges->len - 1)].to;
}

MpEnd mp_reading_fire(MpReading *reading, MpPlace at)
{
    g_autoptr(GArray) places = mp_reading_shown_level(reading)->plan(reading->steps->term, at);

    return mp_record_steps(reading->steps, places, 0);
}

/* The line that starts at the current term, or that holds it. There is none at the end of the
 * trace, or in an unfinished move. */
static MpTraceLine line_ahead(const MpReading *reading)
{
    return mp_reading_line(reading, reading->moves->position);
}

bool mp_reading_finish_move(MpReading *reading)
{
    MpTraceLine line = line_ahead(reading);
    MpHistory *steps = reading->steps;

    if (!mp_reading_is_inside(reading) || (line.end && line.at == MP_NONE))
        return false;
    if (line.end)
        mp_history_seek(steps, line.end);
    else
        mp_record_steps(steps, reading->unfinished,
                        steps->position - mp_reading_end_of(reading, line_count(reading)));
    return true;
}

/* The whole move is put on the trace, and the current term is then set back to its first step. */
MpEnd mp_reading_step_into(MpReading *reading, MpPlace at)
{
    guint32 position = reading->steps->position;

    if (mp_reading_is_inside(reading)) {
        mp_reading_finish_move(reading);
    } else if (at == MP_NONE || line_ahead(reading).at != at) {
        MpEnd end = mp_reading_fire(reading, at);

        if (reading->steps->position == position)
            return end;
    }
    mp_history_seek(reading->steps, position + 1);
    return MP_GOES_ON;
}

/* Whether the line that starts at this position is in one group with the line before. */
static bool continues_group(const MpReading *reading, guint32 position)
{
    return position < reading->steps->trace->len &&
           mp_history_stride(reading->steps, position)->continues;
}

bool mp_reading_can_step_out(const MpReading *reading)
{
    return mp_reading_is_inside(reading) || continues_group(reading, reading->steps->position);
}

static guint32 end_of_group(const MpReading *reading, guint32 lines)
{
    while (lines < line_count(reading) &&
           continues_group(reading, mp_reading_end_of(reading, lines)))
        lines++;
    return mp_reading_end_of(reading, lines);
}

void mp_reading_step_out(MpReading *reading)
{
    if (!mp_reading_finish_move(reading))
        mp_history_seek(reading->steps, mp_reading_is_inside(reading)
                                            ? line_ahead(reading).end
                                            : end_of_group(reading, reading->moves->position));
}

void mp_reading_back(MpReading *reading)
{
    guint32 lines = reading->moves->position - MIN(reading->moves->position, 1);

    while (lines && continues_group(reading, mp_reading_end_of(reading, lines)))
        lines--;
    mp_history_seek(reading->steps, mp_reading_is_inside(reading)
                                        ? reading->steps->position - 1
                                        : mp_reading_end_of(reading, lines));
}

void mp_reading_forward(MpReading *reading)
{
    mp_history_seek(reading->steps, mp_reading_is_inside(reading) || !line_ahead(reading).end
                                        ? reading->steps->position + 1
                                        : end_of_group(reading, reading->moves->position + 1));
}

void mp_reading_seek_line(MpReading *reading, guint32 position)
{
    guint32 lines = mp_reading_lines_before(reading, position);
    bool goes_on = position > MAX(reading->steps->position, mp_reading_end_of(reading, lines));

    mp_history_seek(reading->steps, goes_on && lines == line_count(reading)
                                        ? position
                                        : mp_reading_end_of(reading, lines + goes_on));
}

void mp_reading_go_to(MpReading *reading, MpNodeId node)
{
    guint32 lines = mp_history_find_on_trace(reading->moves, node);

    if (lines == MP_NONE)
        reading->level->take_shortest_path(reading, node);
    else if (mp_reading_end_of(reading, lines) != reading->steps->position)
        mp_history_seek(reading->steps, mp_reading_end_of(reading, lines));
}
