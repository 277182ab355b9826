/* Step Out: runs until a call has returned, and says with what. */
#pragma once

#include "document/history/running.h"

/* At a breakpoint the call is the one that the run stopped at. Elsewhere it is the innermost one
 * whose result the next call is part of. A call has returned once the order has nothing more to do
 * in its result, which in a lazy order may be long before that is a normal form.
 *
 * `sentence` is set if the call returned, or if there is no such call. */
MpOutcome mp_run_until_return(MpTermHistory *history, MpRunRequest request, MpWatch *watch,
                              char **sentence);
