/* GTK 4.8 on X11 can go on making up pointer motion for a menu that has closed. The menu then takes
 * every click within the area that it covered. */
#pragma once

/* Keeps that motion from all the menus of the process. */
void mp_guard_closed_popups(void);
