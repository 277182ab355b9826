/* The grammar of claims. */
#pragma once

#include "syntax/reading/lint.h"
#include "syntax/reading/tokens.h"

/* Reads a claim, named or not; or a term, which is a chain without links. */
void mp_read_chain(MpParser *parser, MpLint *lint);

/* The name in the heading that comes next. */
MpSymbol mp_parser_claim_name(const MpParser *parser);
