#include "render/drawing/direction.h"

#include <stdbool.h>

#define LEFT_TO_RIGHT_MARK "\u200e"

enum { ZERO_WIDTH_NON_JOINER = 0x200c };

/* The blocks that Unicode keeps for such scripts. */
static bool runs_right_to_left(gunichar c)
{
    return (c >= 0x590 && c <= 0x8ff) || (c >= 0xfb1d && c <= 0xfdff) ||
           (c >= 0xfe70 && c <= 0xfefc) || (c >= 0x10800 && c <= 0x10fff) ||
           (c >= 0x1e800 && c <= 0x1efff);
}

gsize mp_right_to_left_length(const char *text)
{
    const char *end = text;

    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        bool has_begun = end > text;

        if (runs_right_to_left(c) || (has_begun && g_unichar_ismark(c)))
            end = g_utf8_next_char(p);
        else if (!has_begun || (c != '_' && c != ZERO_WIDTH_NON_JOINER))
            break;
    }
    return (gsize)(end - text);
}

char *mp_isolate_names(const char *text)
{
    GString *out = g_string_new(NULL);

    while (*text) {
        gsize word = mp_right_to_left_length(text);
        const char *next = word ? text + word : g_utf8_next_char(text);
        const char *fence = word ? LEFT_TO_RIGHT_MARK : "";

        g_string_append(out, fence);
        g_string_append_len(out, text, next - text);
        g_string_append(out, fence);
        text = next;
    }
    return g_string_free(out, false);
}
