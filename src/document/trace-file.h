/* The .ppctrace format, as docs/formats.md describes it. */
#pragma once

#include "document/input.h"

#define MP_TRACE_FORMAT "matchpoint-exploration"
enum { MP_TRACE_VERSION = 1 };

/* All borrowed. `history`, `draft` and `origin` may be NULL. */
typedef struct {
    const char *source;
    guint term_index;
    const MpHistory *history;
    MpView view;
    const char *draft, *origin;
} MpTraceContents;

/* NULL if the file would be too long to open again. */
GBytes *mp_trace_write(const MpTraceContents *contents, GError **error);

/* Fills `input`, replaying every step through the reducer. False if nothing of it can be used. */
bool mp_trace_read(const char *text, MpInput *input, GError **error);

/* The file's word for the breakpoint 1 << bit, or NULL past the last. */
const char *mp_breakpoint_name(guint bit);
