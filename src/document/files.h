/* Reading and writing whole files, and finding the ones that were installed with the program. */
#pragma once

#include "core/bounds.h"

/* A path of "-" is standard input. Refuses more than `most` bytes, so a device cannot hang it. */
GBytes *mp_file_read(const char *path, gsize most, GError **error);

/* Atomically: on any failure the old file is as it was. */
bool mp_file_write(const char *path, GBytes *contents, GError **error);

/* The first that exists of `in_build_tree` and `installed`, both relative to the folder of the
 * running program, so that any prefix works and a moved one too; else the second. */
char *mp_find_own_file(const char *in_build_tree, const char *installed);

/* Sets up the locale, translations and the allocator, and lets a write past a size limit fail and
 * not kill. */
void mp_init_process(void);
