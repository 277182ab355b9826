/* A page of the manual, as widgets. */
#pragma once

#include <gtk/gtk.h>

/* `follow` is connected to the "activate-link" signal of every label, swapped, with `data`. */
GtkWidget *mp_page_view_new(const char *markdown, GCallback follow, gpointer data);
