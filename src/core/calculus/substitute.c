#include "core/calculus/substitute.h"

#include "core/calculus/shift.h"

typedef struct {
    const MpBinding *bindings;
    guint32 level;
    bool decrements;

    /* The last value lifted. Copies at one depth share it, which keeps repeated doubling cheap. */
    const MpTerm *value;
    guint32 lifts[2];
    MpTerm *lifted;
} Substitution;

/* The paper lifts every value on the way down: ⇑ into a pattern, ↑ into a body. Here the lifts
 * are counted on the way, and applied to a value only where it is used. */
static MpTerm *lifted_value(Substitution *sigma, guint32 secondary, guint32 bodies,
                            guint32 patterns)
{
    const MpTerm *value = sigma->bindings[secondary - 1].value;

    if (!value->reach[MP_VARIABLE] && !value->reach[MP_MATCHABLE])
        return mp_term_ref(value);
    if (sigma->value != value || sigma->lifts[MP_VARIABLE] != bodies ||
        sigma->lifts[MP_MATCHABLE] != patterns) {
        sigma->value = value;
        sigma->lifts[MP_VARIABLE] = bodies;
        sigma->lifts[MP_MATCHABLE] = patterns;
        mp_term_replace(&sigma->lifted, mp_lift(value, sigma->lifts));
    }
    return mp_term_ref(sigma->lifted);
}

static MpTerm *substitute(Substitution *sigma, const MpTerm *term, guint32 bodies, guint32 patterns)
{
    guint32 level = sigma->level + bodies;

    if (term->reach[MP_VARIABLE] < level)
        return mp_term_ref(term);

    switch (term->kind) {
    case MP_APPLICATION:
        return mp_application(substitute(sigma, term->function, bodies, patterns),
                              substitute(sigma, term->argument, bodies, patterns));
    case MP_ABSTRACTION:
        return mp_abstraction(term->binder, substitute(sigma, term->pattern, bodies, patterns + 1),
                              substitute(sigma, term->body, bodies + 1, patterns));
    default:
        if (term->primary == level)
            return lifted_value(sigma, term->secondary, bodies, patterns);
        return mp_index(MP_VARIABLE, term->primary - sigma->decrements, term->secondary);
    }
}

static MpTerm *apply(Substitution sigma, const MpTerm *term)
{
    MpTerm *result = substitute(&sigma, term, 0, 0);

    mp_term_unref(sigma.lifted);
    return result;
}

MpTerm *mp_substitute(const MpTerm *term, guint32 level, const MpBinding *bindings)
{
    return apply((Substitution){.bindings = bindings, .level = level}, term);
}

MpTerm *mp_instantiate(const MpTerm *body, const MpBinding *bindings)
{
    return apply((Substitution){.bindings = bindings, .level = 1, .decrements = true}, body);
}

bool mp_each_occurrence(MpCursor term, MpOccurrenceFunc visit, gpointer data)
{
    guint32 level = 1 + term.binders[MP_VARIABLE];

    if (term.term->reach[MP_VARIABLE] < level)
        return true;
    if (term.term->kind == MP_VARIABLE)
        return term.term->primary != level || visit(term, data);
    return mp_each_occurrence(mp_cursor_child(term, MP_FIRST), visit, data) &&
           mp_each_occurrence(mp_cursor_child(term, MP_SECOND), visit, data);
}

static bool mentions(const MpTerm *term, guint32 level)
{
    if (term->reach[MP_VARIABLE] <= level)
        return term->reach[MP_VARIABLE] == level;
    return !mp_term_is_index(term) &&
           (mentions(term->child[MP_FIRST], level) ||
            mentions(term->child[MP_SECOND], level + (term->kind == MP_ABSTRACTION)));
}

bool mp_ignores_nearest_binder(const MpTerm *term)
{
    return !mentions(term, 1);
}
