/* The grammar of questions and their answers. */
#pragma once

#include "syntax/reading/lint.h"
#include "syntax/reading/tokens.h"

typedef MpExpression *(*MpTermReader)(MpParser *parser, MpLint *lint);

/* Reads what follows a question's heading, as one link. The program owns what that points to. */
MpLink mp_read_question(MpParser *parser, MpLint *lint, MpTermReader read_term);

/* Reports an `answer:` that starts a statement. */
void mp_fail_on_stray_answer(MpParser *parser);
