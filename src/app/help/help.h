/* The manual and the syntax card, in a window beside the main one. */
#pragma once

#include <gtk/gtk.h>

/* Adds `help`, `syntax-card`, `shortcuts` and `about`. */
void mp_add_help_actions(GtkApplicationWindow *window);
