/* Where the trace stands, what is being worked on, and how the last work ended. */
#pragma once

#include "document/stepper.h"

#include <adwaita.h>

#define MP_TYPE_STATUS_BAR (mp_status_bar_get_type())
G_DECLARE_FINAL_TYPE(MpStatusBar, mp_status_bar, MP, STATUS_BAR, AdwBin)

void mp_status_bar_attach(MpStatusBar *self, MpStepper *stepper);
