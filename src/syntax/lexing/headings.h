/* What opens a named claim:  claim NAME:  or  eval NAME (2 points, by hand): */
#pragma once

#include "base/bounds.h"

enum { MP_ONE_POINT = 100 };

typedef struct {
    const char *name; /* in the text */
    gsize name_length;
    guint32 points; /* MP_ONE_POINT for each */
    bool evaluates; /* eval */
    bool by_hand;
    bool is_malformed; /* what stands in its parentheses */
} MpHeading;

/* The end of the heading that starts here, or NULL. Its colon is in no term, so the keywords remain
 * free for use as names. */
const char *mp_read_heading(const char *text, MpHeading *heading);

/* Whether the word is claim, conf or eval, in any case. */
bool mp_is_heading_keyword(const char *word, gsize length);

/* Whether a line that is no heading starts with such a word and has a colon or points after it. */
bool mp_looks_like_heading(const char *text);

/* How a heading is written, as a sentence. */
const char *mp_heading_advice(void);
