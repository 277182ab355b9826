#include "core/engine/search.h"

#include "core/calculus/equality.h"
#include "core/engine/pool.h"
#include "core/engine/strategy.h"
#include "core/engine/zipper.h"

/* A term met from one of the two origins. The pool's slot for the term is its index in `visits`. */
typedef struct {
    MpTermId term;
    guint32 previous; /* MP_NONE at an origin */
    MpPlace at;
    guint32 origin;
} Visit;

static void trace_back(const GArray *visits, Visit last, GArray *const paths[2])
{
    GArray *path = paths[last.origin];
    guint length = 0;

    for (Visit v = last; v.previous != MP_NONE; v = g_array_index(visits, Visit, v.previous))
        length++;
    if (!length)
        return;

    guint i = path->len + length;
    g_array_set_size(path, i);
    for (Visit v = last; v.previous != MP_NONE; v = g_array_index(visits, Visit, v.previous))
        g_array_index(path, MpPlace, --i) = v.at;
}

/* Records a visit. If the other origin got there first, writes both paths and returns true. */
static bool meets(MpPool *pool, GArray *visits, Visit visit, GArray *const paths[2])
{
    guint32 *slot = mp_pool_slot(pool, visit.term);

    if (*slot == MP_NONE) {
        *slot = visits->len;
        g_array_append_val(visits, visit);
        return false;
    }

    Visit earlier = g_array_index(visits, Visit, *slot);
    if (earlier.origin == visit.origin)
        return false;
    trace_back(visits, earlier, paths);
    trace_back(visits, visit, paths);
    return true;
}

/* An origin without a path to write is a fixed target. */
static MpEnd search(const MpTerm *const terms[2], MpAllowance allowance, MpWatch *watch,
                    GArray *const paths[2])
{
    g_autoptr(MpPool) pool = mp_pool_new(allowance, watch);
    g_autoptr(GArray) visits = g_array_new(false, false, sizeof(Visit));

    for (guint32 origin = 0; origin < 2; origin++)
        if (meets(pool, visits, (Visit){mp_pool_add(pool, terms[origin]), MP_NONE, 0, origin},
                  paths))
            return MP_END_DONE;

    MpEnd fruitless = MP_END_EXHAUSTED;
    for (guint32 i = 0; i < visits->len; i++) {
        Visit visit = g_array_index(visits, Visit, i);
        guint32 count = paths[visit.origin] ? mp_pool_term(pool, visit.term)->redexes : 0;

        for (guint32 r = 0; r < count; r++) {
            MpReduct reduct = {0};
            MpEnd end = visits->len > allowance.terms
                            ? MP_END_TERM_LIMIT
                            : mp_pool_reduct(pool, visit.term, r, &reduct);

            if (end == MP_END_SIZE_LIMIT || end == MP_END_DEPTH_LIMIT)
                fruitless = end; /* other ways may still lead there */
            else if (end != MP_GOES_ON)
                return end;
            else if (meets(pool, visits, (Visit){reduct.term, i, reduct.at, visit.origin}, paths))
                return MP_END_DONE;
        }
        mp_watch_report(watch, visits->len);
    }
    return fruitless;
}

MpEnd mp_search_reduction(const MpTerm *from, const MpTerm *to, MpAllowance allowance,
                          MpWatch *watch, GArray *path)
{
    return search((const MpTerm *[]){from, to}, allowance, watch, (GArray *[]){path, NULL});
}

MpEnd mp_search_join(const MpTerm *const terms[2], MpAllowance allowance, MpWatch *watch,
                     GArray *const paths[2])
{
    return search(terms, allowance, watch, paths);
}

MpPlace mp_find_step(const MpTerm *from, const MpTerm *to, const MpWatch *watch)
{
    g_autoptr(GArray) redexes = mp_places_new();
    g_auto(MpZipper) zipper = {0};

    mp_strategy_pick(MP_FULL_DEVELOPMENT, from, 0, redexes);
    mp_zipper_init(&zipper, from);
    for (guint i = 0; i < redexes->len && !mp_watch_cancelled(watch); i++) {
        mp_zipper_seek(&zipper, mp_places_get(redexes, i));

        MpTerm *redex = mp_term_ref(zipper.focus);
        bool promising =
            mp_zipper_contract(&zipper) == MP_GOES_ON && mp_zipper_hash(&zipper) == to->hash;
        g_autoptr(MpTerm) reduct = promising ? mp_zipper_term(&zipper) : NULL;
        mp_term_replace(&zipper.focus, redex);
        if (reduct && mp_term_equal(reduct, to))
            return mp_places_get(redexes, i);
    }
    return MP_NONE;
}
