/* The manual and the syntax card, in a window beside the main one. */
#pragma once

#include <gtk/gtk.h>

/* `page` is "card", or the name of a file of the manual. */
void mp_show_help(GtkWindow *parent, const char *page);
