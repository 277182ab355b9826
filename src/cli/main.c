#include "base/installation.h"
#include "cli/invoke.h"
#include "system/system.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

/* These have no `run` here. Each is a helper of its own, matchpoint-NAME, as loading the libraries
 * that unzip or draw would take most of the time of any other command. */
static const MpCliCommand mark_command = {.name = "mark", .summary = MP_MARK_SUMMARY};
static const MpCliCommand export_command = {.name = "export", .summary = MP_EXPORT_SUMMARY};

static const MpCliCommand *const commands[] = {
    &mp_show_command,  &mp_step_command,  &mp_reduce_command, &mp_graph_command, &mp_join_command,
    &mp_equal_command, &mp_check_command, &mark_command,      &mp_drill_command, &export_command,
};

static void print_usage(void)
{
    mp_cli_print("%s\n\n", _("Usage: matchpoint-cli COMMAND [OPTION…]"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        mp_cli_print("  %-7s %s\n", commands[i]->name, _(commands[i]->summary));
    mp_cli_print("\n%s\n",
                 _("INPUT is a .ppc or .ppctrace file, - for standard input, or -e TEXT.\n"
                   "For the options of a command: matchpoint-cli COMMAND --help"));
}

static MpExit hand_over(char **argv)
{
    g_autofree char *name = g_strconcat("matchpoint-", argv[1], NULL);
    g_autofree char *helper = mp_find_helper(name);

    argv[0] = (char *)mp_own_program();
    mp_system_hand_over(helper, argv);
    return mp_cli_fail(_("cannot start %s: %s"), helper, g_strerror(errno));
}

static MpExit dispatch(char **argv)
{
    const char *name = argv[0] ? argv[1] : NULL;

    if (!name)
        return mp_cli_fail(_("a command is missing; see matchpoint-cli --help"));
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(name, commands[i]->name))
            return commands[i]->run ? mp_cli_invoke(commands[i], argv + 1) : hand_over(argv);

    if (g_str_equal(name, "--version"))
        mp_cli_print("matchpoint-cli %s\n", MP_VERSION);
    else if (g_str_equal(name, "--help") || g_str_equal(name, "-h") || g_str_equal(name, "help"))
        print_usage();
    else
        return mp_cli_fail(_("there is no command “%s”; see matchpoint-cli --help"), name);
    return MP_EXIT_DONE;
}

int main(int argc G_GNUC_UNUSED, char **argv)
{
    argv = mp_system_arguments(argv);
    mp_init_process(argv[0]);
    return mp_cli_main(dispatch, argv);
}
