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
