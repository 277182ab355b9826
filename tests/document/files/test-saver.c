/* Saving and leaving, with a window that only notes what it is asked. The main loop turns only in
 * WAIT_UNTIL, so a save is sure to be under way until then. */
#include "base/job-queue.h"
#include "document/files/lessons.h"
#include "document/files/saver.h"
#include "document/gap-writer.h"
#include "driver.h"
#include "support.h"

#include <string.h>

#define TERM "(\\x. x) ((\\y. y) b)"
#define SHEET "claim a: " TERM " -> ... -> b\n"

typedef struct {
    char *path;
    MpDocument *document;
    MpSaver *saver;
    GString *told; /* the headings of questions, the suggested names, and "left" */
} Window;

static void ask(gpointer window, const MpSaveQuestion *question)
{
    g_string_append_printf(((Window *)window)->told, "%s; ", question->heading);
}

static void choose_file(gpointer window, const char *suggestion)
{
    g_autofree char *name = g_path_get_basename(suggestion);

    g_string_append_printf(((Window *)window)->told, "%s; ", name);
}

static void leave(gpointer window, const char *argument G_GNUC_UNUSED)
{
    g_string_append(((Window *)window)->told, "left");
}

static void set_up(Window *window, gconstpointer text)
{
    static const MpSaveDialogs dialogs = {ask, choose_file};

    window->path = path_of("work.ppc");
    window->document = open_bytes(window->path, text, -1);
    window->saver = mp_saver_new(window->document, &dialogs, window);
    window->told = g_string_new(NULL);
}

static void tear_down(Window *window, gconstpointer text G_GNUC_UNUSED)
{
    close_document(window->document);
    mp_saver_free(window->saver);
    g_string_free(window->told, true);
    g_free(window->path);
}

static void settle(void)
{
    while (mp_any_job_under_way())
        g_main_context_iteration(NULL, false);
}

static void assert_told(Window *window, const char *expected)
{
    settle();
    g_assert_cmpstr(window->told->str, ==, expected);
    g_string_truncate(window->told, 0);
}

static void try_to_leave(Window *window)
{
    mp_saver_leave(window->saver, leave, window, NULL);
}

static char *contents_of(const char *path)
{
    char *contents = NULL;

    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    return contents;
}

static void test_leaving_saves_steps_and_text(Window *window, gconstpointer text G_GNUC_UNUSED)
{
    g_autofree char *trace = path_of("work.ppctrace");

    edit(window->document, TERM " c");
    use(window->document, "step");
    try_to_leave(window);
    assert_told(window, "Save Your Work?; ");
    mp_saver_answer(window->saver, MP_ANSWER_SAVE);
    assert_told(window, "work.ppctrace; ");
    mp_saver_save_over(window->saver, trace);
    assert_told(window, "left");

    g_autofree char *saved = contents_of(window->path);
    g_assert_cmpstr(saved, ==, TERM " c");
    g_assert_true(g_file_test(trace, G_FILE_TEST_EXISTS));
}

static void test_leaving_waits_for_a_save(Window *window, gconstpointer text G_GNUC_UNUSED)
{
    edit(window->document, "new");
    mp_saver_save_over(window->saver, window->path);
    try_to_leave(window);
    g_assert_cmpstr(window->told->str, ==, "");
    assert_told(window, "left");
}

static void test_a_save_does_not_answer_the_question(Window *window,
                                                     gconstpointer text G_GNUC_UNUSED)
{
    use(window->document, "step");
    mp_saver_save_over(window->saver, window->path);
    try_to_leave(window);
    try_to_leave(window);
    g_assert_cmpstr(window->told->str, ==, "Save Your Work?; ");
    assert_told(window, "Save Your Work?; ");
    mp_saver_answer(window->saver, MP_ANSWER_CANCEL);
    mp_saver_save_over(window->saver, window->path);
    assert_told(window, "");
}

static void test_a_failed_save_stays(Window *window, gconstpointer text G_GNUC_UNUSED)
{
    g_autofree char *nowhere = path_of("missing/work.ppc");

    edit(window->document, "new");
    mp_saver_save_over(window->saver, nowhere);
    try_to_leave(window);
    mp_open_lesson(window->document, 1);
    assert_told(window, "The File Cannot Be Saved; ");
    g_assert_cmpstr(mp_source_get_text(SOURCE(window->document)), ==, "new");
    mp_saver_answer(window->saver, MP_ANSWER_SAVE_AS);
    assert_told(window, "work.ppc; ");
    mp_saver_save_over(window->saver, window->path);
    assert_told(window, "left");
}

static void test_the_next_text_keeps_its_own_file(Window *window, gconstpointer text G_GNUC_UNUSED)
{
    g_autofree char *copy = path_of("copy.ppc");
    g_autofree char *other = path_of("other.ppc");

    g_assert_true(g_file_set_contents(other, "other", -1, NULL));
    mp_document_open(window->document, other);
    mp_saver_save_over(window->saver, copy);
    settle();

    g_autofree char *saved = contents_of(copy);
    g_assert_cmpstr(saved, ==, TERM);
    g_assert_cmpstr(mp_source_get_text(SOURCE(window->document)), ==, "other");
    g_assert_cmpstr(mp_document_get_path(window->document), ==, other);
    g_assert_false(mp_document_has_unsaved_text(window->document));

    mp_saver_save_over(window->saver, copy);
    mp_open_lesson(window->document, 1);
    settle();
    g_assert_cmpuint(mp_document_get_lesson(window->document), ==, 1);
    g_assert_null(mp_document_get_path(window->document));
}

static void write_into_gap(Window *window)
{
    const MpProgram *before = mp_source_get_program(SOURCE(window->document));

    mp_document_fill_gap(window->document);
    WAIT_UNTIL(mp_source_get_program(SOURCE(window->document)) != before);
    settle();
}

static void test_a_sheet_is_saved_as_one_file(Window *window, gconstpointer text G_GNUC_UNUSED)
{
    use(window->document, "step");
    try_to_leave(window);
    assert_told(window, "Discard Your Steps?; ");
    mp_saver_answer(window->saver, MP_ANSWER_CANCEL);

    write_into_gap(window);
    use(window->document, "step");
    try_to_leave(window);
    assert_told(window, "Save Your Work?; ");
    mp_saver_answer(window->saver, MP_ANSWER_SAVE);
    assert_told(window, "left");

    write_into_gap(window);
    mp_saver_save_over(window->saver, window->path);
    try_to_leave(window);
    assert_told(window, "left");

    g_autofree char *saved = contents_of(window->path);
    g_assert_null(strstr(saved, "..."));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add("/saver/leaving-saves-steps-and-text", Window, TERM, set_up,
               test_leaving_saves_steps_and_text, tear_down);
    g_test_add("/saver/leaving-waits-for-a-save", Window, TERM, set_up,
               test_leaving_waits_for_a_save, tear_down);
    g_test_add("/saver/a-save-does-not-answer-the-question", Window, TERM, set_up,
               test_a_save_does_not_answer_the_question, tear_down);
    g_test_add("/saver/a-failed-save-stays", Window, TERM, set_up, test_a_failed_save_stays,
               tear_down);
    g_test_add("/saver/the-next-text-keeps-its-own-file", Window, TERM, set_up,
               test_the_next_text_keeps_its_own_file, tear_down);
    g_test_add("/saver/a-sheet-is-saved-as-one-file", Window, SHEET, set_up,
               test_a_sheet_is_saved_as_one_file, tear_down);
    return g_test_run();
}
