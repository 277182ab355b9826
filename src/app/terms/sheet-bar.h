/* The exercises of a sheet: which are done, what the one on show lacks, and the button that writes
 * clicked steps into its gap. Hidden for a file that has none. */
#pragma once

#include "document/document.h"

#include <adwaita.h>

#define MP_TYPE_SHEET_BAR (mp_sheet_bar_get_type())
G_DECLARE_FINAL_TYPE(MpSheetBar, mp_sheet_bar, MP, SHEET_BAR, AdwBin)

void mp_sheet_bar_attach(MpSheetBar *self, MpDocument *document, GActionMap *map);
