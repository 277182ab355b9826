/* Explains a call as its cases were written: each one tried, why it failed, and what the one that
 * matched binds. */
#pragma once

#include "core/calls/call.h"
#include "tutor/prose.h"

/* The part of the source that an explanation is about. */
typedef struct {
    MpOrigin origin; /* a case, or else a whole definition; it has no definition if there is none */
    bool matches;    /* it does not if the match fails or waits */
} MpExplained;

/* Of the call at `at`, made or waiting. Its title is the call's reason. `explained` is set to the
 * case that is chosen or waits, or else to the whole definition. `style` may hold MP_PRINT_CLASSIC.
 * In a rolled term the steps are not counted: f takes one more than f*, and it stands for both. */
MpProse *mp_narrate_call(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at, bool is_rolled,
                         guint style, MpExplained *explained);

/* What mp_narrate_call sets `explained` to. An `if` or a `case` has the equation that holds it. */
MpExplained mp_call_written(const MpCall *call);

/* One sentence on what the call at `at` waits for. */
char *mp_call_wait_sentence(const MpLoadedTerm *loaded, const MpTerm *term, MpPlace at);
