/* What an editor asks of a program: where things are written, and which names there are. */
#pragma once

#include "syntax/program.h"

/* Where the subterm at `at` is written, or else the name or the cases that stand for it. `term` was
 * built from the expression. Empty for MP_NONE. */
MpSpan mp_locate_subterm(const MpProgram *program, const MpExpression *expression,
                         const MpTerm *term, MpPlace at);

/* Where the name at this offset is defined or bound; empty if nowhere. */
MpSpan mp_locate_definition(const MpProgram *program, guint32 offset);

/* The names of the definitions and, with their hats, of the constructors; sorted. The list is only
 * begun in a huge program. */
GStrv mp_program_vocabulary(const MpProgram *program);

/* A name that the answers define in other words than their sheet does, and on which line; or
 * NULL. */
MpSymbol mp_find_changed_definition(const MpProgram *answers, const MpProgram *sheet, guint *line);

/* Where a line can be put before all statements: after the note, or a LaTeX preamble. */
guint32 mp_offset_for_first_line(const MpProgram *program);

/* The edit that adds a line, `free …`, so that its names are numbered after those that are declared
 * already. Free its text. */
MpEdit mp_edit_declaring(const MpProgram *program, const char *line);
