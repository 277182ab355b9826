/* The header bar, and its menus. */
#pragma once

#include "document/document.h"

#include <adwaita.h>

#define MP_TYPE_HEADER (mp_header_get_type())
G_DECLARE_FINAL_TYPE(MpHeader, mp_header, MP, HEADER, AdwBin)

void mp_header_attach(MpHeader *self, MpStepper *stepper);
void mp_header_set_title(MpHeader *self, const char *title);
