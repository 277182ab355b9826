#include "notation/loaded-term.h"

#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calculus/step.h"

MpLoadedTerm *mp_loaded_term_new(MpTerm *term, MpEnumeration *free)
{
    MpLoadedTerm *loaded = g_atomic_rc_box_new(MpLoadedTerm);

    *loaded =
        (MpLoadedTerm){term, free, g_array_new(false, false, sizeof(MpDefinition)), MP_RULES_PPC};
    return loaded;
}

MpLoadedTerm *mp_loaded_term_ref(const MpLoadedTerm *loaded)
{
    return g_atomic_rc_box_acquire((MpLoadedTerm *)loaded);
}

static void clear(gpointer data)
{
    MpLoadedTerm *loaded = data;

    for (guint i = 0; i < loaded->definitions->len; i++)
        mp_term_unref(g_array_index(loaded->definitions, MpDefinition, i).term);
    g_array_unref(loaded->definitions);
    mp_enumeration_unref(loaded->free);
    mp_term_unref(loaded->term);
}

void mp_loaded_term_unref(MpLoadedTerm *loaded)
{
    g_atomic_rc_box_release_full(loaded, clear);
}

void mp_loaded_term_define(MpLoadedTerm *loaded, MpSymbol name, const MpTerm *term, bool recursive)
{
    MpDefinition definition = {name, mp_term_ref(term), recursive, false};
    MpDefinition unrolled = {name, recursive ? mp_contract(term, MP_MAX_SIZE) : NULL, true, true};

    g_array_append_val(loaded->definitions, definition);
    if (unrolled.term)
        g_array_append_val(loaded->definitions, unrolled);
}

void mp_loaded_term_adopt_definitions(MpLoadedTerm *loaded, const MpLoadedTerm *other)
{
    for (guint i = 0; i < other->definitions->len; i++) {
        MpDefinition definition = g_array_index(other->definitions, MpDefinition, i);

        mp_term_ref(definition.term);
        g_array_append_val(loaded->definitions, definition);
    }
}

bool mp_loaded_term_has_recursion(const MpLoadedTerm *loaded)
{
    for (guint i = 0; i < loaded->definitions->len; i++)
        if (g_array_index(loaded->definitions, MpDefinition, i).recursive)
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

const MpDefinition *mp_loaded_term_find_definition(const MpLoadedTerm *loaded, const MpTerm *term,
                                                   const guint32 binders[2])
{
    const MpDefinition *found = NULL;

    for (guint i = 0; !mp_term_is_index(term) && i < loaded->definitions->len; i++) {
        const MpDefinition *definition = &g_array_index(loaded->definitions, MpDefinition, i);

        if (!mp_definition_matches(definition, term, binders))
            continue;
        /* `zero` and `false` can be one term; the binder's names tell which was meant. */
        if (definition->term->binder == term->binder)
            return definition;
        found = found ? found : definition;
    }
    return found;
}
