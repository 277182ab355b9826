/* An exercise is a named claim of the sheet. Its answer is the submission's claim of that name; or,
 * for a test, the sheet's own claim with the student's definitions in it. `judge` takes it through
 * three stages, and stops at the first that it fails: whether it can be read, whether it goes the
 * way that the sheet asks (route.c), and whether each of its links holds (claims/). */
#include "homework/marking.h"

#include "base/work.h"
#include "claims/answers.h"
#include "claims/questions.h"
#include "homework/misses.h"
#include "homework/route.h"

#include <glib/gi18n-lib.h>
#include <string.h>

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
    bool names_lines;
    guint64 wasted; /* work on answers that did not hold */
} Marking;

static const MpLink *link_of(MpClaimIn in, guint index)
{
    return mp_claim_link(in.program, in.claim, index);
}

static MpSymbol awaited_by(MpClaimIn in)
{
    MpSymbol awaited = NULL;

    for (guint i = 0; i < in.claim->link_count && !awaited; i++)
        awaited = mp_link_awaits(link_of(in, i));
    return awaited;
}

static const MpLink *first_gap(MpClaimIn in)
{
    for (guint i = 0; i < in.claim->link_count; i++)
        if (mp_link_is_gap(link_of(in, i)))
            return link_of(in, i);
    return NULL;
}

static bool is_test(MpClaimIn exercise)
{
    return awaited_by(exercise) && !first_gap(exercise);
}

bool mp_exercise_is_open(MpProgram *sheet, const MpNamedClaim *exercise)
{
    MpClaimIn in = {sheet, exercise};
    bool is_open = first_gap(in) || awaited_by(in);

    for (guint i = 0; i < exercise->link_count && !is_open && !exercise->flawed; i++)
        is_open = mp_link_is_comment_gap(sheet, link_of(in, i));
    return is_open;
}

char *mp_sheet_flaw(MpProgram *sheet)
{
    const GArray *claims = mp_program_named_claims(sheet);
    g_autoptr(GHashTable) names = g_hash_table_new(NULL, NULL);

    for (guint i = 0; i < claims->len; i++) {
        const MpNamedClaim *claim = &g_array_index(claims, MpNamedClaim, i);
        const MpLink *link = mp_claim_link(sheet, claim, 0);

        if (!g_hash_table_add(names, (gpointer)claim->name))
            return g_strdup_printf(_("the sheet has two exercises called %s"), claim->name);
        if (!link->question || mp_link_awaits(link))
            continue;

        g_auto(MpQuestion) question = mp_question_load(sheet, link);
        if (mp_question_flaw(&question))
            return g_strdup_printf(_("the question %s has no answer. %s"), claim->name,
                                   mp_question_flaw(&question));
    }
    return claims->len
               ? NULL
               : g_strdup(_("the sheet has no exercise; write one as claim NAME: t -> ... -> u"));
}

void mp_grade_clear(MpGrade *grade)
{
    g_clear_pointer(&grade->why, g_free);
}

static GArray *new_grades(void)
{
    GArray *grades = g_array_new(false, false, sizeof(MpGrade));

    g_array_set_clear_func(grades, (GDestroyNotify)mp_grade_clear);
    return grades;
}

GArray *mp_mark_unreadable(const MpProgram *sheet, const char *why)
{
    const GArray *claims = mp_program_named_claims(sheet);
    GArray *grades = new_grades();

    for (guint i = 0; i < claims->len; i++) {
        MpGrade grade = {.exercise = &g_array_index(claims, MpNamedClaim, i),
                         .is_untouched = true,
                         .why = g_strdup(why)};

        g_array_append_val(grades, grade);
    }
    return grades;
}

/* Takes over the sentence, which may be NULL. */
static void add_reason(MpGrade *grade, char *sentence)
{
    g_autofree char *before = grade->why;

    grade->why = before ? g_strjoin(" ", before, sentence, NULL) : g_strdup(sentence);
    g_free(sentence);
}

static bool is_wrong(const MpGrade *grade)
{
    return !grade->holds && !grade->is_unfinished;
}

