/* Telling a definition from a claim, since = serves for both. */
#pragma once

#include "syntax/reading/tokens.h"

/* Whether the statement that starts here is a definition. `is_certain` says that `let` stood before
 * it. */
bool mp_statement_defines(const MpParser *parser, bool is_certain);

/* Whether it starts with the keyword `rec`, and not with a name that is spelled so. */
bool mp_statement_is_recursive(const MpParser *parser);

/* If what follows a definition's name is `= ...`, takes that and makes the abbreviation a gap. */
bool mp_accept_unwritten(MpParser *parser, MpAbbreviation *abbreviation);
