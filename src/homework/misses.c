#include "homework/misses.h"

#include "claims/ruling.h"
#include "syntax/lexing/headings.h"
#include "syntax/lookup.h"

#include <glib/gi18n-lib.h>
#include <string.h>

char *mp_error_sentence(const MpProgram *program, MpSpan span, bool names_line)
{
    const GArray *list = mp_program_diagnostics(program)->list;
    const MpDiagnostic *found = NULL;
    guint last_line = span.end ? mp_locate(mp_program_text(program), span.end).line : 0;

    for (guint i = 0; i < list->len; i++) {
        const MpDiagnostic *diagnostic = &g_array_index(list, MpDiagnostic, i);
        bool is_inside = span.end && diagnostic->span.start >= span.start &&
                         diagnostic->location.line <= last_line + 1;

        if (diagnostic->severity == MP_SEVERITY_ERROR && (!found || is_inside))
            found = diagnostic;
        if (found == diagnostic && is_inside)
            break;
    }
    if (!found)
        return NULL;

    g_autofree char *error = names_line
                                 ? g_strdup_printf(_("Line %u cannot be read: %s."),
                                                   found->location.line, found->message)
                                 : g_strdup_printf(_("That cannot be read: %s."), found->message);
    return g_strjoin(" ", error, found->mend, NULL);
}

/* With the term of a question, which stands on the same line. */
static char *heading_text(MpClaimIn exercise)
{
    const char *text = mp_program_text(exercise.program);
    const MpLink *first = mp_claim_link(exercise.program, exercise.claim, 0);
    const char *end = mp_read_heading(text + exercise.claim->span.start, &(MpHeading){0});
    MpSpan span = {exercise.claim->span.start,
                   end ? (guint32)(end - text) : mp_expression_span(first->left).start};

    if (first->question)
        span.end = mp_expression_span(first->left).end;
    return mp_span_quote(text, span);
}

char *mp_missing_sentence(MpClaimIn exercise, const MpProgram *answers)
{
    const char *text = mp_program_text(answers);

    if (!text[strspn(text, " \t\n")])
        return g_strdup(_("The file is empty. Hand in a copy of the sheet with its gaps filled."));

    g_autofree char *heading = heading_text(exercise);
    g_autofree char *error = mp_error_sentence(answers, (MpSpan){0, 0}, true);
    g_autofree char *lack = g_strdup_printf(
        _("There is no claim of this name. Its answer must come after the sheet’s heading, “%s”."),
        heading);
    return g_strjoin(" ", lack, error, NULL);
}

char *mp_awaiting_sentence(const MpProgram *answers, MpSymbol definition)
{
    if (!mp_program_written_definition(answers, definition))
        return mp_unwritten_sentence(definition);
    return g_strdup_printf(_("%s is used before it is defined. A definition can use only those "
                             "above it, and itself only if it starts with rec."),
                           definition);
}

char *mp_duplicate_sentence(MpClaimIn answer)
{
    const MpWrittenQuestion *question = mp_claim_link(answer.program, answer.claim, 0)->question;
    const GArray *claims = mp_program_named_claims(answer.program);

    if (question && question->second_answer_line)
        return g_strdup_printf(
            _("Line %u has a second answer, but only the first counts: keep one of them."),
            question->second_answer_line);
    for (const MpNamedClaim *other = &g_array_index(claims, MpNamedClaim, 0); other < answer.claim;
         other++)
        if (other->name == answer.claim->name)
            return g_strdup_printf(_("%s is answered on line %u and again on line %u, but only the "
                                     "last counts: keep one of them."),
                                   other->name, other->line, answer.claim->line);
    return NULL;
}

char *mp_tampering_sentence(MpClaimIn exercise, const MpProgram *answers)
{
    const GArray *claims = mp_program_named_claims(exercise.program);
    const MpNamedClaim *next = exercise.claim + 1;
    guint line = 0;
    MpSymbol changed = mp_find_changed_definition(answers, exercise.program, &line);

    if (changed)
        return g_strdup_printf(
            _("The sheet’s definition of %s counts, and not the one on line %u."), changed, line);
    if (next == &g_array_index(claims, MpNamedClaim, claims->len) ||
        mp_program_find_claim(answers, next->name))
        return NULL;

    /* Without its heading, an indented exercise goes on with the one above. */
    const MpNamedClaim *answer = mp_program_find_claim(answers, exercise.claim->name);
    g_autofree char *own = mp_span_text(mp_program_text(answers), answer->span);
    g_autofree char *start =
        mp_span_text(mp_program_text(exercise.program),
                     mp_expression_span(mp_claim_link(exercise.program, next, 0)->left));
    return strstr(own, "\n\n") && strstr(strstr(own, "\n\n"), start)
               ? g_strdup_printf(
                     _("The heading of %s is missing, so its lines are read as part of this one."),
                     next->name)
               : NULL;
}
