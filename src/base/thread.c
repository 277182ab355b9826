#include "base/thread.h"

#include "base/cells.h"
#include "system/system.h"

/* What MP_MAX_DEPTH needs. Pages are touched only as deep terms need them. */
#if defined(MP_SANITIZED) || !defined(__OPTIMIZE__)
#define FULL_STACK ((gsize)1024 << 20)
#else
#define FULL_STACK ((gsize)128 << 20)
#endif
#define LEAST_STACK (FULL_STACK / 64)

/* Frames grow with what a compiler inlines, so where address space is free there is a margin. */
#define ROOMY_STACK (2 * FULL_STACK)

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
    gpointer *result; /* NULL if nobody waits for it */
} Task;

static gpointer perform(gpointer data)
{
    g_autofree Task *task = data;
    gpointer result = task->work(task->data);

    if (task->result)
        *task->result = result;
    mp_cells_release();
    return NULL;
}

/* Under a cap on the address space, most of it is left for terms. */
static bool spawn(Task task)
{
    Task *copy = g_memdup2(&task, sizeof task);

    for (gsize stack = CLAMP(mp_system_address_space() / 4, LEAST_STACK, ROOMY_STACK);
         stack >= LEAST_STACK; stack /= 2) {
        fit_nesting_to(stack);
        if (mp_system_run_thread(stack, perform, copy, task.result != NULL))
            return true;
    }
    g_free(copy);
    return false;
}

bool mp_thread_start(GThreadFunc work, gpointer data)
{
    return spawn((Task){work, data, NULL});
}

gpointer mp_thread_call(GThreadFunc work, gpointer data)
{
    gpointer result = NULL;

    if (spawn((Task){work, data, &result}))
        return result;
    fit_nesting_to(mp_system_main_stack());
    return work(data);
}
