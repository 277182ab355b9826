/* `reduce --tree`: prints the tree of the calls that a run made. */
#pragma once

#include "cli/terms.h"

/* Of the first `calls` calls that the order makes. In JSON it is the member `tree`. */
void mp_cli_print_calls(const MpCli *cli, MpJsonWriter *json, MpCliSubject subject,
                        MpCallOrder order, guint64 calls);
