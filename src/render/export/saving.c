#include "render/export/saving.h"

#include "document/storage/files.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* `index` is from 0. */
static char *path_of_file(const MpExport *export, const char *path, guint index)
{
    const char *ending = mp_format_of_path(path) ? strrchr(path, '.') : NULL;
    int stem = (int)(ending ? (gsize)(ending - path) : strlen(path));
    int digits = export->files->len > 999 ? 6 : 3;

    if (!export->is_numbered)
        return g_strdup(path);
    return g_strdup_printf("%.*s-%0*u.%s", stem, path, digits, index + 1,
                           ending ? ending + 1 : export->format->ending);
}

static char *name_of_file(const MpExport *export, const char *path, guint index)
{
    g_autofree char *file = path_of_file(export, path, index);

    return g_filename_display_basename(file);
}

static bool exists(const MpExport *export, const char *path, guint index)
{
    g_autofree char *file = path_of_file(export, path, index);

    return g_file_test(file, G_FILE_TEST_EXISTS);
}

char *mp_export_files_in_the_way(const MpExport *export, const char *path)
{
    guint first = 0;
    guint last = 0;
    guint count = 0;

    for (guint i = 0; export->is_numbered && i < export->files->len; i++)
        if (exists(export, path, i)) {
            if (count++ == 0)
                first = i;
            last = i;
        }
    if (!count)
        return NULL;

    g_autofree char *first_name = name_of_file(export, path, first);
    g_autofree char *last_name = name_of_file(export, path, last);
    if (count == 1)
        return g_strdup_printf(_("Each page is a numbered file, and %s already exists."),
                               first_name);
    return g_strdup_printf(
        _("Each page is a numbered file, and %'u of those already exist, from %s to %s."), count,
        first_name, last_name);
}

static void report_numbered_files(GString *report, const MpExport *export, const char *path)
{
    guint count = export->files->len;
    g_autofree char *first = name_of_file(export, path, 0);
    g_autofree char *last = name_of_file(export, path, count - 1);
    g_autofree char *next = name_of_file(export, path, count);

    if (count == 1)
        g_string_append_printf(report, _("Its one page is %s."), first);
    else
        g_string_append_printf(report, _("Its %'u pages are %s to %s."), count, first, last);
    if (exists(export, path, count))
        g_string_append_printf(g_string_append(report, " "),
                               _("%s is older, and is no part of it."), next);
}

bool mp_export_save(const MpExport *export, const char *path, char **report, GError **error)
{
    for (guint i = 0; i < export->files->len; i++) {
        g_autofree char *file = path_of_file(export, path, i);

        if (!mp_file_write(file, export->files->pdata[i], error))
            return false;
    }

    GString *words = g_string_new(NULL);
    if (export->is_numbered)
        report_numbered_files(words, export, path);
    if (export->notice)
        g_string_append_printf(words, "%s%s", words->len ? " " : "", export->notice);
    *report = g_string_free(words, !words->len);
    return true;
}
