/* A term with the names that it is shown with: each binder's own, where they capture nothing. */
#pragma once

#include "core/calculus/translate.h"
#include "notation/loaded-term.h"

/* NULL if the binders list more symbols than can be written out. */
MpNamed *mp_named_as_shown(const MpLoadedTerm *loaded, const MpTerm *term);

/* The equal term whose hints are those names. */
MpTerm *mp_term_as_shown(const MpLoadedTerm *loaded, const MpTerm *term);
