/* The histories of a program's terms, one for each. They follow their terms through edits, and that
 * of a term which has left the text is kept for a while, in case the edit is undone. */
#pragma once

#include "document/history/term-history.h"
#include "syntax/program.h"

typedef struct MpHistories MpHistories;

/* The program, here and below, must have no errors. */
MpHistories *mp_histories_new(MpProgram *program);
void mp_histories_free(MpHistories *histories);

MpProgram *mp_histories_program(const MpHistories *histories);

/* Moves over to an edited program. Tells whether any steps left the text or came back. */
bool mp_histories_follow_edit(MpHistories *histories, MpProgram *program);

/* The history of a term, which is begun if need be. It is borrowed until the next edit. */
MpTermHistory *mp_histories_open(MpHistories *histories, guint term_index);

/* The first history with steps whose term is `*term_index` or a later one, which that is then set
 * to; or NULL. Only its places are sure to be up to date, not its names. */
const MpTermHistory *mp_histories_next(const MpHistories *histories, guint *term_index);

/* Whether any term has steps, apart from exercises with no gap left: their answers are in the text.
 */
bool mp_histories_have_unwritten_steps(const MpHistories *histories);
