/* Where to write a caption in a graph, so that it is whole and lies across nothing else.
 *
 * The caller lists some spots, the best first. Each is moved into view if it would be cut. It then
 * costs something for every node, edge and earlier caption that it covers, and the cheapest wins.
 */
#pragma once

#include "render/graph/geometry.h"

typedef struct MpCaptionSpots MpCaptionSpots;

/* For one painting of the layout, of which `view` is visible. It borrows the layout. */
MpCaptionSpots *mp_caption_spots_new(const MpLayout *layout, MpViewport viewport, MpRect view);
void mp_caption_spots_free(MpCaptionSpots *spots);

/* These give the spot for a caption of that size, and keep later ones off it. */
MpRect mp_spot_beside_node(MpCaptionSpots *spots, guint32 node, MpPoint size, double gap);
/* `along` is the best place on the edge, from 0 to 1. */
MpRect mp_spot_beside_edge(MpCaptionSpots *spots, guint32 edge, double along, MpPoint size,
                           double gap);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpCaptionSpots, mp_caption_spots_free)
