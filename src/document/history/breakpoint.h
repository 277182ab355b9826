/* The steps before which a run can be asked to stop. */
#pragma once

#include "notation/loaded-term.h"

typedef enum {
    MP_BREAK_NONE = 0,
    MP_BREAK_FAIL = 1 << 0,       /* the match fails */
    MP_BREAK_PATTERN = 1 << 1,    /* the redex lies in a pattern */
    MP_BREAK_RENAME = 1 << 2,     /* with names, a binder must be renamed */
    MP_BREAK_DEFINITION = 1 << 3, /* a chosen definition is applied */
} MpBreak;

typedef struct {
    guint kinds; /* MpBreak flags */
    MpSymbol definition;
} MpBreakpoints;

/* The first breakpoint that contracting the redex at `at` would meet. */
MpBreak mp_breakpoints_test(MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                            const MpTerm *term, MpPlace at);

const char *mp_breakpoint_sentence(MpBreak kind);
