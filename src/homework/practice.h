/* Practice: a student types one answer at a time. Each is put into a sheet of one exercise, and
 * judged as `mark` would judge it. All of this needs a deep stack. */
#pragma once

#include "drills/drills.h"
#include "homework/marking.h"

typedef enum {
    MP_PRACTICE_OFF,
    MP_PRACTICE_NAMED,
    MP_PRACTICE_INDEXED,
    MP_PRACTICE_NEXT,
    MP_PRACTICE_DRILLS,
} MpPractice;

typedef struct {
    bool right;
    char *comment;       /* for the caller to free */
    MpSpan underlined;   /* what it means in the answer; empty if nothing */
    MpPlace in_question; /* or what it means in a drill's term; else MP_NONE */
    MpPlace fires; /* after a right next term: the redex or call that gives it, or MP_NONE for the
                      strategy's step */
} MpFeedback;

/* What the student is looking at. All borrowed. */
typedef struct {
    const char *source; /* whose definitions the answer may use */
    const MpLoadedTerm *loaded;
    const MpTerm *term;
    const GArray *picks; /* MpPlace that the strategy fires next */
    bool by_calls;       /* then those are calls, and f and f* are one */
} MpPractised;

/* For the named, the indexed or the next term. */
MpFeedback mp_practise_term(MpPractice practice, const MpPractised *practised, const char *answer);

MpFeedback mp_practise_drill(const MpDrill *drill, const char *answer);
