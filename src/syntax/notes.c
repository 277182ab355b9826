#include "syntax/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define NOTE_SIGN "--|"

enum { LONGEST_NOTE = 1200 };

/* Joins the note's lines from `first` up to `end`. */
static char *note_lines(const char *text, guint first, guint end)
{
    g_autoptr(GString) note = g_string_new(NULL);

    for (guint i = 0; i < end && g_str_has_prefix(text, NOTE_SIGN) && note->len < LONGEST_NOTE;
         i++) {
        gsize length = strcspn(text, "\n");
        g_autofree char *line = g_utf8_make_valid(
            text + strlen(NOTE_SIGN), (gssize)MIN(length - strlen(NOTE_SIGN), LONGEST_NOTE));

        if (i >= first)
            g_string_append_printf(note, "%s%s", note->len ? " " : "", g_strstrip(line));
        text += length + (text[length] == '\n');
    }
    return note->len ? g_strdup(_(note->str)) : NULL;
}

char *mp_note_title(const char *text)
{
    return note_lines(text, 0, 1);
}

char *mp_note_body(const char *text)
{
    return note_lines(text, 1, LONGEST_NOTE);
}

const char *mp_last_note(const char *text, MpSpan within)
{
    const char *end = text + within.end;
    const char *line = text + within.start;
    const char *note = NULL;
    bool continues = true; /* the rest of the term before, or the file's own note, starts none */

    while (line && line < end) {
        bool is_note = g_str_has_prefix(line, NOTE_SIGN);

        note = is_note && !continues ? line : note;
        continues = is_note;
        line = memchr(line, '\n', (gsize)(end - line));
        line = line ? line + 1 : NULL;
    }
    return note;
}

guint mp_note_length(const char *text)
{
    guint lines = 0;

    for (; g_str_has_prefix(text, NOTE_SIGN) && strchr(text, '\n'); lines++)
        text = strchr(text, '\n') + 1;
    return lines;
}

char *mp_text_with_rules(const char *text, MpRules rules)
{
    GString *out = g_string_new(NULL);
    guint note_lines = mp_note_length(text);

    for (guint number = 0; *text || number <= note_lines; number++) {
        gsize length = strcspn(text, "\n");

        length += text[length] == '\n';
        if (number == note_lines && rules)
            g_string_append_printf(out, "%s%%rules %s\n",
                                   out->len && out->str[out->len - 1] != '\n' ? "\n" : "",
                                   mp_rules_name(rules));
        if (!g_str_has_prefix(text + strspn(text, " \t"), "%rules"))
            g_string_append_len(out, text, (gssize)length);
        text += length;
    }
    return g_string_free(out, false);
}

char *mp_text_translated(const char *text)
{
    g_autofree char *title = mp_note_title(text);
    g_autofree char *body = mp_note_body(text);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    GString *out = g_string_new(NULL);

    g_string_printf(out, NOTE_SIGN " %s\n" NOTE_SIGN " %s", title, body);
    for (char **line = lines + mp_note_length(text); *line; line++)
        if (g_str_has_prefix(*line, "-- "))
            g_string_append_printf(out, "\n-- %s", _(*line + strlen("-- ")));
        else
            g_string_append_printf(out, "\n%s", *line);
    return g_string_free(out, false);
}
