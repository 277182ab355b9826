/* Students' text in the columns of a terminal. */
#pragma once

#include <glib.h>

/* With a space for each character that could steer a terminal, or start another row. */
char *mp_without_controls(const char *text);

guint mp_text_width(const char *text);

/* The text, and spaces up to the next column. */
void mp_append_cell(GString *out, const char *text, guint width);
