/* The export options, with a live preview. */
#pragma once

#include "document/stepper.h"
#include "render/export/export.h"

#include <adwaita.h>

#define MP_TYPE_EXPORT_DIALOG (mp_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(MpExportDialog, mp_export_dialog, MP, EXPORT_DIALOG, AdwWindow)

/* `stem` is the suggested path, without its ending. */
void mp_export_dialog_present(GtkWindow *parent, MpExportContent *content, MpExportSubject subject,
                              MpStepper *stepper, const char *stem);
