/* The dialogs in which a window shows the questions of its saver. */
#pragma once

#include "app/common/dialogs.h"
#include "document/files/saver.h"

MpFileKind mp_document_kind(void);

/* It borrows both, and adds the actions that save to the window. */
MpSaver *mp_saver_new_for_window(GtkApplicationWindow *window, MpDocument *document);
