#include "claims/questions.h"

#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "notation/print.h"

#include <glib/gi18n-lib.h>

static bool is_answered_with_indices(const MpLink *link)
{
    const MpWrittenQuestion *written = link->question;

    if (written->operation == MP_ASK_INDICES || written->operation == MP_ASK_NAMES)
        return written->operation == MP_ASK_INDICES;
    if (link->notation)
        return link->notation == MP_WITH_INDICES;
    switch (written->operation) {
    case MP_ASK_VARIABLES:
    case MP_ASK_MATCHABLES:
    case MP_ASK_MATCH:
        return mp_expression_is_indexed(link->left) ||
               mp_expression_notations(link->left, true) == MP_WITH_INDICES;
    case MP_ASK_SUBSTITUTE:
        return !written->substituted.name;
    default:
        return true;
    }
}

/* A shift gives free indices that the term lacks, and these need names to be shown. */
static void reserve_neighbours(const MpLoadedTerm *loaded)
{
    for (MpKind sort = MP_VARIABLE; sort <= MP_MATCHABLE; sort++) {
        g_autoptr(GArray) numbers = mp_free_numbers(loaded->term, sort);

        for (guint i = 0; i < numbers->len; i++) {
            mp_enumeration_reserve(loaded->free, MAX(g_array_index(numbers, guint32, i) - 1, 1));
            mp_enumeration_reserve(loaded->free, g_array_index(numbers, guint32, i) + 1);
        }
    }
}

static bool is_shift(MpOperation operation)
{
    return operation == MP_ASK_UP || operation == MP_ASK_UP_MATCHABLES ||
           operation == MP_ASK_DOWN || operation == MP_ASK_DOWN_MATCHABLES;
}

MpQuestion mp_question_load(MpProgram *program, const MpLink *link)
{
    const MpListedSymbol *substituted = &link->question->substituted;
    MpQuestion question = {.operation = link->question->operation,
                           .loaded = mp_program_load(program, link->left, false),
                           .depth = link->question->depth,
                           .indexed = is_answered_with_indices(link)};

    if (is_shift(question.operation))
        reserve_neighbours(question.loaded);
    if (question.operation == MP_ASK_SUBSTITUTE) {
        question.value = mp_program_build(program, substituted->value, question.loaded->free);
        question.depth = substituted->name
                             ? mp_enumeration_add(question.loaded->free, substituted->name)
                             : substituted->primary;
    }
    return question;
}

void mp_question_clear(MpQuestion *question)
{
    g_clear_pointer(&question->loaded, mp_loaded_term_unref);
    g_clear_pointer(&question->value, mp_term_unref);
}

static void collect_free(const MpTerm *term, MpKind sort, guint32 binders, GArray *numbers)
{
    if (term->reach[sort] <= binders)
        return;
    if (mp_term_is_index(term)) {
        g_array_append_vals(numbers, &(guint32){term->primary - binders}, 1);
        return;
    }
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++)
        collect_free(term->child[side], sort, binders + mp_term_binds(term, side, sort), numbers);
}

GArray *mp_free_numbers(const MpTerm *term, MpKind sort)
{
    GArray *numbers = g_array_new(false, false, sizeof(guint32));
    guint distinct = 0;

    collect_free(term, sort, 0, numbers);
    g_array_sort(numbers, mp_places_compare);
    for (guint i = 0; i < numbers->len; i++) {
        guint32 number = g_array_index(numbers, guint32, i);

        if (!distinct || g_array_index(numbers, guint32, distinct - 1) != number)
            g_array_index(numbers, guint32, distinct++) = number;
    }
    return g_array_set_size(numbers, distinct);
}

bool mp_numbers_hold(const GArray *numbers, guint32 number)
{
    return g_array_binary_search((GArray *)numbers, &number, mp_places_compare, NULL);
}

MpKind mp_operation_sort(MpOperation operation)
{
    return operation == MP_ASK_MATCHABLES || operation == MP_ASK_UP_MATCHABLES ||
                   operation == MP_ASK_DOWN_MATCHABLES
               ? MP_MATCHABLE
               : MP_VARIABLE;
}

