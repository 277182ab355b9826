/* What stands between and round the parts of a term. Printing and typesetting both follow it. */
#pragma once

#include "notation/outline.h"

bool mp_needs_parentheses(const MpOutline *outline, guint32 parent, guint32 child);

/* Whether the part is a list, a pair, an `if` or a `case`: its children with signs between them. */
bool mp_part_has_signs(const MpPart *part);

/* For such a part: what opens it, what stands between child `number`, from 0, and the one before,
 * and what closes it. Each has the spaces that go with it. */
const char *mp_opening_sign(const MpPart *part);
const char *mp_parting_sign(const MpPart *part, guint32 number);
const char *mp_closing_sign(const MpPart *part);

/* What stands between the pattern and the body of an arm. */
const char *mp_arm_sign(const MpOutline *outline, guint32 arm, bool in_unicode);

/* The word for the sugar that a part shows or could show, or NULL. */
const char *mp_sugar_word(const MpPart *part);
