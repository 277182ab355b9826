#include "document/storage/files.h"
#include "syntax/diagnostic.h"
#include "system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>

const char *mp_file_failure_text(int failure)
{
    return failure == EBUSY ? _("another program is using it") : g_strerror(failure);
}

static FILE *open_to_read(const char *path)
{
    int descriptor = mp_system_open(path, O_RDONLY, 0);

    return descriptor < 0 ? NULL : fdopen(descriptor, "rb");
}

static void refuse(GError **error, const char *path, const char *reason)
{
    g_autofree char *name = g_filename_display_name(path);

    g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("cannot read %s: %s"), name, reason);
}

GBytes *mp_file_read(const char *path, gsize most, GError **error)
{
    bool is_input = g_str_equal(path, "-");
    FILE *file = is_input ? stdin : open_to_read(path);
    g_autoptr(GString) contents = g_string_new(NULL);
    char block[16384];
    gsize length = 0;

    if (!file) {
        refuse(error, path, mp_file_failure_text(errno));
        return NULL;
    }
    while (contents->len <= most && (length = mp_system_read(file, block, sizeof block)))
        g_string_append_len(contents, block, (gssize)length);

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
