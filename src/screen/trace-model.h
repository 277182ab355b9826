/* The rows of the trace, or of its tree of calls, that are at hand, and which of them are open. It
 * asks the debugger for a new sheet whenever the one that it has will not do.
 *
 * Signals: changed (there is a new sheet), moved (and it is for a new current term). */
#pragma once

#include "document/stepper.h"
#include "screen/sheet.h"

#define MP_TYPE_TRACE_MODEL (mp_trace_model_get_type())
G_DECLARE_FINAL_TYPE(MpTraceModel, mp_trace_model, MP, TRACE_MODEL, GObject)

MpTraceModel *mp_trace_model_new(MpStepper *stepper, const MpSheetKind *kind);

/* Borrowed, or NULL. */
const MpSheet *mp_trace_model_get_sheet(MpTraceModel *self);

/* Whether that sheet is of another term or level, and is about to be replaced. */
bool mp_trace_model_is_outdated(MpTraceModel *self);

/* What is in view: `count` rows from `first`. With no rows, no work is done. */
void mp_trace_model_look_at(MpTraceModel *self, guint32 first, guint32 count,
                            MpSheetOptions options);

void mp_trace_model_set_open(MpTraceModel *self, guint32 row, bool open);
