#include "syntax/text/span.h"

guint mp_line_end_length(const char *text)
{
    if (*text == '\r' || *text == '\n')
        return text[0] == '\r' && text[1] == '\n' ? 2 : 1;
    if (*text == '\xc2')
        return text[1] == '\x85' ? 2 : 0;
    return text[0] == '\xe2' && text[1] == '\x80' && (text[2] == '\xa8' || text[2] == '\xa9') ? 3
                                                                                              : 0;
}

const char *mp_end_of_line(const char *text)
{
    while (*text && !mp_line_end_length(text))
        text++;
    return text;
}

MpLocation mp_locate(const char *text, guint32 offset)
{
    MpLocation location = {1, 1};

    for (const char *p = text; p < text + offset;) {
        guint line_end = mp_line_end_length(p);

        location = line_end ? (MpLocation){location.line + 1, 1}
                            : (MpLocation){location.line, location.column + 1};
        p = line_end ? p + line_end : g_utf8_next_char(p);
    }
    return location;
}

char *mp_span_text(const char *text, MpSpan span)
{
    return g_strndup(text + span.start, span.end - span.start);
}

char *mp_span_quote(const char *text, MpSpan span)
{
    enum { MOST_BYTES = 120 };
    GString *quote = g_string_new(NULL);
    const char *p = text + span.start;

    for (; p < text + span.end && quote->len < MOST_BYTES; p = g_utf8_next_char(p))
        if (!g_ascii_isspace(*p))
            g_string_append_unichar(quote, g_utf8_get_char(p));
        else if (!g_ascii_isspace(p[1]))
            g_string_append_c(quote, ' ');
    return g_string_free(g_string_append(quote, p < text + span.end ? "…" : ""), false);
}

bool mp_spans_read_alike(const char *text, MpSpan span, const char *other_text, MpSpan other)
{
    for (;; span.start++, other.start++) {
        while (span.start < span.end && g_ascii_isspace(text[span.start]))
            span.start++;
        while (other.start < other.end && g_ascii_isspace(other_text[other.start]))
            other.start++;
        if (span.start == span.end || other.start == other.end)
            return span.start == span.end && other.start == other.end;
        if (text[span.start] != other_text[other.start])
            return false;
    }
}

char *mp_edit_apply(const MpEdit *edit, const char *text)
{
    g_autofree char *before = g_strndup(text, edit->span.start);

    return g_strconcat(before, edit->text, text + edit->span.end, NULL);
}