/* A link that is wrong matters more than an unfinished one before it. */
static void take_ruling(MpGrade *grade, const MpLink *link, const MpRuling *ruling, bool names_line)
{
    if (ruling->truth == MP_HOLDS || is_wrong(grade) || (ruling->is_unfinished && !grade->holds))
        return;
    g_free(grade->why);
    *grade = (MpGrade){.is_unfinished = ruling->is_unfinished,
                       .why = names_line && !mp_link_is_gap(link) && !mp_link_awaits(link)
                                  ? g_strdup_printf(_("Line %u: %s"), link->line, ruling->why)
                                  : g_strdup(ruling->why),
                       .underlined = ruling->underlined[MP_SECOND],
                       .slip = ruling->slip};
}

static MpRuling at_comment_gap(void)
{
    return mp_ruled_unfinished(_("Steps are still missing before this link."));
}

static guint32 largest_term(MpClaimIn in)
{
    guint32 largest = 0;

    for (guint i = 0; i < in.claim->link_count; i++)
        largest = MAX(largest, mp_link_largest_term(link_of(in, i)));
    return largest;
}

static guint64 work_for(const Marking *marking, MpClaimIn question)
{
    guint64 hundredth = mp_allowance(marking->max_terms).work / 100;
    guint64 share = PLAIN_SHARE;

    for (guint i = 0; i < question.claim->link_count; i++)
        if (mp_relation_is_many(link_of(question, i)->arrow.relation) ||
            mp_relation_is_many(link_of(question, i)->after_gap.relation))
            share += SEARCH_SHARE;
    return hundredth * (marking->wasted > hundredth * WASTED_SHARE ? LEAST_SHARE : share) +
           8 * (guint64)largest_term(question);
}

static bool is_written_alike(MpProgram *program, const MpExpression *term, MpProgram *other_program,
                             const MpExpression *other)
{
    return mp_spans_read_alike(mp_program_text(program), mp_expression_span(term),
                               mp_program_text(other_program), mp_expression_span(other));
}

/* The sheet's link that ends as this link of the answer does, in the same words; or NULL. */
static const MpLink *copied_link(MpClaimIn question, MpClaimIn answer, const MpLink *link)
{
    for (guint i = 0; link->right && i < question.claim->link_count; i++) {
        const MpLink *asked = link_of(question, i);

        if (asked->right &&
            is_written_alike(question.program, asked->right, answer.program, link->right))
            return asked;
    }
    return NULL;
}

/* On a link of the answer, under the sheet's heading and not the student's. */
static MpRuling rule(const Marking *marking, MpClaimIn question, MpClaimIn answer, guint index,
                     MpWatch *watch)
{
    MpLink link = *link_of(answer, index);
    const MpLink *copied = question.claim->notation || mp_program_is_elsa(question.program)
                               ? copied_link(question, answer, &link)
                               : NULL;

    if (link.question && !mp_link_is_gap(&link))
        return mp_check_answer((MpQuestionIn){question.program, link_of(question, 0)},
                               (MpQuestionIn){answer.program, &link}, marking->style);
    link.ends_eval = question.claim->evaluates && index + 1 == answer.claim->link_count;
    link.notation = copied || link.is_implied ? MP_ANY_NOTATION : question.claim->notation;
    link.by_hand = question.claim->by_hand;

    MpRuling ruling =
        mp_check_link(answer.program, &link, marking->max_terms, marking->style, watch);
    if (ruling.truth == MP_HOLDS || !copied ||
        !mp_relation_equal(copied->arrow.relation, link.arrow.relation) ||
        !mp_link_is_comment_gap(question.program, copied))
        return ruling;
    mp_ruling_clear(&ruling);
    return at_comment_gap();
}

static MpGrade judge_links(const Marking *marking, MpClaimIn question, MpClaimIn answer,
                           MpWatch *watch)
{
    MpGrade grade = {.holds = true};

    for (guint i = 0;
         i < answer.claim->link_count && !is_wrong(&grade) && !mp_watch_cancelled(watch); i++) {
        g_auto(MpRuling) ruling = rule(marking, question, answer, i, watch);

        take_ruling(&grade, link_of(answer, i), &ruling, marking->names_lines);
    }
    return grade;
}

