/* Reading JSON that may be damaged or of the wrong shape. */
#pragma once

#include "base/bounds.h"
#include "document/storage/json-library.h"

typedef JsonObject MpJsonDocument;

/* The top-level object. If the text breaks off or goes wrong, this is what stands before the line
 * given in `damaged_line`, which is otherwise 0. NULL if there is no such object. */
MpJsonDocument *mp_json_read_object(const char *text, guint *damaged_line);
void mp_json_document_free(MpJsonDocument *document);

/* These accept NULL, and give NULL, MP_NONE or the fallback for a value of another type. */
JsonNode *mp_json_member(JsonObject *object, const char *name);
JsonArray *mp_json_array(JsonNode *node);
JsonObject *mp_json_object(JsonNode *node);
const char *mp_json_text(JsonNode *node);
guint32 mp_json_count(JsonNode *node);
double mp_json_real(JsonNode *node, double fallback);
bool mp_json_flag(JsonNode *node, bool fallback);
guint mp_json_length(JsonArray *array);

/* `index` is below the length. */
JsonNode *mp_json_element(JsonArray *array, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MpJsonDocument, mp_json_document_free)
