#include "core/confluence/residuals.h"

#include "base/work.h"
#include "core/engine/zipper.h"

void mp_step_map_init(MpStepMap *map, const MpTerm *redex, MpPlace at)
{
    const guint32 identity_size = 3;
    MpPlace argument_at = mp_place_of_child(redex, 0, MP_SECOND);
    bool fails = redex->verdict == MP_FAIL;

    *map = (MpStepMap){
        .at = at,
        .redex_size = redex->size,
        .contractum_size = fails ? identity_size : redex->function->body->size,
        .body_at = fails ? argument_at : mp_place_of_child(redex->function, 1, MP_SECOND),
        .argument_at = argument_at,
        .copies = mp_contraction_copies(redex, G_MAXUINT),
    };
    for (guint i = 0; i < map->copies->len; i++)
        map->contractum_size += g_array_index(map->copies, MpCopy, i).size - 1;
}

void mp_step_map_clear(MpStepMap *map)
{
    g_clear_pointer(&map->copies, g_array_unref);
}

/* A place in the body moves by what the copies before it add. */
static MpPlace place_in_contractum(const MpStepMap *map, MpPlace in_body)
{
    for (guint i = 0; i < map->copies->len && g_array_index(map->copies, MpCopy, i).to < in_body;
         i++)
        in_body += g_array_index(map->copies, MpCopy, i).size - 1;
    return in_body;
}

void mp_residuals_of(const MpStepMap *map, MpPlace other, GArray *residuals)
{
    MpPlace inner = other - map->at;

    mp_work_add(1 + map->copies->len / 8);
    if (other < map->at)
        mp_places_add(residuals, other);
    else if (inner >= map->redex_size)
        mp_places_add(residuals, other - map->redex_size + map->contractum_size);
    else if (inner >= map->body_at && inner < map->argument_at)
        mp_places_add(residuals, map->at + place_in_contractum(map, inner - map->body_at));
    else
        for (guint i = 0; i < map->copies->len; i++) {
            MpCopy copy = g_array_index(map->copies, MpCopy, i);

            if (inner - copy.from < copy.size)
                mp_places_add(residuals, map->at + copy.to + inner - copy.from);
        }
}

void mp_follow_places(const MpStepMap *map, GArray *places)
{
    guint count = places->len;

    for (guint i = 0; i < count; i++)
        mp_residuals_of(map, mp_places_get(places, i), places);
    if (count)
        g_array_sort(g_array_remove_range(places, 0, count), mp_places_compare);
}

MpPlace mp_ancestor_of(const MpStepMap *map, MpPlace place)
{
    MpPlace inner = place - map->at;
    guint32 added = 0;

    if (place < map->at)
        return place;
    if (inner >= map->contractum_size)
        return place - map->contractum_size + map->redex_size;
    if (map->body_at == map->argument_at)
        return MP_NONE;
    for (guint i = 0; i < map->copies->len; i++) {
        MpCopy copy = g_array_index(map->copies, MpCopy, i);

        if (inner - copy.to < copy.size)
            return map->at + copy.from + inner - copy.to;
        added += copy.to < inner ? copy.size - 1 : 0;
    }
    return map->at + map->body_at + inner - added;
}

MpCreation mp_creation_of(const MpStepMap *map, const MpTerm *before, MpPlace redex)
{
    const MpTerm *ancestor = mp_term_at(before, mp_ancestor_of(map, redex));

    if (mp_term_is_redex(ancestor))
        return MP_NOT_CREATED;
    if (ancestor->verdict == MP_WAIT)
        return MP_CREATED_BY_DECIDING;
    return redex + 1 == map->at ? MP_CREATED_BY_MEETING : MP_CREATED_AT_HEAD;
}

MpTerm *mp_develop(const MpTerm *term, const GArray *redexes, GArray *followed, guint most)
{
    g_auto(MpZipper) zipper = {0};

    mp_zipper_init(&zipper, term);
    for (guint i = redexes->len; i > 0; i--) {
        mp_zipper_seek(&zipper, mp_places_get(redexes, i - 1));

        g_autoptr(MpTerm) redex = mp_term_ref(zipper.focus);
        if (!mp_term_is_redex(redex)) /* only under a broken rule */
            continue;
        if (mp_zipper_contract(&zipper) != MP_GOES_ON)
            return NULL;
        if (!followed || !followed->len)
            continue;

        g_auto(MpStepMap) map;
        mp_step_map_init(&map, redex, mp_zipper_place(&zipper));
        mp_follow_places(&map, followed);
        if (followed->len > most)
            return NULL;
    }
    return mp_zipper_term(&zipper);
}
