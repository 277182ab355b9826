#include "cli/cli.h"
#include "drills/drills.h"

#include <glib/gi18n-lib.h>

enum { MOST_DRILLS = 10000 };

static char *seed, *kind_names;
static gint64 count = 10;
static gboolean answers;

static void refuse_kind(const char *name)
{
    g_autoptr(GString) names = g_string_new(NULL);

    for (guint i = 0; i < MP_DRILL_KIND_COUNT; i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "", mp_drill_kinds[i].name);
    mp_cli_fail(_("%s cannot be “%s”; choose from: %s"), "--kinds", name, names->str);
}

/* In the order of the table, so that the order in which they are named changes nothing. */
static bool choose_kinds(GPtrArray *kinds)
{
    g_auto(GStrv) names = g_strsplit(kind_names ? kind_names : "", ",", -1);

    for (GStrv name = names; *name; name++)
        if (!mp_drill_kind_named(g_strstrip(*name))) {
            refuse_kind(*name);
            return false;
        }
    for (guint i = 0; i < MP_DRILL_KIND_COUNT; i++)
        if (!*names || g_strv_contains((const char *const *)names, mp_drill_kinds[i].name))
            g_ptr_array_add(kinds, (gpointer)&mp_drill_kinds[i]);
    return true;
}

static MpExit run(MpCli *cli)
{
    g_autoptr(GPtrArray) kinds = g_ptr_array_new();

    if (cli->operands->len)
        return mp_cli_fail(_("`drill` reads no input; give its seed as --seed TEXT"));
    if (!seed)
        return mp_cli_fail(
            _("`drill` needs --seed TEXT; any text will do, such as a student’s name"));
    if (cli->json || cli->classic || cli->uses)
        return mp_cli_fail(_("`drill` prints a sheet, and takes no --json, --classic or --use"));
    if (count < 1 || count > MOST_DRILLS)
        return mp_cli_fail(_("%s must be from %d to %d"), "--count", 1, MOST_DRILLS);
    if (!choose_kinds(kinds))
        return MP_EXIT_BAD_INPUT;

    /* macOS and Windows can spell one accented letter in different ways. */
    g_autofree char *composed = g_utf8_normalize(seed, -1, G_NORMALIZE_NFC);
    mp_cli_print("%s", mp_drill_declarations());
    for (guint number = 1; number <= count; number++) {
        g_autoptr(MpDrill) drill = mp_drill_new(composed ? composed : seed, number,
                                                (const MpDrillKind **)kinds->pdata, kinds->len);
        g_autofree char *text = mp_drill_text(drill, answers);

        mp_cli_print("\n%s", text);
    }
    return MP_EXIT_DONE;
}

static const GOptionEntry options[] = {
    {"seed", 0, 0, G_OPTION_ARG_FILENAME, &seed, N_("The same TEXT always gives the same sheet"),
     N_("TEXT")},
    {"count", 0, 0, G_OPTION_ARG_INT64, &count, N_("Make N exercises (10)"), "N"},
    {"kinds", 0, 0, G_OPTION_ARG_FILENAME, &kind_names,
     N_("Only these, with commas between them: indices, names, variables, matchables, match, up, "
        "up^, down, down^, substitute, step, join"),
     N_("KINDS")},
    {"answers", 0, 0, G_OPTION_ARG_NONE, &answers, N_("Print the sheet solved"), NULL},
    {0},
};

const MpCliCommand mp_drill_command = {"drill", NULL,  N_("Print a sheet of fresh exercises"),
                                       options, false, run};
