/* The ways to place the nodes of a layout, whose sizes are known. Only layout.c calls them. */
#pragma once

#include "render/graph/layout.h"

/* A picture is not to be wider than this for its height. */
#define MP_WIDEST_ASPECT 2.4

/* By `dot`, in a helper process, after mp_place_in_layers. Returns NULL, or a sentence for the user
 * that says what went wrong. */
const char *mp_place_with_graphviz(MpLayout *layout, MpWatch *watch);

/* In layers, in time near to linear, without routes. */
void mp_place_in_layers(MpLayout *layout);

/* By node, its layer: the longest path to it from the top or, with `from_below`, counted so that
 * each node stands as low as it can. */
guint32 *mp_layers_of(const MpSubgraph *subgraph, bool from_below);

/* So that the edges of a family have one direction, as far as they can. */
void mp_place_by_direction(MpLayout *layout, const MpWatch *watch);

/* For a tiling. */
void mp_place_in_grid(MpLayout *layout);
