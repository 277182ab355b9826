/* Keeping a picture that is about to be replaced from acting on its old numbers. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* While `blocks`, these actions of the window are disabled for the widget and all that it holds, be
 * that a click, a key, a menu or a screen reader's button. The list ends in NULL. */
void mp_block_actions(GtkWidget *widget, const char *const *names, bool blocks);
