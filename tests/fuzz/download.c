/* The libFuzzer target for a class's download. A changed byte would only spoil a zip file's
 * checksum, so the input is packed here: form feeds part its files, and each begins with a line
 * that is its path. */
#include "cli/mark/download.h"

#include <glib/gstdio.h>
#include <stdint.h>
#include <string.h>
#include <zip.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void pack(const char *path, GStrv files)
{
    zip_t *zip = zip_open(path, ZIP_CREATE | ZIP_TRUNCATE, NULL);

    g_assert_nonnull(zip);
    for (GStrv file = files; *file; file++) {
        char *end_of_path = strchr(*file, '\n');

        if (!end_of_path)
            continue;
        *end_of_path = '\0';

        zip_source_t *source = zip_source_buffer(zip, end_of_path + 1, strlen(end_of_path + 1), 0);
        if (zip_file_add(zip, *file, source, 0) < 0)
            zip_source_free(source);
    }
    g_assert_cmpint(zip_close(zip), ==, 0);
}

static void assert_valid(const char *text)
{
    g_assert_true(!text || g_utf8_validate(text, -1, NULL));
}

static void read_download(const char *path)
{
    static const char sheet[] = "eval a: (\\x. x) y -> ...\n";
    g_autoptr(MpEntry) download = mp_entry_new(path);
    g_autoptr(GPtrArray) submissions =
        g_ptr_array_new_with_free_func((GDestroyNotify)mp_submission_free);

    mp_download_add_submissions(download, "sheet.ppc", sheet, submissions, NULL);
    for (guint i = 0; i < submissions->len; i++) {
        const MpSubmission *submission = submissions->pdata[i];
        g_autoptr(GError) error = NULL;
        g_autofree char *text = mp_submission_text(submission, sheet, &error);

        g_assert_true((text == NULL) == (error != NULL));
        assert_valid(text ? text : error->message);
        assert_valid(submission->file);
        assert_valid(submission->student);
        assert_valid(submission->id);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup(size ? (const char *)data : "", size);
    g_auto(GStrv) files = g_strsplit(text, "\f", -1);
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "download.zip", NULL);

    pack(path, files);
    read_download(path);
    (void)g_remove(path);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
    return 0;
}
