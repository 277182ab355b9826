/* The table of export formats. To add one, write its writer and give it a row in formats.c. */
#pragma once

#include "render/figure/format.h"

/* The format in that row of the table, or NULL past its end. The window lists those that have a
 * title, which come first, and its settings keep the number of the chosen row. */
const MpFormat *mp_format_at(guint row);

/* By the ending of a path such as "trace.svg" or just ".svg", in any case. NULL if none has it. */
const MpFormat *mp_format_of_path(const char *path);

/* ".svg, .png, …" */
char *mp_format_endings(void);
