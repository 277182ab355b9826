/* A graph or a tiling that can be panned, zoomed and clicked. While presenting it is a poster. */
#pragma once

#include "document/stepper.h"
#include "screen/graph-state.h"

#include <gtk/gtk.h>

#define MP_TYPE_GRAPH_VIEW (mp_graph_view_get_type())
G_DECLARE_FINAL_TYPE(MpGraphView, mp_graph_view, MP, GRAPH_VIEW, GtkWidget)

typedef enum { MP_SHOWS_GRAPH, MP_SHOWS_TILING } MpGraphSubject;

void mp_graph_view_attach(MpGraphView *self, MpStepper *stepper, MpGraphSubject subject);
void mp_graph_view_set_indexed(MpGraphView *self, bool indexed);

/* Borrowed. */
MpGraphState *mp_graph_view_get_state(MpGraphView *self);
