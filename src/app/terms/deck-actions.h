/* The window's side of a deck: going from term to term, keeping a slide, and bringing up the graph
 * or the tiling that a slide asks for. */
#pragma once

#include "document/document.h"

#include <gio/gio.h>

/* Adds the actions `next-term`, `previous-term` and `keep-slide`. The map is the window. */
void mp_add_deck_actions(GActionMap *map, MpDocument *document);
