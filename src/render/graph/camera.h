/* How a pane looks at a graph: fitting, following the current term, panning and zooming. */
#pragma once

#include "render/graph/geometry.h"

typedef struct {
    MpViewport viewport;
    MpPoint room;
    double natural_zoom;  /* at which labels have the size of the window's text */
    double least_stretch; /* keeps the rows of a wide graph apart */
    bool steered;         /* the user chose the zoom, so a new layout leaves it alone */
} MpCamera;

#define MP_DEFAULT_CAMERA ((MpCamera){.viewport = {.zoom = 1, .stretch = 1}, .natural_zoom = 1})

void mp_camera_fit(MpCamera *camera, const MpLayout *layout);

/* The same, but never so small that labels are hard to read; then round the current node. */
void mp_camera_fit_readably(MpCamera *camera, const MpLayout *layout);

/* Whole if its labels can then be made out, and else readably. */
void mp_camera_fit_overview(MpCamera *camera, const MpLayout *layout);

/* A viewport that was worked out elsewhere. */
void mp_camera_take(MpCamera *camera, MpViewport viewport);

/* For a pane of a new size: fits again, unless that would make labels too small to read. */
void mp_camera_refit(MpCamera *camera, const MpLayout *layout, MpPoint old_room);

/* The point of the pane at `fixed` stays where it is. */
void mp_camera_zoom(MpCamera *camera, double zoom, MpPoint fixed);

/* Pans as little as brings the node into view. */
void mp_camera_reveal(MpCamera *camera, const MpLayout *layout, guint32 node);

/* Moves to a new layout of the same graph. The current node stays where it was, and the zoom
 * changes round it. If that node is new, the view moves as little as shows it and the rest. */
void mp_camera_follow(MpCamera *camera, const MpLayout *old, guint32 old_current,
                      const MpLayout *layout);
