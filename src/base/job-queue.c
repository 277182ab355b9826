#include "base/job-queue.h"

#include "base/thread.h"

typedef struct {
    MpJobQueue *queue;
    const MpJobClass *class;
    gpointer job;
    MpWatch watch;
} Ticket;

struct MpJobQueue {
    gpointer owner;
    int priority;   /* of its deliveries */
    GQueue waiting; /* Ticket */
    Ticket *running;
};

typedef struct {
    gpointer data;
    GDestroyNotify free;
} Refuse;

static guint running_jobs; /* in all queues, closed ones too */

static void dispose_of(gpointer item, gpointer data G_GNUC_UNUSED)
{
    g_autofree Refuse *refuse = item;

    refuse->free(refuse->data);
}

void mp_discard(gpointer data, GDestroyNotify free)
{
    static GThreadPool *bin;

    if (g_once_init_enter(&bin))
        g_once_init_leave(&bin, g_thread_pool_new(dispose_of, NULL, 1, true, NULL));
    if (data)
        g_thread_pool_push(bin, g_memdup2(&(Refuse){data, free}, sizeof(Refuse)), NULL);
}

static void free_ticket(gpointer data)
{
    g_autofree Ticket *ticket = data;

    mp_discard(ticket->job, ticket->class->free);
}

static void start_next(MpJobQueue *queue);

static gboolean deliver(gpointer data)
{
    Ticket *ticket = data;
    MpJobQueue *queue = ticket->queue;

    queue->running = NULL;
    running_jobs--;
    if (!mp_watch_cancelled(&ticket->watch) && ticket->class->done)
        ticket->class->done(ticket->job, queue->owner);
    free_ticket(ticket);
    start_next(queue);
    g_rc_box_release(queue);
    return G_SOURCE_REMOVE;
}

static gpointer work(gpointer data)
{
    Ticket *ticket = data;

    ticket->class->work(ticket->job, &ticket->watch);
    g_idle_add_full(ticket->queue->priority, deliver, ticket, NULL);
    return NULL;
}

static void start_next(MpJobQueue *queue)
{
    if (queue->running || g_queue_is_empty(&queue->waiting))
        return;
    queue->running = g_queue_pop_head(&queue->waiting);
    running_jobs++;
    queue->running->queue = g_rc_box_acquire(queue);
    if (queue->running->class->prepare)
        queue->running->class->prepare(queue->running->job, queue->owner);
    if (!mp_thread_start(work, queue->running))
        mp_thread_call(work, queue->running);
}

MpJobQueue *mp_job_queue_new(gpointer owner)
{
    MpJobQueue *queue = g_rc_box_new0(MpJobQueue);

    queue->owner = owner;
    queue->priority = G_PRIORITY_DEFAULT;
    return queue;
}

MpJobQueue *mp_job_queue_new_patient(gpointer owner)
{
    MpJobQueue *queue = mp_job_queue_new(owner);

    queue->priority = G_PRIORITY_DEFAULT_IDLE;
    return queue;
}

void mp_job_queue_close(MpJobQueue *queue)
{
    mp_job_queue_drop_all(queue);
    g_rc_box_release(queue);
}

void mp_job_queue_push(MpJobQueue *queue, const MpJobClass *class, gpointer job)
{
    g_queue_push_tail(&queue->waiting,
                      g_memdup2(&(Ticket){.class = class, .job = job}, sizeof(Ticket)));
    start_next(queue);
}

void mp_job_queue_drop_all(MpJobQueue *queue)
{
    g_queue_clear_full(&queue->waiting, free_ticket);
    if (queue->running)
        g_atomic_int_set(&queue->running->watch.cancelled, true);
}

bool mp_job_queue_has_live_job(const MpJobQueue *queue)
{
    return queue->waiting.length || (queue->running && !mp_watch_cancelled(&queue->running->watch));
}

/* A job waits only behind one that runs. */
bool mp_any_job_under_way(void)
{
    return running_jobs > 0;
}
