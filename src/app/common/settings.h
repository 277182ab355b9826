#pragma once

#include "document/stepper.h"

#include <gtk/gtk.h>

/* The application's settings, borrowed. They work in the build tree and under any prefix. */
GSettings *mp_settings(void);

/* False if the user has put it away. Pane 0 is the named one, and 1 the indexed. */
bool mp_shows_pane(guint pane);

/* Adds the actions that change a setting, and has the stepper and the colour scheme follow them. */
void mp_add_setting_actions(GActionMap *map, MpStepper *stepper);

/* The size of the window, and the choices of its view. */
void mp_restore_window(GtkWindow *window, MpStepper *stepper);
void mp_remember_window(GtkWindow *window, MpStepper *stepper);