const char *mp_question_flaw(const MpQuestion *question)
{
    MpOperation operation = question->operation;
    const MpTerm *term = question->loaded->term;

    if (operation == MP_ASK_MATCH && term->verdict == MP_NO_MATCH)
        return _("A match can be asked only of an abstraction that is applied to an argument.");
    if (operation == MP_ASK_MATCH && !question->indexed && term->function->binder->arity &&
        !term->function->binder->names)
        return _("The binder has no names, so this match must be answered with indices.");
    if (question->value && (guint64)question->value->size * term->size > MP_MAX_SIZE)
        return _("These terms are too large for a question.");
    if ((operation != MP_ASK_DOWN && operation != MP_ASK_DOWN_MATCHABLES) || question->depth)
        return NULL;

    g_autoptr(GArray) free = mp_free_numbers(term, mp_operation_sort(operation));
    return mp_numbers_hold(free, 1)
               ? _("Index 1 is free in the term, so it cannot be lowered at depth 0.")
               : NULL;
}

static MpQuestionAnswer match_of(const MpTerm *applied)
{
    MpMatch match;

    mp_match(&match, applied->function, applied->argument, NULL);

    MpQuestionAnswer answer = {.verdict = match.verdict};
    if (match.verdict == MP_SUCCESS) {
        answer.values = g_ptr_array_new_with_free_func((GDestroyNotify)mp_term_unref);
        for (guint32 j = 0; j < match.arity; j++)
            g_ptr_array_add(answer.values, mp_term_ref(match.bindings[j].value));
    }
    mp_match_clear(&match);
    return answer;
}

MpQuestionAnswer mp_right_answer(const MpQuestion *question)
{
    const MpTerm *term = question->loaded->term;
    MpKind sort = mp_operation_sort(question->operation);

    switch (question->operation) {
    case MP_ASK_VARIABLES:
    case MP_ASK_MATCHABLES:
        return (MpQuestionAnswer){.numbers = mp_free_numbers(term, sort)};
    case MP_ASK_MATCH:
        return match_of(term);
    case MP_ASK_UP:
    case MP_ASK_UP_MATCHABLES:
        return (MpQuestionAnswer){.term = mp_increment(term, sort, question->depth)};
    case MP_ASK_DOWN:
    case MP_ASK_DOWN_MATCHABLES:
        return (MpQuestionAnswer){.term = mp_decrement(term, sort, question->depth)};
    case MP_ASK_SUBSTITUTE: /* a free variable is an index too, so this serves for names as well */
        return (MpQuestionAnswer){
            .term = mp_substitute(term, question->depth, &(MpBinding){.value = question->value})};
    default: /* a term and its translation are one MpTerm */
        return (MpQuestionAnswer){.term = mp_term_ref(term)};
    }
}

void mp_question_answer_clear(MpQuestionAnswer *answer)
{
    g_clear_pointer(&answer->term, mp_term_unref);
    g_clear_pointer(&answer->numbers, g_array_unref);
    g_clear_pointer(&answer->values, g_ptr_array_unref);
}

char *mp_free_symbol_text(const MpQuestion *question, MpKind sort, guint32 number)
{
    const char *hat = sort == MP_MATCHABLE ? "^" : "";

    return question->indexed
               ? g_strdup_printf("%s%u_1", hat, number)
               : g_strconcat(hat, mp_enumeration_name(question->loaded->free, number), NULL);
}

char *mp_bound_symbol_text(const MpQuestion *question, guint32 secondary)
{
    return question->indexed
               ? g_strdup_printf("1_%u", secondary)
               : g_strdup(mp_binder_name(question->loaded->term->function->binder, secondary));
}

char *mp_answer_text(const MpQuestion *question, const MpQuestionAnswer *answer)
{
    guint style = question->indexed ? MP_PRINT_INDEXED : MP_PRINT_NAMED;

    if (answer->term)
        return mp_term_text(question->loaded, answer->term, style, 0);
    if (answer->verdict == MP_FAIL || answer->verdict == MP_WAIT)
        return g_strdup(answer->verdict == MP_FAIL ? "fail" : "wait");

    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; answer->numbers && i < answer->numbers->len; i++) {
        g_autofree char *symbol =
            mp_free_symbol_text(question, mp_operation_sort(question->operation),
                                g_array_index(answer->numbers, guint32, i));

        g_string_append_printf(list, "%s%s", i ? ", " : "", symbol);
    }
    for (guint j = 0; answer->values && j < answer->values->len; j++) {
        g_autofree char *symbol = mp_bound_symbol_text(question, j + 1);
        g_autofree char *value = mp_term_text(question->loaded, answer->values->pdata[j], style, 0);

        if (symbol)
            g_string_append_printf(list, "%s%s := %s", list->len ? ", " : "", symbol, value);
    }
    return g_strdup(list->len ? list->str : "none");
}
