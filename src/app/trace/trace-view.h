/* The trace from top to bottom, as a derivation or as the tree of its calls. It scrolls by rows,
 * and typesets only those near the view, so its length does not matter. */
#pragma once

#include "document/stepper.h"
#include "screen/sheet.h"

#include <gtk/gtk.h>

#define MP_TYPE_TRACE_VIEW (mp_trace_view_get_type())
G_DECLARE_FINAL_TYPE(MpTraceView, mp_trace_view, MP, TRACE_VIEW, GtkWidget)

void mp_trace_view_attach(MpTraceView *self, const MpSheetKind *kind, MpStepper *stepper,
                          GActionMap *map);
void mp_trace_view_set_indexed(MpTraceView *self, bool indexed);
void mp_trace_view_set_zoom(MpTraceView *self, double zoom);
