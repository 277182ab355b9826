#include "base/installation.h"

#include "system/system.h"

#include <glib/gi18n-lib.h>
#include <locale.h>
#include <string.h>

static char *own_program;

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
    g_autofree char *file = g_strconcat(name, mp_system_program_ending(), NULL);
    g_autofree char *installed = g_build_filename(MP_HELPERDIR_FROM_BINDIR, file, NULL);

    return mp_find_own_file(file, installed);
}

/* All our text is UTF-8, and printf would put the locale's separators into it as they are. Jansson
 * takes the decimal point to be one byte. */
static void set_locale(void)
{
    (void)setlocale(LC_ALL, "");
    if (!g_utf8_validate(localeconv()->thousands_sep, -1, NULL) ||
        strlen(localeconv()->decimal_point) != 1)
        (void)setlocale(LC_NUMERIC, "C");
}

/* Takes over the path, which is NULL if it is not known. */
static void init_as(char *program)
{
    own_program = program;

    g_autofree char *translations = mp_find_own_file("po", MP_LOCALEDIR_FROM_BINDIR);
    set_locale();
    mp_system_bind_translations(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    mp_system_prepare_process();
}

void mp_use_bundled_translations(const char *domain)
{
    g_autofree char *folder = mp_find_own_file("po", MP_LOCALEDIR_FROM_BINDIR);

    for (const char *const *language = g_get_language_names(); *language; language++) {
        g_autofree char *file =
            g_strdup_printf("%s/%s/LC_MESSAGES/%s.mo", folder, *language, domain);

        if (g_file_test(file, G_FILE_TEST_EXISTS))
            mp_system_bind_translations(domain, folder);
    }
}

void mp_init_process(const char *invoked_as)
{
    init_as(mp_system_program_path(invoked_as ? invoked_as : ""));
}

void mp_init_helper(const char *program)
{
    init_as(g_strdup(program));
}
