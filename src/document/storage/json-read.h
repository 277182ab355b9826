/* Reading JSON that may be damaged or of the wrong shape. */
#pragma once

#include "base/bounds.h"

#include <json-glib/json-glib.h>

/* The top-level object. If the text breaks off or goes wrong, this is what stands before the line
 * given in `damaged_line`, which is otherwise 0. NULL if there is no such object. */
JsonObject *mp_json_read_object(const char *text, guint *damaged_line);

/* These accept NULL, and give NULL, MP_NONE or the fallback for a value of another type. */
JsonNode *mp_json_member(JsonObject *object, const char *name);
JsonArray *mp_json_array(JsonNode *node);
JsonObject *mp_json_object(JsonNode *node);
const char *mp_json_text(JsonNode *node);
guint32 mp_json_count(JsonNode *node);
double mp_json_real(JsonNode *node, double fallback);
bool mp_json_flag(JsonNode *node, bool fallback);
guint mp_json_length(JsonArray *array);
