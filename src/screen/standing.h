/* Where the user stands, in the words of the status bar. */
#pragma once

#include "document/debugger/current-term.h"

/* As in "Step 3 · 2 redexes" or "After 1 call · 2 calls can be made". */
char *mp_describe_standing(const MpCurrentTerm *current);
