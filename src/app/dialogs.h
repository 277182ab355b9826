/* Asking for a file, and asking a question. Callbacks are dropped if the window closes first. */
#pragma once

#include "core/bounds.h"

#include <adwaita.h>

typedef void (*MpPathFunc)(GtkWindow *window, const char *path);

/* With a `suggestion`, a path or a name, it asks where to save, and the answer gets that ending
 * unless it has one of `endings`. Without, it asks what to open. */
void mp_ask_for_file(GtkWindow *window, const char *title, const char *suggestion,
                     const char *const *endings, MpPathFunc chosen);

void mp_show_failure(GtkWindow *window, const char *heading, const char *message);

/* Plain text, in place of the notice before. */
void mp_show_notice(AdwToastOverlay *overlay, const char *message);
void mp_dismiss_notice(AdwToastOverlay *overlay);
