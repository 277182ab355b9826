#include "screen/complaint.h"

#include <glib/gi18n-lib.h>

/* The first of that severity, on that line unless it is 0. */
static MpComplaint diagnosed(const MpProgram *program, MpSeverity severity, guint line)
{
    const MpDiagnostics *diagnostics = mp_program_diagnostics(program);
    guint others = diagnostics->counts[0] + diagnostics->counts[1] - 1;

    for (guint i = 0; i < diagnostics->list->len; i++) {
        const MpDiagnostic *diagnostic = &g_array_index(diagnostics->list, MpDiagnostic, i);
        if (diagnostic->severity != severity || (line && diagnostic->location.line != line))
            continue;

        GString *text = g_string_new(NULL);
        g_string_printf(text, _("Line %u, column %u: %s."), diagnostic->location.line,
                        diagnostic->location.column, diagnostic->message);
        if (diagnostic->mend)
            g_string_append_printf(text, " %s", diagnostic->mend);
        if (others)
            g_string_append_printf(text, " (+%u)", others);
        return (MpComplaint){g_string_free(text, false),
                             severity == MP_SEVERITY_ERROR ? "error" : "warning",
                             diagnostic->edit.text ? &diagnostic->edit : NULL};
    }
    return (MpComplaint){0};
}

/* A verdict beside its line may be cut short, so it is given whole here. With a line of 0, this is
 * the first that can be mended. */
static MpComplaint ruled(const MpProgram *program, const GArray *rulings, guint line)
{
    for (guint i = 0; rulings && i < rulings->len; i++) {
        const MpRuling *ruling = &g_array_index(rulings, MpRuling, i);
        const MpLink *link = &g_array_index(mp_program_links(program), MpLink, i);
        const MpEdit *mend = ruling->mend.text ? &ruling->mend : NULL;

        if (line ? link->line != line || mp_link_is_gap(link) || link->flawed : !mend)
            continue;
        if (ruling->truth != MP_HOLDS)
            return (MpComplaint){g_strjoin(" ", mp_ruling_sign(ruling), ruling->why, NULL),
                                 ruling->is_unfinished ? NULL : "error", mend};
        if (ruling->warning)
            return (MpComplaint){g_strdup(ruling->warning), "warning", NULL};
    }
    return (MpComplaint){0};
}

MpComplaint mp_complaint(const MpProgram *program, const GArray *rulings, guint cursor_line)
{
    MpComplaint complaint = diagnosed(program, MP_SEVERITY_ERROR, 0);

    if (!complaint.message)
        complaint = diagnosed(program, MP_SEVERITY_WARNING, cursor_line);
    if (!complaint.message)
        complaint = ruled(program, rulings, cursor_line);
    if (!complaint.message)
        complaint = diagnosed(program, MP_SEVERITY_WARNING, 0);
    if (!complaint.message)
        complaint = ruled(program, rulings, 0);
    if (!complaint.message && !mp_program_links(program)->len && *mp_program_text(program))
        complaint = (MpComplaint){g_strdup(mp_program_lack_of_terms(program)), "warning", NULL};
    return complaint;
}
