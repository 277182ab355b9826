#include "core/confluence/families.h"

#include "base/work.h"
#include "core/calls/offers.h"
#include "core/calls/recursion.h"
#include "core/confluence/residuals.h"
#include "core/engine/strategy.h"
#include "core/engine/zipper.h"

#include <stdlib.h>

/* Independence is known for this many, the first. */
enum { MOST_COMPARED = 64 };

/* The redexes of all the terms are numbered one after another. */
struct MpFamilies {
    guint32 *first;  /* by term, and one more */
    GArray *places;  /* by redex */
    guint32 *family; /* by redex; while they are being found, the parent in a union-find forest */
    guint32 count;
    guint64 together[MOST_COMPARED], entangled[MOST_COMPARED];
};

static guint32 redex_at(const MpFamilies *families, guint32 term, MpPlace at)
{
    guint32 count = 0;
    const MpPlace *places = mp_families_places(families, term, &count);
    const MpPlace *found = count ? bsearch(&at, places, count, sizeof at, mp_places_compare) : NULL;

    return found ? families->first[term] + (guint32)(found - places) : MP_NONE;
}

static guint32 root_of(guint32 *parents, guint32 redex)
{
    while (parents[redex] != redex)
        redex = parents[redex] = parents[parents[redex]];
    return redex;
}

static void list_redexes(const MpTerm *term, bool by_calls, GArray *places)
{
    g_autoptr(GArray) offers =
        by_calls ? mp_call_offers(term, MP_OUTERMOST_FIRST, G_MAXUINT) : NULL;

    mp_work_add(term->redexes + term->depth);
    if (!by_calls)
        mp_strategy_pick(MP_FULL_DEVELOPMENT, term, 0, places);
    for (guint i = 0; offers && i < offers->len; i++)
        if (g_array_index(offers, MpOffer, i).verdict != MP_WAIT)
            mp_places_add(places, g_array_index(offers, MpOffer, i).at);
}

static void add_map(GArray *maps, const MpTerm *redex, MpPlace at)
{
    g_array_set_size(maps, maps->len + 1);
    mp_step_map_init(&g_array_index(maps, MpStepMap, maps->len - 1), redex, at);
}

/* As in mp_call_unfolding, Y F first becomes F (Y F), which only moves what follows it. */
static void map_call(GArray *maps, const MpTerm *term, MpPlace at)
{
    g_auto(MpZipper) zipper = {0};
    g_auto(MpCall) call;

    mp_call_init(&call);
    mp_zipper_init(&zipper, mp_term_at(term, at));
    mp_call_plan(&call, zipper.focus, 0);
    for (guint i = 0; i < call.steps->len; i++) {
        mp_zipper_seek(&zipper, mp_places_get(call.steps, i));

        const MpTerm *rec = zipper.focus;
        MpStepMap growth = {at + mp_zipper_place(&zipper), rec->size, rec->size, 0, 0, NULL};
        if (i == 0 && mp_term_is_rolled(rec)) {
            mp_term_replace(&zipper.focus,
                            mp_application(mp_term_ref(rec->argument), mp_term_ref(rec)));
            growth.contractum_size = zipper.focus->size;
            growth.copies = g_array_new(false, false, sizeof(MpCopy));
            g_array_append_val(maps, growth);
            i = 2;
        }
        add_map(maps, zipper.focus, growth.at);
        mp_zipper_contract(&zipper);
    }
}

/* Two redexes of one term, of which the first copies or erases the second. */
typedef struct {
    guint32 fired, other;
} Entanglement;

typedef struct {
    MpFamilies *families;
    GArray *maps, *residuals, *entanglements;
} Finder;

static void follow_edge(Finder *finder, MpFamilyEdge edge, guint32 fired)
{
    MpFamilies *families = finder->families;
    GArray *residuals = finder->residuals;

    for (guint32 other = families->first[edge.from]; other < families->first[edge.from + 1];
         other++) {
        if (other == fired)
            continue;
        g_array_set_size(residuals, 0);
        mp_residuals_of(&g_array_index(finder->maps, MpStepMap, 0),
                        mp_places_get(families->places, other), residuals);
        for (guint i = 1; i < finder->maps->len; i++)
            mp_follow_places(&g_array_index(finder->maps, MpStepMap, i), residuals);

        guint survivors = 0;
        for (guint i = 0; i < residuals->len; i++) {
            guint32 residual = redex_at(families, edge.to, mp_places_get(residuals, i));

            if (residual != MP_NONE) {
                families->family[root_of(families->family, residual)] =
                    root_of(families->family, other);
                survivors++;
            }
        }
        if (survivors != 1)
            g_array_append_vals(finder->entanglements, &(Entanglement){fired, other}, 1);
    }
}

