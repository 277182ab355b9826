/* Matchpoint.exe, at the top of the zip file. It starts the real program, which has to be in bin
 * with its libraries, where it would be hard to find. */
#include <wchar.h>
#include <windows.h>

enum { LONGEST_PATH = 32768, CANNOT_START = 1 /* in launcher.rc */ };

static BOOL start_program(void)
{
    static wchar_t path[LONGEST_PATH];
    STARTUPINFOW startup = {.cb = sizeof startup};
    PROCESS_INFORMATION process;

    if (!GetModuleFileNameW(NULL, path, LONGEST_PATH))
        return FALSE;

    wchar_t *name = wcsrchr(path, L'\\') + 1;
    return wcscpy_s(name, (size_t)(path + LONGEST_PATH - name), L"bin\\matchpoint.exe") == 0 &&
           CreateProcessW(path, GetCommandLineW(), NULL, NULL, FALSE, 0, NULL, NULL, &startup,
                          &process);
}

int main(void)
{
    wchar_t message[256];

    if (start_program())
        return 0;
    LoadStringW(GetModuleHandleW(NULL), CANNOT_START, message, ARRAYSIZE(message));
    MessageBoxW(NULL, message, L"Matchpoint", MB_ICONERROR);
    return 1;
}
