#include "cli/mark/columns.h"

#include "syntax/text/span.h"

char *mp_without_controls(const char *text)
{
    GString *out = g_string_new(NULL);

    for (const char *p = text; *p; p = g_utf8_next_char(p)) {
        if (g_ascii_isprint(*p)) {
            g_string_append_c(out, *p);
            continue;
        }

        gunichar c = g_utf8_get_char(p);
        g_string_append_unichar(out, g_unichar_iscntrl(c) ||
                                             g_unichar_type(c) == G_UNICODE_FORMAT ||
                                             mp_line_end_length(p)
                                         ? ' '
                                         : c);
    }
    return g_string_free(out, false);
}

guint mp_text_width(const char *text)
{
    g_autofree char *shown = mp_without_controls(text);
    guint width = 0;

    for (const char *p = shown; *p; p = g_utf8_next_char(p))
        width += g_unichar_iszerowidth(g_utf8_get_char(p))
                     ? 0
                     : 1 + (guint)g_unichar_iswide(g_utf8_get_char(p));
    return width;
}

void mp_append_cell(GString *out, const char *text, guint width)
{
    g_string_append_printf(out, "%s%*s", text, (int)(width + 2 - mp_text_width(text)), "");
}
