/* What a user can ask of a document, as actions. Menus, keys, clicks and scripts all come this way.
 */
#pragma once

#include "document/document.h"

void mp_document_add_actions(MpDocument *document, GActionMap *map);
