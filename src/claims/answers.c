/* An answer is a term, a list of free symbols, or a match. Each has a check_… function here, which
 * first refuses what is in the wrong notation and then compares the rest with the right answer. */
#include "claims/answers.h"

#include "claims/mistakes.h"
#include "claims/questions.h"
#include "core/calculus/equality.h"
#include "slips/finding.h"
#include "syntax/lookup.h"

#include <glib/gi18n-lib.h>

typedef struct {
    MpQuestion question;
    MpQuestionAnswer right;
    MpQuestionIn answered;
    guint style;
} Check;

static MpRuling right(void)
{
    return mp_ruled(MP_HOLDS, _("The answer is right."));
}

/* Takes over the sentence. */
static MpRuling wrong_at(MpSpan span, char *why)
{
    return (MpRuling){.truth = MP_DOES_NOT_HOLD, .why = why, .underlined[MP_SECOND] = span};
}

static MpRuling wrong_notation(const Check *check, MpSpan span)
{
    return wrong_at(span, g_strdup(mp_notation_sentence(check->question.indexed)));
}

static char *written_text(const Check *check, MpSpan span)
{
    return mp_span_text(mp_program_text(check->answered.program), span);
}

/* A definition's name would spare a student the translation of its term. */
static bool has_notation(const MpQuestion *question, const MpExpression *written)
{
    guint wanted = question->indexed ? MP_WITH_INDICES : MP_WITH_NAMES;

    if (question->operation == MP_ASK_INDICES || question->operation == MP_ASK_NAMES)
        return mp_expression_notations(written, true) == wanted;
    return !(mp_expression_notations(written, false) & ~wanted);
}

/* Where `free` gives an index no name, any name will do that gets that number. */
static bool translates_by_itself(const Check *check, const MpExpression *written)
{
    if (check->question.operation != MP_ASK_NAMES)
        return false;

    g_autoptr(MpLoadedTerm) own = mp_program_load(check->answered.program, written, false);
    return mp_term_equal(own->term, check->right.term);
}

static MpFinding slip_in_term(const MpQuestion *question, const MpTerm *given)
{
    const MpTerm *term = question->loaded->term;
    MpWrongTerm attempt = {given, question->loaded->free, question->indexed};

    switch (question->operation) {
    case MP_ASK_INDICES:
    case MP_ASK_NAMES:
        return mp_slip_in_translation(term, &attempt);
    case MP_ASK_UP:
    case MP_ASK_UP_MATCHABLES:
        return mp_slip_in_shift(term, mp_operation_sort(question->operation), question->depth, true,
                                given);
    case MP_ASK_DOWN:
    case MP_ASK_DOWN_MATCHABLES:
        return mp_slip_in_shift(term, mp_operation_sort(question->operation), question->depth,
                                false, given);
    case MP_ASK_SUBSTITUTE:
        return mp_slip_in_substitution(term, question->depth, question->value, &attempt);
    default:
        return (MpFinding){0};
    }
}

/* For a slip whose place lies in the question's term. */
static void add_slip(const Check *check, MpRuling *ruling, MpFinding finding)
{
    const MpLoadedTerm *loaded = check->question.loaded;
    const MpExpression *asked = check->answered.link->left;
    MpPointing pointing = mp_pointing_for(check->answered.program, asked, asked, check->style);
    g_autofree char *sentence =
        mp_slip_sentence(&pointing, loaded, (const MpTerm *[]){loaded->term, NULL}, finding);

    mp_ruling_add(ruling, sentence);
    ruling->slip = finding;
    if (sentence && pointing.quotes && mp_expression_size(asked) == loaded->term->size)
        ruling->underlined[MP_FIRST] =
            mp_locate_subterm(check->answered.program, asked, loaded->term, finding.at);
}

