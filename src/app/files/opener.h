/* Opening files and lessons in a window, once its unsaved work has been dealt with. */
#pragma once

#include "app/files/save-dialogs.h"

typedef struct MpOpener MpOpener;

/* It borrows all three, adds the actions that open to the window, and takes files dropped on it. */
MpOpener *mp_opener_new(GtkApplicationWindow *window, MpDocument *document, MpSaver *saver);
void mp_opener_free(MpOpener *self);
