/* Terms pasted from LaTeX source, among lines in our own notation. */
#pragma once

#include "syntax/text/rewriting.h"

/* NULL if no line is LaTeX. */
MpRewriting *mp_rewrite_latex(const char *text);
