/* Job queues under a crowd of jobs, some of which are dropped. */
#include "base/job-queue.h"

enum { QUEUES = 4, ROUNDS = 400 };

typedef struct {
    MpJobQueue *queue;
    guint pushed, delivered; /* the numbers of its last jobs */
    guint first_live;        /* the jobs before this one were dropped */
} Owner;

typedef struct {
    guint number, doubled;
    bool is_endless;
} Job;

static gint living_jobs;

static void work(gpointer data, MpWatch *watch)
{
    Job *job = data;

    while (job->is_endless && !mp_watch_cancelled(watch))
        g_thread_yield();
    job->doubled = 2 * job->number;
}

static void take_result(gpointer data, gpointer owner_data)
{
    const Job *job = data;
    Owner *owner = owner_data;

    g_assert_cmpuint(job->number, ==, MAX(owner->delivered + 1, owner->first_live));
    g_assert_cmpuint(job->doubled, ==, 2 * (guint64)job->number);
    owner->delivered = job->number;
}

static void free_job(gpointer job)
{
    g_free(job);
    g_atomic_int_add(&living_jobs, -1);
}

static void push(Owner *owner, bool is_endless)
{
    static const MpJobClass class = {work, take_result, free_job, NULL};
    Job job = {.number = ++owner->pushed, .is_endless = is_endless};

    g_atomic_int_inc(&living_jobs);
    mp_job_queue_push(owner->queue, &class, g_memdup2(&job, sizeof job));
}

/* The test's own time limit ends a wait for a job that is never stopped or freed. */
static void wait_for_all_jobs(void)
{
    while (mp_any_job_under_way())
        g_main_context_iteration(NULL, true);
    while (g_atomic_int_get(&living_jobs))
        g_thread_yield();
}

static void test_jobs_come_back_in_order_unless_dropped(void)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(1);
    Owner owners[QUEUES] = {0};

    for (guint i = 0; i < QUEUES; i++)
        owners[i].queue = mp_job_queue_new(&owners[i]);
    for (guint round = 0; round < ROUNDS; round++) {
        Owner *owner = &owners[g_rand_int_range(dice, 0, QUEUES)];

        if (g_rand_int_range(dice, 0, 8) == 0) {
            mp_job_queue_drop_all(owner->queue);
            g_assert_false(mp_job_queue_has_live_job(owner->queue));
            owner->first_live = owner->pushed + 1;
        }
        push(owner, false);
        g_main_context_iteration(NULL, g_rand_boolean(dice));
    }
    wait_for_all_jobs();
    for (guint i = 0; i < QUEUES; i++) {
        g_assert_cmpuint(owners[i].delivered, ==, owners[i].pushed);
        mp_job_queue_close(owners[i].queue);
    }
}

static void test_closing_stops_the_work_and_delivers_nothing(void)
{
    Owner owner = {.queue = mp_job_queue_new(&owner)};

    push(&owner, true);
    push(&owner, false);
    mp_job_queue_close(owner.queue);
    g_assert_true(mp_any_job_under_way());
    wait_for_all_jobs();
    g_assert_cmpuint(owner.delivered, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/job-queue/jobs-come-back-in-order-unless-dropped",
                    test_jobs_come_back_in_order_unless_dropped);
    g_test_add_func("/job-queue/closing-stops-the-work-and-delivers-nothing",
                    test_closing_stops_the_work_and_delivers_nothing);
    return g_test_run();
}
