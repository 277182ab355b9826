/* Shortcuts are written with Ctrl, in the code and in all texts. On a Mac they are made with
 * Command instead, except for the few that macOS keeps for itself, such as Cmd+H to hide. */
#pragma once

#include <glib.h>

/* For a Mac: GTK's accelerators, such as "<Control>s", or a text that names keys, such as "Ctrl+S".
 */
char *mp_mac_keys(const char *written);

/* The same for the system that this is running on. */
char *mp_local_keys(const char *written);
