/* Files on Windows. */
#include "system/win32.h"

#include <fcntl.h>
#include <share.h>
#include <string.h>
#include <sys/stat.h>

/* Windows says “permission denied” for a folder and for a file in use, too. */
int mp_system_open(const char *path, int flags, int mode)
{
    g_autofree wchar_t *wide = mp_wide(path);
    int descriptor = _wopen(wide, flags | _O_BINARY | _O_NOINHERIT, mode & (_S_IREAD | _S_IWRITE));
    int failure = errno;

    if (descriptor >= 0)
        return descriptor;
    if (GetLastError() == ERROR_SHARING_VIOLATION)
        failure = EBUSY;
    else if (g_file_test(path, G_FILE_TEST_IS_DIR))
        failure = EISDIR;
    errno = failure;
    return -1;
}

/* At a console, a line that starts with Ctrl+Z ends the input. */
gsize mp_system_read(FILE *stream, char *block, gsize size)
{
    enum { CTRL_Z = 26, MOST_BYTES_PER_UNIT = 3 };

    if (!mp_is_console(stream))
        return fread(block, 1, size, stream);

    DWORD room = (DWORD)(size / MOST_BYTES_PER_UNIT);
    g_autofree wchar_t *line = g_new(wchar_t, room);
    DWORD length = 0;
    if (!ReadConsoleW(mp_handle_of(_fileno(stream)), line, room, &length, NULL) || !length ||
        line[0] == CTRL_Z)
        return 0;
    return (gsize)WideCharToMultiByte(CP_UTF8, 0, line, (int)length, block, (int)size, NULL, NULL);
}

static bool describe(const char *path, BY_HANDLE_FILE_INFORMATION *facts)
{
    g_autofree wchar_t *wide = mp_wide(path);
    HANDLE file = CreateFileW(wide, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, 0, NULL);

    if (file == INVALID_HANDLE_VALUE)
        return false;

    bool described = GetFileInformationByHandle(file, facts);
    CloseHandle(file);
    return described;
}

bool mp_system_is_same_file(const char *first, const char *second)
{
    BY_HANDLE_FILE_INFORMATION a, b;

    return describe(first, &a) && describe(second, &b) &&
           a.dwVolumeSerialNumber == b.dwVolumeSerialNumber &&
           a.nFileIndexHigh == b.nFileIndexHigh && a.nFileIndexLow == b.nFileIndexLow;
}

/* ReplaceFile carries over the access list, the attributes and the streams, but not the links. */
bool mp_system_can_pass_for(int descriptor G_GNUC_UNUSED, const char *path)
{
    BY_HANDLE_FILE_INFORMATION facts;

    return describe(path, &facts) && facts.nNumberOfLinks <= 1;
}

/* Without a backup, a ReplaceFile that fails half-way would have deleted the old file. */
bool mp_system_replace(const char *replacement, const char *path)
{
    g_autofree char *backup_path = g_strconcat(replacement, ".old", NULL);
    g_autofree wchar_t *backup = mp_wide(backup_path);
    g_autofree wchar_t *from = mp_wide(replacement);
    g_autofree wchar_t *to = mp_wide(path);
    bool exists = GetFileAttributesW(to) != INVALID_FILE_ATTRIBUTES;

    if (exists ? ReplaceFileW(to, from, backup, REPLACEFILE_IGNORE_MERGE_ERRORS, NULL, NULL)
               : MoveFileExW(from, to, MOVEFILE_WRITE_THROUGH)) {
        DeleteFileW(backup);
        return true;
    }

    DWORD error = GetLastError();
    MoveFileExW(backup, to, 0);
    errno = mp_errno_of(error);
    return false;
}

/* An open file cannot be removed, so this one removes itself when it is closed. */
int mp_system_lock(const char *path)
{
    g_autofree wchar_t *wide = mp_wide(path);

    return _wsopen(wide, _O_RDWR | _O_CREAT | _O_NOINHERIT | _O_TEMPORARY, _SH_DENYRW,
                   _S_IREAD | _S_IWRITE);
}
