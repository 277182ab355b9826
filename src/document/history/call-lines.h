/* Finding the calls in a trace of steps.
 *
 * At each step the call that would begin with it is planned. If the trace goes on with just those
 * steps, they are a line; if not, the step is plain, and the next one is tried. Each line is also
 * recorded in the graph by calls, whose terms are rolled. So the real term and its rolled form are
 * reduced side by side (rolled-pair.h). */
#pragma once

#include "document/history/reading.h"

/* The `begin` and the `read` of the level by calls. */
void mp_call_lines_begin(MpReading *reading);
void mp_call_lines_read(MpReading *reading);
