/* The tiling of the traces to two nodes, from where they part, as far as the user has closed it. */
#pragma once

#include "core/confluence/tiling.h"
#include "document/history/history.h"

typedef struct {
    MpTiling *tiling;  /* NULL if it was refused */
    GArray *traces[2]; /* the MpPlace of their steps from where they part */
    MpNodeId nodes[2];
    GArray *stem;     /* the MpEdgeId from the start to where they part */
    guint32 closed;   /* tiles, row by row */
    guint32 withheld; /* steps of the two traces, the last, that a slide does not show yet */
    guint32 visited;  /* the corner last gone to */
} MpTiledJoin;

MpTiledJoin *mp_tiled_join_new(MpHistory *steps, const MpNodeId nodes[2], MpWatch *watch);
/* Of two traces from the current term, which it takes over. They end in those nodes. */
MpTiledJoin *mp_tiled_join_of_traces(MpHistory *steps, GArray *const traces[2],
                                     const MpNodeId nodes[2], MpWatch *watch);
void mp_tiled_join_free(MpTiledJoin *join);

/* Tiles the same traces again, once the history has the names of an edited text. */
void mp_tiled_join_rebase(MpTiledJoin *join, MpHistory *steps);

/* A slide shows a tiling in stages: each step of the left trace, then each of the right one, and
 * then each tile. At stage 0 there is only the first corner. Setting one gives the corner that it
 * adds. */
guint32 mp_tiled_join_stage(const MpTiledJoin *join);
guint32 mp_tiled_join_last_stage(const MpTiledJoin *join);
guint32 mp_tiled_join_set_stage(MpTiledJoin *join, guint32 stage);

/* Whether the step or the tile that ends in that corner shows. */
bool mp_tiled_join_has_corner(const MpTiledJoin *join, guint32 corner);

/* Makes the trace lead there: down the left trace, and then across, a round for each side. */
void mp_tiled_join_go_to(MpTiledJoin *join, MpHistory *steps, guint32 corner);
