/* The history, as a graph with its totals and buttons, or as a trace. */
#pragma once

#include "app/graph/graph-view.h"
#include "app/trace/trace-view.h"

#include <adwaita.h>

#define MP_TYPE_HISTORY_PANEL (mp_history_panel_get_type())
G_DECLARE_FINAL_TYPE(MpHistoryPanel, mp_history_panel, MP, HISTORY_PANEL, AdwBin)

/* Adds the actions that work on the view of the graph. */
void mp_history_panel_attach(MpHistoryPanel *self, MpStepper *stepper, GActionMap *map);

MpGraphView *mp_history_panel_get_graph(MpHistoryPanel *self);
MpTraceView *mp_history_panel_get_trace(MpHistoryPanel *self);
