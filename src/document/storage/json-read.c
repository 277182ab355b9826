#include "document/storage/json-read.h"

static json_t *parse_object(const char *text, json_error_t *error)
{
    g_autoptr(json_t) value = json_loads(text, JSON_ALLOW_NUL, error);

    return json_is_object(value) ? g_steal_pointer(&value) : NULL;
}

/* From the opening quote of a string to its last character. */
static const char *skip_string(const char *quote)
{
    const char *p = quote + 1;

    while (*p && *p != '"' && *p != '\n')
        p += p[0] == '\\' && p[1] ? 2 : 1;
    return *p == '"' ? p : p - 1;
}

/* Cuts the text at the last comma before the damaged line, and closes the brackets that are open
 * there. Only a comma in the object or directly in one of its members counts, so that a step or
 * the history of another term is either whole or left out. */
static char *sound_beginning(const char *text, guint damaged_line)
{
    const char *cut = text;
    char open_member = '\0', open_member_at_cut = '\0';
    guint depth = 0, line = 1;

    for (const char *p = text; *p && line < damaged_line; p++) {
        if (*p == '"') {
            p = skip_string(p);
        } else if (*p == '\n') {
            line++;
        } else if ((*p == '[' || *p == '{') && ++depth == 2) {
            open_member = *p;
        } else if ((*p == ']' || *p == '}') && --depth == 1) {
            open_member = '\0';
        } else if (*p == ',' && depth <= 2) {
            cut = p;
            open_member_at_cut = open_member;
        }
    }

    GString *sound = g_string_new_len(text, cut - text);
    if (open_member_at_cut)
        g_string_append_c(sound, open_member_at_cut == '[' ? ']' : '}');
    return g_string_free(g_string_append_c(sound, '}'), false);
}

json_t *mp_json_read_object(const char *text, guint *damaged_line)
{
    json_error_t error;
    json_t *whole = parse_object(text, &error);

    *damaged_line = whole ? 0 : (guint)MAX(error.line, 1);
    if (whole)
        return whole;

    g_autofree char *sound = sound_beginning(text, *damaged_line);
    return parse_object(sound, &error);
}

guint32 mp_json_count(const json_t *value)
{
    json_int_t number = json_is_integer(value) ? json_integer_value(value) : -1;

    return number >= 0 && number < MP_NONE ? (guint32)number : MP_NONE;
}
