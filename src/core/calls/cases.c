#include "core/calls/cases.h"

#include "core/calculus/substitute.h"

MpTerm *mp_cases(MpOrigin origin, const MpBinder *theta, MpTerm *pattern, MpTerm *body,
                 MpTerm *rest)
{
    MpTerm *first = mp_abstraction(theta, pattern, mp_lambda(mp_binder_single("z"), body));

    return mp_lambda(mp_binder_with_origin(mp_binder_single("x"), origin),
                     mp_application(mp_application(first, mp_index(MP_VARIABLE, 1, 1)),
                                    mp_application(rest, mp_index(MP_VARIABLE, 1, 1))));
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
