/* What comes with opening a text: the lessons in their order, and a file's breakpoints. */
#include "document/files/kept-breakpoints.h"
#include "document/files/lessons.h"
#include "document/files/saver.h"
#include "document/storage/read-input.h"
#include "driver.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>
#include <string.h>

static void test_lessons_are_in_order(void)
{
    MpDocument *document = mp_document_new();
    guint last = 0;

    g_assert_cmpstr(mp_lesson_name(0), ==, "welcome.ppc");
    while (mp_lesson_name(last + 1)) {
        last++;
        g_assert_cmpuint(g_ascii_strtoull(mp_lesson_name(last), NULL, 10), ==, last);
    }

    mp_open_example(document, "welcome.ppc");
    WAIT_UNTIL(mp_document_get_lesson(document) == 0);
    g_assert_null(mp_lesson_beside(document, -1));
    g_assert_cmpstr(mp_lesson_beside(document, 1), ==, "01-binding.ppc");

    mp_open_example(document, mp_lesson_name(last));
    WAIT_UNTIL(mp_document_get_lesson(document) == last);
    g_assert_null(mp_lesson_beside(document, 1));

    mp_open_example(document, MP_FIRST_SHEET);
    WAIT_UNTIL(mp_document_get_lesson(document) == MP_NONE);
    g_assert_null(mp_lesson_beside(document, 1));

    g_autofree char *stem = mp_file_stem(document);
    g_assert_cmpstr(stem, ==, "a-first-sheet");
    close_document(document);
}

static GSettings *new_settings(void)
{
    g_autofree char *folder = g_build_filename(g_getenv("MATCHPOINT_BUILD"), "data", NULL);
    g_autoptr(GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory(folder, NULL, true, NULL);
    g_autoptr(GSettingsSchema) schema =
        g_settings_schema_source_lookup(source, MP_APPLICATION_ID, false);
    g_autoptr(GSettingsBackend) backend = g_memory_settings_backend_new();

    return g_settings_new_full(schema, backend, NULL);
}

static const char *breakpoints_after_opening(MpDocument *document, const char *path)
{
    mp_document_open(document, path);
    WAIT_UNTIL(g_strcmp0(mp_document_get_path(document), path) == 0);
    return mp_stepper_get_view(STEPPER(document)).breakpoints.margin;
}

static void test_breakpoints_stay_with_their_file(void)
{
    g_autofree char *first = path_of("first.ppc");
    g_autofree char *second = path_of("second.ppc");
    g_autoptr(GSettings) settings = new_settings();
    MpDocument *document = open_bytes(first, "rec f = \\x. f x\nf a", -1);
    GActionGroup *actions = g_object_get_data(G_OBJECT(document), "actions");

    g_assert_true(g_file_set_contents(second, "rec f = \\y. f y\nf b", -1, NULL));
    mp_keep_breakpoints(document, G_ACTION_MAP(actions), settings);
    g_action_group_activate_action(actions, "breakpoint", g_variant_new_string("f"));
    g_assert_null(breakpoints_after_opening(document, second));
    g_assert_cmpstr(breakpoints_after_opening(document, first), ==, "f");
    close_document(document);
}

static guint edges_of(const char *text, gsize length)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, length);
    g_autoptr(MpInput) input = mp_input_from_bytes(bytes, "cut.ppctrace", NULL);

    if (input)
        g_assert_true((input->damage == NULL) == (text + length > strrchr(text, '}')));
    return input && input->history ? mp_term_history_edges(input->history) : 0;
}

static void test_a_longer_part_of_an_exploration_never_gives_less(void)
{
    g_autofree char *text = NULL;
    gsize length = 0;
    guint edges = 0, gains = 0;

    g_assert_true(
        g_file_get_contents(g_test_get_filename(G_TEST_DIST, "data", "version-1.ppctrace", NULL),
                            &text, &length, NULL));
    for (gsize cut = 1; cut <= length; cut++) {
        guint now = edges_of(text, cut);

        g_assert_cmpuint(now, >=, edges);
        gains += now > edges;
        edges = now;
    }
    g_assert_cmpuint(edges, ==, 6);
    g_assert_cmpuint(gains, ==, 6);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/opening/lessons-are-in-order", test_lessons_are_in_order);
    g_test_add_func("/opening/breakpoints-stay-with-their-file",
                    test_breakpoints_stay_with_their_file);
    g_test_add_func("/opening/a-longer-part-of-an-exploration-never-gives-less",
                    test_a_longer_part_of_an_exploration_never_gives_less);
    return g_test_run();
}