static void number_families(MpFamilies *families, MpFamilyGraph graph)
{
    guint32 redexes = families->places->len;
    g_autofree guint32 *parents = g_steal_pointer(&families->family);
    g_autofree guint32 *numbers = g_new0(guint32, redexes + 1); /* by root, from 1 */

    for (guint32 i = 0; i < graph.edge_count; i++) {
        guint32 redex = redex_at(families, graph.edges[i].from, graph.edges[i].at);

        if (redex != MP_NONE && !numbers[root_of(parents, redex)])
            numbers[root_of(parents, redex)] = ++families->count;
    }
    families->family = g_new(guint32, redexes + 1);
    for (guint32 redex = 0; redex < redexes; redex++)
        families->family[redex] = numbers[root_of(parents, redex)] - 1;
}

static void compare_families(MpFamilies *families, guint32 terms, const GArray *entanglements)
{
    for (guint32 term = 0; term < terms; term++) {
        guint64 offered = 0;

        for (guint32 redex = families->first[term]; redex < families->first[term + 1]; redex++)
            offered |=
                families->family[redex] < MOST_COMPARED ? (guint64)1 << families->family[redex] : 0;
        for (guint64 left = offered; left; left &= left - 1)
            families->together[__builtin_ctzll(left)] |= offered;
    }
    for (guint i = 0; i < entanglements->len; i++) {
        guint32 a = families->family[g_array_index(entanglements, Entanglement, i).fired];
        guint32 b = families->family[g_array_index(entanglements, Entanglement, i).other];

        if (MAX(a, b) < MOST_COMPARED) {
            families->entangled[a] |= (guint64)1 << b;
            families->entangled[b] |= (guint64)1 << a;
        }
    }
}

MpFamilies *mp_families_new(MpFamilyGraph graph, guint64 work, const MpWatch *watch)
{
    guint64 work_until = mp_work_done + work;
    g_autoptr(MpFamilies) families = g_new0(MpFamilies, 1);
    g_autoptr(GArray) maps = g_array_new(false, false, sizeof(MpStepMap));
    g_autoptr(GArray) residuals = mp_places_new();
    g_autoptr(GArray) entanglements = g_array_new(false, false, sizeof(Entanglement));

    families->first = g_new0(guint32, graph.term_count + 1);
    families->places = mp_places_new();
    for (guint32 term = 0; term < graph.term_count; term++) {
        list_redexes(graph.terms[term], graph.by_calls, families->places);
        families->first[term + 1] = families->places->len;
        if (mp_work_done > work_until)
            return NULL;
    }
    families->family = g_new(guint32, families->places->len + 1);
    for (guint32 redex = 0; redex < families->places->len; redex++)
        families->family[redex] = redex;

    g_array_set_clear_func(maps, (GDestroyNotify)mp_step_map_clear);
    for (guint32 i = 0; i < graph.edge_count; i++) {
        MpFamilyEdge edge = graph.edges[i];
        guint32 fired = redex_at(families, edge.from, edge.at);

        if (mp_work_done > work_until || mp_watch_cancelled(watch))
            return NULL;
        if (fired == MP_NONE)
            continue;
        g_array_set_size(maps, 0);
        if (graph.by_calls)
            map_call(maps, graph.terms[edge.from], edge.at);
        else
            add_map(maps, mp_term_at(graph.terms[edge.from], edge.at), edge.at);
        follow_edge(&(Finder){families, maps, residuals, entanglements}, edge, fired);
    }
    number_families(families, graph);
    compare_families(families, graph.term_count, entanglements);
    return g_steal_pointer(&families);
}

void mp_families_free(MpFamilies *families)
{
    g_free(families->first);
    g_array_unref(families->places);
    g_free(families->family);
    g_free(families);
}

guint32 mp_families_count(const MpFamilies *families)
{
    return families->count;
}

guint32 mp_family_of(const MpFamilies *families, guint32 term, MpPlace at)
{
    guint32 redex = redex_at(families, term, at);

    return redex == MP_NONE ? MP_NONE : families->family[redex];
}

const MpPlace *mp_families_places(const MpFamilies *families, guint32 term, guint32 *count)
{
    *count = families->first[term + 1] - families->first[term];
    return *count ? &g_array_index(families->places, MpPlace, families->first[term]) : NULL;
}

bool mp_families_are_independent(const MpFamilies *families, guint32 a, guint32 b)
{
    return a != b && MAX(a, b) < MOST_COMPARED &&
           (((families->together[a] & ~families->entangled[a]) >> b) & 1);
}
