/* What the files of MpGraphView share. Node and edge numbers are the scene's, or MP_NONE. */
#pragma once

#include "app/graph-view.h"
#include "app/hotspots.h"
#include "document/lane.h"
#include "render/camera.h"
#include "render/palette.h"

/* The plain nodes and edges of a large graph, drawn off the UI thread. */
typedef struct {
    MpLayout *layout;
    const MpPalette *palette;
    MpViewport viewport; /* of the image */
    MpPoint size;
    int scale;
    cairo_surface_t *image;
} MpGround;

struct _MpGraphView {
    GtkWidget parent;

    MpDocument *document;
    bool indexed;
    MpLane *layout_lane;
    MpLayout *layout; /* or NULL */
    MpScene *scene;   /* the latest of that layout's shape */
    MpCamera camera;
    MpHotspots *hotspots;
    GtkWidget *menu;

    guint32 pointed_node, pointed_edge;
    MpEdgeId selected_edge;
    MpNodeId selected_node; /* the first of two to join */
    bool joining;
    MpPoint pointer, dragged_from;
    double pinched_from;
    bool dragging;

    MpLane *ground_lane;
    MpGround *ground;
    MpTypeset *card; /* the whole of what is pointed at, or NULL */
    MpLane *card_lane;
};

/* After the camera has moved. */
void mp_graph_view_moved(MpGraphView *self);
void mp_graph_view_point(MpGraphView *self, guint32 node, guint32 edge);
MpLabelOptions mp_graph_view_label_options(const MpGraphView *self);

/* Tells a screen reader of a node. */
void mp_graph_view_announce(MpGraphView *self, guint32 node);

/* graph-input.c */
void mp_graph_view_add_controllers(MpGraphView *self);

/* graph-drawing.c */
void mp_graph_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot);
void mp_graph_view_update_card(MpGraphView *self);
void mp_ground_free(MpGround *ground);
