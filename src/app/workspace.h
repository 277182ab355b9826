/* The parts of the window that share its room: which of them show, how large their text is, and
 * which has the focus. */
#pragma once

#include "document/document.h"

#include <adwaita.h>

#define MP_TYPE_WORKSPACE (mp_workspace_get_type())
G_DECLARE_FINAL_TYPE(MpWorkspace, mp_workspace, MP, WORKSPACE, AdwBin)

/* Adds its own actions and those of its parts. */
void mp_workspace_attach(MpWorkspace *self, MpDocument *document, GActionMap *map);

/* Arranges the parts before the first frame, for about this size and for a file or a lesson. */
void mp_workspace_expect(MpWorkspace *self, int width, int height, bool is_file);

/* Never over the editor. */
void mp_workspace_show_notice(MpWorkspace *self, const char *message);
