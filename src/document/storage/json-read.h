/* Reading JSON that may be damaged or of the wrong shape. Jansson parses it. Its getters accept
 * NULL and a value of another type, and then give NULL or 0. */
#pragma once

#include "base/bounds.h"

#include <jansson.h>

/* The top-level object. If the text breaks off or goes wrong, this is what stands before the line
 * given in `damaged_line`, which is otherwise 0. NULL if there is no such object. */
json_t *mp_json_read_object(const char *text, guint *damaged_line);

/* A whole number from 0 up, or MP_NONE for any other value. */
guint32 mp_json_count(const json_t *value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)
