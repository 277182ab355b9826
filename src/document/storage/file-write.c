/* Writing a file so that a failure loses nothing. There are three ways, of which the first that
 * the file allows is taken:
 *
 *   replace     write a new file and rename it into place. Not even a crash can spoil this, but
 *               the new file must be able to pass for the old one: same links, owner and mode.
 *   overwrite   write into the old file, its new end first, and put the old bytes back on failure.
 *   rewrite     empty the old file and write it again, for network shares that allow nothing else.
 *
 * g_file_replace would drop extended attributes, and it empties a file that has a link to it before
 * it knows that the write will succeed. */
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

static bool is_unsupported(int failure)
{
    return failure == ENOTSUP || failure == EOPNOTSUPP || failure == ENOSYS || failure == EINVAL;
}

/* Pipes, devices and some shares have no disk to wait for. */
static int wait_for_disk(int descriptor)
{
    return g_fsync(descriptor) == 0 || is_unsupported(errno) ? 0 : errno;
}

/* A network share may report a failed write only now. An earlier failure comes first. */
static int close_after(int descriptor, int failure)
{
    return close(descriptor) == 0 || failure ? failure : errno;
}

static int write_and_close(int descriptor, GBytes *contents)
{
    int failure =
        write_all(descriptor, g_bytes_get_data(contents, NULL), g_bytes_get_size(contents));

    return close_after(descriptor, failure ? failure : wait_for_disk(descriptor));
}

static int write_from_start(const char *path, int flags, GBytes *contents)
{
    int descriptor = mp_system_open(path, O_WRONLY | flags, 0666);

    return descriptor < 0 ? errno : write_and_close(descriptor, contents);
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
    return failure ? failure : wait_for_disk(descriptor);
}

/* `before` is what the file holds, or NULL if that cannot be read. */
static int rewrite(const char *path, GBytes *before, GBytes *contents)
{
    int failure = write_from_start(path, O_CREAT | O_TRUNC, contents);

    if (failure && before)
        write_from_start(path, O_CREAT | O_TRUNC, before);
    return failure;
}

/* The file first grows, so that a full disk shows before anything is lost. */
static int overwrite(const char *path, gsize old_length, GBytes *contents)
{
    gsize length = g_bytes_get_size(contents);
    gsize overlap = MIN(length, old_length);
    g_autoptr(GBytes) before = mp_file_read(path, old_length, NULL);
    int descriptor = mp_system_open(path, O_WRONLY, 0);

    if (descriptor < 0)
        return is_unsupported(errno) ? rewrite(path, before, contents) : errno;

    int failure = write_part(descriptor, contents, overlap, length);
    if (!failure) {
        failure = write_part(descriptor, contents, 0, overlap);
        if (failure && before)
            write_part(descriptor, before, 0, MIN(overlap, g_bytes_get_size(before)));
    }
    if (ftruncate(descriptor, (off_t)(failure ? old_length : length)) != 0 && !failure)
        failure = errno;
    failure = close_after(descriptor, failure);
    return is_unsupported(failure) ? rewrite(path, before, contents) : failure;
}

/* `old` is NULL for a new file. */
static int replace(const char *path, const GStatBuf *old, GBytes *contents)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_strdup_printf(".matchpoint-%08x", g_random_int());
    g_autofree char *temporary = g_build_filename(folder, name, NULL);

    if (old && g_access(path, W_OK) != 0)
        return errno;

    int descriptor = mp_system_open(temporary, O_WRONLY | O_CREAT | O_EXCL, old ? 0600 : 0666);
    if (descriptor < 0)
        return old ? overwrite(path, (gsize)old->st_size, contents) : errno;

    bool serves = !old || mp_system_can_pass_for(descriptor, path);
    int failure = serves ? write_and_close(descriptor, contents) : close_after(descriptor, 0);
    if (serves && !failure && mp_system_replace(temporary, path))
        return 0;

    g_unlink(temporary);
    if (failure)
        return failure;
    return old ? overwrite(path, (gsize)old->st_size, contents)
               : write_from_start(path, O_CREAT | O_EXCL, contents);
}

bool mp_file_write(const char *path, GBytes *contents, GError **error)
{
    g_autofree char *target = mp_follow_links(path);
    GStatBuf old;
    int failure = g_stat(path, &old) == 0 ? 0 : errno;

    if (!failure)
        failure = S_ISREG(old.st_mode) ? replace(target, &old, contents)
                                       : write_from_start(path, 0, contents);
    else if (failure == ENOENT)
        failure = replace(target, NULL, contents);
    if (failure) {
        g_autofree char *name = g_filename_display_name(path);

        g_set_error(error, MP_ERROR, MP_ERROR_FAILED, _("cannot write %s: %s"), name,
                    mp_file_failure_text(failure));
    }
    return !failure;
}
