/* What system.h promises on every system. The program is its own helper: ROLE says what to do. */
#include "base/installation.h"
#include "document/storage/files.h"
#include "system/system.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#ifdef G_OS_WIN32
#include "system/win32.h"

static int link(const char *existing, const char *path)
{
    g_autofree wchar_t *wide_existing = mp_wide(existing);
    g_autofree wchar_t *wide_path = mp_wide(path);

    return CreateHardLinkW(wide_path, wide_existing, NULL) ? 0 : -1;
}
#endif

#define ROLE "MATCHPOINT_TEST_ROLE"

static const char *const odd_arguments[] = {"first",      "λx. x",  "",  "a \"b\" \\\"c",
                                            "ends in \\", "\\\\x*", NULL};

static char *path_of(const char *name)
{
    g_autofree char *folder = g_build_filename(g_get_user_data_dir(), "año λ 函数", NULL);

    g_mkdir_with_parents(folder, 0700);
    return g_build_filename(folder, name, NULL);
}

static bool write_text(const char *path, const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));

    return mp_file_write(path, bytes, error);
}

static void assert_holds(const char *path, const char *text)
{
    g_autoptr(GBytes) bytes = mp_file_read(path, 1000, NULL);

    g_assert_nonnull(bytes);
    g_assert_cmpmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), text, strlen(text));
}

static guint count_files(void)
{
    g_autofree char *folder = path_of(NULL);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    guint count = 0;

    while (g_dir_read_name(entries))
        count++;
    return count;
}

static void test_a_file_keeps_its_bytes_and_links(void)
{
    g_autofree char *path = path_of("my wörk.ppc");
    g_autofree char *linked = path_of("linked.ppc");
    g_autofree char *other = path_of("other.ppc");

    g_assert_true(write_text(path, "new", NULL));
    g_assert_true(write_text(path, "one\ntwo\r\n\x1a three", NULL));
    assert_holds(path, "one\ntwo\r\n\x1a three");

    g_assert_cmpint(link(path, linked), ==, 0);
    g_assert_true(write_text(path, "short", NULL));
    assert_holds(linked, "short");

    g_assert_true(write_text(other, "short", NULL));
    g_assert_true(mp_system_is_same_file(path, linked));
    g_assert_false(mp_system_is_same_file(path, other));
    g_assert_cmpuint(count_files(), ==, 3);
}

static void test_a_folder_is_no_file(void)
{
    g_autofree char *folder = path_of(NULL);
    g_autoptr(GError) error = NULL;

    g_assert_null(mp_file_read(folder, 1000, &error));
    g_assert_true(g_str_has_suffix(error->message, "Is a directory"));
    g_clear_error(&error);
    g_assert_false(write_text(folder, "text", &error));
    g_assert_true(g_str_has_suffix(error->message, "Is a directory"));
}

static void test_a_lock_has_one_holder(void)
{
    g_autofree char *path = path_of("lock");
    int first = mp_system_lock(path);

    g_assert_cmpint(first, >=, 0);
    g_assert_cmpint(mp_system_lock(path), ==, -1);
    close(first);

    int second = mp_system_lock(path);
    g_assert_cmpint(second, >=, 0);
    close(second);
}

#ifdef G_OS_WIN32
/* A PDF viewer lets others only read its file; many programs let them write but not rename. */
static void test_a_file_in_use(void)
{
    g_autofree char *path = path_of("shown.pdf");
    g_autofree wchar_t *wide = mp_wide(path);
    g_autoptr(GError) error = NULL;

    g_assert_true(write_text(path, "old", NULL));

    HANDLE held = CreateFileW(wide, GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL);
    g_assert_false(write_text(path, "new", &error));
    g_assert_true(g_str_has_suffix(error->message, "another program is using it"));
    assert_holds(path, "old");
    CloseHandle(held);

    held = CreateFileW(wide, GENERIC_READ, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL, OPEN_EXISTING,
                       0, NULL);
    g_assert_true(write_text(path, "new", NULL));
    CloseHandle(held);
    assert_holds(path, "new");
    g_assert_cmpuint(count_files(), ==, 1);
}

static void assert_expands(const char *argument, const char *expected)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);

    mp_system_expand_wildcards(argument, paths);
    g_ptr_array_add(paths, NULL);

    g_autofree char *joined = g_strjoinv(" ", (GStrv)paths->pdata);
    g_assert_cmpstr(joined, ==, expected);
}