/* The lines and places that a ruling on a test has are the sheet's, so they are left out. */
static MpGrade judge_test(const Marking *marking, MpClaimIn test, MpWatch *watch)
{
    Marking plain = *marking;

    plain.names_lines = false;
    plain.style = (plain.style & ~(guint)MP_RULING_UNDERLINES) | MP_RULING_ON_TEST;

    MpGrade grade = judge_links(&plain, test, test, watch);
    if (grade.holds)
        return grade;

    g_autofree char *why = grade.why;
    return (MpGrade){.why =
                         g_strjoin(" ", _("The definition does not pass this test."), why, NULL)};
}

static MpGrade judge_answer(const Marking *marking, MpClaimIn question, MpClaimIn answer,
                            MpWatch *watch)
{
    MpDeparture departure = mp_route_departure(question, answer, watch);

    if (departure.why && !departure.stops_short)
        return (MpGrade){.departs = true, .why = departure.why};

    MpGrade grade = judge_links(marking, question, answer, watch);
    if (departure.why) {
        char *why = grade.why;

        grade.why = departure.why;
        grade.is_unfinished |= grade.holds;
        grade.holds = false;
        grade.departs = true;
        add_reason(&grade, why);
    }
    grade.is_untouched =
        grade.is_unfinished && !grade.departs &&
        mp_spans_read_alike(mp_program_text(question.program), question.claim->span,
                            mp_program_text(answer.program), answer.claim->span);
    return grade;
}

/* `question` is the exercise with the student's definitions in it. If it cannot be built, this
 * gives a grade that says why; else one without a reason. */
static MpGrade judge_definitions(const Marking *marking, MpClaimIn exercise, MpClaimIn question)
{
    const MpProgram *answers = marking->answers;
    MpSymbol used = awaited_by(exercise);

    if (!used)
        return (MpGrade){0};
    if (!question.claim || question.claim->flawed) {
        const MpExpression *written = mp_program_written_definition(answers, used);
        char *error = mp_error_sentence(
            answers, written ? mp_expression_span(written) : (MpSpan){0, 0}, marking->names_lines);

        return (MpGrade){.why = error ? error
                                      : mp_error_sentence(question.program, (MpSpan){0, 0}, false)};
    }

    MpSymbol awaited = awaited_by(question);
    bool is_untouched = awaited && !mp_program_written_definition(answers, awaited);
    return (MpGrade){.is_unfinished = is_untouched,
                     .is_untouched = is_untouched,
                     .why = awaited ? mp_awaiting_sentence(answers, awaited) : NULL};
}

/* Likewise for the answer, and for what can be told of it without building a term. */
static MpGrade judge_text(const Marking *marking, MpClaimIn exercise, MpClaimIn question,
                          MpClaimIn answer)
{
    if (!answer.claim)
        return (MpGrade){.is_untouched = true,
                         .departs = true,
                         .why = mp_missing_sentence(exercise, answer.program)};
    if (answer.claim->flawed)
        return (MpGrade){
            .why = mp_error_sentence(answer.program, answer.claim->span, marking->names_lines)};
    if (MAX(largest_term(answer), largest_term(question)) >
        MAX(LARGEST_TERM, largest_term(exercise)))
        return (MpGrade){.why = g_strdup_printf(_("A term has more than the limit of %'d nodes."),
                                                LARGEST_TERM)};
    return (MpGrade){0};
}

static MpGrade judge_within_limit(Marking *marking, MpClaimIn question, MpClaimIn answer)
{
    guint64 start = mp_work_done;
    MpWatch watch = {.work_done = &mp_work_done, .work_until = start + work_for(marking, question)};
    MpGrade grade = answer.claim == question.claim
                        ? judge_test(marking, question, &watch)
                        : judge_answer(marking, question, answer, &watch);

    if (!grade.holds || mp_watch_cancelled(&watch))
        marking->wasted += mp_work_done - start;
    if (!mp_watch_cancelled(&watch))
        return grade;
    mp_grade_clear(&grade);
    return (MpGrade){.why = g_strdup(_("Checking it would pass the limit on work."))};
}

