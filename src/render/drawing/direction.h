/* Names in scripts that run from right to left, inside formulas that run from left to right. */
#pragma once

#include <glib.h>

/* The bytes of the right-to-left word that `text` starts with; 0 if it starts with none. */
gsize mp_right_to_left_length(const char *text);

/* Left alone, two such words and all between them would be shown as one phrase, in reverse. This
 * fences each with invisible marks, so that it keeps its place. Other text is only copied. */
char *mp_isolate_names(const char *text);
