/* A small picture of the whole graph, with the current term marked. A click goes to a term. */
#pragma once

#include "screen/graph-state.h"

#include <gtk/gtk.h>

#define MP_TYPE_GRAPH_MAP (mp_graph_map_get_type())
G_DECLARE_FINAL_TYPE(MpGraphMap, mp_graph_map, MP, GRAPH_MAP, GtkWidget)

/* `whole` is the state of the view that lays the graph out. */
void mp_graph_map_attach(MpGraphMap *self, MpGraphState *whole);
