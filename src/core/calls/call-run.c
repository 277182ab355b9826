#include "core/calls/call-run.h"

#include "core/calculus/equality.h"
#include "core/engine/cycles.h"

struct MpCallRun {
    MpTerm *start;
    MpPlace within;
    MpWatch *watch;
    MpZipper zipper;
    MpCount count;
    MpCallPicker picker; /* its picks are the rest of the round */
    MpCall next;
    bool planned;
    MpPlace last; /* of the last call, if that was a round by itself; else 0 */
    MpStepFunc observer;
    gpointer observer_data;
    MpCycleAlarm alarm;
};

MpCallRun *mp_call_run_new(const MpTerm *term, MpCallOrder order, MpPlace within, MpWatch *watch)
{
    MpCallRun *run = g_new(MpCallRun, 1);

    *run = (MpCallRun){
        .start = mp_term_ref(term), .within = within, .watch = watch, .count.by_calls = true};
    mp_zipper_init(&run->zipper, term);
    mp_call_picker_init(&run->picker, order);
    mp_call_init(&run->next);
    g_array_append_vals(run->picker.goals, &(MpGoal){within, MP_IN_FULL, false}, 1);
    mp_cycle_suspected(&run->alarm, term->hash, 0);
    return run;
}

void mp_call_run_free(MpCallRun *run)
{
    mp_term_unref(run->start);
    mp_zipper_clear(&run->zipper);
    mp_call_picker_clear(&run->picker);
    mp_call_clear(&run->next);
    mp_hash_set_clear(&run->alarm.seen);
    g_free(run);
}

void mp_call_run_set_watch(MpCallRun *run, MpWatch *watch)
{
    run->watch = watch;
}

void mp_call_run_observe(MpCallRun *run, MpStepFunc observer, gpointer data)
{
    run->observer = observer;
    run->observer_data = data;
}

static MpGoal innermost_goal(const MpCallRun *run)
{
    return g_array_index(run->picker.goals, MpGoal, run->picker.goals->len - 1);
}

/* At the head of thousands of arguments, looking at them all for each call would be quadratic. */
static bool pick_at_same_head(MpCallRun *run)
{
    MpPlace outermost = run->picker.goals->len ? innermost_goal(run).at : MP_NONE;

    for (MpPlace at = run->last; at > outermost; at--) {
        mp_zipper_seek(&run->zipper, at);
        if (mp_call_picker_try_head(&run->picker, run->zipper.focus, at))
            return true;
        if (!run->picker.call.hungry)
            break;
    }
    return false;
}

/* What lies outside a goal stays as it was decided until the goal is met. */
static void pick_round(MpCallRun *run)
{
    MpCallPicker *picker = &run->picker;
    bool found = pick_at_same_head(run);

    while (!found && picker->goals->len) {
        MpGoal goal = innermost_goal(run);

        g_array_set_size(picker->goals, picker->goals->len - 1);
        mp_zipper_seek(&run->zipper, goal.at);
        if (goal.demand != MP_FOR_MATCH || !mp_term_is_matchable_form(run->zipper.focus))
            found = mp_call_picker_search(picker, run->zipper.focus, goal);
    }
    if (picker->picks->len > 1)
        g_array_sort(picker->picks, mp_places_compare);
    run->last = picker->picks->len == 1 ? mp_places_get(picker->picks, 0) : 0;
}

/* Backwards through pre-order moves no place that is still to come. */
const MpCall *mp_call_run_next(MpCallRun *run)
{
    const GArray *picks = run->picker.picks;

    if (!picks->len)
        pick_round(run);
    if (picks->len && !run->planned) {
        mp_zipper_seek(&run->zipper, mp_places_get(picks, picks->len - 1));
        mp_call_plan(&run->next, run->zipper.focus, mp_zipper_place(&run->zipper));
        run->planned = true;
    }
    return picks->len ? &run->next : NULL;
}

static MpEnd advance(MpCallRun *run)
{
    const MpCall *call = mp_call_run_next(run);
    MpEnd end = mp_watch_cancelled(run->watch) ? MP_END_CANCELLED : MP_GOES_ON;

    if (!call)
        return MP_END_DONE;

    g_autoptr(MpTerm) before = mp_term_ref(run->zipper.focus);
    for (guint i = 0; i < call->steps->len && end == MP_GOES_ON; i++)
        end = mp_zipper_fire(&run->zipper, mp_places_get(call->steps, i), run->observer,
                             run->observer_data);
    if (end != MP_GOES_ON) {
        mp_zipper_seek(&run->zipper, mp_call_place(call));
        mp_term_replace(&run->zipper.focus, g_steal_pointer(&before));
        return end;
    }
    run->count.rounds++;
    run->count.steps += call->steps->len;
    run->planned = false;
    g_array_set_size(run->picker.picks, run->picker.picks->len - 1);
    return MP_GOES_ON;
}

bool mp_call_run_is_in_round(const MpCallRun *run)
{
    return run->picker.picks->len > 0;
}

static bool met_before(const MpCallRun *run)
{
    g_autoptr(MpCallRun) again =
        mp_call_run_new(run->start, run->picker.order, run->within, run->watch);
    g_autoptr(MpTerm) now = mp_call_run_term(run);

    do {
        if (!mp_call_run_is_in_round(again) && mp_zipper_hash(&again->zipper) == now->hash) {
            g_autoptr(MpTerm) then = mp_call_run_term(again);

            if (mp_term_equal(then, now))
                return true;
        }
    } while (again->count.rounds + 1 < run->count.rounds && advance(again) == MP_GOES_ON);
    return false;
}

MpEnd mp_call_run_take(MpCallRun *run)
{
    MpEnd end = advance(run);

    if (end != MP_GOES_ON || mp_call_run_is_in_round(run) ||
        !mp_cycle_suspected(&run->alarm, mp_zipper_hash(&run->zipper), run->count.rounds))
        return end;
    if (met_before(run))
        return MP_END_CYCLE;
    mp_cycle_was_false(&run->alarm, run->count.rounds);
    return MP_GOES_ON;
}

MpEnd mp_call_run_to_end(MpCallRun *run, guint64 max_calls)
{
    MpEnd end = MP_GOES_ON;

    while (end == MP_GOES_ON) {
        if (run->count.rounds >= max_calls)
            return mp_call_run_next(run) ? MP_END_STEP_LIMIT : MP_END_DONE;
        end = mp_call_run_take(run);
        mp_watch_report(run->watch, run->count.rounds);
    }
    return end;
}

MpCount mp_call_run_count(const MpCallRun *run)
{
    return run->count;
}

MpTerm *mp_call_run_term(const MpCallRun *run)
{
    return mp_zipper_term(&run->zipper);
}
