#include "document/files.h"

#include "syntax/diagnostic.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <locale.h>
#include <malloc.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static void set_file_error(GError **error, bool writing, const char *path, const char *reason)
{
    g_autofree char *name = g_filename_display_name(path);

    g_set_error(error, MP_ERROR, MP_ERROR_FAILED,
                writing ? _("cannot write %s: %s") : _("cannot read %s: %s"), name, reason);
}

GBytes *mp_file_read(const char *path, gsize most, GError **error)
{
    bool is_input = g_str_equal(path, "-");
    FILE *file = is_input ? stdin : fopen(path, "rbe");
    g_autoptr(GString) contents = g_string_new(NULL);
    char block[16384];

    if (!file) {
        set_file_error(error, false, path, g_strerror(errno));
        return NULL;
    }
    while (contents->len <= most && !feof(file) && !ferror(file))
        g_string_append_len(contents, block, (gssize)fread(block, 1, sizeof block, file));

    int failure = ferror(file) ? errno : 0;
    if (!is_input)
        (void)fclose(file);
    if (failure || contents->len > most) {
        g_autofree char *too_long =
            g_strdup_printf(_("it is longer than the limit of %d MB"), (int)(most >> 20));
        set_file_error(error, false, path, failure ? g_strerror(failure) : too_long);
        return NULL;
    }
    return g_string_free_to_bytes(g_steal_pointer(&contents));
}

/* Returns errno's value, or 0. Closes the file. */
static int write_all(FILE *file, GBytes *contents, bool syncs)
{
    gsize length = 0;
    gconstpointer data = g_bytes_get_data(contents, &length);

    if (!file)
        return errno;

    bool written = (!length || fwrite(data, 1, length, file) == length) && fflush(file) == 0 &&
                   (!syncs || fsync(fileno(file)) == 0);
    int failure = written ? 0 : errno;
    return fclose(file) == 0 || failure ? failure : errno;
}

/* g_file_set_contents would do, but it forgets the file's mode, replaces a symbolic link, and
 * words its errors in terms of its temporary file. */
static int replace_file(const char *path, const GStatBuf *old, GBytes *contents)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".matchpoint-XXXXXX", NULL);

    if (old && g_access(path, W_OK) != 0)
        return errno;

    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return errno;
    if (old)
        fchmod(descriptor, old->st_mode & 07777);

    int failure = write_all(fdopen(descriptor, "wb"), contents, true);
    if (!failure && g_rename(temporary, path) != 0)
        failure = errno;
    if (failure)
        g_unlink(temporary);
    return failure;
}

bool mp_file_write(const char *path, GBytes *contents, GError **error)
{
    g_autofree char *resolved = realpath(path, NULL);
    GStatBuf old;
    bool exists = g_stat(path, &old) == 0;
    int failure = exists && !S_ISREG(old.st_mode)
                      ? write_all(fopen(path, "wbe"), contents, false)
                      : replace_file(resolved ? resolved : path, exists ? &old : NULL, contents);

    if (failure)
        set_file_error(error, true, path, g_strerror(failure));
    return !failure;
}

char *mp_find_own_file(const char *in_build_tree, const char *installed)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    g_autofree char *folder = program ? g_path_get_dirname(program) : g_strdup(MP_BINDIR);
    g_autofree char *built = g_build_filename(folder, in_build_tree, NULL);

    return g_file_test(built, G_FILE_TEST_EXISTS) ? g_steal_pointer(&built)
                                                  : g_canonicalize_filename(installed, folder);
}

void mp_init_process(void)
{
    g_autofree char *translations = mp_find_own_file("po", MP_LOCALEDIR_FROM_BINDIR);

    (void)setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    (void)signal(SIGXFSZ, SIG_IGN);
#ifdef __GLIBC__
    /* A worker's heap would otherwise grow by a single page for each system call. */
    mallopt(M_TOP_PAD, 8 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    /* Each thread has a heap. Without fast bins, the nodes of a freed term merge and leave it. */
    mallopt(M_MXFAST, 0);
#endif
}
