/* Each function here takes off one layer of those that core/calls/equations.h lists. */
#include "notation/equation.h"

#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "core/calls/cases.h"
#include "core/calls/equations.h"
#include "core/calls/recursion.h"

enum { EQUATION_PARTS = 200 };

static MpTerm *applied(const MpTerm *lambda, const MpTerm *argument)
{
    return mp_instantiate(lambda->body, &(MpBinding){.value = argument});
}

/* A subterm of a body that does not use its binder, as it would be outside. */
static MpTerm *outside_binder(const MpTerm *term)
{
    return mp_decrement(term, MP_VARIABLE, 0);
}

/* Case `number`, from 1, as an abstraction by itself; or NULL. */
static MpTerm *nth_case(const MpTerm *cases, guint32 number)
{
    g_autoptr(MpTerm) rest = mp_term_ref(cases);

    for (; number > 1 && mp_term_is_cases(rest); number--)
        mp_term_replace(&rest, outside_binder(mp_cases_rest((MpCursor){.term = rest}).term));
    if (number != 1 || !mp_term_is_cases(rest))
        return number == 1 ? g_steal_pointer(&rest) : NULL;

    g_autoptr(MpTerm) first = outside_binder(mp_cases_first((MpCursor){.term = rest}).term);
    return mp_abstraction(first->binder, mp_term_ref(first->pattern),
                          outside_binder(first->body->body));
}

/* What was written for the function, with its own term wherever it calls itself. */
static MpTerm *without_recursion(const MpDefinition *definition)
{
    const MpTerm *term = definition->term;

    if (!definition->recursive)
        return mp_term_ref(term);
    if (!mp_term_is_member(term))
        return applied(mp_rec_function(term), term);

    g_autoptr(MpTerm) members = applied(mp_rec_function(term->function), term->function);
    for (guint32 number = 1;; number++) {
        g_autoptr(MpTerm) member = nth_case(members, number);

        if (!member || member->binder->origin.definition == definition->name)
            return member ? outside_binder(member->body) : NULL;
    }
}

/* λx. λy. s  becomes  λ[x,y] f ^x ^y. s, where `left` starts as f. */
static MpTerm *join_parameters(const MpTerm *function, MpTerm *left)
{
    guint32 count = function->binder->role.parameters;
    g_autofree MpSymbol *names = g_new(MpSymbol, count);
    MpTerm *body = mp_increment(function, MP_VARIABLE, 0);

    for (guint32 j = 1; j <= count; j++) {
        g_autoptr(MpTerm) variable = mp_index(MP_VARIABLE, 1, j);

        names[j - 1] = mp_binder_name(body->binder, 1);
        left = mp_application(left, mp_index(MP_MATCHABLE, 1, j));
        mp_term_replace(&body, applied(body, variable));
    }
    return mp_abstraction(mp_binder_written(count, names, function->binder->serial - 1), left,
                          body);
}

/* ^Args p q  becomes  f p q. */
static MpTerm *with_head(const MpTerm *compound, guint32 parameters, const MpTerm *head)
{
    return parameters ? mp_application(with_head(compound->function, parameters - 1, head),
                                       mp_term_ref(compound->argument))
                      : mp_term_ref(head);
}

static MpTerm *gathered_cases(const MpTerm *function)
{
    guint32 count = function->binder->role.parameters;

    for (guint32 i = 0; i < count; i++)
        function = function->body;

    MpTerm *cases = mp_term_ref(function->function);
    for (guint32 i = 0; i < count; i++)
        mp_term_replace(&cases, outside_binder(cases));
    return cases;
}

static MpTerm *equation_of(const MpDefinition *definition, guint32 number)
{
    g_autoptr(MpTerm) function = without_recursion(definition);
    g_autoptr(MpTerm) head = mp_increment(definition->term, MP_MATCHABLE, 0);
    MpRole role = function && function->binder ? function->binder->role : (MpRole){0};

    if (!role.parameters || mp_function_name(function) != definition->name)
        return NULL;
    if (role.kind != MP_ROLE_GATHERER && role.parameters > 1)
        return number == 1 ? join_parameters(function, g_steal_pointer(&head)) : NULL;

    g_autoptr(MpTerm) cases =
        role.parameters > 1 ? gathered_cases(function) : mp_term_ref(function);
    g_autoptr(MpTerm) chosen = nth_case(cases, number);
    if (!chosen)
        return NULL;
    return mp_abstraction(chosen->binder,
                          role.parameters > 1
                              ? with_head(chosen->pattern, role.parameters, head)
                              : mp_application(mp_term_ref(head), mp_term_ref(chosen->pattern)),
                          mp_term_ref(chosen->body));
}

MpOutline *mp_equation_outline(const MpLoadedTerm *loaded, MpSymbol name, guint32 number)
{
    static const MpOutlineOptions options = {
        .budget = EQUATION_PARTS, .abbreviates = true, .by_calls = true, .is_equation = true};

    for (guint i = 0; i < loaded->definitions->len; i++) {
        const MpDefinition *definition = &g_array_index(loaded->definitions, MpDefinition, i);

        if (definition->name == name && !definition->unrolled) {
            g_autoptr(MpTerm) equation = equation_of(definition, number);

            return equation ? mp_outline_new(loaded, equation, &options) : NULL;
        }
    }
    return NULL;
}
