#include "core/engine/run.h"

#include "core/calculus/equality.h"
#include "core/engine/cycles.h"

struct MpRun {
    MpTerm *start;
    MpStrategy strategy;
    MpWatch *watch;
    MpZipper zipper;
    MpCount count;
    GArray *picks; /* empty until asked for */
    MpStepFunc observer;
    gpointer observer_data;

    MpCycleAlarm alarm;
};

MpRun *mp_run_new(const MpTerm *term, MpStrategy strategy, MpWatch *watch)
{
    MpRun *run = g_new(MpRun, 1);

    *run = (MpRun){
        .start = mp_term_ref(term), .strategy = strategy, .watch = watch, .picks = mp_places_new()};
    mp_zipper_init(&run->zipper, term);
    mp_cycle_suspected(&run->alarm, term->hash, 0);
    return run;
}

void mp_run_free(MpRun *run)
{
    mp_term_unref(run->start);
    mp_zipper_clear(&run->zipper);
    g_array_unref(run->picks);
    mp_hash_set_clear(&run->alarm.seen);
    g_free(run);
}

void mp_run_set_watch(MpRun *run, MpWatch *watch)
{
    run->watch = watch;
}

void mp_run_observe(MpRun *run, MpStepFunc observer, gpointer data)
{
    run->observer = observer;
    run->observer_data = data;
}

/* The place of a proper subterm of the focus that holds all that the strategy picks, or MP_NONE.
 * Following these keeps the focus near the work, so a round never starts again from the root. */
static MpPlace narrower_focus(MpRun *run)
{
    const MpTerm *focus = run->zipper.focus;
    MpPlace at = mp_zipper_place(&run->zipper);
    bool in_first = focus->child[MP_FIRST]->redexes;
    bool in_second = focus->child[MP_SECOND]->redexes;
    bool parallel = run->strategy == MP_PARALLEL_OUTERMOST || run->strategy == MP_FULL_DEVELOPMENT;

    if (mp_term_is_redex(focus) && (run->strategy != MP_LEFTMOST_INNERMOST || focus->redexes == 1))
        return MP_NONE;
    if (parallel && in_first && in_second)
        return MP_NONE;
    if (run->strategy == MP_NORMALISING && focus->verdict == MP_WAIT) {
        mp_match_blockers(focus, at, run->picks);
        guint blockers = run->picks->len;
        MpPlace only = blockers == 1 ? mp_places_get(run->picks, 0) : MP_NONE;
        g_array_set_size(run->picks, 0);
        if (blockers)
            return only;
    }
    return mp_place_of_child(focus, at, in_first ? MP_FIRST : MP_SECOND);
}

const GArray *mp_run_picks(MpRun *run)
{
    MpZipper *zipper = &run->zipper;

    if (run->picks->len)
        return run->picks;
    for (mp_zipper_settle(zipper); !zipper->focus->redexes; mp_zipper_settle(zipper)) {
        if (!zipper->height)
            return run->picks;
        mp_zipper_up(zipper);
    }
    for (MpPlace at = narrower_focus(run); at != MP_NONE; at = narrower_focus(run))
        mp_zipper_seek(zipper, at);
    mp_strategy_pick(run->strategy, zipper->focus, mp_zipper_place(zipper), run->picks);
    return run->picks;
}

/* Backwards through pre-order is inner ones first, and moves no place that is still to come.
 * Lowers `height` to the highest point that the observer climbed to. Under a broken rule, a pick
 * may have ceased to be a redex. */
static MpEnd contract_picks(MpRun *run, guint32 *height, guint *steps)
{
    for (guint i = run->picks->len; i > 0; i--) {
        MpPlace at = mp_places_get(run->picks, i - 1);

        if (mp_watch_cancelled(run->watch))
            return MP_END_CANCELLED;

        mp_zipper_seek(&run->zipper, at);
        if (!mp_term_is_redex(run->zipper.focus))
            continue;
        ++*steps;

        MpEnd end = mp_zipper_fire(&run->zipper, at, run->observer, run->observer_data);
        if (end != MP_GOES_ON)
            return end;
        *height = MIN(*height, run->zipper.height);
    }
    return MP_GOES_ON;
}

static MpEnd advance(MpRun *run)
{
    if (!mp_run_picks(run)->len)
        return MP_END_DONE;

    MpZipper *zipper = &run->zipper;
    MpPlace at = mp_zipper_place(zipper);
    guint32 height = zipper->height;
    g_autoptr(MpTerm) before = mp_term_ref(zipper->focus);
    guint steps = 0;
    MpEnd end = contract_picks(run, &height, &steps);

    if (end == MP_GOES_ON) {
        run->count.rounds++;
        run->count.steps += steps;
    } else {
        mp_zipper_seek(zipper, at);
        mp_term_replace(&zipper->focus, g_steal_pointer(&before));
    }
    while (zipper->height > height)
        mp_zipper_up(zipper);
    g_array_set_size(run->picks, 0);
    return end;
}

static bool met_before(const MpRun *run)
{
    g_autoptr(MpRun) again = mp_run_new(run->start, run->strategy, run->watch);
    g_autoptr(MpTerm) now = mp_run_term(run);

    do {
        if (mp_zipper_hash(&again->zipper) == now->hash) {
            g_autoptr(MpTerm) then = mp_run_term(again);
            if (mp_term_equal(then, now))
                return true;
        }
    } while (again->count.rounds + 1 < run->count.rounds && advance(again) == MP_GOES_ON);
    return false;
}

MpEnd mp_run_round(MpRun *run)
{
    MpEnd end = advance(run);

    if (end != MP_GOES_ON)
        return end;
    if (!mp_cycle_suspected(&run->alarm, mp_zipper_hash(&run->zipper), run->count.rounds))
        return MP_GOES_ON;
    if (met_before(run))
        return MP_END_CYCLE;
    mp_cycle_was_false(&run->alarm, run->count.rounds);
    return MP_GOES_ON;
}

MpEnd mp_run_to_end(MpRun *run, guint64 max_rounds)
{
    MpEnd end = MP_GOES_ON;

    while (end == MP_GOES_ON) {
        if (run->count.rounds >= max_rounds)
            return mp_run_picks(run)->len ? MP_END_STEP_LIMIT : MP_END_DONE;
        end = mp_run_round(run);
        mp_watch_report(run->watch, run->count.steps);
    }
    return end;
}

MpCount mp_run_count(const MpRun *run)
{
    return run->count;
}

MpTerm *mp_run_term(const MpRun *run)
{
    return mp_zipper_term(&run->zipper);
}
