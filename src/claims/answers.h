/* Checking the answer to a question. */
#pragma once

#include "claims/ruling.h"

/* A link that is a question. */
typedef struct {
    MpProgram *program;
    const MpLink *link;
} MpQuestionIn;

/* Takes the question from `asked` and the answer, which is no gap, from `answered`. They may be
 * the same. Neither has errors. `style` holds MpRulingStyle flags. */
MpRuling mp_check_answer(MpQuestionIn asked, MpQuestionIn answered, guint style);
