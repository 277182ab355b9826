/* Lines that start with %. Most hold for the whole file, so they are read before the rest. */
#pragma once

#include "syntax/ast.h"
#include "syntax/lexing/lexer.h"

/* Of a `%slide`, it only appends the MpSpan to `slides`. */
void mp_read_directives(MpProgram *program, MpLexer lexer, GArray *slides);

/* Gives the diagnostic just added the edit that adds `%use` with this name. */
void mp_offer_use(MpProgram *program, MpUse use);
