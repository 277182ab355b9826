#pragma once

#include <gtk/gtk.h>

/* An item whose label is users' text, for an action that takes a string. */
void mp_menu_append_text(GMenu *menu, const char *text, const char *action, const char *target);

/* GTK 4.18 gives the items of a menu no accessible names. This does. */
void mp_name_menu_items(GtkWidget *menu);