/* `lead` is the sentence that opens a refusal. */
static MpRuling check_term(const Check *check, const MpExpression *written, const MpTerm *expected,
                           const char *lead)
{
    MpProgram *program = check->answered.program;
    const MpLoadedTerm *loaded = check->question.loaded;

    if (!has_notation(&check->question, written))
        return wrong_notation(check, mp_expression_span(written));

    g_autoptr(MpTerm) given = mp_program_build(program, written, loaded->free);
    if (mp_term_equal(given, expected) || translates_by_itself(check, written))
        return right();

    MpPointing pointing =
        mp_pointing_for(program, check->answered.link->left, written, check->style);
    g_autofree char *undefined = mp_guess_undefined(program, loaded, expected, given);
    MpFinding finding = undefined ? (MpFinding){0} : slip_in_term(&check->question, given);
    g_autofree char *difference =
        mp_describe_wrong_term(&pointing, loaded, expected, given, finding);
    MpRuling ruling =
        wrong_at(mp_locate_subterm(program, written, given, pointing.places[MP_SECOND]),
                 g_strjoin(" ", lead, undefined ? undefined : difference, NULL));

    ruling.slip = finding;
    return ruling;
}

static MpRuling refuse_symbol(const Check *check, const MpListedSymbol *symbol, MpKind sort,
                              guint32 number)
{
    const MpLoadedTerm *loaded = check->question.loaded;
    g_autofree char *text = written_text(check, symbol->span);
    MpSymbol name = number ? mp_enumeration_name(loaded->free, number) : symbol->name;
    MpRuling ruling = wrong_at(
        symbol->span, g_strdup_printf(sort == MP_VARIABLE ? _("%s is not a free variable here.")
                                                          : _("%s is not a free matchable here."),
                                      text));

    add_slip(check, &ruling, mp_slip_in_listing(loaded->term, loaded->free, sort, name, true));
    return ruling;
}

static MpRuling lack_symbol(const Check *check, MpKind sort, guint32 number)
{
    const MpLoadedTerm *loaded = check->question.loaded;
    g_autofree char *text = mp_free_symbol_text(&check->question, sort, number);
    MpRuling ruling =
        wrong_at((MpSpan){0, 0},
                 check->style & MP_RULING_WITHHOLDS
                     ? g_strdup(_("The list is not complete."))
                     : g_strdup_printf(_("The list is not complete: %s is free too."), text));

    add_slip(check, &ruling,
             mp_slip_in_listing(loaded->term, loaded->free, sort,
                                mp_enumeration_name(loaded->free, number), false));
    return ruling;
}

/* A matchable may be listed without its hat. */
static MpRuling check_symbols(const Check *check, MpKind sort)
{
    const MpWrittenQuestion *written = check->answered.link->question;
    const MpEnumeration *free = check->question.loaded->free;
    const GArray *expected = check->right.numbers;
    g_autoptr(GHashTable) given = g_hash_table_new(NULL, NULL);

    if (written->says_none) /* which is also a name that a symbol may have */
        g_hash_table_add(given, GUINT_TO_POINTER(mp_enumeration_find(free, mp_symbol("none"))));
    for (guint i = 0; i < written->listed->len; i++) {
        const MpListedSymbol *symbol = &g_array_index(written->listed, MpListedSymbol, i);
        guint32 number = symbol->name ? mp_enumeration_find(free, symbol->name) : symbol->primary;

        if (check->question.indexed != !symbol->name)
            return wrong_notation(check, symbol->span);
        if (!mp_numbers_hold(expected, number) || (!symbol->name && symbol->secondary != 1) ||
            (symbol->sort == MP_MATCHABLE && sort == MP_VARIABLE))
            return refuse_symbol(check, symbol, sort, number);
        g_hash_table_add(given, GUINT_TO_POINTER(number));
    }
    for (guint i = 0; i < expected->len; i++)
        if (!g_hash_table_contains(given, GUINT_TO_POINTER(g_array_index(expected, guint32, i))))
            return lack_symbol(check, sort, g_array_index(expected, guint32, i));
    return right();
}

