/* From the bytes of a file to text and back. */
#pragma once

#include "syntax/diagnostic.h"

enum { MP_MAX_SOURCE = 64 << 20 };

/* How a file was written, so that saving can write it the same way. All zeros is plain UTF-8. */
typedef struct {
    const char *charset; /* NULL for UTF-8 */
    bool byte_order_mark;
    const char *line_end; /* NULL for "\n" */
} MpEncoding;

/* UTF-8 with "\n" line ends and no byte-order mark. An error's message starts with LINE:COLUMN. */
char *mp_decode(const char *bytes, gsize length, MpEncoding *encoding, GError **error);

/* The name of the encoding if nothing named it, so that it was a guess; else NULL. */
const char *mp_encoding_guessed(MpEncoding encoding);

/* If the charset cannot hold the text, writes UTF-8 instead and updates `encoding` to say so. */
GBytes *mp_encode(const char *text, MpEncoding *encoding);
