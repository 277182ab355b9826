#include "core/calculus/shift.h"

/* Adds amount[sort] to each index above the depth of its sort. */
static MpTerm *shift(const MpTerm *term, const gint32 amount[2], guint32 variable_depth,
                     guint32 matchable_depth)
{
    bool moves_variables = amount[MP_VARIABLE] && term->reach[MP_VARIABLE] > variable_depth;
    bool moves_matchables = amount[MP_MATCHABLE] && term->reach[MP_MATCHABLE] > matchable_depth;

    if (!moves_variables && !moves_matchables)
        return mp_term_ref(term);

    switch (term->kind) {
    case MP_APPLICATION:
        return mp_application(shift(term->function, amount, variable_depth, matchable_depth),
                              shift(term->argument, amount, variable_depth, matchable_depth));
    case MP_ABSTRACTION:
        return mp_abstraction(term->binder,
                              shift(term->pattern, amount, variable_depth, matchable_depth + 1),
                              shift(term->body, amount, variable_depth + 1, matchable_depth));
    default:
        return mp_index(term->kind, term->primary + (guint32)amount[term->kind], term->secondary);
    }
}

static MpTerm *shift_sort(const MpTerm *term, MpKind sort, guint32 depth, gint32 by)
{
    gint32 amount[2] = {0, 0};

    amount[sort] = by;
    return shift(term, amount, depth, depth);
}

MpTerm *mp_increment(const MpTerm *term, MpKind sort, guint32 depth)
{
    return shift_sort(term, sort, depth, 1);
}

MpTerm *mp_decrement(const MpTerm *term, MpKind sort, guint32 depth)
{
    return shift_sort(term, sort, depth, -1);
}

MpTerm *mp_lift(const MpTerm *term, const guint32 binders[2])
{
    gint32 amount[2] = {(gint32)binders[MP_VARIABLE], (gint32)binders[MP_MATCHABLE]};

    return shift(term, amount, 0, 0);
}
