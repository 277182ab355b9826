#include "core/engine/leap.h"

#include "core/calculus/match.h"
#include "core/engine/shared-step.h"
#include "system/system.h"

/* A round, as strategy.c picks it, but taken on the way down, since there are no places to pick. */
typedef struct {
    MpSharing sharing;
    MpStrategy strategy;
    guint64 steps;
} Round;

static MpTerm *advance(Round *round, const MpTerm *term);

/* Advances in what blocks the match of `p` and `u`, and sets both to what they become. */
static void unblock(Round *round, MpTerm **p, MpTerm **u)
{
    if (mp_pattern_is_bound(*p) || mp_pattern_is_constructor(*p, *u) || round->sharing.given_up)
        return;
    if (!mp_term_is_matchable_form(*p) || !mp_term_is_matchable_form(*u)) {
        MpTerm **blocker = mp_term_is_matchable_form(*p) ? u : p;

        mp_term_replace(blocker, advance(round, *blocker));
        return;
    }

    MpTerm *ps[] = {mp_term_ref((*p)->function), mp_term_ref((*p)->argument)};
    MpTerm *us[] = {mp_term_ref((*u)->function), mp_term_ref((*u)->argument)};
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
        unblock(round, &ps[side], &us[side]);
    mp_term_replace(p, mp_shared_node(&round->sharing, NULL, ps[0], ps[1]));
    mp_term_replace(u, mp_shared_node(&round->sharing, NULL, us[0], us[1]));
}

/* NULL if there is no redex in what blocks it. */
static MpTerm *advance_waiting(Round *round, const MpTerm *waiting)
{
    const MpTerm *function = waiting->function;
    g_autoptr(MpTerm) pattern = mp_term_ref(function->pattern);
    g_autoptr(MpTerm) argument = mp_term_ref(waiting->argument);
    guint64 before = round->steps;

    unblock(round, &pattern, &argument);
    if (round->steps == before)
        return NULL;
    return mp_shared_node(&round->sharing, NULL,
                          mp_shared_node(&round->sharing, function->binder, mp_term_ref(pattern),
                                         mp_term_ref(function->body)),
                          mp_term_ref(argument));
}

static MpTerm *fire(Round *round, const MpTerm *redex)
{
    round->steps++;
    return mp_shared_contract(&round->sharing, redex);
}

static MpTerm *advance(Round *round, const MpTerm *term)
{
    MpStrategy strategy = round->strategy;

    if (!term->redexes || round->sharing.given_up)
        return mp_term_ref(term);

    bool fires =
        mp_term_is_redex(term) && (strategy != MP_LEFTMOST_INNERMOST || term->redexes == 1);
    if (fires && strategy != MP_FULL_DEVELOPMENT)
        return fire(round, term);

    MpTerm *unblocked = strategy == MP_NORMALISING && term->verdict == MP_WAIT
                            ? advance_waiting(round, term)
                            : NULL;
    if (unblocked)
        return unblocked;

    bool in_second = strategy == MP_PARALLEL_OUTERMOST || strategy == MP_FULL_DEVELOPMENT ||
                     !term->child[MP_FIRST]->redexes;
    MpTerm *first = advance(round, term->child[MP_FIRST]);
    MpTerm *second =
        in_second ? advance(round, term->child[MP_SECOND]) : mp_term_ref(term->child[MP_SECOND]);
    g_autoptr(MpTerm) rebuilt = mp_shared_node(&round->sharing, term->binder, first, second);
    return fires && !round->sharing.given_up ? fire(round, rebuilt) : g_steal_pointer(&rebuilt);
}

MpLeap mp_leap_default(MpStrategy strategy, guint64 most_rounds, MpWatch *watch)
{
    /* Each unit may be a node that is kept, beside the largest term that a run can hold. */
    enum { MOST_WORK = 6000000, BYTES_PER_UNIT = 400 };

    return (MpLeap){strategy, MP_MAX_SIZE, most_rounds,
                    MIN(MOST_WORK, mp_system_address_space() / BYTES_PER_UNIT), watch};
}

static MpTerm *advance_until_it_fits(Round *round, const MpLeap *leap, const MpTerm *term,
                                     guint64 *rounds)
{
    g_autoptr(MpTerm) now = mp_share(&round->sharing, term);

    do {
        if (!now->redexes || (*rounds)++ >= leap->most_rounds || mp_watch_cancelled(leap->watch))
            return NULL;
        mp_term_replace(&now, advance(round, now));
        if (round->sharing.given_up)
            return NULL;
    } while (now->size > leap->room);
    return g_steal_pointer(&now);
}

MpTerm *mp_leap(MpLeap *leap, const MpTerm *term, MpCount *count)
{
    Round round = {.strategy = leap->strategy, .steps = count->steps};
    guint64 rounds = count->moves;

    mp_sharing_init(&round.sharing, leap->work);

    MpTerm *landing = advance_until_it_fits(&round, leap, term, &rounds);
    if (landing) {
        leap->work = round.sharing.work_until - MIN(round.sharing.work_until, mp_work_done);
        count->moves = rounds;
        count->steps = round.steps;
    }
    mp_sharing_clear(&round.sharing);
    return landing;
}
