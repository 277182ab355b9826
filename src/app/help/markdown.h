/* The part of Markdown that the manual uses, as widgets: headings, paragraphs, lists, fenced code
 * and tables, with code, bold and links inside. */
#pragma once

#include <gtk/gtk.h>

/* `follow` is connected to the "activate-link" signal of every label, swapped, with `data`. */
GtkWidget *mp_markdown_widget(const char *text, GCallback follow, gpointer data);
