/* Asking for a file, and asking a question. Callbacks are dropped if the window closes first. */
#pragma once

#include "base/bounds.h"

#include <adwaita.h>

typedef void (*MpPathFunc)(gpointer data, const char *path);

typedef struct {
    const char *name;
    const char *const *endings;
} MpFileKind;

/* With a `suggestion`, a path or a name, it asks where to save, and the answer gets that ending
 * unless it has one of those of its kind. Without, it asks what to open. */
void mp_ask_for_file(GtkWindow *window, const char *title, const char *suggestion, MpFileKind kind,
                     MpPathFunc chosen, gpointer data);

void mp_show_failure(GtkWindow *window, const char *heading, const char *message);

/* Plain text, in place of the notice before, over the toast overlay that is or holds the widget.
 * The result is borrowed. */
AdwToast *mp_show_notice(gpointer widget, const char *message);

/* The chooser of a window that is going. */
void mp_drop_file_question(GtkWindow *window);
