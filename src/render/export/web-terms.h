/* Typeset terms as SVG for the web page. They share their letters, and take colours from its style
 * sheet. */
#pragma once

#include "render/terms/typeset.h"

typedef struct MpWebTerms MpWebTerms;

MpWebTerms *mp_web_terms_new(void);
void mp_web_terms_free(MpWebTerms *terms);

/* Redexes and calls are groups with their place in `data-at`. */
void mp_web_term(MpWebTerms *terms, GString *out, const MpTypeset *term, bool coloured);

/* The outlines that the terms so far refer to. Borrowed. */
const char *mp_web_terms_letters(const MpWebTerms *terms);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpWebTerms, mp_web_terms_free)
