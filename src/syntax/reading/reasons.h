/* People write more than terms in a derivation: a reason beside a step, a rule's letter on its
 * arrow. What cannot be a part of a term is skipped. What can be is read so, with a warning. */
#pragma once

#include "syntax/reading/tokens.h"

/* Whether a reason in brackets comes next, as in [by β] or (β-reduction). */
bool mp_parser_at_reason(const MpParser *parser);

/* Skips it, if one does. */
void mp_parser_skip_reason(MpParser *parser);

/* Warns if a word beside the link was read as a variable. `first` starts the link's chain. */
void mp_lint_reason(MpProgram *program, const MpExpression *first, const MpLink *link);
