#include "document/storage/input.h"

bool mp_is_trace_name(const char *name)
{
    g_autofree char *lower = g_ascii_strdown(name, -1);

    return g_str_has_suffix(lower, ".ppctrace");
}

void mp_input_free(MpInput *input)
{
    g_clear_pointer(&input->program, mp_program_unref);
    g_clear_pointer(&input->histories, mp_histories_free);
    g_free(input->origin_checksum);
    g_free(input->draft);
    g_free(input->origin);
    g_free(input->damage);
    g_free(input);
}
