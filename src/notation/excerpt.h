/* Showing a subterm by itself, with the names that it has in the whole. */
#pragma once

#include "notation/outline.h"

/* The outline of the subterm at `at` of a term from mp_term_as_shown. */
MpOutline *mp_excerpt(const MpLoadedTerm *loaded, const MpTerm *shown, MpPlace at,
                      MpOutlineOptions options);

/* A subterm of any term, as short Unicode text for a sentence. `style` holds MpPrint flags. */
char *mp_excerpt_text(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at, guint style);
