/* The pointer and the keyboard in the graph view. */
#pragma once

#include "screen/graph-state.h"

#include <gtk/gtk.h>

typedef struct MpGraphInput MpGraphInput;

/* It borrows both, and adds its controllers to the widget. */
MpGraphInput *mp_graph_input_new(GtkWidget *widget, MpGraphState *state);
void mp_graph_input_free(MpGraphInput *self);

/* From the widget's size_allocate. */
void mp_graph_input_place_menu(MpGraphInput *self);
void mp_graph_input_close_menu(MpGraphInput *self);
