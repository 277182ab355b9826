/* The graph, under its totals and its buttons. */
#pragma once

#include "app/graph/graph-view.h"

#include <adwaita.h>

#define MP_TYPE_GRAPH_PANEL (mp_graph_panel_get_type())
G_DECLARE_FINAL_TYPE(MpGraphPanel, mp_graph_panel, MP, GRAPH_PANEL, AdwBin)

/* Adds the actions that work on the view of the graph. */
void mp_graph_panel_attach(MpGraphPanel *self, MpStepper *stepper, GActionMap *map);

MpGraphView *mp_graph_panel_get_view(MpGraphPanel *self);
