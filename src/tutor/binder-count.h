/* Reading an index: counting the binders on the way out from it. */
#pragma once

#include "tutor/prose.h"

/* An abstraction round the index. */
typedef struct {
    guint32 part;
    guint32 count; /* 1 for the nearest that counts, and so on; 0 if it does not count */
} MpPassed;

/* The MpPassed from the index out to its binder, or to the root if it is free. */
GArray *mp_count_binders(const MpOutline *outline, guint32 index);

/* The same in words. */
MpProse *mp_narrate_binder_count(const MpOutline *outline, guint32 index);
