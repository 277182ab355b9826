#include "core/memory.h"

#include <string.h>
#include <sys/mman.h>

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20 };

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
