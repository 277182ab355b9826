#include "notation/shapes.h"

#include "core/calculus/match.h"
#include "core/calls/cases.h"
#include "core/calls/equations.h"

MpShapes mp_shapes_of(const MpEnumeration *free)
{
    return (MpShapes){.zero = mp_enumeration_find(free, mp_symbol("Z")),
                      .successor = mp_enumeration_find(free, mp_symbol("S")),
                      .nil = mp_enumeration_find(free, mp_symbol("Nil")),
                      .cons = mp_enumeration_find(free, mp_symbol("Cons")),
                      .pair = mp_enumeration_find(free, mp_symbol("Pair")),
                      .yes = mp_enumeration_find(free, mp_symbol("True")),
                      .no = mp_enumeration_find(free, mp_symbol("False")),
                      .not_a_number = MP_NONE};
}

/* Whether the subterm is that constructor with exactly so many arguments. */
static bool is_built_by(MpCursor cursor, guint32 constructor, guint arguments)
{
    const MpTerm *term = cursor.term;

    for (; arguments && term->kind == MP_APPLICATION; arguments--)
        term = term->function;
    return constructor && !arguments && term->kind == MP_MATCHABLE &&
           term->primary == cursor.binders[MP_MATCHABLE] + constructor;
}

guint32 mp_shape_number(MpShapes *shapes, MpCursor cursor)
{
    MpCursor rest = cursor;
    guint32 number = 0;

    for (; cursor.at != shapes->not_a_number && is_built_by(rest, shapes->successor, 1); number++)
        rest.term = rest.term->argument;
    if (is_built_by(rest, shapes->zero, 0))
        return number;
    if (is_built_by(cursor, shapes->successor, 1) && cursor.term->argument->kind == MP_APPLICATION)
        shapes->not_a_number = mp_place_of_child(cursor.term, cursor.at, MP_SECOND);
    return MP_NONE;
}

bool mp_shape_is_cons(const MpShapes *shapes, MpCursor cursor)
{
    return is_built_by(cursor, shapes->cons, 2);
}

bool mp_shape_is_nil(const MpShapes *shapes, MpCursor cursor)
{
    return is_built_by(cursor, shapes->nil, 0);
}

/* Counts the bound matchables of a pattern. False if it holds one twice, or anything but data. */
static bool count_bound(const MpTerm *pattern, bool *met, guint32 *count)
{
    if (pattern->kind == MP_APPLICATION)
        return count_bound(pattern->function, met, count) &&
               count_bound(pattern->argument, met, count);
    if (!mp_pattern_is_bound(pattern))
        return pattern->kind == MP_MATCHABLE;
    if (met[pattern->secondary])
        return false;
    met[pattern->secondary] = true;
    ++*count;
    return true;
}

bool mp_shape_is_arm(const MpTerm *abstraction)
{
    const MpBinder *binder = abstraction->binder;
    g_autofree bool *met = g_new0(bool, binder->arity + 1);
    guint32 count = 0;

    for (guint32 j = 1; j <= binder->arity; j++)
        if (mp_binder_name(binder, j) && mp_is_capitalised(mp_binder_name(binder, j)))
            return false;
    return count_bound(abstraction->pattern, met, &count) && count == binder->arity;
}

static bool tests_for(MpCursor arm, guint32 constructor)
{
    return arm.term->binder && !arm.term->binder->arity &&
           is_built_by(mp_cursor_child(arm, MP_FIRST), constructor, 0);
}

/* What a definition starts with has a name to be shown by. */
static bool is_nameless_abstraction(const MpTerm *term)
{
    return term->binder && !mp_function_name(term);
}

/* Where two notations fit, the role tells which of them was written. */
static MpPartKind shape_of_match(const MpShapes *shapes, MpCursor function)
{
    if (!is_nameless_abstraction(function.term))
        return MP_PART_INDEX;

    bool was_arm = function.term->binder->role.kind == MP_ROLE_ARM;
    if (!mp_term_is_cases(function.term))
        return (was_arm || !mp_term_is_lambda(function.term)) && mp_shape_is_arm(function.term)
                   ? MP_PART_MATCH
                   : MP_PART_INDEX;
    if (!was_arm && tests_for(mp_cases_first(function), shapes->yes) &&
        tests_for(mp_cases_rest(function), shapes->no))
        return MP_PART_IF;
    while (is_nameless_abstraction(function.term) && mp_term_is_cases(function.term))
        function = mp_cases_rest(function);
    return is_nameless_abstraction(function.term) ? MP_PART_MATCH : MP_PART_INDEX;
}

MpPartKind mp_shape_of(const MpShapes *shapes, MpCursor cursor)
{
    if (is_built_by(cursor, shapes->pair, 2))
        return MP_PART_PAIR;
    if (cursor.term->kind == MP_APPLICATION && !cursor.term->data)
        return shape_of_match(shapes, mp_cursor_child(cursor, MP_FIRST));

    MpCursor end = cursor;
    while (mp_shape_is_cons(shapes, end))
        end.term = end.term->argument;
    if (mp_shape_is_nil(shapes, end))
        return MP_PART_LIST;
    return end.term != cursor.term ? MP_PART_CONS : MP_PART_INDEX;
}
