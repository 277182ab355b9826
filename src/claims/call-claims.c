#include "claims/call-claims.h"

#include "core/calculus/equality.h"
#include "core/calls/call-graph.h"
#include "core/calls/call-run.h"
#include "core/calls/offers.h"
#include "core/calls/recursion.h"
#include "notation/print.h"
#include "tutor/narrate-call.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

enum { MOST_TRIED = 2000, LARGEST_GUESSED = 20000, EXCERPT_PARTS = 60 };

static MpTerm *result_of(const MpTerm *term, MpPlace at, MpCall *call)
{
    g_auto(MpZipper) zipper = {0};

    mp_zipper_init(&zipper, term);
    if (!mp_call_find(call, term, at))
        return NULL;
    for (guint i = 0; i < call->steps->len; i++)
        if (mp_zipper_fire(&zipper, mp_places_get(call->steps, i), NULL, NULL) != MP_GOES_ON)
            return NULL;
    return mp_zipper_term(&zipper);
}

MpPlace mp_find_call(const MpTerm *from, const MpTerm *to, const MpWatch *watch)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    for (MpCallOrder order = MP_OUTERMOST_FIRST; order <= MP_ARGUMENTS_FIRST; order++) {
        g_autoptr(GArray) offers =
            mp_call_offers(from, order, order == MP_OUTERMOST_FIRST ? MOST_TRIED : 0);

        for (guint i = 0; i < offers->len && !mp_watch_cancelled(watch); i++) {
            MpOffer offer = g_array_index(offers, MpOffer, i);
            g_autoptr(MpTerm) result =
                offer.verdict == MP_WAIT ? NULL : result_of(from, offer.at, &call);

            if (result && mp_equal_when_rolled(result, to))
                return offer.at;
        }
    }
    return MP_NONE;
}

static bool has_reached(const MpRun *run, const MpTerm *rolled_target)
{
    g_autoptr(MpTerm) term = mp_run_term(run);
    g_autoptr(MpTerm) rolled = mp_roll(term);

    return mp_term_equal(rolled, rolled_target);
}

/* Comparing every term is costly, so once half the work is used only the last one is. */
static guint64 count_along(MpCallOrder order, const MpTerm *from, const MpTerm *rolled_target,
                           guint64 work, MpWatch *watch)
{
    g_autoptr(MpRun) run = mp_call_run_new(from, order, 0, watch);
    guint64 start = mp_work_done;

    while (mp_work_done - start < work && mp_run_advance(run) == MP_GOES_ON)
        if (mp_work_done - start < work / 2 && has_reached(run, rolled_target))
            return mp_run_count(run).moves;
    return has_reached(run, rolled_target) ? mp_run_count(run).moves : 0;
}

guint64 mp_count_calls_to(const MpTerm *from, const MpTerm *to, MpAllowance allowance,
                          MpWatch *watch)
{
    g_autoptr(MpTerm) target = mp_roll(to);
    g_autoptr(GArray) path = mp_places_new();
    guint64 calls = 0;

    allowance.work /= 3;
    for (MpCallOrder order = MP_OUTERMOST_FIRST; order <= MP_ARGUMENTS_FIRST && !calls; order++)
        calls = count_along(order, from, target, allowance.work, watch);
    if (!calls)
        mp_search_calls((const MpTerm *[]){from, to}, allowance, watch, (GArray *[]){path, NULL});
    return MAX(calls, path->len);
}

/* The innermost offer round the first change, or else the first of all. */
static MpOffer likeliest_offer(const MpTerm *term, const MpTerm *wrong)
{
    g_autoptr(GArray) offers = mp_call_offers(term, MP_OUTERMOST_FIRST, MOST_TRIED);
    MpPlace changed = mp_term_difference(term, wrong);
    MpOffer likeliest = {MP_NONE, MP_NO_MATCH};

    for (guint i = 0; i < offers->len; i++) {
        MpOffer offer = g_array_index(offers, MpOffer, i);

        if (i == 0 || mp_place_within(changed, mp_term_at(term, offer.at), offer.at))
            likeliest = offer;
    }
    return likeliest;
}

char *mp_guess_call(const MpLoadedTerm *loaded, const MpTerm *term, const MpTerm *wrong,
                    guint style)
{
    if (term->size > LARGEST_GUESSED)
        return NULL;

    g_autoptr(MpTerm) rolled = mp_roll(term);
    g_autoptr(MpTerm) rolled_wrong = mp_roll(wrong);
    MpOffer offer = likeliest_offer(rolled, rolled_wrong);
    if (offer.at == MP_NONE)
        return g_strdup(_("The term before the arrow has no call to make."));
    if (offer.verdict == MP_WAIT) {
        g_autofree char *why = mp_call_wait_sentence(loaded, rolled, offer.at);

        return g_strjoin(" ", _("That call cannot be made yet."), why, NULL);
    }

    g_auto(MpCall) call;
    mp_call_init(&call);

    g_autoptr(MpTerm) result = result_of(rolled, offer.at, &call);
    g_autofree char *reason = mp_call_reason(&call);
    g_autofree char *text =
        result ? mp_term_text_by_calls(loaded, result, style, EXCERPT_PARTS) : NULL;
    return text ? g_strdup_printf(_("The call (%s) gives %s."), reason, text) : NULL;
}
