#include "base/job-queue.h"

#include "base/thread.h"

typedef struct {
    MpLane *lane;
    const MpJobClass *class;
    gpointer job;
    MpWatch watch;

} Ticket;

struct MpLane {
    gpointer owner;
    GQueue waiting; /* Ticket */
    Ticket *running;
};

typedef struct {
    gpointer data;
    GDestroyNotify free;
} Refuse;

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

static void start_next(MpLane *lane);

static gboolean deliver(gpointer data)
{
    Ticket *ticket = data;
    MpLane *lane = ticket->lane;

    lane->running = NULL;
    if (!mp_watch_cancelled(&ticket->watch) && ticket->class->done)
        ticket->class->done(ticket->job, lane->owner);
    free_ticket(ticket);
    start_next(lane);
    g_rc_box_release(lane);
    return G_SOURCE_REMOVE;
}

static gpointer work(gpointer data)
{
    Ticket *ticket = data;

    ticket->class->work(ticket->job, &ticket->watch);
    g_idle_add_full(G_PRIORITY_DEFAULT, deliver, ticket, NULL);
    return NULL;
}

static void start_next(MpLane *lane)
{
    if (lane->running || g_queue_is_empty(&lane->waiting))
        return;
    lane->running = g_queue_pop_head(&lane->waiting);
    lane->running->lane = g_rc_box_acquire(lane);
    if (lane->running->class->prepare)
        lane->running->class->prepare(lane->running->job, lane->owner);
    if (!mp_thread_start(work, lane->running))
        mp_thread_call(work, lane->running);
}

MpLane *mp_lane_new(gpointer owner)
{
    MpLane *lane = g_rc_box_new0(MpLane);

    lane->owner = owner;
    return lane;
}

void mp_lane_close(MpLane *lane)
{
    mp_lane_drop_all(lane);
    g_rc_box_release(lane);
}

void mp_lane_push(MpLane *lane, const MpJobClass *class, gpointer job)
{
    g_queue_push_tail(&lane->waiting,
                      g_memdup2(&(Ticket){.class = class, .job = job}, sizeof(Ticket)));
    start_next(lane);
}

void mp_lane_drop_all(MpLane *lane)
{
    g_queue_clear_full(&lane->waiting, free_ticket);
    if (lane->running)
        g_atomic_int_set(&lane->running->watch.cancelled, true);
}

bool mp_lane_has_live_job(const MpLane *lane)
{
    return lane->waiting.length || (lane->running && !mp_watch_cancelled(&lane->running->watch));
}
