/* Reads the part of Markdown that the manual uses: headings, paragraphs, lists, fenced code,
 * pictures and tables, with code, bold, italics and links inside. */
#pragma once

#include <glib.h>

typedef enum {
    MP_BLOCK_TITLE,
    MP_BLOCK_HEADING,
    MP_BLOCK_PARAGRAPH, /* or an item of a list */
    MP_BLOCK_CODE,
    MP_BLOCK_TABLE,
    MP_BLOCK_PICTURE,
} MpBlockKind;

/* All texts are in the markup of GtkLabel. */
typedef struct {
    MpBlockKind kind;
    char *text;      /* NULL for a table; of a picture, plain words that describe it */
    char *file;      /* of a picture, from the manual's folder */
    GPtrArray *rows; /* of a table: a GStrv for each, the headings first */
} MpBlock;

/* An array of MpBlock. */
GArray *mp_markdown_read(const char *text);
