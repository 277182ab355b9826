/* Places in a text, and changes to it. */
#pragma once

#include "base/bounds.h"

/* Byte offsets into UTF-8 text. */
typedef struct {
    guint32 start, end;
} MpSpan;

/* From 1. Columns count characters. */
typedef struct {
    guint line, column;
} MpLocation;

/* Puts `text` in place of the span. There is no edit if `text` is NULL. */
typedef struct {
    MpSpan span;
    char *text;
} MpEdit;

MpLocation mp_locate(const char *text, guint32 offset);

/* The length in bytes of the line end that starts here, or 0. */
guint mp_line_end_length(const char *text);

/* Where the line ends that this is on. */
const char *mp_end_of_line(const char *text);

char *mp_span_text(const char *text, MpSpan span);
/* The same on one line, and cut short, for a sentence to quote. */
char *mp_span_quote(const char *text, MpSpan span);

/* Whether they differ only in blanks. */
bool mp_spans_read_alike(const char *text, MpSpan span, const char *other_text, MpSpan other);

char *mp_edit_apply(const MpEdit *edit, const char *text);
