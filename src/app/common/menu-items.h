#pragma once

#include <gtk/gtk.h>

/* An item whose label is users' text, for an action that takes a string. */
void mp_menu_append_text(GMenu *menu, const char *text, const char *action, const char *target);

/* Shows a menu at a point of `parent`, in place of the one in `*popover`. The parent must present
 * that popover in its size_allocate, and unparent it in the end. */
void mp_pop_up_menu(GtkWidget **popover, GtkWidget *parent, GMenu *menu, double x, double y);

/* GTK 4.18 gives the items of a menu no accessible names. This does. */
void mp_name_menu_items(GtkWidget *menu);
