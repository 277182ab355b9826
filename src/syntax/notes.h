/* A file's note: its opening lines that start with --| , which the window shows above the term.
 * The first is a title. Those of the lessons are in the translations. */
#pragma once

#include <glib.h>

#include "core/calculus/rules.h"

/* Both are translated if a translation is known, and NULL if there is none. */
char *mp_note_title(const char *text);
char *mp_note_body(const char *text);

/* In lines. */
guint mp_note_length(const char *text);

/* The text with the directive for these rules after its note, in place of any that it has. */
char *mp_text_with_rules(const char *text, MpRules rules);
