#include "notation/excerpt.h"

#include "notation/print.h"
#include "notation/shown-names.h"

MpOutline *mp_excerpt(const MpLoadedTerm *loaded, const MpTerm *shown, MpPlace at,
                      MpOutlineOptions options)
{
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    g_autoptr(GPtrArray) matchables = g_ptr_array_new();
    GPtrArray *outer[2] = {variables, matchables};
    MpCursor cursor = {.term = shown};

    while (cursor.at != at) {
        MpSide side = mp_place_side(at, cursor.term, cursor.at);

        if (cursor.term->binder)
            g_ptr_array_add(outer[mp_sort_bound_on(side)], (gpointer)cursor.term->binder);
        cursor = mp_cursor_child(cursor, side);
    }
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++) {
        options.outer_count[sort] = outer[sort]->len;
        options.outer[sort] = (const MpBinder *const *)outer[sort]->pdata;
    }
    return mp_outline_new(loaded, cursor.term, &options);
}

char *mp_excerpt_text(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at, guint style)
{
    g_autoptr(MpTerm) shown = mp_term_as_shown(loaded, term);
    g_autoptr(MpOutline) outline = mp_excerpt(loaded, shown, at, (MpOutlineOptions){.budget = 30});

    return mp_outline_text(outline, style | MP_PRINT_UNICODE);
}
