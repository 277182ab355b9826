#include "document/storage/files.h"

#include "syntax/diagnostic.h"
#include "system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <unistd.h>

char *mp_follow_links(const char *path)
{
    enum { MOST_LINKS = 40 };
    char *end = g_strdup(path);

    for (guint i = 0; i < MOST_LINKS; i++) {
        g_autofree char *target = g_file_read_link(end, NULL);
        g_autofree char *folder = g_path_get_dirname(end);

        /* GLib gives an empty target for a file that OneDrive keeps. */
        if (!target || !*target)
            break;
        g_free(end);
        end = g_path_is_absolute(target) ? g_steal_pointer(&target)
                                         : g_build_filename(folder, target, NULL);
    }
    return end;
}

/* From here on, a result of type int is errno's value, or 0. */

static int write_all(int descriptor, const char *bytes, gsize length)
{
    for (gsize done = 0; done < length;) {
        gssize written = write(descriptor, bytes + done, (guint)MIN(length - done, G_MAXINT));

        if (written < 0 && errno != EINTR)
            return errno;
        done += (gsize)MAX(written, 0);
    }
    return 0;
}

/* Writes the bytes from `start` up to `end` at their own place. */
static int write_part(int descriptor, GBytes *contents, gsize start, gsize end)
{
    const char *bytes = g_bytes_get_data(contents, NULL);

    if (start >= end)
        return 0;
    if (lseek(descriptor, (off_t)start, SEEK_SET) < 0)
        return errno;

    int failure = write_all(descriptor, bytes + start, end - start);
    return failure || g_fsync(descriptor) == 0 ? failure : errno;
}

static int write_to_device(const char *path, GBytes *contents)
{
    int descriptor = mp_system_open(path, O_WRONLY, 0);

    if (descriptor < 0)
        return errno;

    int failure =
        write_all(descriptor, g_bytes_get_data(contents, NULL), g_bytes_get_size(contents));
    close(descriptor);
    return failure;
}

/* The file first grows, so that a full disk shows before anything is lost. */
static int overwrite(const char *path, const GStatBuf *old, GBytes *contents)
{
    gsize length = g_bytes_get_size(contents);
    gsize overlap = MIN(length, (gsize)old->st_size);
    g_autoptr(GBytes) before = mp_file_read(path, (gsize)old->st_size, NULL);
    int descriptor = mp_system_open(path, O_WRONLY, 0);

    if (descriptor < 0)
        return errno;

    int failure = write_part(descriptor, contents, overlap, length);
    if (!failure) {
        failure = write_part(descriptor, contents, 0, overlap);
        if (failure && before)
            write_part(descriptor, before, 0, MIN(overlap, g_bytes_get_size(before)));
    }
    if (ftruncate(descriptor, failure ? (off_t)old->st_size : (off_t)length) != 0 && !failure)
        failure = errno;
    close(descriptor);
    return failure;
}

/* Renames a finished copy into place where nobody could tell, and else overwrites the file.
 * g_file_replace would drop extended attributes, and it empties a file that has a link to it
 * before it knows that the write will succeed. `old` is NULL for a new file. */
static int replace(const char *path, const GStatBuf *old, GBytes *contents)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_strdup_printf(".matchpoint-%08x", g_random_int());
    g_autofree char *temporary = g_build_filename(folder, name, NULL);

    if (old && g_access(path, W_OK) != 0)
        return errno;

    int descriptor = mp_system_open(temporary, O_WRONLY | O_CREAT | O_EXCL, old ? 0600 : 0666);
    if (descriptor < 0)
        return old ? overwrite(path, old, contents) : errno;

    bool serves = !old || mp_system_can_pass_for(descriptor, path);
    int failure = serves ? write_part(descriptor, contents, 0, g_bytes_get_size(contents)) : 0;
    close(descriptor);
    if (serves && !failure && mp_system_replace(temporary, path))
        return 0;

    int refusal = errno;
    g_unlink(temporary);
    if (failure)
        return failure;
    return old ? overwrite(path, old, contents) : refusal;
}

bool mp_file_write(const char *path, GBytes *contents, GError **error)
{
    g_autofree char *target = mp_follow_links(path);
    GStatBuf old;
    int failure = g_stat(path, &old) == 0 ? 0 : errno;

    if (!failure)
        failure = S_ISREG(old.st_mode) ? replace(target, &old, contents)
                                       : write_to_device(path, contents);
    else if (failure == ENOENT)
        failure = replace(target, NULL, contents);
    if (failure) {
        g_autofree char *name = g_filename_display_name(path);

        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("cannot write %s: %s"), name,
                    mp_file_failure_text(failure));
    }
    return !failure;
}
