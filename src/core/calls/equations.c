#include "core/calls/equations.h"

#include "core/calculus/match.h"
#include "core/calculus/step.h"
#include "core/calls/cases.h"
#include "core/calls/recursion.h"

bool mp_term_is_member(const MpTerm *term)
{
    return term->kind == MP_APPLICATION && term->argument->kind == MP_MATCHABLE &&
           mp_term_is_rec(term->function) &&
           mp_rec_function(term->function)->binder->role.kind == MP_ROLE_GROUP;
}

bool mp_term_is_function(const MpTerm *term)
{
    const MpBinder *binder = term->binder;

    if (binder)
        return binder->role.parameters && binder->origin.definition &&
               binder->origin.part == MP_ORIGIN_START;
    return mp_term_is_rec(term) || mp_term_is_member(term);
}

MpSymbol mp_function_name(const MpTerm *term)
{
    if (mp_term_is_member(term))
        term = term->function;
    if (mp_term_is_rec(term))
        term = mp_rec_function(term);
    return term->binder && term->binder->origin.part == MP_ORIGIN_START
               ? term->binder->origin.definition
               : NULL;
}

/* What is written for a member in its group, or NULL. */
static const MpTerm *member_body(const MpTerm *member)
{
    MpCursor cases = {.term = mp_rec_function(member->function)->body};

    for (; mp_term_is_cases(cases.term); cases = mp_cases_rest(cases))
        if (mp_match_verdict(mp_cases_first(cases).term, member->argument) == MP_SUCCESS)
            return mp_cases_first(cases).term->body->body;
    return cases.term->binder ? cases.term->body : NULL;
}

guint32 mp_surplus_arguments(const MpTerm *term)
{
    guint32 arguments = 0;

    for (; term->kind == MP_APPLICATION && !mp_term_is_function(term); term = term->function)
        arguments++;
    if (arguments < 2)
        return 0;
    if (term->kind == MP_APPLICATION)
        term = mp_term_is_member(term) ? member_body(term) : mp_rec_function(term)->body;

    guint32 parameters = term && term->binder ? term->binder->role.parameters : 0;
    return parameters ? arguments - MIN(arguments, parameters) : 0;
}

MpTerm *mp_unrolled(const MpTerm *function)
{
    if (!mp_term_is_member(function))
        return mp_contract(function, MP_MAX_SIZE);

    MpTerm *group = mp_contract(function->function, MP_MAX_SIZE - 2);
    return group ? mp_application(group, mp_term_ref(function->argument)) : NULL;
}

/* `written` must be a constructor that is applied to the variables from `last` down to `index`. */
static MpTerm *fill(const MpTerm *written, const MpTerm *applied, guint32 index, guint32 last)
{
    if (index > last)
        return written->kind == MP_MATCHABLE ? mp_term_ref(written) : NULL;
    if (written->kind != MP_APPLICATION || written->argument->kind != MP_VARIABLE ||
        written->argument->primary != index)
        return NULL;

    MpTerm *function = fill(written->function, applied->function, index + 1, last);
    return function ? mp_application(function, mp_term_ref(applied->argument)) : NULL;
}

MpTerm *mp_gather_arguments(const MpTerm *last, const MpTerm *applied, guint32 parameters)
{
    const MpTerm *body = last->body;

    return body->kind == MP_APPLICATION && body->function->kind == MP_ABSTRACTION
               ? fill(body->argument, applied, 1, parameters)
               : NULL;
}
