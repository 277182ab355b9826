/* The grammar of files. */
#pragma once

#include "syntax/ast.h"

/* Fills the program from its text. */
void mp_read_statements(MpProgram *program);
