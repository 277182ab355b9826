/* The grammar of files. */
#pragma once

#include "syntax/ast.h"

/* Fills the program from its text. `sheet` is as for mp_program_read_answers, or NULL. */
void mp_read_statements(MpProgram *program, const MpProgram *sheet);
