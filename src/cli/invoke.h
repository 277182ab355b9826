/* Running a command, in matchpoint-cli or in one of its helpers. */
#pragma once

#include "cli/cli.h"

/* `argv` starts with the command's name. */
MpExit mp_cli_invoke(const MpCliCommand *command, char **argv);

/* Does the work with the output set up, and gives the status to exit with. */
int mp_cli_main(MpExit (*work)(char **argv), char **argv);

/* All of main() for a helper. It gets the arguments of matchpoint-cli, after the path of that. */
int mp_cli_helper_main(const MpCliCommand *command, int argc, char **argv);
