/* The dividers of the window keep their share of the room, in a setting. */
#pragma once

#include <gtk/gtk.h>

/* Puts the divider at the share of `room` that the setting holds, and saves the share whenever the
 * user moves it. Without a `key`, it is put at `room` itself. Returns its position. */
int mp_divider_place(GtkPaned *paned, const char *key, int room);
