#include "document/files/lessons.h"

#include "base/installation.h"
#include "base/key-names.h"
#include "syntax/notes.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>
#include <string.h>

/* The names start with their numbers, except for the welcome's, which comes first. */
static int in_teaching_order(const void *first, const void *second)
{
    const char *a = *(char *const *)first;
    const char *b = *(char *const *)second;

    return g_strcmp0(g_ascii_isdigit(*a) ? a : "", g_ascii_isdigit(*b) ? b : "");
}

const char *mp_lesson_name(guint number)
{
    static GStrv names;

    if (!names) {
        names = g_resources_enumerate_children(MP_RESOURCES "lessons", G_RESOURCE_LOOKUP_FLAGS_NONE,
                                               NULL);
        qsort(names, g_strv_length(names), sizeof *names, in_teaching_order);
    }
    return number < g_strv_length(names) ? names[number] : NULL;
}

static GBytes *text_of(guint number)
{
    g_autofree char *path = g_strconcat(MP_RESOURCES "lessons/", mp_lesson_name(number), NULL);

    return g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
}

char *mp_lesson_title(guint number)
{
    g_autoptr(GBytes) text = text_of(number);
    g_autofree char *title = mp_note_title(g_bytes_get_data(text, NULL));

    return g_strdup(_(title));
}

MpLessonTopic mp_lesson_topic(guint number)
{
    static const struct {
        guint first, last;
        MpLessonTopic topic;
    } ranges[] = {
        {12, 15, MP_LESSON_ON_PROGRAMS},
        {17, 20, MP_LESSON_ON_PROGRAMS},
        {21, 24, MP_LESSON_ON_CONFLUENCE},
        {26, 26, MP_LESSON_ON_PROGRAMS},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(ranges); i++)
        if (ranges[i].first <= number && number <= ranges[i].last)
            return ranges[i].topic;
    return MP_LESSON_ON_BASICS;
}

const char *mp_lesson_beside(MpDocument *document, int distance)
{
    guint lesson = mp_document_get_lesson(document);

    if (lesson == MP_NONE || (int)lesson + distance < 0)
        return NULL;
    return mp_lesson_name((guint)((int)lesson + distance));
}

/* Takes over the text. */
static void open_translated(MpDocument *document, GBytes *original, guint lesson)
{
    g_autofree char *translated = mp_text_translated(g_bytes_get_data(original, NULL));
    char *text = mp_local_keys(translated);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    g_autofree char *title = mp_note_title(text);

    mp_document_open_example(document, bytes, title, lesson);
    g_bytes_unref(original);
}

void mp_open_lesson(MpDocument *document, guint number)
{
    open_translated(document, text_of(number), number);
}

void mp_open_example(MpDocument *document, const char *name)
{
    for (guint number = 0; mp_lesson_name(number); number++)
        if (g_str_equal(name, mp_lesson_name(number)))
            mp_open_lesson(document, number);
    if (g_str_equal(name, MP_FIRST_SHEET) || g_str_equal(name, MP_SECOND_SHEET) ||
        g_str_equal(name, MP_LECTURE)) {
        g_autofree char *path = g_strconcat(MP_RESOURCES, name, NULL);

        open_translated(document, g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL),
                        MP_NONE);
    }
}
