/* Reading a .ppc or .ppctrace file. It needs a deep stack. */
#pragma once

#include "document/storage/input.h"

/* `name` is for messages, and its ending may tell the format. An error of kind MP_ERROR_INPUT
 * names the file already. */
MpInput *mp_input_from_bytes(GBytes *bytes, const char *name, GError **error);
MpInput *mp_input_from_file(const char *path, GError **error);

/* Only the text that the editor would show for a file of either kind. */
char *mp_input_text(GBytes *bytes, const char *name, GError **error);
