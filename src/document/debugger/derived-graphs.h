/* Further pictures in the form of a subgraph, so that they are laid out, shown and exported as one.
 */
#pragma once

#include "document/debugger/subgraph.h"
#include "document/history/tiled-join.h"
#include "document/history/view.h"

/* mp_subgraph_new at the view's level, with its families. Those that the view collapses are choices
 * left out: terms that an edge of theirs joins become one. */
MpSubgraph *mp_subgraph_for_view(MpTermHistory *history, MpView view, bool collapses, guint32 most);

/* The corners of a tiling, and the sides of its closed tiles. A side has the family of the step
 * whose residuals it fires. `current` may be NULL. */
MpSubgraph *mp_subgraph_of_tiling(const MpTiledJoin *join, const MpLoadedTerm *loaded,
                                  const MpTerm *current);
