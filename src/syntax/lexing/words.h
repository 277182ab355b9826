/* Under `%use letters`, a first look at the text finds the words that are read whole. */
#pragma once

#include "syntax/lexing/lexer.h"

/* Adds the names that a text defines or declares free, and the numbered ones that it binds. */
void mp_collect_words(MpLetters *letters, MpLexer lexer);
