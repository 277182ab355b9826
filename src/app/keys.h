/* The keyboard. Every key does its work through an action. */
#pragma once

#include <gtk/gtk.h>

void mp_set_accelerators(GtkApplication *application);

/* The keys without a modifier, which text fields get to see first. */
void mp_add_plain_keys(GtkApplicationWindow *window);
