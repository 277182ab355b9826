#include "claims/searches.h"

#include "claims/call-claims.h"
#include "claims/mistakes.h"
#include "core/calculus/equality.h"
#include "core/engine/run.h"
#include "core/engine/search.h"

/* Steps given to the other strategies, and terms to the search behind "it takes two steps". */
enum { SHORT_RUN = 5000, SHORT_SEARCH = 5000, MOST_TRIED_REDEXES = 100 };

MpAllowance mp_claim_share(const MpClaim *claim, guint hundredths)
{
    return (MpAllowance){hundredths == MP_SMALL_SHARE ? SHORT_SEARCH : claim->allowance.terms,
                         claim->allowance.work / 100 * hundredths};
}

guint mp_claim_search_briefly(const MpClaim *claim, const MpTerm *from, const MpTerm *to)
{
    g_autoptr(GArray) path = mp_places_new();

    mp_search_reduction(from, to, mp_claim_share(claim, MP_SMALL_SHARE), claim->watch, path);
    return path->len;
}

void mp_claim_try_stars(MpClaim *claim, const MpTerm *written, const MpTerm *needed)
{
    if (!claim->stars)
        claim->stars = mp_guess_stars(claim->loaded, written, needed);
}

void mp_claim_try_stars_round_step(MpClaim *claim)
{
    const MpTerm *left = claim->left;
    guint64 work_until = mp_work_done + mp_claim_share(claim, MP_SMALL_SHARE).work;

    for (guint32 n = 1;
         n <= MIN(left->redexes, MOST_TRIED_REDEXES) && !claim->stars && mp_work_done < work_until;
         n++) {
        g_autoptr(MpTerm) reduct = mp_step(left, mp_term_redex(left, n), NULL);
        g_autofree char *unrolls = reduct ? mp_guess_stars(claim->loaded, left, reduct) : NULL;

        if (reduct)
            mp_claim_try_stars(claim, claim->right, reduct);
        if (unrolls && !claim->stars && mp_find_step(reduct, claim->right, claim->watch) != MP_NONE)
            claim->stars = g_steal_pointer(&unrolls);
    }
}

static void look_for_right_side(MpZipper *zipper, MpPlace at G_GNUC_UNUSED,
                                bool failed G_GNUC_UNUSED, gpointer data)
{
    MpClaim *claim = data;
    bool promising = mp_zipper_hash(zipper) == claim->right->hash;

    claim->steps++;
    if (claim->found_after || !(promising || mp_work_done < claim->unrolling_until))
        return;

    g_autoptr(MpTerm) term = mp_zipper_term(zipper);
    if (mp_term_equal(term, claim->right))
        claim->found_after = (gulong)claim->steps;
    else
        mp_claim_try_stars(claim, claim->right, term);
}

MpTerm *mp_claim_follow(MpClaim *claim, const MpTerm *term, MpStrategy strategy, guint share)
{
    g_autoptr(MpRun) run = mp_run_new(term, strategy, claim->watch);
    guint64 max_steps = share == MP_SMALL_SHARE ? SHORT_RUN : MP_DEFAULT_STEPS;
    guint64 work_until = mp_work_done + mp_claim_share(claim, share).work;
    MpEnd end = MP_GOES_ON;

    claim->steps = 0;
    if (term == claim->left)
        mp_run_observe(run, look_for_right_side, claim);
    while (end == MP_GOES_ON && !claim->found_after && mp_run_count(run).steps < max_steps &&
           mp_work_done < work_until)
        end = mp_run_advance(run);
    claim->end = end;
    return end == MP_END_DONE ? mp_run_term(run) : NULL;
}

MpEnd mp_claim_find_common_reduct(const MpClaim *claim, guint share, MpTerm **reduct)
{
    g_autoptr(GArray) from_left = mp_places_new();
    g_autoptr(GArray) from_right = mp_places_new();
    MpEnd end =
        mp_search_join((const MpTerm *[]){claim->left, claim->right}, mp_claim_share(claim, share),
                       claim->watch, (GArray *[]){from_left, from_right});

    if (end == MP_END_DONE)
        *reduct = mp_replay(claim->left, (MpPlace *)(gpointer)from_left->data, from_left->len);
    return end;
}
