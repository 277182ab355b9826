/* Blanking the screen during a lecture, as the button of a clicker does. */
#pragma once

#include <gtk/gtk.h>

/* Adds the action `blank`, which is enabled while the window presents. B and full stop activate it,
 * and then any key or click brings the board back and does nothing else. */
void mp_add_blanking(GtkApplicationWindow *window);
