#include "notation/loaded-term.h"

#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calls/equations.h"

enum { MOST_HUED = 48, MOST_SURVEYED = 2000 };

static void list_binders(GPtrArray *binders, const MpTerm *term, bool written, guint *budget)
{
    if (mp_term_is_index(term) || !*budget || binders->len == MOST_HUED)
        return;
    --*budget;
    if (term->binder && (term->binder->serial > 0) == written &&
        !g_ptr_array_find(binders, term->binder, NULL))
        g_ptr_array_add(binders, (gpointer)term->binder);
    list_binders(binders, term->child[MP_FIRST], written, budget);
    list_binders(binders, term->child[MP_SECOND], written, budget);
}

MpLoadedTerm *mp_loaded_term_new(MpTerm *term, MpEnumeration *free)
{
    MpLoadedTerm *loaded = g_atomic_rc_box_new(MpLoadedTerm);

    *loaded = (MpLoadedTerm){.term = term,
                             .free = free,
                             .definitions = g_array_new(false, false, sizeof(MpDefinition)),
                             .binders = g_ptr_array_new(),
                             .capitalised = g_hash_table_new(NULL, NULL)};
    /* Those that `rec` and the bar add are seldom seen, so they choose last. */
    list_binders(loaded->binders, term, true, &(guint){MOST_SURVEYED});
    list_binders(loaded->binders, term, false, &(guint){MOST_SURVEYED});
    return loaded;
}

guint8 mp_loaded_term_hue(const MpLoadedTerm *loaded, const MpBinder *binder)
{
    guint hue = 0;

    if (g_ptr_array_find(loaded->binders, binder, &hue))
        return (guint8)hue;
    return (guint8)(binder->serial ? binder->serial : loaded->binders->len);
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
    g_ptr_array_unref(loaded->binders);
    g_hash_table_unref(loaded->capitalised);
    mp_enumeration_unref(loaded->free);
    mp_term_unref(loaded->term);
}

void mp_loaded_term_unref(MpLoadedTerm *loaded)
{
    g_atomic_rc_box_release_full(loaded, clear);
}

void mp_loaded_term_define(MpLoadedTerm *loaded, MpSymbol name, const MpTerm *term, bool recursive)
{
    MpDefinition definition = {name, mp_term_ref(term), recursive, false, NULL};
    MpDefinition unrolled = {name, recursive ? mp_unrolled(term) : NULL, true, true, NULL};

    g_array_append_val(loaded->definitions, definition);
    if (unrolled.term)
        g_array_append_val(loaded->definitions, unrolled);
}

void mp_loaded_term_adopt_definitions(MpLoadedTerm *loaded, const MpLoadedTerm *other)
{
    loaded->numerals = other->numerals;
    loaded->from_zero = other->from_zero;
    loaded->equations = other->equations;
    g_hash_table_unref(loaded->capitalised);
    loaded->capitalised = g_hash_table_ref(other->capitalised);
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

/* Among equations a name stands only for the function that was written under it. Else [] could show
 * as `empty`, and `if c then False else True` as `not c`. */
static const MpDefinition *find_function(const MpLoadedTerm *loaded, const MpTerm *term,
                                         const guint32 binders[2])
{
    MpSymbol name = mp_function_name(term);

    for (guint i = 0; name && i < loaded->definitions->len; i++) {
        const MpDefinition *definition = &g_array_index(loaded->definitions, MpDefinition, i);

        if (definition->term->size == term->size && mp_function_name(definition->term) == name &&
            (definition->name == name || definition->recursive) &&
            mp_definition_matches(definition, term, binders))
            return definition;
    }
    return NULL;
}

const MpDefinition *mp_loaded_term_find_definition(const MpLoadedTerm *loaded, const MpTerm *term,
                                                   const guint32 binders[2])
{
    const MpDefinition *found = NULL;

    if (loaded->equations)
        return find_function(loaded, term, binders);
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
