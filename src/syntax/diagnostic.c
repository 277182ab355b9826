#include "syntax/diagnostic.h"

#include <glib/gi18n-lib.h>

enum { MOST_KEPT = 25, CONTEXT_CHARACTERS = 50 };

G_DEFINE_QUARK(matchpoint - error - quark, mp_error)

static void clear_diagnostic(gpointer data)
{
    MpDiagnostic *diagnostic = data;

    g_free(diagnostic->message);
    g_free(diagnostic->mend);
    g_free(diagnostic->edit.text);
}

void mp_diagnostics_init(MpDiagnostics *diagnostics)
{
    *diagnostics = (MpDiagnostics){.list = g_array_new(false, false, sizeof(MpDiagnostic))};
    g_array_set_clear_func(diagnostics->list, clear_diagnostic);
}

void mp_diagnostics_clear(MpDiagnostics *diagnostics)
{
    g_clear_pointer(&diagnostics->list, g_array_unref);
}

void mp_diagnose(MpDiagnostics *diagnostics, MpSeverity severity, MpSpan span, const char *format,
                 ...)
{
    va_list arguments;

    diagnostics->keeps_last = ++diagnostics->counts[severity] <= MOST_KEPT;
    if (!diagnostics->keeps_last)
        return;
    va_start(arguments, format);
    MpDiagnostic diagnostic = {
        .severity = severity, .span = span, .message = g_strdup_vprintf(format, arguments)};
    va_end(arguments);
    g_array_append_val(diagnostics->list, diagnostic);
}

static MpDiagnostic *last(const MpDiagnostics *diagnostics)
{
    return &g_array_index(diagnostics->list, MpDiagnostic, diagnostics->list->len - 1);
}

void mp_suggest(MpDiagnostics *diagnostics, const char *format, ...)
{
    va_list arguments;

    if (!diagnostics->keeps_last)
        return;
    va_start(arguments, format);
    last(diagnostics)->mend = g_strdup_vprintf(format, arguments);
    va_end(arguments);
}

void mp_offer_edit(MpDiagnostics *diagnostics, MpSpan span, const char *text)
{
    if (diagnostics->keeps_last)
        last(diagnostics)->edit = (MpEdit){span, g_strdup(text)};
}

bool mp_diagnostics_full(const MpDiagnostics *diagnostics, MpSeverity severity)
{
    return diagnostics->counts[severity] >= MOST_KEPT;
}

static gint by_start(gconstpointer first, gconstpointer second)
{
    const MpDiagnostic *a = first;
    const MpDiagnostic *b = second;

    return (a->span.start > b->span.start) - (a->span.start < b->span.start);
}

void mp_diagnostics_finish(MpDiagnostics *diagnostics, const char *text)
{
    MpLocation location = {1, 1};
    guint32 reached = 0;

    g_array_sort(diagnostics->list, by_start);
    for (guint i = 0; i < diagnostics->list->len; i++) {
        MpDiagnostic *diagnostic = &g_array_index(diagnostics->list, MpDiagnostic, i);
        MpLocation further = mp_locate(text + reached, diagnostic->span.start - reached);

        location.column = further.line > 1 ? further.column : location.column + further.column - 1;
        location.line += further.line - 1;
        diagnostic->location = location;
        reached = diagnostic->span.start;
    }
}

/* Appends what a terminal can show of a character, and returns the cells that it takes. */
static guint append_visible(GString *out, gunichar c)
{
    if (g_unichar_iscntrl(c) || g_unichar_type(c) == G_UNICODE_FORMAT)
        c = ' ';
    g_string_append_unichar(out, c);
    return g_unichar_iszerowidth(c) ? 0 : 1 + (guint)g_unichar_iswide(c);
}

/* A huge line shows only the surroundings of the place. */
static void append_excerpt(GString *out, const char *here, guint column)
{
    guint before = MIN(column - 1, CONTEXT_CHARACTERS);
    const char *p = g_utf8_offset_to_pointer(here, -(glong)before);
    guint caret = before < column - 1;

    g_string_append(out, caret ? "  …" : "  ");
    for (; p < here; p = g_utf8_next_char(p))
        caret += append_visible(out, g_utf8_get_char(p));
    for (guint after = 0; *p && !mp_line_end_length(p); p = g_utf8_next_char(p)) {
        if (after++ == CONTEXT_CHARACTERS) {
            g_string_append(out, "…");
            break;
        }
        append_visible(out, g_utf8_get_char(p));
    }
    g_string_append_printf(out, "\n  %*s^\n", (int)caret, "");
}

char *mp_diagnostic_format(const MpDiagnostic *diagnostic, const char *file, const char *text)
{
    MpLocation location = diagnostic->location;
    GString *out = g_string_new(NULL);

    g_string_printf(out, "%s:%u:%u: %s: %s\n", file, location.line, location.column,
                    diagnostic->severity == MP_SEVERITY_ERROR ? _("error") : _("warning"),
                    diagnostic->message);
    append_excerpt(out, text + diagnostic->span.start, location.column);
    if (diagnostic->mend)
        g_string_append_printf(out, "  %s\n", diagnostic->mend);
    return g_string_free(out, false);
}
