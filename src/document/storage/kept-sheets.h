/* The original of a sheet, kept while a student saves and reopens a copy. It is found by the
 * checksum of the saved file, so it follows a file that is moved, and is never taken for the
 * original of a text that some other program has written. These may be called on any thread. */
#pragma once

#include "syntax/program.h"

/* Failing to keep it is no error: the window then says that it has not seen the sheet. */
void mp_keep_sheet(const char *checksum, const MpProgram *sheet);

/* The sheet that was kept for that checksum, or NULL. It needs a deep stack. */
MpProgram *mp_kept_sheet(const char *checksum);
