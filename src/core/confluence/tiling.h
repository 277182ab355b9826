/* Joining two traces from one term without a search. Developing U and then what is left of V gives
 * the same term as the other way round; that square is a tile, and tiles fill the grid that the
 * traces span. It holds for the paper's rules only. */
#pragma once

#include "core/calculus/place.h"

enum { MP_MOST_TILES = 10000, MP_MOST_ON_A_SIDE = 1000 };

typedef struct {
    MpTerm *term;
    GArray *down, *across; /* the MpPlace that its sides fire; NULL in the last row or column */
} MpCorner;

/* Column 0 is the left trace, and row 0 the right one. */
typedef struct {
    guint32 rows, columns; /* of corners */
    MpCorner *corners;     /* row by row */
} MpTiling;

/* Of two lists of steps that are known to be possible. NULL if cancelled or past a limit: the two
 * above, those on a term, or the work of a search. */
MpTiling *mp_tiling_new(const MpTerm *term, const GArray *left, const GArray *right,
                        MpWatch *watch);
void mp_tiling_free(MpTiling *tiling);

static inline MpCorner *mp_tiling_corner(const MpTiling *tiling, guint32 row, guint32 column)
{
    return &tiling->corners[row * tiling->columns + column];
}

static inline guint32 mp_tiling_tiles(const MpTiling *tiling)
{
    return (tiling->rows - 1) * (tiling->columns - 1);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpTiling, mp_tiling_free)
