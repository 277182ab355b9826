#include "base/cells.h"

_Thread_local MpSpareCells mp_spare_cells;

void mp_cells_release(void)
{
    while (mp_spare_cells.first)
        g_free(mp_cell_new());
}
