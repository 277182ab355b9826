/* The steps and calls before which a run can be asked to stop. */
#pragma once

#include "core/calls/call.h"
#include "notation/loaded-term.h"

typedef enum {
    MP_BREAK_NONE = 0,
    MP_BREAK_FAIL = 1 << 0,       /* the match fails */
    MP_BREAK_PATTERN = 1 << 1,    /* the redex lies in a pattern */
    MP_BREAK_RENAME = 1 << 2,     /* with names, a binder must be renamed */
    MP_BREAK_DEFINITION = 1 << 3, /* a definition is applied, or one of its cases chosen */
} MpBreak;

/* A plain value, which any thread may copy. */
typedef struct {
    guint kinds;         /* MpBreak flags */
    MpSymbol definition; /* the one that MP_BREAK_DEFINITION among them stands for */
    MpSymbol margin;     /* those set in the editor, as in "size upd:2"; or NULL */
} MpBreakpoints;

/* What a run stopped before. */
typedef struct {
    MpBreak kind;
    MpOrigin origin;
} MpStop;

bool mp_breakpoints_any(MpBreakpoints breakpoints);

/* As in "upd" or "upd:2". */
char *mp_origin_word(MpOrigin origin);
bool mp_origin_parse(const char *word, MpOrigin *origin);

/* On a definition, or on one of its cases. */
bool mp_breakpoints_has(MpBreakpoints breakpoints, MpOrigin origin);
void mp_breakpoints_set(MpBreakpoints *breakpoints, MpOrigin origin, bool on);

/* The first breakpoint that contracting the redex at `at` would meet. */
MpStop mp_breakpoints_test(MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                           const MpTerm *term, MpPlace at);

/* The same for a call. `term` is needed only for patterns and renamings. */
MpStop mp_breakpoints_test_call(MpBreakpoints breakpoints, const MpLoadedTerm *loaded,
                                const MpTerm *term, const MpCall *call);

char *mp_stop_sentence(MpStop stop);
