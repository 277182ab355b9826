/* Practice: a student types what is hidden, and is told whether it is right. */
#pragma once

#include "notation/outline.h"

typedef enum {
    MP_PRACTICE_OFF,
    MP_PRACTICE_NAMED,
    MP_PRACTICE_INDEXED,
    MP_PRACTICE_NEXT
} MpPractice;

typedef struct {
    bool right;
    char *comment;
    MpPlace fires; /* after a right next term: the redex or call that gives it, or MP_NONE for the
                      strategy's step */
} MpMark;

/* What the student is looking at. All borrowed. */
typedef struct {
    const MpLoadedTerm *loaded;
    const MpTerm *term;
    const GArray *picks;    /* MpPlace that the strategy fires next */
    bool by_calls;          /* then those are calls, and f and f* are one */
    const MpOutline *shown; /* as in mp_redex_number */
} MpPractised;

/* The answer may use the definitions of `source`. It needs a deep stack. The caller frees
 * `comment`. */
MpMark mp_mark_answer(MpPractice practice, const char *answer, const char *source,
                      const MpPractised *question);
