#define _GNU_SOURCE /* NOLINT: for mremap */

#include "base/memory.h"

#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>

enum { LARGE = 256 << 10, HUGE_PAGE = 2 << 20 };

gsize mp_address_space(void)
{
    struct rlimit mapped = {RLIM_INFINITY, RLIM_INFINITY};
    struct rlimit data = mapped;

    getrlimit(RLIMIT_AS, &mapped);
    getrlimit(RLIMIT_DATA, &data);
    return (gsize)MIN(MIN(mapped.rlim_cur, data.rlim_cur), G_MAXSIZE);
}

static gsize in_huge_pages(gsize bytes)
{
    return (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

static gpointer checked(gpointer mapping, gsize bytes)
{
    if (mapping == MAP_FAILED)
        g_error("failed to allocate %" G_GSIZE_FORMAT " bytes", bytes);
    return mapping;
}

gpointer mp_table_new(gsize bytes)
{
    if (bytes < LARGE)
        return g_malloc0(bytes);

    gpointer table = checked(mmap(NULL, in_huge_pages(bytes), PROT_READ | PROT_WRITE,
                                  MAP_PRIVATE | MAP_ANONYMOUS, -1, 0),
                             bytes);
#ifdef MADV_HUGEPAGE
    madvise(table, in_huge_pages(bytes), MADV_HUGEPAGE);
#endif
    return table;
}

gpointer mp_table_grow(gpointer old, gsize old_bytes, gsize bytes)
{
#ifdef MREMAP_MAYMOVE
    if (old_bytes >= LARGE)
        return checked(mremap(old, in_huge_pages(old_bytes), in_huge_pages(bytes), MREMAP_MAYMOVE),
                       bytes);
#endif
    gpointer table = mp_table_new(bytes);

    if (old)
        memcpy(table, old, old_bytes);
    mp_table_free(old, old_bytes);
    return table;
}

void mp_table_free(gpointer table, gsize bytes)
{
    if (bytes < LARGE)
        g_free(table);
    else
        munmap(table, in_huge_pages(bytes));
}
