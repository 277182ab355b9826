/* Files, as far as Linux and macOS agree on them. */
#include "system/posix.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

int mp_system_open(const char *path, int flags, int mode)
{
    return open(path, flags | O_CLOEXEC, mode);
}

gsize mp_system_read(FILE *stream, char *block, gsize size)
{
    return feof(stream) || ferror(stream) ? 0 : fread(block, 1, size, stream);
}

bool mp_system_is_same_file(const char *first, const char *second)
{
    struct stat a, b;

    return stat(first, &a) == 0 && stat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

/* A network share may refuse even to set what is so already, so only differences are set. */
static bool take_owner_and_mode(int descriptor, int model)
{
    struct stat has, needs;

    if (fstat(descriptor, &has) != 0 || fstat(model, &needs) != 0 || needs.st_nlink > 1)
        return false;
    if ((has.st_uid != needs.st_uid || has.st_gid != needs.st_gid) &&
        fchown(descriptor, needs.st_uid, needs.st_gid) != 0)
        return false;
    return has.st_mode == needs.st_mode || fchmod(descriptor, needs.st_mode & 07777) == 0;
}

bool mp_system_can_pass_for(int descriptor, const char *path)
{
    int model = mp_system_open(path, O_RDONLY, 0);

    if (model < 0)
        return false;

    bool passes =
        take_owner_and_mode(descriptor, model) && mp_posix_match_attributes(descriptor, model);
    close(model);
    return passes;
}

bool mp_system_replace(const char *replacement, const char *path)
{
    return rename(replacement, path) == 0;
}

int mp_system_lock(const char *path)
{
    int descriptor = mp_system_open(path, O_RDWR | O_CREAT, 0600);

    if (descriptor >= 0 && flock(descriptor, LOCK_EX | LOCK_NB) != 0)
        close(g_steal_fd(&descriptor));
    return descriptor;
}
