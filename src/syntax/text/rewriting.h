/* A foreign notation is read by rewriting it in ours. The rewriting remembers where each piece came
 * from, so that messages point into the text that was written. */
#pragma once

#include "syntax/text/span.h"

/* Control codes that a rewriting may hold, and no decoded text does. */
#define MP_SOFT_LINE_END "\x01"   /* a line ends, but the statement goes on */
#define MP_NEW_ROW "\x02"         /* what follows starts a line, though none has ended */
#define MP_UNKNOWN_COMMAND "\x03" /* of LaTeX */

typedef struct {
    const char *source; /* borrowed */
    const char *next;   /* the first byte of it that is not yet rewritten */
    GString *plain;
    GArray *pieces;
} MpRewriting;

MpRewriting *mp_rewriting_new(const char *source);
void mp_rewriting_free(MpRewriting *rewriting);

/* These deal with the source from `next` up to `end`. */
void mp_rewriting_keep(MpRewriting *rewriting, const char *end);
void mp_rewriting_replace(MpRewriting *rewriting, const char *end, const char *text);
/* Leaves only its line ends, as soft ones. */
void mp_rewriting_drop(MpRewriting *rewriting, const char *end);

/* From a span of the plain text to one of the source. */
MpSpan mp_rewriting_origin(const MpRewriting *rewriting, MpSpan span);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpRewriting, mp_rewriting_free)
