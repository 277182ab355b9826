/* What posix.c and posix-files.c need from linux.c or macos.c. */
#pragma once

#include "system/system.h"

void mp_posix_tune_allocator(void);

/* Whether a new file has, or could be given, the extended attributes and the access list of
 * another. Both are open. */
bool mp_posix_match_attributes(int descriptor, int model);
