/* A file's note: its opening lines that start with --| , which the window shows above the term.
 * The first is a title. Those of the lessons are in the translations. */
#pragma once

#include <glib.h>

/* Both are translated if a translation is known, and NULL if there is none. */
char *mp_note_title(const char *text);
char *mp_note_body(const char *text);

/* In lines. */
guint mp_note_length(const char *text);
