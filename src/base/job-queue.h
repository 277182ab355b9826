/* A queue runs jobs one after another off the UI thread, on a deep stack. It is used from the UI
 * thread only. */
#pragma once

#include "base/bounds.h"

typedef struct MpJobQueue MpJobQueue;

typedef struct {
    void (*work)(gpointer job, MpWatch *watch);
    void (*done)(gpointer job,
                 gpointer owner); /* back on the UI thread, unless the job was dropped */
    GDestroyNotify free;          /* on any thread */
    void (*prepare)(gpointer job,
                    gpointer owner); /* on the UI thread, as its turn comes; or NULL */
} MpJobClass;

MpJobQueue *mp_job_queue_new(gpointer owner);

/* The same, but its results wait until the UI thread has nothing else to do, such as a frame. */
MpJobQueue *mp_job_queue_new_patient(gpointer owner);

/* Drops all its jobs. The owner is not called again. */
void mp_job_queue_close(MpJobQueue *queue);

/* Takes over the job. */
void mp_job_queue_push(MpJobQueue *queue, const MpJobClass *class, gpointer job);

/* Drops the jobs that wait, and cancels and drops the one that runs. */
void mp_job_queue_drop_all(MpJobQueue *queue);

/* Whether a job that will be delivered is waiting or running. */
bool mp_job_queue_has_live_job(const MpJobQueue *queue);

/* Whether a job of any queue is waiting, running or not yet delivered. A dropped job counts until
 * its work has stopped. */
bool mp_any_job_under_way(void);

/* Calls `free` on `data`, unless that is NULL, off this thread: freeing a huge term takes a while.
 */
void mp_discard(gpointer data, GDestroyNotify free);

/* Stores `value` in the pointer variable, and discards what was there. */
#define MP_SWAP_IN(variable, value, free)                                                          \
    do {                                                                                           \
        gpointer replaced = (variable);                                                            \
        (variable) = (value);                                                                      \
        mp_discard(replaced, (GDestroyNotify)(free));                                              \
    } while (0)
