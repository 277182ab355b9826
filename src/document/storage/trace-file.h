/* The .ppctrace format, as docs/reference/formats.md describes it. */
#pragma once

#include "document/storage/input.h"

#define MP_TRACE_FORMAT "matchpoint-exploration"
enum { MP_TRACE_VERSION = 1 };

/* All borrowed. Any pointer but `source` may be NULL. */
typedef struct {
    const char *source;
    guint term_index;
    const MpHistories *histories;
    MpView view;
    const char *draft;
    const char *title, *origin, *origin_checksum; /* for a recovery file */
} MpTraceContents;

/* NULL if the file would be too long to open again. */
GBytes *mp_trace_write(const MpTraceContents *contents, GError **error);

/* Fills `input`, replaying every step through the reducer. False if nothing of it can be used. */
bool mp_trace_read(const char *text, MpInput *input, GError **error);

/* Only the text that the editor showed when it was saved. No step is replayed. */
char *mp_trace_read_text(const char *text, GError **error);

/* A member that is a string, from a file that we wrote, without reading the rest; or NULL. */
char *mp_trace_peek(const char *text, const char *member);

/* The file's word for the breakpoint 1 << bit, or NULL past the last. */
const char *mp_breakpoint_name(guint bit);
