/* matchpoint-export: what matchpoint-cli turns into for `export`. It gets the same arguments, after
 * the path of that program. */
#include "base/installation.h"
#include "cli/invoke.h"

static MpExit export(int argc, char **argv)
{
    return mp_cli_invoke(&mp_export_command, argc - 1, argv + 1);
}

int main(int argc, char **argv)
{
    if (argc < 2)
        return MP_EXIT_BAD_INPUT;
    mp_init_helper(argv[0]);
    return mp_cli_main(export, argc, argv);
}
