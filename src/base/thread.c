#include "base/thread.h"

#include "base/cells.h"
#include "base/memory.h"

#include <pthread.h>
#include <sys/resource.h>

/* What MP_MAX_DEPTH needs. Pages are touched only as deep terms need them. */
#if defined(MP_SANITIZED) || !defined(__OPTIMIZE__)
#define FULL_STACK ((gsize)1024 << 20)
#else
#define FULL_STACK ((gsize)128 << 20)
#endif
#define LEAST_STACK (FULL_STACK / 64)

gint mp_deepest_nesting = MP_MAX_DEPTH;

static void fit_nesting_to(gsize stack)
{
    guint64 depth = (guint64)MIN(stack, FULL_STACK) * MP_MAX_DEPTH / FULL_STACK;

    if (depth < mp_nesting_limit())
        g_atomic_int_set(&mp_deepest_nesting, (gint)depth);
}

typedef struct {
    GThreadFunc work;
    gpointer data;
} Task;

static gpointer perform(gpointer data)
{
    g_autofree Task *task = data;
    gpointer result = task->work(task->data);

    mp_cells_release();
    return result;
}

/* GLib cannot size a stack. Under a cap, most of the address space is left for terms. */
static bool spawn(pthread_t *thread, GThreadFunc work, gpointer data)
{
    Task *task = g_memdup2(&(Task){work, data}, sizeof(Task));
    int failure = 1;

    for (gsize stack = CLAMP(mp_address_space() / 4, LEAST_STACK, FULL_STACK);
         failure && stack >= LEAST_STACK; stack /= 2) {
        pthread_attr_t attributes;

        fit_nesting_to(stack);
        pthread_attr_init(&attributes);
        pthread_attr_setstacksize(&attributes, stack);
        failure = pthread_create(thread, &attributes, perform, task);
        pthread_attr_destroy(&attributes);
    }
    if (failure)
        g_free(task);
    return !failure;
}

bool mp_thread_start(GThreadFunc work, gpointer data)
{
    pthread_t thread;

    return spawn(&thread, work, data) && pthread_detach(thread) == 0;
}

gpointer mp_thread_call(GThreadFunc work, gpointer data)
{
    gpointer result = NULL;
    pthread_t thread;
    struct rlimit own_stack;

    if (spawn(&thread, work, data)) {
        pthread_join(thread, &result);
        return result;
    }
    if (getrlimit(RLIMIT_STACK, &own_stack) == 0)
        fit_nesting_to(own_stack.rlim_cur);
    return work(data);
}
