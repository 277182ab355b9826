/* A move as a picture that is a function of time, from 0 to 1, for the panes and exports alike.
 * The argument meets the pattern, the matched pieces travel to their variables, the binder goes,
 * the rest slides into place, and last the indices shift and the names change. */
#pragma once

#include "render/drawing/palette.h"
#include "render/motion/cast.h"
#include "render/terms/edges.h"

typedef struct MpMotion MpMotion;

/* The typesets are those of the move's two outlines, in one notation and one layout. */
MpMotion *mp_motion_new(const MpMove *move, MpPlacedTerm before, MpPlacedTerm after);
void mp_motion_free(MpMotion *motion);

/* How an actor stands at some time. */
typedef struct {
    MpPoint at;
    double size, opacity;
} MpPose;

const MpCast *mp_motion_cast(const MpMotion *motion);
MpPose mp_motion_pose(const MpMotion *motion, const MpActor *actor, double time);
MpEdgePose mp_motion_edge_pose(const MpMotion *motion, const MpMovingEdge *edge, double time);

void mp_motion_paint(cairo_t *cr, const MpMotion *motion, const MpPalette *palette, double time);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpMotion, mp_motion_free)
