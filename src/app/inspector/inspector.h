/* Explains the match or call last pointed at, the one just made, or a selected edge.
 *
 * Signals: subject-changed. */
#pragma once

#include "document/stepper.h"
#include "screen/twins.h"
#include "tutor/narrate-call.h"

#include <adwaita.h>

#define MP_TYPE_INSPECTOR (mp_inspector_get_type())
G_DECLARE_FINAL_TYPE(MpInspector, mp_inspector, MP, INSPECTOR, AdwBin)

void mp_inspector_attach(MpInspector *self, MpStepper *stepper, MpTwins *twins);
void mp_inspector_set_zoom(MpInspector *self, double zoom);
void mp_inspector_show_edge(MpInspector *self, const MpSubgraph *subgraph, guint32 edge);
void mp_inspector_say_why_waiting(MpInspector *self, MpPlace at);

MpExplained mp_inspector_get_explained(MpInspector *self);

/* Back to the step just taken. */
void mp_inspector_reset(MpInspector *self);
