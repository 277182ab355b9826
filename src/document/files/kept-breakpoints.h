/* A .ppc file has no place for breakpoints, so the settings keep them under its path. */
#pragma once

#include "document/document.h"

#include <gio/gio.h>

/* `map` has the document's actions. */
void mp_keep_breakpoints(MpDocument *document, GActionMap *map, GSettings *settings);
