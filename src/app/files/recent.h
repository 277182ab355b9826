/* The files that were opened lately, as the desktop keeps them. */
#pragma once

#include "document/document.h"

/* Adds each file that becomes the document's. */
void mp_recent_follow(MpDocument *document);

void mp_recent_fill_menu(GMenu *menu);
