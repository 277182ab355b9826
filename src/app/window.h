/* The main window, for one document.
 *
 * Signal: notice (message), which it shows as a toast. */
#pragma once

#include "document/document.h"

#include <adwaita.h>

#define MP_TYPE_WINDOW (mp_window_get_type())
G_DECLARE_FINAL_TYPE(MpWindow, mp_window, MP, WINDOW, AdwApplicationWindow)

/* On the file at `path` or, if that is NULL, on a first example. */
MpWindow *mp_window_new(GtkApplication *application, const char *path);

MpDocument *mp_window_get_document(MpWindow *self);
