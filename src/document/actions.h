/* What a user can ask of a document, as actions: the verbs of the debugger, the settings of the
 * view, and changes to the text. Menus, keys, clicks and scripts all come this way. */
#pragma once

#include "document/document.h"

void mp_document_add_actions(MpDocument *document, GActionMap *map);
