/* The history as a graph that can be panned, zoomed and clicked. */
#pragma once

#include "app/graph/graph-state.h"
#include "document/stepper.h"

#include <gtk/gtk.h>

#define MP_TYPE_GRAPH_VIEW (mp_graph_view_get_type())
G_DECLARE_FINAL_TYPE(MpGraphView, mp_graph_view, MP, GRAPH_VIEW, GtkWidget)

void mp_graph_view_attach(MpGraphView *self, MpStepper *stepper);
void mp_graph_view_set_indexed(MpGraphView *self, bool indexed);

/* Borrowed. */
MpGraphState *mp_graph_view_get_state(MpGraphView *self);