static void test_wildcards(void)
{
    g_autofree char *folder = path_of(NULL);
    g_autofree char *before = g_get_current_dir();

    g_assert_cmpint(g_chdir(folder), ==, 0);
    g_assert_cmpint(g_mkdir("zoë", 0700), ==, 0);
    g_assert_true(write_text("b.ppc", "", NULL) && write_text("a.PPC", "", NULL) &&
                  write_text("c.ppctrace", "", NULL) && write_text("zoë/work.ppc", "", NULL));
    assert_expands("*.ppc", "a.PPC b.ppc");
    assert_expands("*\\work.ppc", "zoë\\work.ppc");
    assert_expands("zo?/*", "zoë/work.ppc");
    assert_expands("*.lc", "*.lc");
    g_assert_cmpint(g_chdir(before), ==, 0);
}
#endif

static gpointer use_deep_stack(gpointer used)
{
    enum { BYTES = 40 << 20, PAGE = 4096 };
    volatile char deep[BYTES];

    for (gsize left = BYTES; left; left -= PAGE)
        deep[left - 1] = 1;
    *(bool *)used = deep[PAGE - 1];
    return NULL;
}

static void test_a_stack_has_the_size_asked_for(void)
{
    bool used = false;

    g_assert_true(mp_system_run_thread((64 << 20) + 1, use_deep_stack, &used, true));
    g_assert_true(used);
}

static bool answers(gpointer answer)
{
    return GPOINTER_TO_INT(answer);
}

static char *ask(const char *role, const char *request, bool gives_up)
{
    g_setenv(ROLE, role, true);
    return mp_system_ask_helper(mp_own_program(), request, answers, GINT_TO_POINTER(gives_up));
}

/* The request is more than a pipe holds, and the helper answers while it reads. */
static void test_a_helper_is_asked(void)
{
    g_autofree char *request = g_strnfill(1 << 20, '\n');
    g_autofree char *echoed = ask("echo", request, false);
    g_autofree char *silence = ask("hang", request, true);

    g_assert_true(g_strcmp0(echoed, request) == 0);
    g_assert_cmpstr(silence, ==, "");
    g_assert_null(mp_system_ask_helper("no such helper", "", answers, NULL));
}

static void test_arguments_are_handed_over(void)
{
    g_autofree char *expected = g_strjoinv("|", (GStrv)odd_arguments);
    g_autofree char *listed = ask("hand over", "", false);

    g_assert_cmpstr(listed, ==, expected);
}

static int play(const char *role, char **argv)
{
    enum { ORPHAN_SECONDS = 100 };
    char block[4096];

    mp_system_prepare_helper(ORPHAN_SECONDS);
    if (g_str_equal(role, "echo")) {
        for (gsize length = 0; (length = mp_system_read(stdin, block, sizeof block));)
            mp_system_print(stdout, block, length);
    } else if (g_str_equal(role, "hand over")) {
        g_setenv(ROLE, "list", true);
        mp_system_hand_over(mp_own_program(), (char **)odd_arguments);
    } else if (g_str_equal(role, "list")) {
        g_autofree char *listed = g_strjoinv("|", argv);

        mp_system_print(stdout, listed, strlen(listed));
    } else {
        g_usleep((gulong)ORPHAN_SECONDS * G_USEC_PER_SEC);
    }
    return 0;
}

int main(int argc, char **argv)
{
    mp_init_process(argv[0]);
    if (g_getenv(ROLE))
        return play(g_getenv(ROLE), mp_system_arguments(argv));

    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    g_test_add_func("/system/a-file-keeps-its-bytes-and-links",
                    test_a_file_keeps_its_bytes_and_links);
    g_test_add_func("/system/a-folder-is-no-file", test_a_folder_is_no_file);
    g_test_add_func("/system/a-lock-has-one-holder", test_a_lock_has_one_holder);
#ifdef G_OS_WIN32
    g_test_add_func("/system/a-file-in-use", test_a_file_in_use);
    g_test_add_func("/system/wildcards", test_wildcards);
#endif
    g_test_add_func("/system/a-stack-has-the-size-asked-for", test_a_stack_has_the_size_asked_for);
    g_test_add_func("/system/a-helper-is-asked", test_a_helper_is_asked);
    g_test_add_func("/system/arguments-are-handed-over", test_arguments_are_handed_over);
    return g_test_run();
}
