#include "core/thread.h"

#include <pthread.h>

/* Address space only: pages are touched as deep terms need them. GLib cannot size a stack. */
#if defined(MP_SANITIZED) || !defined(__OPTIMIZE__)
#define STACK_BYTES ((size_t)1024 << 20)
#else
#define STACK_BYTES ((size_t)128 << 20)
#endif

static pthread_t spawn(GThreadFunc work, gpointer data)
{
    pthread_attr_t attributes;
    pthread_t thread;

    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    int failure = pthread_create(&thread, &attributes, work, data);
    pthread_attr_destroy(&attributes);
    if (failure)
        g_error("pthread_create: %s", g_strerror(failure));
    return thread;
}

void mp_thread_start(GThreadFunc work, gpointer data)
{
    pthread_detach(spawn(work, data));
}

gpointer mp_thread_call(GThreadFunc work, gpointer data)
{
    gpointer result = NULL;

    pthread_join(spawn(work, data), &result);
    return result;
}
