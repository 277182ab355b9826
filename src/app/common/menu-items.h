#pragma once

#include <gio/gio.h>

/* An item whose label is users' text, for an action that takes a string. */
void mp_menu_append_text(GMenu *menu, const char *text, const char *action, const char *target);
