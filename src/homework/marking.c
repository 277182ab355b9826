#include "homework/marking.h"

#include "base/work.h"
#include "claims/claims.h"
#include "homework/route.h"

#include <glib/gi18n-lib.h>

enum {
    LARGEST_TERM = 100000, /* or the sheet's own largest */
    /* Hundredths of a search's work: for an exercise of single links, and more for each link
     * that searches; what a submission may waste on misses, and what each exercise gets after that.
     */
    PLAIN_SHARE = 20,
    SEARCH_SHARE = 100,
    WASTED_SHARE = 150,
    LEAST_SHARE = 4,
};

typedef struct {
    MpProgram *sheet, *answers;
    guint32 max_terms;
    guint style;
    guint64 wasted; /* work on answers that did not hold */
} Marking;

char *mp_sheet_flaw(const MpProgram *sheet)
{
    const GArray *claims = mp_program_named_claims(sheet);
    g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < claims->len; i++) {
        MpSymbol name = g_array_index(claims, MpNamedClaim, i).name;

        if (!g_hash_table_add(names, (gpointer)name))
            return g_strdup_printf(_("the sheet has two exercises called %s"), name);
    }
    return claims->len
               ? NULL
               : g_strdup(_("the sheet has no exercise; write one as claim NAME: t -> ... -> u"));
}

static void clear_grade(gpointer data)
{
    g_free(((MpGrade *)data)->why);
}

static GArray *new_grades(const MpProgram *sheet)
{
    const GArray *claims = mp_program_named_claims(sheet);
    GArray *grades = g_array_sized_new(false, false, sizeof(MpGrade), claims->len);

    g_array_set_clear_func(grades, clear_grade);
    for (guint i = 0; i < claims->len; i++)
        g_array_append_vals(grades, &(MpGrade){.exercise = &g_array_index(claims, MpNamedClaim, i)},
                            1);
    return grades;
}

GArray *mp_mark_unreadable(const MpProgram *sheet, const char *why)
{
    GArray *grades = new_grades(sheet);

    for (guint i = 0; i < grades->len; i++)
        g_array_index(grades, MpGrade, i).why = g_strdup(why);
    return grades;
}

/* The first error in the claim; or else the first of all, which is the likeliest cause. NULL if
 * there is none. */
static char *error_sentence(const MpProgram *answers, const MpNamedClaim *claim)
{
    const GArray *list = mp_program_diagnostics(answers)->list;
    const MpDiagnostic *found = NULL;
    guint last_line = claim ? mp_locate(mp_program_text(answers), claim->span.end).line : 0;

    for (guint i = 0; i < list->len; i++) {
        const MpDiagnostic *diagnostic = &g_array_index(list, MpDiagnostic, i);
        bool is_inside = claim && diagnostic->span.start >= claim->span.start &&
                         diagnostic->location.line <= last_line + 1;

        if (diagnostic->severity == MP_SEVERITY_ERROR && (!found || is_inside))
            found = diagnostic;
        if (found == diagnostic && is_inside)
            break;
    }
    return found ? g_strdup_printf(_("Line %u cannot be read: %s."), found->location.line,
                                   found->message)
                 : NULL;
}

static guint32 largest_term(MpClaimIn in)
{
    guint32 largest = 0;

    for (guint i = 0; i < in.claim->link_count; i++) {
        const MpLink *link = mp_claim_link(in.program, in.claim, i);

        largest = MAX(largest, MAX(mp_expression_size(link->left),
                                   link->right ? mp_expression_size(link->right) : 0));
    }
    return largest;
}

/* What can be told without building a term; NULL if nothing. */
static char *plain_flaw(MpClaimIn question, MpClaimIn answer)
{
    if (!answer.claim || answer.claim->flawed) {
        g_autofree char *error = error_sentence(answer.program, answer.claim);

        return answer.claim ? g_steal_pointer(&error)
                            : g_strjoin(" ", _("There is no claim of this name."), error, NULL);
    }
    for (guint i = 0; i < answer.claim->link_count; i++)
        if (mp_link_is_gap(mp_claim_link(answer.program, answer.claim, i)))
            return g_strdup(mp_unfilled_gap_sentence());
    if (largest_term(answer) > MAX(LARGEST_TERM, largest_term(question)))
        return g_strdup_printf(_("A term has more than the limit of %'d nodes."), LARGEST_TERM);
    return NULL;
}

static char *false_link(const Marking *marking, MpClaimIn question, MpClaimIn answer,
                        MpWatch *watch)
{
    for (guint i = 0; i < answer.claim->link_count && !mp_watch_cancelled(watch); i++) {
        MpLink link = *mp_claim_link(answer.program, answer.claim, i);

        link.ends_eval = question.claim->evaluates && i + 1 == answer.claim->link_count;

        g_auto(MpRuling) ruling =
            mp_check_link(answer.program, &link, marking->max_terms, marking->style, watch);
        if (ruling.truth != MP_HOLDS)
            return g_strdup_printf(_("Line %u: %s"), link.line, ruling.why);
    }
    return NULL;
}

static guint64 work_for(const Marking *marking, MpClaimIn question)
{
    guint64 hundredth = mp_allowance(marking->max_terms).work / 100;
    guint64 share = PLAIN_SHARE;

    for (guint i = 0; i < question.claim->link_count; i++) {
        const MpLink *link = mp_claim_link(question.program, question.claim, i);

        if (mp_relation_is_many(link->arrow.relation) ||
            mp_relation_is_many(link->after_gap.relation))
            share += SEARCH_SHARE;
    }
    return hundredth * (marking->wasted > hundredth * WASTED_SHARE ? LEAST_SHARE : share) +
           8 * (guint64)largest_term(question);
}

/* Why the exercise is missed, or NULL. */
static char *miss(Marking *marking, const MpNamedClaim *exercise)
{
    MpClaimIn question = {marking->sheet, exercise};
    MpClaimIn answer = {marking->answers, mp_program_find_claim(marking->answers, exercise->name)};
    guint64 start = mp_work_done;
    MpWatch watch = {.work_done = &mp_work_done, .work_until = start + work_for(marking, question)};
    g_autofree char *why = plain_flaw(question, answer);

    if (why)
        return g_steal_pointer(&why);
    why = mp_route_departure(question, answer, &watch);
    if (!why)
        why = false_link(marking, question, answer, &watch);
    if (why || mp_watch_cancelled(&watch))
        marking->wasted += mp_work_done - start;
    return mp_watch_cancelled(&watch) ? g_strdup(_("Checking it would pass the limit on work."))
                                      : g_steal_pointer(&why);
}

GArray *mp_mark_submission(MpProgram *sheet, const char *text, guint32 max_terms, guint style)
{
    g_autoptr(MpProgram) answers = mp_program_read_answers(text, sheet);
    Marking marking = {sheet, answers, max_terms, style, 0};
    GArray *grades = new_grades(sheet);

    for (guint i = 0; i < grades->len; i++) {
        MpGrade *grade = &g_array_index(grades, MpGrade, i);
        char *why = miss(&marking, grade->exercise);

        grade->holds = !why;
        grade->why = why ? why : g_strdup(_("Every link holds."));
    }
    return grades;
}
