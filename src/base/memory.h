/* Memory for the large tables of a search. Much of their cost is page faults and misses in the
 * address cache, which huge pages remove where the system grants them. */
#pragma once

#include <glib.h>

/* Filled with zeros. The caller keeps its size, to grow or free it with. */
gpointer mp_table_new(gsize bytes);

/* `old` may be NULL, with no bytes. Where the system allows, a large table is not copied. */
gpointer mp_table_grow(gpointer old, gsize old_bytes, gsize bytes);

void mp_table_free(gpointer table, gsize bytes);
