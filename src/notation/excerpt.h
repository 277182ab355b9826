/* Showing a subterm by itself, with the names that it has in the whole. */
#pragma once

#include "core/calls/trail.h"
#include "notation/outline.h"

/* The outline of the subterm at `at` of a term from mp_term_as_shown. */
MpOutline *mp_excerpt(const MpLoadedTerm *loaded, const MpTerm *shown, MpPlace at,
                      MpOutlineOptions options);

/* The outline of a term that stood in those abstractions. */
MpOutline *mp_excerpt_in_scope(const MpLoadedTerm *loaded, const MpTerm *term, const MpScope *scope,
                               MpOutlineOptions options);

/* A subterm of any term, as short Unicode text for a sentence. `style` holds MpPrint flags. */
char *mp_excerpt_text(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at, guint style);
