/* Memory for the nodes of terms. A step frees about as many as it makes, so each thread keeps a few
 * for itself; malloc and free would be a third of the step. Any thread may free any cell. */
#pragma once

#include <glib.h>
#include <string.h>

enum { MP_CELL_SIZE = 64 };

/* A sanitizer must see every cell come and go. */
#ifdef MP_SANITIZED
#define MP_MOST_SPARE_CELLS 0
#else
#define MP_MOST_SPARE_CELLS 4096
#endif

typedef struct {
    gpointer first; /* each holds the next */
    int count;
} MpSpareCells;

extern _Thread_local MpSpareCells mp_spare_cells;

static inline gpointer mp_cell_new(void)
{
    gpointer cell = mp_spare_cells.first;

    if (!cell)
        return g_malloc(MP_CELL_SIZE);
    memcpy(&mp_spare_cells.first, cell, sizeof cell);
    mp_spare_cells.count--;
    return cell;
}

static inline void mp_cell_free(gpointer cell)
{
    if (mp_spare_cells.count >= MP_MOST_SPARE_CELLS) {
        g_free(cell);
        return;
    }
    memcpy(cell, &mp_spare_cells.first, sizeof cell);
    mp_spare_cells.first = cell;
    mp_spare_cells.count++;
}

/* Before a thread ends. */
void mp_cells_release(void);
