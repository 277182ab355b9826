/* The process on Windows: its arguments, console, threads and memory. */
#include "system/win32.h"

#include <fcntl.h>
#include <libintl.h>
#include <process.h>
#include <string.h>

/* The bundle brings its fonts, and Pango finds them only through Fontconfig. */
static void use_bundled_fonts(void)
{
    g_autofree char *prefix = g_win32_get_package_installation_directory_of_module(NULL);
    g_autofree char *rules = g_build_filename(prefix, "etc", "fonts", "fonts.conf", NULL);

    if (prefix && g_file_test(rules, G_FILE_TEST_EXISTS)) {
        g_setenv("FONTCONFIG_FILE", rules, true);
        g_setenv("PANGOCAIRO_BACKEND", "fc", true);
    }
}

void mp_system_prepare_process(void)
{
    /* The bytes are then the same as on other systems, with no \r added or taken away. */
    FILE *streams[] = {stdin, stdout, stderr};
    for (gsize i = 0; i < G_N_ELEMENTS(streams); i++)
        if (_fileno(streams[i]) >= 0)
            _setmode(_fileno(streams[i]), _O_BINARY);

    /* GLib would start a message bus of its own, which nothing here would talk to. */
    g_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", true);
    use_bundled_fonts();
}

/* Those of main() have lost every letter that the system's code page lacks. */
char **mp_system_arguments(char **argv G_GNUC_UNUSED)
{
    return g_win32_get_command_line();
}

/* Adds what exists of `found` followed by `rest`, in which any part may have wildcards. */
static void add_matches(const char *found, const char *rest, GPtrArray *paths)
{
    if (!strpbrk(rest, "*?")) {
        g_autofree char *path = g_strconcat(found, rest, NULL);

        if (g_file_test(path, G_FILE_TEST_EXISTS))
            g_ptr_array_add(paths, g_steal_pointer(&path));
        return;
    }

    /* The first part that has a wildcard goes from `start` to `end`. */
    const char *start = strpbrk(rest, "*?");
    const char *end = start + strcspn(start, "/\\");
    while (start > rest && !strchr("/\\:", start[-1]))
        start--;

    g_autofree char *folder = g_strdup_printf("%s%.*s", found, (int)(start - rest), rest);
    g_autofree char *pattern = g_utf8_casefold(start, end - start);
    g_autoptr(GDir) entries = g_dir_open(*folder ? folder : ".", 0, NULL);
    for (const char *name = NULL; entries && (name = g_dir_read_name(entries));) {
        g_autofree char *folded = g_utf8_casefold(name, -1);
        g_autofree char *path = g_strconcat(folder, name, NULL);

        if (g_pattern_match_simple(pattern, folded))
            add_matches(path, end, paths);
    }
}

static gint by_name(gconstpointer first, gconstpointer second)
{
    return strcmp(*(char *const *)first, *(char *const *)second);
}

/* Neither cmd nor PowerShell expands them for a program. */
void mp_system_expand_wildcards(const char *argument, GPtrArray *paths)
{
    GPtrArray *matches = g_ptr_array_new();

    add_matches("", argument, matches);
    if (!matches->len)
        g_ptr_array_add(matches, g_strdup(argument));
    g_ptr_array_sort(matches, by_name);
    g_ptr_array_extend_and_steal(paths, matches);
}

char *mp_system_program_path(const char *invoked_as G_GNUC_UNUSED)
{
    enum { LONGEST_PATH = 32768 };
    g_autofree wchar_t *path = g_new(wchar_t, LONGEST_PATH);

    return GetModuleFileNameW(NULL, path, LONGEST_PATH)
               ? g_utf16_to_utf8(path, -1, NULL, NULL, NULL)
               : NULL;
}

void mp_system_bind_translations(const char *domain, const char *folder)
{
    g_autofree wchar_t *wide = mp_wide(folder);

    wbindtextdomain(domain, wide);
}

/* A console would read bytes in its own code page, so it is given UTF-16, a little at a time. */
void mp_system_print(FILE *stream, const char *text, gsize length)
{
    enum { MOST_AT_ONCE = 8192 };

    if (!mp_is_console(stream)) {
        (void)fwrite(text, 1, length, stream);
        return;
    }

    g_autofree char *valid = g_utf8_make_valid(text, (gssize)length);
    g_autofree wchar_t *wide = mp_wide(valid);
    const wchar_t *unwritten = wide;
    for (gsize left = wcslen(wide); left;) {
        DWORD written = 0;

        if (!WriteConsoleW(mp_handle_of(_fileno(stream)), unwritten, (DWORD)MIN(left, MOST_AT_ONCE),
                           &written, NULL))
            return;
        unwritten += written;
        left -= written;
    }
}

bool mp_system_has_terminal(void)
{
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;

    return GetConsoleMode(console, &mode) &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

/* OpenGL is missing or faulty over remote desktops and in many virtual machines. */
bool mp_system_draws_with_graphics_card(void)
{
    return false;
}

bool mp_system_has_command_key(void)
{
    return false;
}

typedef struct {
    GThreadFunc work;
    gpointer data;
} Start;

static unsigned __stdcall start_thread(gpointer data)
{
    g_autofree Start *start = data;

    start->work(start->data);
    return 0;
}

bool mp_system_run_thread(gsize stack_bytes, GThreadFunc work, gpointer data, bool waits)
{
    Start *start = g_memdup2(&(Start){work, data}, sizeof(Start));
    HANDLE thread = (HANDLE)_beginthreadex(NULL, (unsigned)stack_bytes, start_thread, start,
                                           STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);

    if (!thread) {
        g_free(start);
        return false;
    }
    if (waits)
        WaitForSingleObject(thread, INFINITE);
    CloseHandle(thread);
    return true;
}

/* The linker has written it into the program's header. */
gsize mp_system_main_stack(void)
{
    const IMAGE_DOS_HEADER *program = (gconstpointer)GetModuleHandleW(NULL);
    const IMAGE_NT_HEADERS *header = (gconstpointer)((const char *)program + program->e_lfanew);

    return header->OptionalHeader.SizeOfStackReserve;
}

gsize mp_system_address_space(void)
{
    return G_MAXSIZE;
}

gpointer mp_system_map_pages(gsize bytes)
{
    return VirtualAlloc(NULL, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

void mp_system_unmap_pages(gpointer pages, gsize bytes G_GNUC_UNUSED)
{
    VirtualFree(pages, 0, MEM_RELEASE);
}

/* Windows cannot move a mapping. */
gpointer mp_system_extend_pages(gpointer pages G_GNUC_UNUSED, gsize old_bytes G_GNUC_UNUSED,
                                gsize bytes G_GNUC_UNUSED)
{
    return NULL;
}