static MpGrade judge(Marking *marking, const MpNamedClaim *claim)
{
    MpProgram *completed = mp_program_completed_sheet(marking->answers);
    MpClaimIn exercise = {marking->sheet, claim};
    MpClaimIn question = completed && awaited_by(exercise)
                             ? (MpClaimIn){completed, mp_program_find_claim(completed, claim->name)}
                             : exercise;
    MpClaimIn written = {marking->answers, mp_program_find_claim(marking->answers, claim->name)};
    MpClaimIn answer = is_test(exercise) ? question : written;
    MpGrade grade = judge_definitions(marking, exercise, question);

    if (!grade.why)
        grade = judge_text(marking, exercise, question, answer);
    if (!grade.why && question.claim && answer.claim)
        grade = judge_within_limit(marking, question, answer);
    grade.exercise = claim;
    if (grade.holds)
        grade.why = g_strdup(link_of(exercise, 0)->question ? _("The answer is right.")
                                                            : _("Every link holds."));
    if (grade.holds || !written.claim || is_test(exercise))
        return grade;
    add_reason(&grade, mp_duplicate_sentence(written));

    char *tampering = is_wrong(&grade) ? mp_tampering_sentence(exercise, marking->answers) : NULL;
    grade.departs |= tampering != NULL;
    add_reason(&grade, tampering);
    return grade;
}

GArray *mp_mark_watched(MpProgram *sheet, const char *text, guint32 max_terms, guint style,
                        const MpWatch *watch)
{
    g_autoptr(MpProgram) answers = mp_program_read_answers(text, sheet);
    Marking marking = {sheet, answers, max_terms, style, true, 0};
    const GArray *claims = mp_program_named_claims(sheet);
    GArray *grades = new_grades();

    for (guint i = 0; i < claims->len && !mp_watch_cancelled(watch); i++) {
        MpGrade grade = judge(&marking, &g_array_index(claims, MpNamedClaim, i));

        g_array_append_val(grades, grade);
    }
    return grades;
}

GArray *mp_mark_submission(MpProgram *sheet, const char *text, guint32 max_terms, guint style)
{
    return mp_mark_watched(sheet, text, max_terms, style, NULL);
}

MpGrade mp_mark_typed(MpProgram *sheet, const MpNamedClaim *exercise, const char *typed,
                      guint style)
{
    MpClaimIn in = {sheet, exercise};
    MpSpan dots =
        first_gap(in) ? first_gap(in)->gap : mp_program_definition_gap(sheet, awaited_by(in));
    g_autofree char *text = mp_edit_apply(&(MpEdit){dots, (char *)typed}, mp_program_text(sheet));
    g_autoptr(MpProgram) answers = mp_program_read_answers(text, sheet);
    MpGrade grade = judge(&(Marking){sheet, answers, MP_DEFAULT_TERMS, style, false, 0}, exercise);
    MpSpan span = grade.underlined;

    grade.underlined = span.start >= dots.start && span.end - dots.start <= strlen(typed)
                           ? (MpSpan){span.start - dots.start, span.end - dots.start}
                           : (MpSpan){0, 0};
    return grade;
}

MpGrade mp_mark_alone(MpProgram *program, const MpNamedClaim *claim, const GArray *rulings)
{
    MpGrade grade = {.holds = !claim->flawed};

    if (claim->flawed)
        grade.why = mp_error_sentence(program, claim->span, true);
    for (guint i = 0; i < claim->link_count && !is_wrong(&grade); i++) {
        const MpLink *link = mp_claim_link(program, claim, i);
        const MpRuling *ruling = &g_array_index(rulings, MpRuling, claim->first_link + i);
        g_auto(MpRuling) lack = {.truth = MP_HOLDS};

        if (link->is_implied && !link->ends_eval)
            lack = mp_ruled_unfinished(_("This claim has only its first term, and no link."));
        else if (ruling->truth != MP_HOLDS && mp_link_is_comment_gap(program, link))
            lack = at_comment_gap();
        take_ruling(&grade, link, lack.why ? &lack : ruling, true);
    }
    grade.exercise = claim;
    if (!grade.holds)
        add_reason(&grade, mp_duplicate_sentence((MpClaimIn){program, claim}));
    return grade;
}
