/* The parts of the window that share its room: which of them show, how large their text is, and
 * which has the focus. */
#pragma once

#include "document/document.h"

#include <adwaita.h>

#define MP_TYPE_WORKSPACE (mp_workspace_get_type())
G_DECLARE_FINAL_TYPE(MpWorkspace, mp_workspace, MP, WORKSPACE, AdwBin)

/* Adds its own actions and those of its parts. */
void mp_workspace_attach(MpWorkspace *self, MpDocument *document, GActionMap *map);

/* For a window of this size. */
void mp_workspace_restore(MpWorkspace *self, int width, int height);
void mp_workspace_remember(MpWorkspace *self);
