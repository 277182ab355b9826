/* Notes are lines that start with --| , which the window shows above the term. The first line is a
 * title. Those that open a file are its own, and later ones belong to the next term. The notes of
 * the lessons are in the translations. */
#pragma once

#include "syntax/program.h"

/* Where the last note starts between one term and the next, or NULL. */
const char *mp_last_note(const char *text, MpSpan within);

/* Of the note that starts the text. Both are translated if a translation is known, and NULL if
 * there is none. */
char *mp_note_title(const char *text);
char *mp_note_body(const char *text);

/* A lesson with its note and its comments in the user's language. The note's body is one line, for
 * the editor to wrap. */
char *mp_text_translated(const char *text);

/* In lines. */
guint mp_note_length(const char *text);

/* The text with the directive for these rules after its note, in place of any that it has. */
char *mp_text_with_rules(const char *text, MpRules rules);
