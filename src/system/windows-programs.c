/* Starting our helpers on Windows. GLib's way would need a further program of its own, and would
 * open a console window for each layout of a graph. */
#include "system/win32.h"

#include <stdlib.h>
#include <string.h>

const char *mp_system_program_ending(void)
{
    return ".exe";
}

/* A program gets its arguments as one line. In it, backslashes are doubled only before a quote. */
static void append_quoted(GString *line, const char *argument)
{
    g_string_append(line, line->len ? " \"" : "\"");
    for (const char *p = argument; *p; p++) {
        char after_backslashes = p[strspn(p, "\\")];

        if (after_backslashes == '"' || after_backslashes == '\0')
            g_string_append_c(line, '\\');
        g_string_append_c(line, *p);
    }
    g_string_append_c(line, '"');
}

/* Windows kills what is in this job when we die, however that happens. */
static gpointer new_job(gpointer data G_GNUC_UNUSED)
{
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {.BasicLimitInformation.LimitFlags =
                                                       JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE};
    HANDLE job = CreateJobObjectW(NULL, NULL);

    SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    return job;
}

typedef struct {
    HANDLE input, output, errors;
} Streams;

/* Gives the process; or NULL, and sets errno. */
static HANDLE start(const char *helper, char **argv, DWORD flags, Streams streams)
{
    static GOnce job = G_ONCE_INIT;
    g_autoptr(GString) line = g_string_new(NULL);

    for (; *argv; argv++)
        append_quoted(line, *argv);

    g_autofree wchar_t *wide_helper = mp_wide(helper);
    g_autofree wchar_t *wide_line = mp_wide(line->str);
    STARTUPINFOW startup = {.cb = sizeof startup,
                            .dwFlags = STARTF_USESTDHANDLES | STARTF_FORCEOFFFEEDBACK,
                            .hStdInput = streams.input,
                            .hStdOutput = streams.output,
                            .hStdError = streams.errors};
    PROCESS_INFORMATION started;
    if (!CreateProcessW(wide_helper, wide_line, NULL, NULL, true, flags | CREATE_SUSPENDED, NULL,
                        NULL, &startup, &started)) {
        errno = mp_errno_of(GetLastError());
        return NULL;
    }
    AssignProcessToJobObject(g_once(&job, new_job, NULL), started.hProcess);
    ResumeThread(started.hThread);
    CloseHandle(started.hThread);
    return started.hProcess;
}

static HANDLE inheritable(HANDLE handle)
{
    SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    return handle;
}

/* A process cannot become another, so this one waits. */
void mp_system_hand_over(const char *helper, char **argv)
{
    Streams streams = {inheritable(GetStdHandle(STD_INPUT_HANDLE)),
                       inheritable(GetStdHandle(STD_OUTPUT_HANDLE)),
                       inheritable(GetStdHandle(STD_ERROR_HANDLE))};
    HANDLE process = start(helper, argv, 0, streams);
    DWORD status = 0;

    if (!process)
        return;
    WaitForSingleObject(process, INFINITE);
    GetExitCodeProcess(process, &status);
    exit((int)status);
}

/* A file that goes when its last handle is closed. Unlike a pipe, it never makes a writer wait. */
static HANDLE new_scratch_file(void)
{
    g_autofree char *name = g_uuid_string_random();
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), name, NULL);
    g_autofree wchar_t *wide = mp_wide(path);

    return inheritable(CreateFileW(wide, GENERIC_READ | GENERIC_WRITE, 0, NULL, CREATE_NEW,
                                   FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE, NULL));
}

static bool fill(HANDLE file, const char *text)
{
    DWORD written = 0;

    return WriteFile(file, text, (DWORD)strlen(text), &written, NULL) &&
           SetFilePointer(file, 0, NULL, FILE_BEGIN) == 0;
}

static char *contents_of(HANDLE file)
{
    GString *contents = g_string_new(NULL);
    char block[16384];
    DWORD length = 0;

    SetFilePointer(file, 0, NULL, FILE_BEGIN);
    while (ReadFile(file, block, sizeof block, &length, NULL) && length)
        g_string_append_len(contents, block, length);
    return g_string_free(contents, false);
}

char *mp_system_ask_helper(const char *helper, const char *request, bool (*gives_up)(gpointer data),
                           gpointer data)
{
    enum { POLL_MS = 10 };
    Streams streams = {new_scratch_file(), new_scratch_file(), NULL};
    HANDLE process =
        streams.output != INVALID_HANDLE_VALUE && fill(streams.input, request)
            ? start(helper, (char *[]){(char *)helper, NULL}, DETACHED_PROCESS, streams)
            : NULL;
    char *answer = NULL;

    if (process) {
        while (WaitForSingleObject(process, POLL_MS) == WAIT_TIMEOUT)
            if (gives_up(data))
                TerminateProcess(process, EXIT_FAILURE);
        CloseHandle(process);
        answer = contents_of(streams.output);
    }
    CloseHandle(streams.input);
    CloseHandle(streams.output);
    return answer;
}

/* It needs no alarm, as the job ends it with its caller. If it crashes, no dialog must wait. */
void mp_system_prepare_helper(guint orphan_seconds G_GNUC_UNUSED)
{
    mp_system_prepare_process();
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
}
