/* Files in GBK or Shift JIS. Nothing names them, so they are read only where a wrong guess could
 * not change a term. */
#pragma once

#include "base/bounds.h"

/* The charset, if all bytes outside ASCII are in comments and look like Chinese or Japanese text;
 * else NULL. Unless `strictly`, it is enough that they are valid. */
const char *mp_guess_double_byte(const char *bytes, gsize length, bool strictly);

/* The name that people know such a charset by, or NULL for any other. */
const char *mp_double_byte_name(const char *charset);
