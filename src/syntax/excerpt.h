/* Showing a subterm by itself, with the names that it has in the whole. */
#pragma once

#include "core/outline.h"

/* The equal term whose hints are the names that it is shown with: none is missing or captures. */
MpTerm *mp_term_as_shown(const MpProblem *problem, const MpTerm *term);

/* The outline of the subterm at `at` of such a term. */
MpOutline *mp_excerpt(const MpProblem *problem, const MpTerm *shown, MpPlace at,
                      MpOutlineOptions options);

/* A subterm of any term, as short Unicode text for a sentence. `style` holds MpPrint flags. */
char *mp_excerpt_text(const MpProblem *problem, const MpTerm *term, MpPlace at, guint style);
