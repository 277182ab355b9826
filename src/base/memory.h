/* Memory for the large tables of a search. Much of their cost is page faults and misses in the
 * address cache, which huge pages remove where the system grants them. */
#pragma once

#include <glib.h>

/* The bytes that the process may map, as `ulimit -v` and `ulimit -d` leave them. */
gsize mp_address_space(void);

/* `bytes` of uninitialised memory, beginning with the `kept` bytes of `old`, which it frees and
 * which may be NULL. Free the result with g_aligned_free. */
gpointer mp_table_resize(gpointer old, gsize kept, gsize bytes);
