/* The plain nodes and edges of the graph view. A small graph is drawn afresh for each frame. A
 * large one is drawn into an image off the UI thread, and the last image is moved and scaled until
 * the next is ready. */
#pragma once

#include "render/graph/graph-paint.h"

#include <gtk/gtk.h>

typedef struct MpGraphGround MpGraphGround;

/* It borrows the widget, which it has redrawn when an image is ready. */
MpGraphGround *mp_graph_ground_new(GtkWidget *widget);
void mp_graph_ground_free(MpGraphGround *self);

void mp_graph_ground_paint(MpGraphGround *self, const MpGraphCanvas *canvas);
