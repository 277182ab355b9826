/* Puts explanations into words. */
#pragma once

#include "tutor/explain.h"
#include "tutor/prose.h"

/* With `abbreviates`, the excerpts of a large term show definitions and cases as it does.
 * `style` may hold MP_PRINT_CLASSIC. */
MpProse *mp_narrate(const MpExplanation *explanation, bool abbreviates, guint style);

/* One sentence on why a match waits. */
char *mp_wait_sentence(const MpExplanation *explanation);
