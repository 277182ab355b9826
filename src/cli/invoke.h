/* Running a command, in matchpoint-cli or in its helper for exports. */
#pragma once

#include "cli/cli.h"

/* `argv` starts with the command's name. */
MpExit mp_cli_invoke(const MpCliCommand *command, char **argv);

/* Does the work with the output set up, and gives the status to exit with. */
int mp_cli_main(MpExit (*work)(char **argv), char **argv);
