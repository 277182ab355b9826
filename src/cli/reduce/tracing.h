/* `reduce --trace` */
#pragma once

#include "cli/cli.h"

/* Goes on with a run and prints it, up to `most` moves and while the trace has room. Gives
 * MP_GOES_ON unless the run has ended. `json` is NULL for text. */
MpEnd mp_cli_trace(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded, MpRun *run,
                   guint64 most);
