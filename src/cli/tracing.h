/* `reduce --trace`: these go on with a run and print it, up to `most` rounds or calls and while the
 * trace has room. They give MP_GOES_ON unless the run has ended. */
#pragma once

#include "cli/cli.h"
#include "core/calls/call-run.h"

MpEnd mp_cli_trace_rounds(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                          MpRun *run, guint64 most);
MpEnd mp_cli_trace_calls(const MpCli *cli, MpJsonWriter *json, const MpLoadedTerm *loaded,
                         MpRun *run, guint64 most);
