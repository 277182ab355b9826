/* What the files for Windows share. */
#pragma once

#include "system/system.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <errno.h>
#include <io.h>

/* Windows wants its texts in UTF-16. Its functions refuse the NULL that bad UTF-8 gives. */
static inline wchar_t *mp_wide(const char *text)
{
    return g_utf8_to_utf16(text, -1, NULL, NULL, NULL);
}

static inline HANDLE mp_handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor);
}

static inline bool mp_is_console(FILE *stream)
{
    DWORD mode = 0;

    return _isatty(_fileno(stream)) && GetConsoleMode(mp_handle_of(_fileno(stream)), &mode);
}

/* The nearest value of errno to an error of Windows. */
static inline int mp_errno_of(DWORD error)
{
    switch (error) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
        return ENOENT;
    case ERROR_ACCESS_DENIED:
        return EACCES;
    case ERROR_SHARING_VIOLATION:
        return EBUSY;
    case ERROR_DISK_FULL:
        return ENOSPC;
    case ERROR_INVALID_NAME:
        return EINVAL;
    default:
        return EIO;
    }
}
