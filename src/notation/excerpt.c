#include "notation/excerpt.h"

#include "notation/print.h"
#include "notation/shown-names.h"

static MpOutline *outline_under(const MpLoadedTerm *loaded, const MpTerm *term,
                                GPtrArray *const outer[2], MpOutlineOptions options)
{
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++) {
        options.outer_count[sort] = outer[sort]->len;
        options.outer[sort] = (const MpBinder *const *)outer[sort]->pdata;
    }
    return mp_outline_new(loaded, term, &options);
}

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
    return outline_under(loaded, cursor.term, outer, options);
}

MpOutline *mp_excerpt_in_scope(const MpLoadedTerm *loaded, const MpTerm *term, const MpScope *scope,
                               MpOutlineOptions options)
{
    g_autoptr(GPtrArray) variables = g_ptr_array_new();
    g_autoptr(GPtrArray) matchables = g_ptr_array_new();
    GPtrArray *outer[2] = {variables, matchables};
    g_autoptr(GSList) from_outermost = NULL;

    for (; scope; scope = scope->outer)
        from_outermost = g_slist_prepend(from_outermost, (gpointer)scope);
    for (const GSList *link = from_outermost; link; link = link->next) {
        scope = link->data;
        g_ptr_array_add(outer[mp_sort_bound_on(scope->side)], (gpointer)scope->binder);
    }
    return outline_under(loaded, term, outer, options);
}

char *mp_excerpt_text(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at, guint style)
{
    g_autoptr(MpTerm) shown = mp_term_as_shown(loaded, term);
    g_autoptr(MpOutline) outline = mp_excerpt(loaded, shown, at, (MpOutlineOptions){.budget = 30});

    return mp_outline_text(outline, style | MP_PRINT_UNICODE);
}
