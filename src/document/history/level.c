#include "document/history/level.h"

static const MpLevel *const levels[] = {&mp_by_steps, &mp_by_calls};

const MpLevel *mp_level_named(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(levels); i++)
        if (g_strcmp0(name, levels[i]->name) == 0)
            return levels[i];
    return NULL;
}
