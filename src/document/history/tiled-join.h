/* The tiling of the traces to two nodes, from where they part, as far as the user has closed it. */
#pragma once

#include "core/confluence/tiling.h"
#include "document/history/history.h"

typedef struct {
    MpTiling *tiling;  /* NULL if it was refused */
    GArray *traces[2]; /* the MpPlace of their steps from where they part */
    MpNodeId nodes[2];
    GArray *stem;    /* the MpEdgeId from the start to where they part */
    guint32 closed;  /* tiles, row by row */
    guint32 visited; /* the corner last gone to */
} MpTiledJoin;

MpTiledJoin *mp_tiled_join_new(MpHistory *steps, const MpNodeId nodes[2], MpWatch *watch);
void mp_tiled_join_free(MpTiledJoin *join);

/* Tiles the same traces again, once the history has the names of an edited text. */
void mp_tiled_join_rebase(MpTiledJoin *join, MpHistory *steps);

/* Whether the tile that ends in that corner, if any, is closed. */
bool mp_tiled_join_has_corner(const MpTiledJoin *join, guint32 corner);

/* Makes the trace lead there: down the left trace, and then across, a round for each side. */
void mp_tiled_join_go_to(MpTiledJoin *join, MpHistory *steps, guint32 corner);
