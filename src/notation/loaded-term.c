#include "notation/loaded-term.h"

#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calculus/step.h"

MpProblem *mp_problem_new(MpTerm *term, MpEnumeration *free)
{
    MpProblem *problem = g_atomic_rc_box_new(MpProblem);

    *problem = (MpProblem){term, free, g_array_new(false, false, sizeof(MpDefinition))};
    return problem;
}

MpProblem *mp_problem_ref(const MpProblem *problem)
{
    return g_atomic_rc_box_acquire((MpProblem *)problem);
}

static void clear(gpointer data)
{
    MpProblem *problem = data;

    for (guint i = 0; i < problem->definitions->len; i++)
        mp_term_unref(g_array_index(problem->definitions, MpDefinition, i).term);
    g_array_unref(problem->definitions);
    mp_enumeration_unref(problem->free);
    mp_term_unref(problem->term);
}

void mp_problem_unref(MpProblem *problem)
{
    g_atomic_rc_box_release_full(problem, clear);
}

void mp_problem_define(MpProblem *problem, MpSymbol name, const MpTerm *term, bool recursive)
{
    MpDefinition definition = {name, mp_term_ref(term), recursive, false};
    MpDefinition unrolled = {name, recursive ? mp_contract(term, MP_MAX_SIZE) : NULL, true, true};

    g_array_append_val(problem->definitions, definition);
    if (unrolled.term)
        g_array_append_val(problem->definitions, unrolled);
}

void mp_problem_adopt_definitions(MpProblem *problem, const MpProblem *other)
{
    for (guint i = 0; i < other->definitions->len; i++) {
        MpDefinition definition = g_array_index(other->definitions, MpDefinition, i);

        mp_term_ref(definition.term);
        g_array_append_val(problem->definitions, definition);
    }
}

bool mp_problem_has_recursion(const MpProblem *problem)
{
    for (guint i = 0; i < problem->definitions->len; i++)
        if (g_array_index(problem->definitions, MpDefinition, i).recursive)
            return true;
    return false;
}

bool mp_definition_matches(const MpDefinition *definition, const MpTerm *term,
                           const guint32 binders[2])
{
    if (definition->term->size != term->size || definition->term->depth != term->depth)
        return false;

    g_autoptr(MpTerm) lifted = mp_lift(definition->term, binders);
    return mp_term_equal(lifted, term);
}

const MpDefinition *mp_problem_find_definition(const MpProblem *problem, const MpTerm *term,
                                               const guint32 binders[2])
{
    const MpDefinition *found = NULL;

    for (guint i = 0; !mp_term_is_index(term) && i < problem->definitions->len; i++) {
        const MpDefinition *definition = &g_array_index(problem->definitions, MpDefinition, i);

        if (!mp_definition_matches(definition, term, binders))
            continue;
        /* `zero` and `false` can be one term; the binder's names tell which was meant. */
        if (definition->term->binder == term->binder)
            return definition;
        found = found ? found : definition;
    }
    return found;
}
