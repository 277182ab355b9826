/* Reading and writing whole files. */
#pragma once

#include "base/bounds.h"

/* A path of "-" is standard input. Refuses more than `most` bytes, so a device cannot hang it. */
GBytes *mp_file_read(const char *path, gsize most, GError **error);

/* Changes only the contents: the file keeps its links, owner, mode and attributes. After a failure
 * it is as it was. */
bool mp_file_write(const char *path, GBytes *contents, GError **error);

/* Where the symbolic links from `path` end, whether or not there is a file. */
char *mp_follow_links(const char *path);

/* Words for a value of errno, to follow “cannot read NAME: ”. */
const char *mp_file_failure_text(int failure);
