#include "base/memory.h"

#include "system/system.h"

#include <string.h>

enum { LARGE = 256 << 10, HUGE_PAGE = 2 << 20 };

static gsize in_huge_pages(gsize bytes)
{
    return (bytes + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

gpointer mp_table_new(gsize bytes)
{
    if (bytes < LARGE)
        return g_malloc0(bytes);

    gpointer table = mp_system_map_pages(in_huge_pages(bytes));
    if (!table)
        g_error("failed to allocate %" G_GSIZE_FORMAT " bytes", bytes);
    return table;
}

gpointer mp_table_grow(gpointer old, gsize old_bytes, gsize bytes)
{
    gpointer table = old_bytes >= LARGE ? mp_system_extend_pages(old, in_huge_pages(old_bytes),
                                                                 in_huge_pages(bytes))
                                        : NULL;

    if (table)
        return table;
    table = mp_table_new(bytes);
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
        mp_system_unmap_pages(table, in_huge_pages(bytes));
}
