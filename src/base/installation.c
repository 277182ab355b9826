#include "base/installation.h"

#include "base/memory.h"

#include <glib/gi18n-lib.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#ifdef MP_HAVE_MALLOPT
#include <malloc.h>
#endif

static char *own_program;

static char *locate_program(const char *invoked_as)
{
#ifdef MP_HAVE_PROC_SELF_EXE
    char *known = g_file_read_link("/proc/self/exe", NULL);

    if (known)
        return known;
#endif
    g_autofree char *found = g_find_program_in_path(invoked_as);
    char *resolved = found ? realpath(found, NULL) : NULL;
    return resolved ? resolved : g_build_filename(MP_BINDIR, "matchpoint", NULL);
}

const char *mp_own_program(void)
{
    return own_program ? own_program : MP_BINDIR "/matchpoint";
}

char *mp_find_own_file(const char *in_build_tree, const char *installed)
{
    g_autofree char *folder = g_path_get_dirname(mp_own_program());
    g_autofree char *marker = g_build_filename(folder, MP_BUILD_TREE_MARKER, NULL);

    return g_canonicalize_filename(
        g_file_test(marker, G_FILE_TEST_EXISTS) ? in_build_tree : installed, folder);
}

char *mp_find_helper(const char *name)
{
    g_autofree char *installed = g_build_filename(MP_HELPERDIR_FROM_BINDIR, name, NULL);

    return mp_find_own_file(name, installed);
}

/* All our text is UTF-8, and printf would put the locale's separators into it as they are. */
static void set_locale(void)
{
    (void)setlocale(LC_ALL, "");
    if (!g_utf8_validate(localeconv()->thousands_sep, -1, NULL) ||
        !g_utf8_validate(localeconv()->decimal_point, -1, NULL))
        (void)setlocale(LC_NUMERIC, "C");
}

/* Takes over the path. */
static void init_as(char *program)
{
    own_program = program;

    g_autofree char *translations = mp_find_own_file("po", MP_LOCALEDIR_FROM_BINDIR);
    set_locale();
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    (void)signal(SIGXFSZ, SIG_IGN);
#ifdef MP_HAVE_MALLOPT
    /* A worker's heap would otherwise grow by a single page for each system call. */
    mallopt(M_TOP_PAD, 8 << 20);
    mallopt(M_MMAP_THRESHOLD, 4 << 20);
    /* Each thread has a heap. Without fast bins, the nodes of a freed term merge and leave it. */
    mallopt(M_MXFAST, 0);
    /* Such a heap first reserves 128 MB. Where it cannot, every node would take a page. */
    if (mp_address_space() < (gsize)1 << 30)
        mallopt(M_ARENA_MAX, 1);
#endif
}

void mp_init_process(const char *invoked_as)
{
    init_as(locate_program(invoked_as ? invoked_as : ""));
}

void mp_init_helper(const char *program)
{
    init_as(g_strdup(program));
}
