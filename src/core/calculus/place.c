#include "core/calculus/place.h"

MpCursor mp_cursor_child(MpCursor cursor, MpSide side)
{
    const MpTerm *term = cursor.term;

    cursor.term = term->child[side];
    cursor.at = mp_place_of_child(term, cursor.at, side);
    cursor.redexes_before += mp_term_is_redex(term);
    if (side == MP_SECOND)
        cursor.redexes_before += term->child[MP_FIRST]->redexes;
    if (term->kind == MP_ABSTRACTION)
        cursor.binders[mp_sort_bound_on(side)]++;
    return cursor;
}

MpCursor mp_cursor_towards(MpCursor cursor, MpPlace target)
{
    return mp_cursor_child(cursor, mp_place_side(target, cursor.term, cursor.at));
}

MpCursor mp_cursor_at(const MpTerm *term, MpPlace at)
{
    MpCursor cursor = {.term = term};

    while (cursor.at != at)
        cursor = mp_cursor_towards(cursor, at);
    return cursor;
}

const MpTerm *mp_term_at(const MpTerm *term, MpPlace at)
{
    return at < term->size ? mp_cursor_at(term, at).term : NULL;
}

MpPlace mp_term_redex(const MpTerm *term, guint32 number)
{
    MpCursor cursor = {.term = term};

    if (number < 1 || number > term->redexes)
        return MP_NONE;
    while (!mp_term_is_redex(cursor.term) || cursor.redexes_before + 1 != number) {
        MpCursor second = mp_cursor_child(cursor, MP_SECOND);
        cursor = second.redexes_before < number ? second : mp_cursor_child(cursor, MP_FIRST);
    }
    return cursor.at;
}

static void collect_matches(const MpTerm *term, MpPlace at, GArray *places)
{
    if (mp_term_is_index(term))
        return;
    if (term->verdict != MP_NO_MATCH)
        mp_places_add(places, at);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
        collect_matches(term->child[side], mp_place_of_child(term, at, side), places);
}

GArray *mp_term_matches(const MpTerm *term)
{
    GArray *places = mp_places_new();

    collect_matches(term, 0, places);
    return places;
}

guint32 mp_term_count_waiting(const MpTerm *term)
{
    if (mp_term_is_index(term))
        return 0;
    return (term->verdict == MP_WAIT) + mp_term_count_waiting(term->child[MP_FIRST]) +
           mp_term_count_waiting(term->child[MP_SECOND]);
}

char *mp_place_to_position(const MpTerm *term, MpPlace at)
{
    GString *position = g_string_new(at == 0 ? "root" : "");

    for (MpPlace here = 0; here != at;) {
        MpSide side = mp_place_side(at, term, here);
        g_string_append_c(position, side == MP_FIRST ? '1' : '2');
        here = mp_place_of_child(term, here, side);
        term = term->child[side];
    }
    return g_string_free(position, false);
}

MpPlace mp_place_from_position(const MpTerm *term, const char *position)
{
    MpCursor cursor = {.term = term};

    if (g_str_equal(position, "root"))
        return 0;
    if (!*position)
        return MP_NONE;
    for (const char *digit = position; *digit; digit++) {
        if ((*digit != '1' && *digit != '2') || mp_term_is_index(cursor.term))
            return MP_NONE;
        cursor = mp_cursor_child(cursor, *digit == '1' ? MP_FIRST : MP_SECOND);
    }
    return cursor.at;
}

gint mp_places_compare(gconstpointer a, gconstpointer b)
{
    MpPlace first = *(const MpPlace *)a;
    MpPlace second = *(const MpPlace *)b;

    return (first > second) - (first < second);
}
