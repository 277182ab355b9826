/* Laying a subgraph out: its labels first, then the places of its nodes. */
#pragma once

#include "render/graph/placed-graph.h"

/* Takes labels from `previous`, which may be NULL, where it can. NULL if cancelled. */
MpLayout *mp_layout_new(const MpSubgraph *subgraph, MpLabelOptions options,
                        const MpLayout *previous, MpWatch *watch);
/* Sets the nodes of a layout that nobody else has seen yet so many times further apart. */
void mp_layout_spread(MpLayout *layout, MpPoint factor);
MpLayout *mp_layout_ref(const MpLayout *layout);
void mp_layout_unref(MpLayout *layout);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpLayout, mp_layout_unref)
