/* From the positions that options give to redexes. */
#pragma once

#include "cli/terms.h"
#include "core/confluence/tiling.h"

/* The place of the redex at a position; or MP_NONE, after printing why there is none. */
MpPlace mp_cli_redex_at(const MpLoadedTerm *loaded, const MpTerm *term, const char *position);

/* The tiling of --left and --right. If there is none, this prints why and sets `status`. */
MpTiling *mp_cli_tile(MpCli *cli, MpCliSubject subject, MpExit *status);
