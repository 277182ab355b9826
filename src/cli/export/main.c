/* matchpoint-export: what matchpoint-cli turns into for `export`. */
#include "cli/invoke.h"

int main(int argc, char **argv)
{
    return mp_cli_helper_main(&mp_export_command, argc, argv);
}
