/* A document with its threads, files and main loop, but no window. */
#include "document/document.h"
#include "document/storage/files.h"
#include "driver.h"
#include "support.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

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
    assert_round_trip(BYTES("x -- \xba\xaf\xca\xfd"), "y -- 函数", BYTES("y -- \xba\xaf\xca\xfd"));
    assert_round_trip(BYTES("a\xf1o"), "niño", BYTES("ni\xf1o"));
    assert_round_trip(BYTES("a\xf1o"), "λaño. año", BYTES("λaño. año"));
}

static void test_an_exploration_comes_back(void)
{
    g_autofree char *source = path_of("church.ppc");
    g_autofree char *path = path_of("church.ppctrace");
    MpDocument *document = open_bytes(source, CHURCH "three two", -1);

    mp_stepper_set_view(
        STEPPER(document),
        (MpView){.level = &mp_by_steps, .strategy = MP_LEFTMOST_INNERMOST, .classic = true});
    mp_stepper_do(STEPPER(document), (MpCommand){.verb = mp_verb("level-explore")});
    WAIT_UNTIL(mp_stepper_get_current_term(STEPPER(document))->complete);
    mp_stepper_do(STEPPER(document), (MpCommand){mp_verb("go-to"), .node = 200});
    edit(document, CHURCH "three (two");
    WAIT_UNTIL(mp_stepper_get_current_term(STEPPER(document))->node == 200);
    g_assert_true(mp_document_has_unsaved_steps(document));
    save(document, path);
    g_assert_false(mp_document_has_unsaved_steps(document));

    MpDocument *again = open_document(path);
    g_assert_cmpstr(mp_source_get_text(SOURCE(again)), ==, CHURCH "three (two");
    g_assert_cmpstr(mp_stepper_get_current_term(STEPPER(again))->texts[0], ==,
                    mp_stepper_get_current_term(STEPPER(document))->texts[0]);
    g_assert_cmpuint(mp_stepper_get_current_term(STEPPER(again))->total_edges, ==, 1467);
    g_assert_cmpint(mp_stepper_get_view(STEPPER(again)).strategy, ==, MP_LEFTMOST_INNERMOST);
    g_assert_false(mp_document_has_unsaved_steps(again) || mp_document_has_unsaved_text(again));
    close_document(again);
    close_document(document);
}

static void test_version_1_opens_whole(void)
{
    MpDocument *document =
        open_document(g_test_get_filename(G_TEST_DIST, "data", "version-1.ppctrace", NULL));
    const MpCurrentTerm *current = mp_stepper_get_current_term(STEPPER(document));
    MpView view = mp_stepper_get_view(STEPPER(document));

    g_assert_true(g_str_has_suffix(mp_source_get_text(SOURCE(document)), "(one ^a\n"));
    g_assert_cmpuint(current->position, ==, 2);
    g_assert_cmpuint(current->length, ==, 3);
    g_assert_cmpuint(current->total_edges, ==, 6);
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
    message = try_to_save(document, nowhere, false);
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
    WAIT_UNTIL(g_str_equal(mp_stepper_get_current_term(STEPPER(document))->texts[0], "b"));
    g_assert_false(mp_document_changed_on_disk(document));
    close_document(document);
}

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *contents = NULL;

    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, expected);
}

/* The main loop does not turn between the change and the save, so no monitor can have told. */
static void test_a_save_compares_with_the_disk(void)
{
    g_autofree char *path = path_of("a.ppc");
#ifdef G_OS_WIN32 /* where only an administrator may make a link */
    g_autofree char *link = path_of("a.ppc");
#else
    g_autofree char *link = path_of("link.ppc");

    g_assert_cmpint(symlink(path, link), ==, 0);
#endif
    g_assert_true(g_file_set_contents(path, "a", -1, NULL));

    MpDocument *document = open_document(link);
    edit(document, "mine");
    g_assert_true(g_file_set_contents(path, "theirs", -1, NULL));

    g_autofree char *refusal = try_to_save(document, link, false);
    g_autofree char *name = g_path_get_basename(link);
    assert_contains(refusal, "Another program has changed");
    assert_contains(refusal, name);
    WAIT_UNTIL(mp_document_changed_on_disk(document));
    mp_document_ignore_disk_change(document);
    g_assert_true(g_file_set_contents(path, "theirs again", -1, NULL));
    g_free(try_to_save(document, link, false));
    assert_holds(path, "theirs again");

    g_free(try_to_save(document, link, true));
    assert_holds(path, "mine");
    edit(document, "more");
    save(document, link);
    assert_holds(path, "more");
    close_document(document);
}

