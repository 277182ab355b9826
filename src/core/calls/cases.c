#include "core/calls/cases.h"

#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"

MpTerm *mp_as_case(const MpTerm *abstraction)
{
    return mp_abstraction(
        abstraction->binder, mp_term_ref(abstraction->pattern),
        mp_lambda(mp_binder_single("z"), mp_increment(abstraction->body, MP_VARIABLE, 0)));
}

static bool is_applied_to_x(const MpTerm *term)
{
    return term->kind == MP_APPLICATION && term->argument->kind == MP_VARIABLE &&
           term->argument->primary == 1;
}

bool mp_term_is_cases(const MpTerm *term)
{
    if (!mp_term_is_lambda(term) || term->body->kind != MP_APPLICATION ||
        !is_applied_to_x(term->body->function) || !is_applied_to_x(term->body->argument))
        return false;

    const MpTerm *first = term->body->function->function;
    return first->kind == MP_ABSTRACTION && mp_term_is_lambda(first->body) &&
           mp_ignores_nearest_binder(first->body->body) && mp_ignores_nearest_binder(first) &&
           mp_ignores_nearest_binder(term->body->argument->function);
}

static MpCursor function_on(MpCursor cases, MpSide side)
{
    return mp_cursor_child(mp_cursor_child(mp_cursor_child(cases, MP_SECOND), side), MP_FIRST);
}

MpCursor mp_cases_first(MpCursor cases)
{
    return function_on(cases, MP_FIRST);
}

MpCursor mp_cases_rest(MpCursor cases)
{
    return function_on(cases, MP_SECOND);
}
