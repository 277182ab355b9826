#include "syntax/notes.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define NOTE_SIGN "--|"

/* In bytes. More would not fit a slide. */
enum { LONGEST_NOTE = 4000 };

static const char *next_line(const char *text)
{
    text += strcspn(text, "\n");
    return text + (*text == '\n');
}

MpSpan mp_next_note(const char *text, guint32 from)
{
    const char *start = strstr(text + from, NOTE_SIGN);

    while (start && start > text && start[-1] != '\n')
        start = strstr(start + 1, NOTE_SIGN);
    if (!start)
        return (MpSpan){0, 0};

    const char *end = start;
    while (g_str_has_prefix(end, NOTE_SIGN))
        end = next_line(end);
    return (MpSpan){(guint32)(start - text), (guint32)(end - text)};
}

bool mp_paragraph_is_item(const char *paragraph)
{
    return g_str_has_prefix(paragraph, MP_ITEM_SIGN);
}

bool mp_paragraph_is_formula(const char *paragraph)
{
    const char *close = *paragraph == '$' ? strchr(paragraph + 1, '$') : NULL;

    return close && !close[1];
}

/* What a line of a note says, in at most `room` bytes and then a sign that there is more. */
static char *words_of_line(const char *line, gsize room)
{
    const char *words = line + strlen(NOTE_SIGN);
    gsize length = strcspn(words, "\n");
    const char *end = NULL;

    g_utf8_validate(words, (gssize)MIN(length, room), &end);
    return g_strstrip(
        g_strdup_printf("%.*s%s", (int)(end - words), words, length >= room ? "…" : ""));
}

GStrv mp_note_paragraphs(const char *text)
{
    g_autoptr(GPtrArray) paragraphs = g_ptr_array_new_with_free_func(g_free);
    bool is_open = false; /* the last paragraph may go on */

    for (const char *line = text; g_str_has_prefix(line, NOTE_SIGN) && line - text < LONGEST_NOTE;
         line = next_line(line)) {
        g_autofree char *words = words_of_line(line, (gsize)(LONGEST_NOTE - (line - text)));
        bool stands_alone = line == text || !*words || mp_paragraph_is_formula(words);

        if (is_open && !stands_alone && !mp_paragraph_is_item(words)) {
            g_autofree char *begun = g_ptr_array_steal_index(paragraphs, paragraphs->len - 1);

            g_ptr_array_add(paragraphs, g_strjoin(" ", begun, words, NULL));
        } else if (*words || line == text) {
            g_ptr_array_add(paragraphs, g_steal_pointer(&words));
        }
        is_open = !stands_alone;
    }
    g_ptr_array_add(paragraphs, NULL);
    return (GStrv)g_ptr_array_free(g_steal_pointer(&paragraphs), false);
}

char *mp_note_title(const char *text)
{
    g_auto(GStrv) paragraphs = mp_note_paragraphs(text);

    return paragraphs[0] && *paragraphs[0] ? g_strdup(paragraphs[0]) : NULL;
}

char *mp_note_body(const char *text)
{
    g_auto(GStrv) paragraphs = mp_note_paragraphs(text);

    return paragraphs[0] && paragraphs[1] ? g_strjoinv(" ", paragraphs + 1) : NULL;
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

static void append_translated_note(GString *out, const char *note)
{
    g_auto(GStrv) paragraphs = mp_note_paragraphs(note);

    for (guint i = 0; paragraphs[i]; i++) {
        bool would_join = i > 1 && !mp_paragraph_is_formula(paragraphs[i - 1]) &&
                          !mp_paragraph_is_formula(paragraphs[i]) &&
                          !mp_paragraph_is_item(paragraphs[i]);

        g_string_append_printf(out, "%s" NOTE_SIGN " %s\n", would_join ? NOTE_SIGN "\n" : "",
                               *paragraphs[i] ? _(paragraphs[i]) : "");
    }
}

char *mp_text_translated(const char *text)
{
    GString *out = g_string_new(NULL);

    while (*text) {
        g_autofree char *line = g_strndup(text, strcspn(text, "\n"));
        bool is_note = g_str_has_prefix(line, NOTE_SIGN);

        if (is_note)
            append_translated_note(out, text);
        else if (g_str_has_prefix(line, "-- "))
            g_string_append_printf(out, "-- %s\n", _(line + strlen("-- ")));
        else
            g_string_append_printf(out, "%s\n", line);
        text = is_note ? text + mp_next_note(text, 0).end : next_line(text);
    }
    return g_string_free(out, false);
}
