/* The history under its tabs and buttons: as a graph, close up, as a trace, or as a tiling.
 *
 * Signals: edge-selected, as a graph's state has it. */
#pragma once

#include "document/stepper.h"

#include <adwaita.h>

#define MP_TYPE_HISTORY_PANEL (mp_history_panel_get_type())
G_DECLARE_FINAL_TYPE(MpHistoryPanel, mp_history_panel, MP, HISTORY_PANEL, AdwBin)

void mp_history_panel_attach(MpHistoryPanel *self, MpStepper *stepper, GActionMap *map);
void mp_history_panel_set_zoom(MpHistoryPanel *self, double zoom);
void mp_history_panel_set_indexed(MpHistoryPanel *self, bool indexed);
/* Whether the trace or the tree of calls has the focus and the pointer. */
bool mp_history_panel_is_being_read(MpHistoryPanel *self);

void mp_history_panel_deselect(MpHistoryPanel *self);

/* Where there is no room for it beside the panel, the inspector is one more tab. NULL ends that. */
void mp_history_panel_host(MpHistoryPanel *self, GtkWidget *inspector);
void mp_history_panel_allow_legend(MpHistoryPanel *self, bool has_room);

/* The view that is on show, borrowed. */
GtkWidget *mp_history_panel_get_view(MpHistoryPanel *self);
