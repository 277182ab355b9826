#include "core/calls/offers.h"

#include "base/work.h"
#include "core/calls/cases.h"
#include "core/calls/equations.h"

typedef struct {
    GArray *offers;
    guint most;
    MpCall call;
    guint arms;         /* of an `if` or a `case`, round the place that it is at */
    GHashTable *needed; /* the MpPlace of what some call waits for */
} Lister;

static void add_offer(GArray *offers, MpPlace at, MpVerdict verdict)
{
    g_array_append_vals(offers, &(MpOffer){at, verdict}, 1);
}

static MpVerdict verdict_of(const MpCall *call)
{
    return mp_call_fails(call) ? MP_FAIL : MP_SUCCESS;
}

static void offer_head(Lister *lister, MpCursor cursor)
{
    const MpCall *call = &lister->call;

    mp_call_plan(&lister->call, cursor.term, cursor.at);

    bool idle = call->state == MP_CALL_RESTS || (call->recursive && call->hungry);
    if (call->state == MP_CALL_WAITS) {
        if (!lister->arms)
            add_offer(lister->offers, call->at, MP_WAIT);
        for (guint i = 0; i < call->blockers->len; i++)
            g_hash_table_add(lister->needed,
                             GUINT_TO_POINTER(g_array_index(call->blockers, MpCursor, i).at));
    } else if (call->steps->len &&
               (!idle || g_hash_table_contains(lister->needed, GUINT_TO_POINTER(cursor.at)))) {
        add_offer(lister->offers, call->at, verdict_of(call));
    }
}

static void list(Lister *lister, MpCursor cursor, bool is_function)
{
    const MpTerm *term = cursor.term;

    if (mp_term_is_index(term) || lister->offers->len >= lister->most)
        return;
    mp_work_add(1);
    if (!mp_term_is_function(term) && mp_term_is_cases(term)) {
        list(lister, mp_cases_first(cursor), false);
        list(lister, mp_cases_rest(cursor), false);
        return;
    }
    if (!is_function && !mp_term_is_matchable_form(term))
        offer_head(lister, cursor);
    if (term->redexes && !mp_term_is_function(term)) {
        bool is_arm = term->binder && term->binder->role.kind;

        list(lister, mp_cursor_child(cursor, MP_FIRST), !term->binder);
        lister->arms += is_arm;
        list(lister, mp_cursor_child(cursor, MP_SECOND), false);
        lister->arms -= is_arm;
    }
}

GArray *mp_call_offers(const MpTerm *term, MpCallOrder order, guint most)
{
    g_autoptr(GHashTable) needed = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) picks = mp_call_picks(order, term);
    Lister lister = {
        .offers = g_array_new(false, false, sizeof(MpOffer)), .most = most, .needed = needed};

    mp_call_init(&lister.call);
    list(&lister, (MpCursor){.term = term}, false);
    g_array_sort(lister.offers, mp_places_compare);

    guint listed = lister.offers->len;
    for (guint i = 0, next = 0; i < picks->len; i++) {
        MpPlace at = mp_places_get(picks, i);

        while (next < listed && g_array_index(lister.offers, MpOffer, next).at < at)
            next++;

        MpOffer *offer = next < listed && g_array_index(lister.offers, MpOffer, next).at == at
                             ? &g_array_index(lister.offers, MpOffer, next)
                             : NULL;
        if (!offer && mp_call_find(&lister.call, term, at))
            add_offer(lister.offers, at, verdict_of(&lister.call));
        else if (offer && offer->verdict == MP_WAIT)
            offer->verdict = MP_SUCCESS;
    }
    g_array_sort(lister.offers, mp_places_compare);
    mp_call_clear(&lister.call);
    return lister.offers;
}
