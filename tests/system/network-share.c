/* Preloaded, this makes a folder named "share" refuse what GVfs 1.50 refuses on an FTP server:
 * changing an owner, and writing into a file without emptying it first. SHARE_REFUSES may name
 * what the server's permissions refuse too: "rename" or "create". */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int fail(int reason)
{
    errno = reason;
    return -1;
}

static bool refuses(const char *operation)
{
    const char *refused = getenv("SHARE_REFUSES");

    return refused && strcmp(refused, operation) == 0;
}

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name) */
int open(const char *path, int flags, ...)
{
    va_list arguments;

    va_start(arguments, flags);
    int mode = flags & O_CREAT ? va_arg(arguments, int) : 0;
    va_end(arguments);

    if (strstr(path, "/share/") && (flags & O_ACCMODE) != O_RDONLY) {
        if (!(flags & (O_TRUNC | O_EXCL)))
            return fail(EOPNOTSUPP);
        if ((flags & O_EXCL) && refuses("create"))
            return fail(EACCES);
    }
    return openat(AT_FDCWD, path, flags, mode);
}

int rename(const char *from, const char *to)
{
    return refuses("rename") ? fail(EACCES) : renameat(AT_FDCWD, from, AT_FDCWD, to);
}

int fchown(int descriptor, uid_t owner, gid_t group)
{
    (void)descriptor, (void)owner, (void)group;
    return fail(ENOSYS);
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */
