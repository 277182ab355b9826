#include "document/storage/json-read.h"

#include <string.h>

/* JSON-GLib recurses without a limit. */
enum { DEEPEST = 16 };

static const MpJsonLibrary *const library = &mp_json_library;

/* A place in the text, and the brackets that are open there. */
typedef struct {
    const char *at;
    guint line, depth;
    char closers[DEEPEST];
} Scan;

static const char *skip_string(const char *quote)
{
    const char *p = quote + 1;

    while (*p && *p != '"' && *p != '\n')
        p += p[0] == '\\' && p[1] ? 2 : 1;
    return *p == '"' ? p : p - 1;
}

/* Scans up to line `stop`, too deep a bracket, or a character that JSON has only in strings (the
 * library would take some for comments and quotes). `comma` is left at the last comma passed. */
static Scan scan(const char *text, guint stop, Scan *comma)
{
    Scan here = {.at = text, .line = 1};

    for (*comma = here; *here.at && here.line < stop && !strchr("/'#", *here.at); here.at++) {
        char c = *here.at;

        if (c == '"')
            here.at = skip_string(here.at);
        else if ((c == '[' || c == '{') && here.depth == DEEPEST)
            break;
        else if (c == '[' || c == '{')
            here.closers[here.depth++] = c == '[' ? ']' : '}';
        else if ((c == ']' || c == '}') && here.depth)
            here.depth--;
        else if (c == ',' && here.depth <= 2)
            *comma = here;
        here.line += c == '\n';
    }
    return here;
}

static void note_error_line(JsonParser *parser, gpointer error G_GNUC_UNUSED, gpointer line)
{
    *(guint *)line = MAX(1, library->json_parser_get_current_line(parser));
}

static JsonObject *parse(const char *text, guint *error_line)
{
    JsonParser *parser = library->json_parser_new();

    library->g_signal_connect_data(parser, "error", G_CALLBACK(note_error_line), error_line, NULL,
                                   G_CONNECT_DEFAULT);
    JsonObject *object = library->json_parser_load_from_data(parser, text, -1, NULL)
                             ? mp_json_object(library->json_parser_get_root(parser))
                             : NULL;
    if (object)
        library->json_object_ref(object);
    library->g_object_unref(parser);
    return object;
}

MpJsonDocument *mp_json_read_object(const char *text, guint *damaged_line)
{
    Scan comma;
    Scan end = scan(text, G_MAXUINT, &comma);

    *damaged_line = end.line;
    if (mp_json_library_load())
        return NULL;
    JsonObject *whole = *end.at ? NULL : parse(text, damaged_line);
    if (whole) {
        *damaged_line = 0;
        return whole;
    }

    guint ignored = 0;
    scan(text, *damaged_line, &comma);
    g_autoptr(GString) sound = g_string_new_len(text, comma.at - text);
    while (comma.depth)
        g_string_append_c(sound, comma.closers[--comma.depth]);
    return sound->len ? parse(sound->str, &ignored) : NULL;
}

JsonNode *mp_json_member(JsonObject *object, const char *name)
{
    return object ? library->json_object_get_member(object, name) : NULL;
}

void mp_json_document_free(MpJsonDocument *document)
{
    library->json_object_unref(document);
}

JsonNode *mp_json_element(JsonArray *array, guint index)
{
    return library->json_array_get_element(array, index);
}

static bool is(JsonNode *node, JsonNodeType type)
{
    return node && library->json_node_get_node_type(node) == type;
}

JsonArray *mp_json_array(JsonNode *node)
{
    return is(node, JSON_NODE_ARRAY) ? library->json_node_get_array(node) : NULL;
}

JsonObject *mp_json_object(JsonNode *node)
{
    return is(node, JSON_NODE_OBJECT) ? library->json_node_get_object(node) : NULL;
}

static bool holds(JsonNode *node, GType type)
{
    return is(node, JSON_NODE_VALUE) && library->json_node_get_value_type(node) == type;
}

const char *mp_json_text(JsonNode *node)
{
    const char *text = holds(node, G_TYPE_STRING) ? library->json_node_get_string(node) : NULL;

    return text && g_utf8_validate(text, -1, NULL) ? text : NULL;
}

guint32 mp_json_count(JsonNode *node)
{
    gint64 number = holds(node, G_TYPE_INT64) ? library->json_node_get_int(node) : -1;

    return number >= 0 && number < MP_NONE ? (guint32)number : MP_NONE;
}

double mp_json_real(JsonNode *node, double fallback)
{
    return holds(node, G_TYPE_DOUBLE) || holds(node, G_TYPE_INT64)
               ? library->json_node_get_double(node)
               : fallback;
}

bool mp_json_flag(JsonNode *node, bool fallback)
{
    return holds(node, G_TYPE_BOOLEAN) ? library->json_node_get_boolean(node) : fallback;
}

guint mp_json_length(JsonArray *array)
{
    return array ? library->json_array_get_length(array) : 0;
}
