/* The history as a graph that can be panned, zoomed and clicked.
 *
 * Signals: edge-selected (MpScene pointer, index of the edge); notice (message). */
#pragma once

#include "document/document.h"

#include <gtk/gtk.h>

#define MP_TYPE_GRAPH_VIEW (mp_graph_view_get_type())
G_DECLARE_FINAL_TYPE(MpGraphView, mp_graph_view, MP, GRAPH_VIEW, GtkWidget)

void mp_graph_view_attach(MpGraphView *self, MpDocument *document);
void mp_graph_view_set_text_zoom(MpGraphView *self, double zoom);
void mp_graph_view_set_indexed(MpGraphView *self, bool indexed);

void mp_graph_view_fit(MpGraphView *self);

/* Zooms round the current term. */
void mp_graph_view_zoom_by(MpGraphView *self, double factor);

/* Makes the next clicks select nodes, until there are two to join. */
void mp_graph_view_start_join(MpGraphView *self);
void mp_graph_view_select(MpGraphView *self, MpNodeId node);
void mp_graph_view_clear_selection(MpGraphView *self);
