/* A document with its threads, files and main loop, but no window. */
#include "document/document.h"
#include "document/files.h"
#include "support.h"

#include <glib/gstdio.h>

/* The test's own time limit ends a wait that is never over. */
#define WAIT_UNTIL(condition)                                                                      \
    while (!(condition))                                                                           \
    g_main_context_iteration(NULL, true)

static char *path_of(const char *name)
{
    g_mkdir_with_parents(g_get_user_data_dir(), 0700);
    return g_build_filename(g_get_user_data_dir(), name, NULL);
}

static void set_flag(gpointer document G_GNUC_UNUSED, gpointer flag)
{
    *(bool *)flag = true;
}

static void keep_message(gpointer document G_GNUC_UNUSED, const char *heading G_GNUC_UNUSED,
                         const char *message, char **kept)
{
    *kept = g_strdup(message);
}

static MpDocument *open_document(const char *path)
{
    MpDocument *document = mp_document_new();

    mp_document_open(document, path);
    WAIT_UNTIL(mp_document_get_scene(document));
    return document;
}

static MpDocument *open_bytes(const char *path, const char *bytes, gssize length)
{
    g_assert_true(g_file_set_contents(path, bytes, length, NULL));
    return open_document(path);
}

static void save(MpDocument *document, const char *path)
{
    bool saved = false;

    mp_document_save(document, path, set_flag, &saved);
    WAIT_UNTIL(saved);
}

static void edit(MpDocument *document, const char *text)
{
    mp_document_edit(document, text);
    WAIT_UNTIL(g_str_equal(mp_program_text(mp_document_get_program(document)), text));
}

static void close_document(MpDocument *document)
{
    mp_document_close(document);
    g_assert_finalize_object(document);
}

static void assert_round_trip(const char *bytes, gsize length, const char *edited,
                              const char *expected, gsize expected_length)
{
    g_autofree char *path = path_of("text.ppc");
    MpDocument *document = open_bytes(path, bytes, (gssize)length);

    edit(document, edited);
    g_assert_true(mp_document_has_unsaved_text(document));
    save(document, path);
    g_assert_false(mp_document_has_unsaved_text(document));

    g_autoptr(GBytes) written = mp_file_read(path, 1000, NULL);
    g_assert_cmpmem(g_bytes_get_data(written, NULL), g_bytes_get_size(written), expected,
                    expected_length);
    close_document(document);
}

#define BYTES(literal) literal, sizeof(literal) - 1

static void test_saving_keeps_the_encoding(void)
{
    assert_round_trip(BYTES("\xef\xbb\xbfx\r\n"), "y\nz\n", BYTES("\xef\xbb\xbfy\r\nz\r\n"));
    assert_round_trip(BYTES("\xff\xfex\0\r\0\n\0"), "λ\n", BYTES("\xff\xfe\xbb\x03\r\0\n\0"));
    assert_round_trip(BYTES("a\xf1o"), "niño", BYTES("ni\xf1o"));
    assert_round_trip(BYTES("a\xf1o"), "λaño. año", BYTES("λaño. año"));
}

static void test_an_exploration_comes_back(void)
{
    g_autofree char *source = path_of("church.ppc");
    g_autofree char *path = path_of("church.ppctrace");
    MpDocument *document = open_bytes(source, CHURCH "three two", -1);

    mp_document_set_view(document, (MpView){.strategy = MP_LEFTMOST_INNERMOST, .classic = true});
    mp_document_do(document, (MpCommand){.verb = MP_DO_EXPLORE});
    WAIT_UNTIL(mp_document_get_moment(document)->complete);
    mp_document_do(document, (MpCommand){MP_DO_GO_TO, 200, 0});
    edit(document, CHURCH "three (two");
    WAIT_UNTIL(mp_document_get_moment(document)->node == 200);
    g_assert_true(mp_document_has_unsaved_steps(document));
    save(document, path);
    g_assert_false(mp_document_has_unsaved_steps(document));

    MpDocument *again = open_document(path);
    g_assert_cmpstr(mp_document_get_text(again), ==, CHURCH "three (two");
    g_assert_cmpstr(mp_document_get_moment(again)->texts[0], ==,
                    mp_document_get_moment(document)->texts[0]);
    g_assert_cmpuint(mp_document_get_moment(again)->total_edges, ==, 1467);
    g_assert_cmpint(mp_document_get_view(again).strategy, ==, MP_LEFTMOST_INNERMOST);
    g_assert_false(mp_document_has_unsaved_steps(again) || mp_document_has_unsaved_text(again));
    close_document(again);
    close_document(document);
}

