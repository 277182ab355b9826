#include "document/history/level.h"

static const MpLevel *const levels[] = {&mp_by_steps, &mp_by_calls};

const MpLevel *mp_level_named(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(levels); i++)
        if (g_strcmp0(name, levels[i]->name) == 0)
            return levels[i];
    return NULL;
}

char *mp_level_names(void)
{
    GString *names = g_string_new(NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(levels); i++)
        g_string_append_printf(names, "%s%s", i ? ", " : "", levels[i]->name);
    return g_string_free(names, false);
}
