#include "core/engine/run.h"

#include "base/hash-set.h"
#include "core/calculus/equality.h"
#include "core/engine/strategy-chooser.h"

struct MpRun {
    MpTerm *start;
    MpChooser *chooser;
    MpWatch *watch;
    MpZipper zipper;
    MpCount count;
    const GArray *next; /* NULL until it is asked for */
    bool has_chosen_more;
    MpStepFunc observer;
    gpointer observer_data;

    /* To notice a cycle, a run keeps the hashes of its terms and not the terms. */
    MpHashSet seen;
    guint64 moves_replayed;     /* after hashes that were equal while the terms were not */
    guint64 trusts_hashes_from; /* a number of moves */
};

MpRun *mp_run_new_with(const MpTerm *term, MpChooser *chooser, MpWatch *watch)
{
    MpRun *run = g_new(MpRun, 1);

    *run = (MpRun){.start = mp_term_ref(term),
                   .chooser = chooser,
                   .watch = watch,
                   .count.of_calls = chooser->class->makes_calls};
    mp_zipper_init(&run->zipper, term);
    mp_hash_set_add(&run->seen, term->hash);
    return run;
}

MpRun *mp_run_new(const MpTerm *term, MpStrategy strategy, MpWatch *watch)
{
    return mp_run_new_with(term, mp_strategy_chooser_new(strategy), watch);
}

void mp_run_free(MpRun *run)
{
    mp_term_unref(run->start);
    run->chooser->class->free(run->chooser);
    mp_zipper_clear(&run->zipper);
    mp_hash_set_clear(&run->seen);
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

const GArray *mp_run_next(MpRun *run)
{
    if (!run->next)
        run->next = run->chooser->class->choose(run->chooser, &run->zipper);
    return run->next;
}

/* Counts the steps, and lowers `height` to the highest point that the observer climbed to. */
static MpEnd take_steps(MpRun *run, const GArray *places, guint32 *height, guint *steps)
{
    for (guint i = 0; i < places->len; i++) {
        MpPlace at = mp_places_get(places, i);

        if (mp_watch_cancelled(run->watch))
            return MP_END_CANCELLED;

        /* Under a broken rule, an earlier step can turn a redex into a term that is none. */
        mp_zipper_seek(&run->zipper, at);
        if (!mp_term_is_redex(run->zipper.focus))
            continue;
        ++*steps;
        if (run->zipper.focus->verdict == MP_FAIL && i + 1 == places->len && run->count.of_calls)
            mp_note_unmatched(&run->count.unmatched, run->count.moves + 1,
                              run->zipper.focus->function->binder);

        MpEnd end = mp_zipper_fire(&run->zipper, at, run->observer, run->observer_data);
        if (end != MP_GOES_ON)
            return end;
        *height = MIN(*height, run->zipper.height);
    }
    return MP_GOES_ON;
}

static MpEnd make_move(MpRun *run)
{
    const GArray *places = mp_run_next(run);

    if (!places->len)
        return MP_END_DONE;

    const MpChooserClass *class = run->chooser->class;
    MpZipper *zipper = &run->zipper;
    MpPlace at = mp_zipper_place(zipper);
    guint32 height = zipper->height;
    g_autoptr(MpTerm) before = mp_term_ref(zipper->focus);
    guint steps = 0;
    MpEnd end = take_steps(run, places, &height, &steps);

    if (end == MP_GOES_ON) {
        run->count.moves++;
        run->count.steps += steps;
        run->has_chosen_more = class->has_more && class->has_more(run->chooser);
    } else {
        mp_zipper_seek(zipper, at);
        mp_term_replace(&zipper->focus, g_steal_pointer(&before));
    }
    while (zipper->height > height)
        mp_zipper_up(zipper);
    run->next = NULL;
    return end;
}

/* Goes over the run again, to compare the earlier terms themselves with the present one. */
static bool was_here_before(const MpRun *run)
{
    g_autoptr(MpRun) again =
        mp_run_new_with(run->start, run->chooser->class->restart(run->chooser), run->watch);
    g_autoptr(MpTerm) now = mp_run_term(run);

    do {
        if (!again->has_chosen_more && mp_zipper_hash(&again->zipper) == now->hash) {
            g_autoptr(MpTerm) then = mp_run_term(again);
            if (mp_term_equal(then, now))
                return true;
        }
    } while (again->count.moves + 1 < run->count.moves && make_move(again) == MP_GOES_ON);
    return false;
}

/* Terms that differ only in secondary indices share a hash. Waiting twice as long after each false
 * alarm keeps the replays linear, and a true cycle is still there to be found later. */
static bool closes_cycle(MpRun *run)
{
    enum { FREE_REPLAYS = 200000 };

    if (mp_hash_set_add(&run->seen, mp_zipper_hash(&run->zipper)) ||
        run->count.moves < run->trusts_hashes_from)
        return false;
    if (was_here_before(run))
        return true;
    run->moves_replayed += run->count.moves;
    if (run->moves_replayed > FREE_REPLAYS)
        run->trusts_hashes_from = 2 * run->count.moves;
    return false;
}

MpEnd mp_run_advance(MpRun *run)
{
    MpEnd end = make_move(run);

    return end == MP_GOES_ON && !run->has_chosen_more && closes_cycle(run) ? MP_END_CYCLE : end;
}

bool mp_run_has_chosen_more(const MpRun *run)
{
    return run->has_chosen_more;
}

MpEnd mp_run_to_end(MpRun *run, guint64 max_moves)
{
    MpEnd end = MP_GOES_ON;

    while (end == MP_GOES_ON) {
        if (run->count.moves >= max_moves)
            return mp_run_next(run)->len ? MP_END_STEP_LIMIT : MP_END_DONE;
        end = mp_run_advance(run);
        mp_watch_report(run->watch, mp_count_shown(run->count));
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

const MpChooser *mp_run_chooser(const MpRun *run)
{
    return run->chooser;
}