static void test_version_1_opens_whole(void)
{
    MpDocument *document =
        open_document(g_test_get_filename(G_TEST_DIST, "data", "version-1.ppctrace", NULL));
    const MpMoment *moment = mp_document_get_moment(document);
    MpView view = mp_document_get_view(document);

    g_assert_true(g_str_has_suffix(mp_document_get_text(document), "(one ^a\n"));
    g_assert_cmpuint(moment->position, ==, 2);
    g_assert_cmpuint(moment->length, ==, 3);
    g_assert_cmpuint(moment->total_edges, ==, 6);
    g_assert_true(view.strategy == MP_LEFTMOST_INNERMOST && view.classic && !view.abbreviates);
    g_assert_cmpuint(view.breakpoints.kinds, ==, MP_BREAK_FAIL | MP_BREAK_DEFINITION);
    g_assert_cmpstr(view.breakpoints.definition, ==, "one");
    g_assert_cmpfloat(view.graph_zoom, ==, 1.25);
    close_document(document);
}

static void test_a_failed_save_loses_nothing(void)
{
    g_autofree char *path = path_of("a.ppc");
    g_autofree char *nowhere = path_of("missing/a.ppc");
    g_autofree char *message = NULL;
    MpDocument *document = open_bytes(path, "a", -1);

    edit(document, "b");
    g_signal_connect(document, "failed", G_CALLBACK(keep_message), &message);
    mp_document_save(document, nowhere, NULL, NULL);
    WAIT_UNTIL(message);
    assert_contains(message, "No such file or directory");
    g_assert_true(mp_document_has_unsaved_text(document));
    g_assert_cmpstr(mp_document_get_path(document), ==, path);
    close_document(document);
}

static void test_a_change_on_disk_is_noticed(void)
{
    g_autofree char *path = path_of("a.ppc");
    MpDocument *document = open_bytes(path, "a", -1);

    g_assert_true(g_file_set_contents(path, "b", -1, NULL));
    WAIT_UNTIL(mp_document_changed_on_disk(document));
    mp_document_reload(document);
    WAIT_UNTIL(g_str_equal(mp_document_get_moment(document)->texts[0], "b"));
    g_assert_false(mp_document_changed_on_disk(document));
    close_document(document);
}

static void test_long_work_is_cancelled_and_kept(void)
{
    g_autofree char *path = path_of("a.ppc");
    MpDocument *document = open_bytes(path, CHURCH "three three three", -1);
    guint progress = 0;

    mp_document_do(document, (MpCommand){.verb = MP_DO_EXPLORE});
    while (mp_document_get_work(document, &progress) == MP_DO_EXPLORE && progress < 10)
        g_main_context_iteration(NULL, false);
    mp_document_stop(document);
    WAIT_UNTIL(mp_document_get_work(document, NULL) == MP_DO_REFRESH);
    g_assert_true(mp_document_get_moment(document)->report.can_continue);
    g_assert_cmpuint(mp_document_get_moment(document)->total_terms, >=, 10);

    mp_document_do(document, (MpCommand){.verb = MP_DO_CONTINUE});
    close_document(document); /* while it works */
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/document/saving-keeps-the-encoding", test_saving_keeps_the_encoding);
    g_test_add_func("/document/an-exploration-comes-back", test_an_exploration_comes_back);
    g_test_add_func("/document/version-1-opens-whole", test_version_1_opens_whole);
    g_test_add_func("/document/a-failed-save-loses-nothing", test_a_failed_save_loses_nothing);
    g_test_add_func("/document/a-change-on-disk-is-noticed", test_a_change_on_disk_is_noticed);
    g_test_add_func("/document/long-work-is-cancelled-and-kept",
                    test_long_work_is_cancelled_and_kept);
    return g_test_run();
}
