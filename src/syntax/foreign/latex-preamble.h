/* What stands above \begin{document}, which is not read. */
#pragma once

#include "syntax/text/span.h"

/* The line that starts with \begin{document}, unless that is the first; else NULL. */
const char *mp_latex_document(const char *text);

/* The first line above it that no preamble would hold, such as a term; empty if there is none. */
MpSpan mp_latex_stray_line(const char *text);
