/* matchpoint-mark: what matchpoint-cli turns into for `mark`. */
#include "cli/invoke.h"

int main(int argc, char **argv)
{
    return mp_cli_helper_main(&mp_mark_command, argc, argv);
}
