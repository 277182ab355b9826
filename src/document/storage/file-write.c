#include "document/storage/files.h"

#include "syntax/diagnostic.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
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

        if (!target)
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
        gssize written = write(descriptor, bytes + done, length - done);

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
    return failure || fsync(descriptor) == 0 ? failure : errno;
}

static int write_to_device(const char *path, GBytes *contents)
{
    int descriptor = open(path, O_WRONLY | O_CLOEXEC);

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
    int descriptor = open(path, O_WRONLY | O_CLOEXEC);

    if (descriptor < 0)
        return errno;

    int failure = write_part(descriptor, contents, overlap, length);
    if (!failure) {
        failure = write_part(descriptor, contents, 0, overlap);
        if (failure && before)
            write_part(descriptor, before, 0, MIN(overlap, g_bytes_get_size(before)));
    }
    if (ftruncate(descriptor, failure ? old->st_size : (off_t)length) != 0 && !failure)
        failure = errno;
    close(descriptor);
    return failure;
}

/* All but its contents that tells a file from a new one. */
static char *describe_attributes(const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, "unix::uid,unix::gid,unix::mode,unix::nlink,xattr::*,xattr-sys::*",
                          G_FILE_QUERY_INFO_NONE, NULL, NULL);
    g_auto(GStrv) names = info ? g_file_info_list_attributes(info, NULL) : NULL;
    GString *description = g_string_new(names ? "" : path);

    for (guint i = 0; names && names[i]; i++) {
        g_autofree char *value = g_file_info_get_attribute_as_string(info, names[i]);

        g_string_append_printf(description, "%s=%s\n", names[i], value);
    }
    return g_string_free(description, false);
}

static bool can_pass_for(int descriptor, const char *temporary, const char *path,
                         const GStatBuf *old)
{
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0 ||
        fchmod(descriptor, old->st_mode & 07777) != 0)
        return false;

    g_autofree char *has = describe_attributes(temporary);
    g_autofree char *needs = describe_attributes(path);
    return g_str_equal(has, needs);
}

/* Renames a finished copy into place where nobody could tell, and else overwrites the file.
 * g_file_replace would drop extended attributes, and it empties a file that has a link to it
 * before it knows that the write will succeed. `old` is NULL for a new file. */
static int replace(const char *path, const GStatBuf *old, GBytes *contents)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".matchpoint-XXXXXX", NULL);

    if (old && g_access(path, W_OK) != 0)
        return errno;

    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
    if (descriptor < 0)
        return old ? overwrite(path, old, contents) : errno;

    bool serves = !old || can_pass_for(descriptor, temporary, path, old);
    int failure = serves ? write_part(descriptor, contents, 0, g_bytes_get_size(contents)) : 0;
    close(descriptor);
    if (serves && !failure && g_rename(temporary, path) == 0)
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
                    g_strerror(failure));
    }
    return !failure;
}
