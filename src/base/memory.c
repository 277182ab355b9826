#include "base/memory.h"

#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

static gsize limit_on(int resource)
{
    struct rlimit limit;

    return getrlimit(resource, &limit) == 0 ? MIN(limit.rlim_cur, G_MAXSIZE) : G_MAXSIZE;
}

gsize mp_address_space(void)
{
    return MIN(limit_on(RLIMIT_AS), limit_on(RLIMIT_DATA));
}

gpointer mp_table_resize(gpointer old, gsize kept, gsize bytes)
{
    gpointer table = g_aligned_alloc(1, bytes, bytes >= HUGE_PAGE ? HUGE_PAGE : CACHE_LINE);

#ifdef MADV_HUGEPAGE
    if (bytes >= HUGE_PAGE)
        madvise(table, bytes, MADV_HUGEPAGE);
#endif
    if (old)
        memcpy(table, old, kept);
    g_aligned_free(old);
    return table;
}
