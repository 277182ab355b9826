#include "syntax/foreign/latex-preamble.h"

#include "syntax/foreign/latex-commands.h"

#include <string.h>

const char *mp_latex_document(const char *text)
{
    const char *line_end = strstr(text, "\n\\begin{document}");

    return line_end ? line_end + 1 : NULL;
}

/* To TeX our directives are comments. */
static bool is_directive(const char *line)
{
    return g_str_has_prefix(line, "%use ") || g_str_has_prefix(line, "%rules ") ||
           g_str_has_prefix(line, "%forbid ") || g_str_has_prefix(line, "%slide ");
}

/* Whether a line starts with a command that sets something up, and not with \lambda or \xs. */
static bool at_setting(const char *line, const char *end)
{
    const char *after = mp_latex_command_end(line);
    const MpLatexCommand *command = mp_latex_command(line);

    if (line[1] == '@')
        return true;
    if (command)
        return command->role == MP_LATEX_SETTING || command->role == MP_LATEX_SIZE ||
               command->role == MP_LATEX_DECORATION;
    after += strspn(after, " ");
    return after - line > 2 &&
           (after == end || strchr("{[\\*=%@", *after) ||
            !(memchr(line, '.', (gsize)(end - line)) || g_strstr_len(line, end - line, "->")));
}

static bool belongs_in_preamble(const char *line, const char *end)
{
    if (*line == '\\')
        return at_setting(line, end);
    return line == end || strchr("{}[]#", *line) || g_str_has_prefix(line, "--") ||
           (*line == '%' && !is_directive(line));
}

MpSpan mp_latex_stray_line(const char *text)
{
    const char *document = mp_latex_document(text);
    gint open_brackets = 0;

    for (const char *p = text; document && p < document; p += mp_line_end_length(p)) {
        const char *line = p + strspn(p, " \t");
        const char *end = mp_end_of_line(line);

        if (open_brackets <= 0 && !belongs_in_preamble(line, end))
            return (MpSpan){(guint32)(line - text), (guint32)(end - text)};
        for (p = line; p < end && *p != '%'; p = *p == '\\' ? mp_latex_command_end(p) : p + 1)
            open_brackets += (*p == '{' || *p == '[') - (*p == '}' || *p == ']');
        p = end;
    }
    return (MpSpan){0, 0};
}
