#include "document/storage/kept-sheets.h"

#include "homework/exercises.h"

#include <glib/gstdio.h>
#include <string.h>

enum { MOST_KEPT = 500 };

static char *folder_of_sheets(void)
{
    return g_build_filename(g_get_user_state_dir(), "matchpoint", "sheets", NULL);
}

static void forget_oldest(const char *folder)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    g_autofree char *oldest = NULL;
    gint64 oldest_time = G_MAXINT64;
    guint count = 0;

    for (const char *name = NULL; listing && (name = g_dir_read_name(listing)); count++) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        GStatBuf status;

        if (g_stat(path, &status) == 0 && status.st_mtime < oldest_time) {
            oldest_time = status.st_mtime;
            g_free(oldest);
            oldest = g_steal_pointer(&path);
        }
    }
    if (count >= MOST_KEPT && oldest)
        g_remove(oldest);
}

void mp_keep_sheet(const char *checksum, const MpProgram *sheet)
{
    g_autofree char *folder = folder_of_sheets();
    g_autofree char *path = g_build_filename(folder, checksum, NULL);

    g_mkdir_with_parents(folder, 0700);
    forget_oldest(folder);
    g_file_set_contents_full(path, mp_program_text(sheet), -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600,
                             NULL);
}

MpProgram *mp_kept_sheet(const char *checksum)
{
    /* That of a recovery file could be any text. */
    if (!checksum || checksum[strspn(checksum, "0123456789abcdef")])
        return NULL;

    g_autofree char *folder = folder_of_sheets();
    g_autofree char *path = g_build_filename(folder, checksum, NULL);
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, NULL) || !g_utf8_validate(text, -1, NULL))
        return NULL;

    g_autoptr(MpProgram) sheet = mp_program_read(text);
    return mp_could_be_sheet(sheet) ? g_steal_pointer(&sheet) : NULL;
}
