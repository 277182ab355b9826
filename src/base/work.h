/* A count of the work that a thread has done. A search is bounded by it, and so ends soon however
 * large its terms grow, and at the same place on any machine. */
#pragma once

#include <glib.h>

/* A unit is about the cost of building one node of a term. */
extern _Thread_local guint64 mp_work_done;

static inline void mp_work_add(guint64 units)
{
    mp_work_done += units;
}

/* What a search may use. */
typedef struct {
    guint32 terms;
    guint64 work;
} MpAllowance;

/* That many terms, and about a second's work for each MP_DEFAULT_TERMS of them, or for fewer. */
MpAllowance mp_allowance(guint32 terms);
