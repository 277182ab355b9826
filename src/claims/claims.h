/* Checking a written derivation, link by link. */
#pragma once

#include "claims/ruling.h"

/* The link may be a gap or a question. `max_terms` bounds the search for a reduction. `style` holds
 * MpRulingStyle flags. `watch` may be NULL. */
MpRuling mp_check_link(MpProgram *program, const MpLink *link, guint32 max_terms, guint style,
                       MpWatch *watch);

/* Whether a link of Elsa's, by a single step or by equality, has a comment before it and does not
 * hold. That is how courses write a gap. */
bool mp_link_is_comment_gap(MpProgram *program, const MpLink *link);
