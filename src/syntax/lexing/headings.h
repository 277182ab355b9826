/* What opens an exercise:  claim NAME:  or  eval NAME (2 points, by hand):  or  question NAME:
 * and the other words of a question. */
#pragma once

#include "base/bounds.h"
#include "syntax/text/operation.h"

enum { MP_ONE_POINT = 100 };

typedef struct {
    const char *name; /* in the text */
    gsize name_length;
    guint32 points; /* MP_ONE_POINT for each */
    bool evaluates; /* eval */
    bool asks;      /* question */
    bool by_hand;
    guint8 notation;   /* MpNotationFlags */
    bool is_malformed; /* what stands in its parentheses */
} MpHeading;

/* The end of the heading that starts here, or NULL. Its colon is in no term, so the keywords remain
 * free for use as names. */
const char *mp_read_heading(const char *text, MpHeading *heading);

/* The end of the words that start a question here, such as `up 1 of`; or NULL. */
const char *mp_read_operation(const char *text, MpOperation *operation, guint32 *depth);

/* Whether that is `substitute`, whose `in` belongs to no `let`. */
bool mp_starts_substitution(const char *text);

/* The end of the `answer:` that starts here, or NULL. */
const char *mp_read_answer_label(const char *text);

/* Whether the word is claim, conf or eval, in any case. */
bool mp_is_heading_keyword(const char *word, gsize length);

/* Whether a line that is no heading starts with such a word and has a colon or points after it. */
bool mp_looks_like_heading(const char *text);

/* How a heading is written, as a sentence. */
const char *mp_heading_advice(void);
