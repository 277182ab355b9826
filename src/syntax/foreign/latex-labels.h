/* What LaTeX writes on an arrow or beside a step: a rule's letter, a star, or a reason in words. */
#pragma once

#include "syntax/text/rewriting.h"

/* What the labels of one arrow say. */
typedef struct {
    char rule[12]; /* as our arrows have it after _, as in "β" or "1β"; or empty */
    bool is_starred;
    bool defines; /* "def" */
} MpArrowLabel;

/* The end of the argument that starts here: a group in braces, a command or one character.
 * A group that is left open, or is very long, ends where it starts. */
const char *mp_latex_argument_end(const char *p);

/* Adds what one label says. False if it is something else, such as a reason or a binder list. */
bool mp_read_arrow_label(const char *start, const char *end, MpArrowLabel *label);

/* The names that a text has used so far, which tell an argument from a word. */
typedef struct MpKnownNames MpKnownNames;

MpKnownNames *mp_known_names_new(const MpRewriting *rewriting);
void mp_known_names_free(MpKnownNames *known);

/* The end of the reason that follows a term here, or NULL if none does. */
const char *mp_latex_reason_end(const char *p, MpKnownNames *known, bool follows_link);

/* The same after the dollar that ends a formula, as in `$t \to u$ by substitution`. */
const char *mp_latex_prose_end(const char *p, MpKnownNames *known);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpKnownNames, mp_known_names_free)
