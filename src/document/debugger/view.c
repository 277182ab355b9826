#include "document/debugger/view.h"

const char *mp_level_name(bool by_calls)
{
    return by_calls ? "calls" : "steps";
}

bool mp_level_parse(const char *name, bool *by_calls)
{
    bool is_calls = g_strcmp0(name, mp_level_name(true)) == 0;

    if (!is_calls && g_strcmp0(name, mp_level_name(false)) != 0)
        return false;
    *by_calls = is_calls;
    return true;
}