#define TWINS "(\\x. x) ^one\n(\\x. x) ^two\n(\\x. x) ^two\n"

static void assert_positions(MpDocument *document, const char *expected)
{
    g_autoptr(GString) positions = g_string_new(NULL);

    for (guint i = 0; expected[i]; i++) {
        g_autofree char *choice = g_strdup_printf("term(uint32 %u)", i + 1);

        if (i != mp_source_get_term_index(SOURCE(document)))
            use(document, choice);
        g_string_append_printf(positions, "%u", current_of(document)->position);
    }
    g_assert_cmpstr(positions->str, ==, expected);
}

static void test_each_term_has_its_own_history(void)
{
    g_autofree char *path = path_of("a.ppc");
    MpDocument *document = open_bytes(path, TWINS, -1);

    use(document, "step");
    assert_positions(document, "001");
    use(document, "term(uint32 1); step; term(uint32 2)");
    edit(document, "^new\n" TWINS);
    assert_positions(document, "0110"); /* of two equal terms, the first takes it */
    edit(document, "(\\x. x) ^three\n");
    assert_positions(document, "0");
    edit(document, TWINS);
    assert_positions(document, "110");
    close_document(document);
}

static bool is_backed_up(const char *expected)
{
    g_autofree char *folder =
        g_build_filename(g_get_user_state_dir(), "matchpoint", "recovery", NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);

    for (const char *name = NULL; entries && (name = g_dir_read_name(entries));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *text = NULL;

        if (g_str_has_suffix(name, ".ppctrace") && g_file_get_contents(path, &text, NULL, NULL) &&
            strstr(text, expected))
            return true;
    }
    return false;
}

static void test_every_history_is_saved_and_recovered(void)
{
    g_autofree char *source = path_of("a.ppc");
    g_autofree char *path = path_of("a.ppctrace");
    MpDocument *document = open_bytes(source, TWINS, -1);
    MpDocument *restored = mp_document_new();

    use(document, "step; term(uint32 1); step; term(uint32 2)");
    g_assert_true(mp_document_has_unsaved_steps(document));
    WAIT_UNTIL(is_backed_up("\"term\": 1,\n\"current\": 1"));
    g_assert_finalize_object(document); /* as in a crash */

    g_autoptr(GPtrArray) orphans = mp_recovery_find_orphans();
    while (!orphans->len) { /* a job on its way out may still hold the lock */
        g_main_context_iteration(NULL, false);
        g_ptr_array_extend_and_steal(orphans, mp_recovery_find_orphans());
    }
    g_assert_cmpstr(mp_recovery_title(orphans->pdata[0]), ==, "a.ppc");
    mp_document_restore(restored, orphans->pdata[0]);
    WAIT_UNTIL(current_of(restored));
    save(restored, path);

    MpDocument *again = open_document(path);
    assert_positions(again, "101");
    g_assert_false(mp_document_has_unsaved_steps(again));
    close_document(again);
    close_document(restored);
}

static void test_long_work_is_cancelled_and_kept(void)
{
    g_autofree char *path = path_of("a.ppc");
    MpDocument *document = open_bytes(path, CHURCH "three three three", -1);
    guint progress = 0;

    mp_stepper_do(STEPPER(document), (MpCommand){.verb = mp_verb("level-explore")});
    while (mp_stepper_get_work(STEPPER(document), &progress) == mp_verb("level-explore") &&
           progress < 10)
        g_main_context_iteration(NULL, false);
    mp_stepper_stop(STEPPER(document));
    WAIT_UNTIL(mp_stepper_get_work(STEPPER(document), NULL) == NULL);
    g_assert_cmpint(current_of(document)->report.end, ==, MP_END_CANCELLED);
    g_assert_true(current_of(document)->report.can_continue);
    g_assert_cmpuint(current_of(document)->total_terms, >=, 10);

    mp_stepper_do(STEPPER(document), (MpCommand){.verb = mp_verb("continue")});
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
    g_test_add_func("/document/a-save-compares-with-the-disk", test_a_save_compares_with_the_disk);
    g_test_add_func("/document/each-term-has-its-own-history", test_each_term_has_its_own_history);
    g_test_add_func("/document/every-history-is-saved-and-recovered",
                    test_every_history_is_saved_and_recovered);
    return g_test_run();
}
