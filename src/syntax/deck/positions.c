#include "syntax/deck/positions.h"

#include "core/calls/call.h"
#include "core/engine/zipper.h"

#include <glib/gi18n-lib.h>

const char *mp_position_option(MpPositionList list)
{
    static const char *const options[] = {[MP_LIST_AT] = "--at",
                                          [MP_LIST_FOLLOW] = "--follow",
                                          [MP_LIST_LEFT] = "--left",
                                          [MP_LIST_RIGHT] = "--right"};

    return options[list];
}

GPtrArray *mp_positions_of_option(GPtrArray *const lists[MP_POSITION_LISTS], const char *option)
{
    for (guint list = 0; list < MP_POSITION_LISTS; list++)
        if (g_str_has_suffix(option, mp_position_option(list) + 2))
            return lists[list];
    g_assert_not_reached();
}

void mp_positions_add(GPtrArray *list, const char *value)
{
    g_auto(GStrv) positions = g_strsplit(value, ",", -1);

    if (!*positions)
        g_ptr_array_add(list, g_strdup(""));
    for (GStrv position = positions; *position; position++)
        g_ptr_array_add(list, g_strdup(*position));
}

/* Appends nothing if there is no such move. */
static void plan_move(const MpTerm *term, MpPlace at, bool by_calls, GArray *steps)
{
    g_auto(MpCall) call;

    mp_call_init(&call);
    if (by_calls && mp_call_find(&call, term, at))
        g_array_append_vals(steps, call.steps->data, call.steps->len);
    else if (!by_calls && mp_term_is_redex(mp_term_at(term, at)))
        mp_places_add(steps, at);
}

char *mp_positions_walk(const GPtrArray *positions, bool by_calls, MpTerm **term, GArray *steps)
{
    for (guint i = 0; i < positions->len; i++) {
        const char *position = positions->pdata[i];
        MpPlace at = mp_place_from_position(*term, position);
        guint done = steps->len;

        if (at == MP_NONE)
            return g_strdup_printf(_("the term has no position “%s”; a position is root or a "
                                     "string of 1 and 2, and `show` lists the redexes"),
                                   position);
        plan_move(*term, at, by_calls, steps);
        if (steps->len == done)
            return g_strdup_printf(
                by_calls ? _("there is no call at position %s")
                         : _("there is no redex at position %s; `show` lists the redexes"),
                position);
        for (; done < steps->len; done++) {
            MpEnd end = MP_GOES_ON;
            MpTerm *reduct = mp_step(*term, mp_places_get(steps, done), &end);

            if (!reduct)
                return g_strdup_printf(_("the step at position %s makes the term too large"),
                                       position);
            mp_term_replace(term, reduct);
        }
    }
    return NULL;
}
