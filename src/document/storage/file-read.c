#include "document/storage/files.h"
#include "syntax/diagnostic.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>

static void refuse(GError **error, const char *path, const char *reason)
{
    g_autofree char *name = g_filename_display_name(path);

    g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("cannot read %s: %s"), name, reason);
}

GBytes *mp_file_read(const char *path, gsize most, GError **error)
{
    bool is_input = g_str_equal(path, "-");
    FILE *file = is_input ? stdin : fopen(path, "rbe");
    g_autoptr(GString) contents = g_string_new(NULL);
    char block[16384];

    if (!file) {
        refuse(error, path, g_strerror(errno));
        return NULL;
    }
    while (contents->len <= most && !feof(file) && !ferror(file))
        g_string_append_len(contents, block, (gssize)fread(block, 1, sizeof block, file));

    int failure = ferror(file) ? errno : 0;
    if (!is_input)
        (void)fclose(file);
    if (failure || contents->len > most) {
        g_autofree char *too_long =
            g_strdup_printf(_("it is longer than the limit of %d MB"), (int)(most >> 20));
        refuse(error, path, failure ? g_strerror(failure) : too_long);
        return NULL;
    }
    return g_string_free_to_bytes(g_steal_pointer(&contents));
}
