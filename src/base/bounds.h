/* The limits that keep all work finite, and the ways in which work can end. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum {
    MP_MAX_SIZE = 6000000,  /* nodes in a term */
    MP_MAX_DEPTH = 120000,  /* nesting, where thread.c gets the stacks that it asks for */
    MP_MAX_ARITY = 100000,  /* symbols in one binder */
    MP_MAX_FREE = 3000000,  /* free symbols of a term, and so the highest free index */
    MP_MAX_TRACE = 1000000, /* steps in the trace of a history */
    MP_DEFAULT_STEPS = 1000000,
    MP_DEFAULT_TERMS = 200000,
};

#define MP_NONE G_MAXUINT32

extern gint mp_deepest_nesting;

/* MP_MAX_DEPTH, or less where stacks are short. */
static inline guint32 mp_nesting_limit(void)
{
    return (guint32)__atomic_load_n(&mp_deepest_nesting, __ATOMIC_RELAXED);
}

typedef enum {
    MP_GOES_ON,
    MP_END_DONE, /* a normal form, a complete graph, or what a search looked for */
    MP_END_CYCLE,
    MP_END_EXHAUSTED, /* a search saw every term and did not find it */
    MP_END_BREAKPOINT,
    MP_END_CANCELLED,
    MP_END_STEP_LIMIT,
    MP_END_TRACE_LIMIT,
    MP_END_TERM_LIMIT,
    MP_END_SIZE_LIMIT,
    MP_END_DEPTH_LIMIT,
    MP_END_MEMORY_LIMIT,
    MP_END_WORK_LIMIT,
} MpEnd;

/* Shared by long work and the thread that watches it. NULL is work that nobody watches. */
typedef struct {
    gint cancelled;
    gint progress;
    /* If set, the worker's own count of work, and where that cancels it. */
    const guint64 *work_done;
    guint64 work_until;
} MpWatch;

static inline bool mp_watch_cancelled(const MpWatch *watch)
{
    return watch && (__atomic_load_n(&watch->cancelled, __ATOMIC_RELAXED) ||
                     (watch->work_done && *watch->work_done > watch->work_until));
}

static inline void mp_watch_report(MpWatch *watch, guint64 progress)
{
    if (watch)
        __atomic_store_n(&watch->progress, (gint)MIN(progress, G_MAXINT), __ATOMIC_RELAXED);
}

static inline gint mp_watch_progress(const MpWatch *watch)
{
    return watch ? __atomic_load_n(&watch->progress, __ATOMIC_RELAXED) : 0;
}
