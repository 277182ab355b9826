/* matchpoint-export: what matchpoint-cli turns into for `export`. It gets the same arguments, after
 * the path of that program. */
#include "base/installation.h"
#include "cli/invoke.h"
#include "system/system.h"

static MpExit export(char **argv)
{
    return mp_cli_invoke(&mp_export_command, argv + 1);
}

int main(int argc, char **argv)
{
    if (argc < 2)
        return MP_EXIT_BAD_INPUT;
    argv = mp_system_arguments(argv);
    mp_init_helper(argv[0]);
    return mp_cli_main(export, argv);
}
