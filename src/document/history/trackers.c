#include "document/history/trackers.h"

#include "document/history/recorder.h"

/* For each tracker. Further copies are not followed. */
enum { MOST_RESIDUALS = 2000 };

static bool is_on_trace(const MpHistory *steps, const MpTracker *tracker)
{
    return tracker->position <= steps->trace->len &&
           mp_history_node_at(steps, tracker->position) == tracker->node;
}

guint mp_trackers_in_force(const MpTermHistory *history)
{
    guint bits = 0;

    for (guint i = 0; i < history->trackers->len; i++) {
        const MpTracker *tracker = &g_array_index(history->trackers, MpTracker, i);

        if (tracker->position <= history->steps->position && is_on_trace(history->steps, tracker))
            bits |= 1U << tracker->number;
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

static void follow_tracker(const MpHistory *steps, const MpTracker *tracker,
                           const guint32 *positions, GPtrArray *found)
{
    g_autoptr(MpTerm) start = mp_history_term_at(steps, tracker->position);
    g_autoptr(GArray) places = mp_places_new();
    g_auto(MpZipper) zipper = {0};
    guint32 position = tracker->position;

    mp_zipper_init(&zipper, start);
    mp_places_add(places, tracker->at);
    for (guint i = 0; i < found->len; i++) {
        for (; position < positions[i] && places->len; position++)
            take_step(&zipper, mp_history_place(steps, position), places);
        for (guint j = 0; position == positions[i] && j < places->len; j++)
            g_array_append_vals(found->pdata[i],
                                &(MpFollowed){mp_places_get(places, j), tracker->number}, 1);
    }
}

GPtrArray *mp_trackers_follow(const MpTermHistory *history, const guint32 *positions, guint count)
{
    if (!history->trackers->len)
        return NULL;

    GPtrArray *found = g_ptr_array_new_full(count, (GDestroyNotify)g_array_unref);
    for (guint i = 0; i < count; i++)
        g_ptr_array_add(found, g_array_new(false, false, sizeof(MpFollowed)));
    for (guint i = 0; i < history->trackers->len; i++)
        if (is_on_trace(history->steps, &g_array_index(history->trackers, MpTracker, i)))
            follow_tracker(history->steps, &g_array_index(history->trackers, MpTracker, i),
                           positions, found);
    return found;
}

GArray *mp_trackers_here(const MpTermHistory *history)
{
    g_autoptr(GPtrArray) found = mp_trackers_follow(history, &history->steps->position, 1);

    return found ? g_array_ref(found->pdata[0]) : g_array_new(false, false, sizeof(MpFollowed));
}

/* Keeps the trackers of the trace, but for those among `unwanted`, and gives those that are kept.
 */
static guint keep_trackers(MpTermHistory *history, guint unwanted)
{
    guint kept = 0;

    for (guint i = history->trackers->len; i-- > 0;) {
        const MpTracker *tracker = &g_array_index(history->trackers, MpTracker, i);

        if (((unwanted >> tracker->number) & 1) || !is_on_trace(history->steps, tracker))
            g_array_remove_index(history->trackers, i);
        else
            kept |= 1U << tracker->number;
    }
    return kept;
}

bool mp_trackers_toggle(MpTermHistory *history, MpPlace at)
{
    const MpHistory *steps = history->steps;
    g_autoptr(GArray) followed = mp_trackers_here(history);
    guint here = 0;

    for (guint i = 0; i < followed->len; i++)
        if (g_array_index(followed, MpFollowed, i).at == at)
            here |= 1U << g_array_index(followed, MpFollowed, i).tracker;

    MpTracker tracker = {steps->position, mp_history_node(steps), at,
                         (guint32)__builtin_ctz(~keep_trackers(history, here))};
    if (!here && tracker.number < MP_MOST_TRACKERS)
        g_array_append_val(history->trackers, tracker);
    return tracker.number < MP_MOST_TRACKERS;
}

/* Under a broken rule a residual may be no redex, and is then passed over. */
MpEnd mp_trackers_develop(MpTermHistory *history)
{
    MpHistory *steps = history->steps;
    g_autoptr(GArray) followed = mp_trackers_here(history);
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
