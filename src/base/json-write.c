#include "base/json-write.h"

#include "system/system.h"

enum { MOST_HELD_BYTES = 1 << 16 };

static void append_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (const char *p = text; *p; p++) {
        if (*p == '"' || *p == '\\')
            g_string_append_c(out, '\\');
        if (*p == '\n')
            g_string_append(out, "\\n");
        else if ((guchar)*p < ' ')
            g_string_append_printf(out, "\\u%04x", (guchar)*p);
        else
            g_string_append_c(out, *p);
    }
    g_string_append_c(out, '"');
}

static void begin_value(MpJsonWriter *json, const char *name)
{
    if (json->needs_comma)
        g_string_append(json->text, json->tight || json->line_break ? "," : ", ");
    if (json->line_break)
        g_string_append(json->text, g_steal_pointer(&json->line_break));
    if (name) {
        append_string(json->text, name);
        g_string_append(json->text, json->tight ? ":" : ": ");
    }
}

/* Whoever owns the stream looks at its error flag. */
static void end_value(MpJsonWriter *json)
{
    bool is_outermost = json->depth == 0;

    json->needs_comma = !is_outermost;
    if (json->stream && is_outermost)
        g_string_append_c(json->text, '\n');
    if (json->stream && (is_outermost || json->text->len > MOST_HELD_BYTES)) {
        mp_system_print(json->stream, json->text->str, json->text->len);
        g_string_truncate(json->text, 0);
    }
}

static void open_bracket(MpJsonWriter *json, const char *name, char bracket)
{
    begin_value(json, name);
    g_string_append_c(json->text, bracket);
    json->depth++;
    json->needs_comma = false;
}

static void close_bracket(MpJsonWriter *json, char bracket)
{
    if (json->line_break)
        g_string_append(json->text, g_steal_pointer(&json->line_break));
    g_string_append_c(json->text, bracket);
    json->depth--;
    end_value(json);
}

void mp_json_begin_object(MpJsonWriter *json, const char *name)
{
    open_bracket(json, name, '{');
}

void mp_json_end_object(MpJsonWriter *json)
{
    close_bracket(json, '}');
}

void mp_json_begin_list(MpJsonWriter *json, const char *name)
{
    open_bracket(json, name, '[');
}

void mp_json_end_list(MpJsonWriter *json)
{
    close_bracket(json, ']');
}

void mp_json_add_encoded(MpJsonWriter *json, const char *name, const char *encoded)
{
    begin_value(json, name);
    g_string_append(json->text, encoded);
    end_value(json);
}

void mp_json_add_text(MpJsonWriter *json, const char *name, const char *text)
{
    begin_value(json, name);
    if (text)
        append_string(json->text, text);
    else
        g_string_append(json->text, "null");
    end_value(json);
}

void mp_json_add_integer(MpJsonWriter *json, const char *name, gint64 number)
{
    char digits[sizeof "-9223372036854775808"];

    g_snprintf(digits, sizeof digits, "%" G_GINT64_FORMAT, number);
    mp_json_add_encoded(json, name, digits);
}

void mp_json_add_flag(MpJsonWriter *json, const char *name, bool flag)
{
    mp_json_add_encoded(json, name, flag ? "true" : "false");
}

void mp_json_add_null(MpJsonWriter *json, const char *name)
{
    mp_json_add_encoded(json, name, "null");
}

void mp_json_new_line(MpJsonWriter *json)
{
    json->line_break = "\n";
}

void mp_json_new_indented_line(MpJsonWriter *json)
{
    json->line_break = "\n  ";
}
