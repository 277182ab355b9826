#include "document/history/marks.h"

#include "document/history/recorder.h"

/* For each mark. Further copies are not followed. */
enum { MOST_RESIDUALS = 2000 };

static bool is_on_trace(const MpHistory *steps, const MpTraceMark *mark)
{
    return mark->position <= steps->trace->len &&
           mp_history_node_at(steps, mark->position) == mark->node;
}

guint mp_marks_in_force(const MpTermHistory *history)
{
    guint bits = 0;

    for (guint i = 0; i < history->marks->len; i++) {
        const MpTraceMark *mark = &g_array_index(history->marks, MpTraceMark, i);

        if (mark->position <= history->steps->position && is_on_trace(history->steps, mark))
            bits |= 1U << mark->mark;
    }
    return bits;
}

static void take_step(MpZipper *zipper, MpPlace at, GArray *places)
{
    g_auto(MpStepMap) map;

    mp_zipper_seek(zipper, at);
    mp_step_map_init(&map, zipper->focus, at);
    mp_zipper_contract(zipper);
    mp_follow_places(&map, places);
    g_array_set_size(places, MIN(places->len, MOST_RESIDUALS));
}

static void follow_mark(const MpHistory *steps, const MpTraceMark *mark, const guint32 *positions,
                        GPtrArray *found)
{
    g_autoptr(MpTerm) start = mp_history_term_at(steps, mark->position);
    g_autoptr(GArray) places = mp_places_new();
    g_auto(MpZipper) zipper = {0};
    guint32 position = mark->position;

    mp_zipper_init(&zipper, start);
    mp_places_add(places, mark->at);
    for (guint i = 0; i < found->len; i++) {
        for (; position < positions[i] && places->len; position++)
            take_step(&zipper, mp_history_place(steps, position), places);
        for (guint j = 0; position == positions[i] && j < places->len; j++)
            g_array_append_vals(found->pdata[i],
                                &(MpFollowed){mp_places_get(places, j), mark->mark}, 1);
    }
}

GPtrArray *mp_marks_follow(const MpTermHistory *history, const guint32 *positions, guint count)
{
    if (!history->marks->len)
        return NULL;

    GPtrArray *found = g_ptr_array_new_full(count, (GDestroyNotify)g_array_unref);
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(found, g_array_new(false, false, sizeof(MpFollowed)));
    for (guint i = 0; i < history->marks->len; i++)
        if (is_on_trace(history->steps, &g_array_index(history->marks, MpTraceMark, i)))
            follow_mark(history->steps, &g_array_index(history->marks, MpTraceMark, i), positions,
                        found);
    return found;
}

GArray *mp_marks_here(const MpTermHistory *history)
{
    g_autoptr(GPtrArray) found = mp_marks_follow(history, &history->steps->position, 1);

    return found ? g_array_ref(found->pdata[0]) : g_array_new(false, false, sizeof(MpFollowed));
}

/* Keeps the marks of the trace, but for those among `unwanted`, and gives those that are kept. */
static guint keep_marks(MpTermHistory *history, guint unwanted)
{
    guint kept = 0;

    for (guint i = history->marks->len; i-- > 0;) {
        const MpTraceMark *mark = &g_array_index(history->marks, MpTraceMark, i);

        if (((unwanted >> mark->mark) & 1) || !is_on_trace(history->steps, mark))
            g_array_remove_index(history->marks, i);
        else
            kept |= 1U << mark->mark;
    }
    return kept;
}

bool mp_marks_toggle(MpTermHistory *history, MpPlace at)
{
    const MpHistory *steps = history->steps;
    g_autoptr(GArray) followed = mp_marks_here(history);
    guint here = 0;

    for (guint i = 0; i < followed->len; i++)
        if (g_array_index(followed, MpFollowed, i).at == at)
            here |= 1U << g_array_index(followed, MpFollowed, i).mark;

    MpTraceMark mark = {steps->position, mp_history_node(steps), at,
                        (guint32)__builtin_ctz(~keep_marks(history, here))};
    if (!here && mark.mark < MP_MOST_MARKS)
        g_array_append_val(history->marks, mark);
    return mark.mark < MP_MOST_MARKS;
}

/* Under a broken rule a residual may be no redex, and is then passed over. */
MpEnd mp_marks_develop(MpTermHistory *history)
{
    MpHistory *steps = history->steps;
    g_autoptr(GArray) followed = mp_marks_here(history);
    MpRecorder recorder = mp_recorder(steps);
    g_auto(MpZipper) zipper = {0};
    MpPlace last = MP_NONE;
    MpEnd end = MP_GOES_ON;

    g_array_sort(followed, mp_places_compare);
    mp_zipper_init(&zipper, steps->term);
    for (guint i = followed->len; i-- > 0 && end == MP_GOES_ON;) {
        MpPlace at = g_array_index(followed, MpFollowed, i).at;

        mp_zipper_seek(&zipper, at);
        if (at != last && mp_term_is_redex(zipper.focus))
            end = mp_zipper_fire(&zipper, at, mp_record, &recorder);
        last = at;
    }
    mp_recorder_finish(&recorder, mp_zipper_term(&zipper));
    return end;
}
