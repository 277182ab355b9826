/* Gives the fuzz target every input that once broke it, and its seeds. */
#include "support.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void test_folder(gconstpointer name)
{
    g_autofree char *path = g_test_build_filename(G_TEST_DIST, name, NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    guint count = 0;

    for (const char *entry = g_dir_read_name(folder); entry;
         entry = g_dir_read_name(folder), count++) {
        g_autofree char *file = g_build_filename(path, entry, NULL);
        g_autofree char *contents = NULL;
        gsize length = 0;

        g_test_message("%s", entry);
        g_assert_true(g_file_get_contents(file, &contents, &length, NULL));
        LLVMFuzzerTestOneInput((const uint8_t *)contents, length);
    }
    g_assert_cmpuint(count, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_data_func("/fuzz/inputs", "fuzz/inputs", test_folder);
    g_test_add_data_func("/fuzz/lessons", "../data/lessons", test_folder);
    return run_tests();
}
