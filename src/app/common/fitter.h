/* A bin that lets the window be narrower than its child wants, and then makes the child compact.
 * The widgets inside say how with a style class: "drop-2" goes at the second degree of compactness,
 * and "from-2" comes then. The first degree that fits is chosen, whatever the language. */
#pragma once

#include <adwaita.h>

#define MP_TYPE_FITTER (mp_fitter_get_type())
G_DECLARE_FINAL_TYPE(MpFitter, mp_fitter, MP, FITTER, AdwBin)
