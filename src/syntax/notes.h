/* A note is a run of lines that start with --| . Its first line is a title. deck/slides.h says what
 * each note belongs to. The notes of the examples are in the translations. */
#pragma once

#include "syntax/program.h"

/* The first note that starts at or after `from`, with the end of its last line; or an empty span.
 */
MpSpan mp_next_note(const char *text, guint32 from);

/* Of the note that starts the text: its title, and then its paragraphs. An empty line ends one, an
 * item of a list starts one, and a line that is one formula is one. */
GStrv mp_note_paragraphs(const char *text);

#define MP_ITEM_SIGN "- "
bool mp_paragraph_is_item(const char *paragraph);
bool mp_paragraph_is_formula(const char *paragraph);

/* The title alone, and the rest as one line. Each is NULL if there is none. */
char *mp_note_title(const char *text);
char *mp_note_body(const char *text);

/* An example with its notes and its comments in the user's language. Each paragraph is one line,
 * for the editor to wrap. */
char *mp_text_translated(const char *text);

/* In lines. */
guint mp_note_length(const char *text);

/* The text with the directive for these rules after its note, in place of any that it has. */
char *mp_text_with_rules(const char *text, MpRules rules);