static MpRuling refuse_verdict(const Check *check, MpVerdict given)
{
    const MpLoadedTerm *loaded = check->question.loaded;
    const MpExpression *asked = check->answered.link->left;
    MpPointing pointing = mp_pointing_for(check->answered.program, asked, asked, check->style);
    MpRuling ruling =
        mp_ruled(MP_DOES_NOT_HOLD, given == MP_FAIL   ? _("The match does not fail.")
                                   : given == MP_WAIT ? _("The match does not wait.")
                                                      : _("The match does not succeed."));
    g_autofree char *cause =
        pointing.withholds ? NULL : mp_verdict_cause(&pointing, loaded, loaded->term, 0);

    mp_ruling_add(&ruling, cause);
    add_slip(check, &ruling, mp_slip_in_match(loaded->term, given));
    return ruling;
}

static MpRuling check_binding(const Check *check, const MpListedSymbol *binding, bool *is_given)
{
    const MpBinder *binder = check->question.loaded->term->function->binder;
    g_autofree char *symbol = written_text(check, binding->span);
    guint32 secondary = binding->name           ? mp_binder_find(binder, binding->name)
                        : binding->primary == 1 ? binding->secondary
                                                : 0;

    if (check->question.indexed != !binding->name)
        return wrong_notation(check, binding->span);
    if (!secondary || secondary > binder->arity)
        return wrong_at(binding->span,
                        g_strdup_printf(_("The abstraction does not bind %s."), symbol));
    if (is_given[secondary])
        return wrong_at(binding->span, g_strdup_printf(_("%s is given two values."), symbol));
    is_given[secondary] = true;

    g_autofree char *lead = g_strdup_printf(_("This is not the value of %s."), symbol);
    return check_term(check, binding->value, check->right.values->pdata[secondary - 1], lead);
}

static MpRuling check_match(const Check *check)
{
    const MpWrittenQuestion *written = check->answered.link->question;

    if (written->verdict != check->right.verdict)
        return refuse_verdict(check, written->verdict);
    if (written->verdict != MP_SUCCESS)
        return right();

    guint32 arity = check->right.values->len;
    g_autofree bool *is_given = g_new0(bool, arity + 1);
    for (guint i = 0; i < written->listed->len; i++) {
        MpRuling ruling =
            check_binding(check, &g_array_index(written->listed, MpListedSymbol, i), is_given);

        if (ruling.truth != MP_HOLDS)
            return ruling;
        mp_ruling_clear(&ruling);
    }
    for (guint32 j = 1; j <= arity; j++) {
        g_autofree char *symbol = is_given[j] ? NULL : mp_bound_symbol_text(&check->question, j);

        if (symbol)
            return wrong_at((MpSpan){0, 0},
                            g_strdup_printf(_("The answer gives %s no value."), symbol));
    }
    return right();
}

static MpRuling check_answer(const Check *check)
{
    const MpWrittenQuestion *written = check->answered.link->question;

    if (written->error)
        return wrong_at(written->error_span, g_strdup(written->error));
    switch (check->question.operation) {
    case MP_ASK_VARIABLES:
        return check_symbols(check, MP_VARIABLE);
    case MP_ASK_MATCHABLES:
        return check_symbols(check, MP_MATCHABLE);
    case MP_ASK_MATCH:
        return check_match(check);
    default:
        return check_term(check, written->term, check->right.term,
                          _("This is not the right term."));
    }
}

MpRuling mp_check_answer(MpQuestionIn asked, MpQuestionIn answered, guint style)
{
    g_auto(MpQuestion) question = mp_question_load(asked.program, asked.link);
    const char *flaw = mp_question_flaw(&question);

    if (flaw)
        return mp_ruled(MP_NOT_SETTLED, flaw);

    g_auto(MpQuestionAnswer) answer = mp_right_answer(&question);
    return check_answer(&(Check){question, answer, answered,
                                 style | (asked.link->by_hand ? MP_RULING_WITHHOLDS : 0)});
}
