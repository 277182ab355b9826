#include "core/confluence/tiling.h"

#include "base/work.h"
#include "core/confluence/residuals.h"

/* Its terms are all kept, so it gets less work than a search. */
enum { SHARE_OF_WORK = 5 };

static GArray *single(const GArray *trace, guint index)
{
    GArray *side = mp_places_new();

    mp_places_add(side, mp_places_get(trace, index));
    return side;
}

/* Fills in the two sides and the corner that the tile lacks. */
static bool close_tile(MpTiling *tiling, guint32 row, guint32 column)
{
    const MpCorner *start = mp_tiling_corner(tiling, row, column);
    MpCorner *below = mp_tiling_corner(tiling, row + 1, column);
    MpCorner *beside = mp_tiling_corner(tiling, row, column + 1);
    MpCorner *far = mp_tiling_corner(tiling, row + 1, column + 1);

    below->across = g_array_copy(start->across);
    beside->down = g_array_copy(start->down);

    g_autoptr(MpTerm) lower =
        mp_develop(start->term, start->down, below->across, MP_MOST_ON_A_SIDE);
    g_autoptr(MpTerm) further =
        mp_develop(start->term, start->across, beside->down, MP_MOST_ON_A_SIDE);
    far->term = lower && further ? mp_develop(lower, below->across, NULL, 0) : NULL;
    return far->term != NULL;
}

static bool fill_corner(MpTiling *tiling, guint32 row, guint32 column, const GArray *left,
                        const GArray *right)
{
    if (row && column)
        return close_tile(tiling, row - 1, column - 1);

    MpCorner *corner = mp_tiling_corner(tiling, row, column);
    MpCorner *before = row ? corner - tiling->columns : corner - 1;
    GArray **side = row ? &before->down : &before->across;
    *side = row ? single(left, row - 1) : single(right, column - 1);
    corner->term = mp_develop(before->term, *side, NULL, 0);
    return corner->term != NULL;
}

MpTiling *mp_tiling_new(const MpTerm *term, const GArray *left, const GArray *right, MpWatch *watch)
{
    guint64 work_until = mp_work_done + mp_allowance(0).work / SHARE_OF_WORK;

    if ((guint64)MAX(left->len, 1) * MAX(right->len, 1) > MP_MOST_TILES)
        return NULL;

    g_autoptr(MpTiling) tiling = g_new(MpTiling, 1);
    guint32 count = (left->len + 1) * (right->len + 1);
    *tiling = (MpTiling){left->len + 1, right->len + 1, g_new0(MpCorner, count)};
    tiling->corners[0].term = mp_term_ref(term);
    for (guint32 i = 1; i < count; i++)
        if (mp_watch_cancelled(watch) || mp_work_done > work_until ||
            !fill_corner(tiling, i / tiling->columns, i % tiling->columns, left, right))
            return NULL;
    return g_steal_pointer(&tiling);
}

void mp_tiling_free(MpTiling *tiling)
{
    for (guint32 i = 0; i < tiling->rows * tiling->columns; i++) {
        mp_term_unref(tiling->corners[i].term);
        g_clear_pointer(&tiling->corners[i].down, g_array_unref);
        g_clear_pointer(&tiling->corners[i].across, g_array_unref);
    }
    g_free(tiling->corners);
    g_free(tiling);
}
