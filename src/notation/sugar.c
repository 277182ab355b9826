#include "notation/sugar.h"

#include "core/calls/cases.h"

enum { LARGEST_CASES = 100000 }; /* nodes; recognising cases reads them all */

static bool is_variable(const MpTerm *term, guint32 primary)
{
    return term->kind == MP_VARIABLE && term->primary == primary;
}

static const MpDefinition *definition_of(guint32 number)
{
    static GMutex lock;
    static GHashTable *definitions;

    g_mutex_lock(&lock);
    if (!definitions)
        definitions = g_hash_table_new(NULL, NULL);

    MpDefinition *definition = g_hash_table_lookup(definitions, GUINT_TO_POINTER(number));
    if (!definition) {
        g_autofree char *digits = g_strdup_printf("%u", number);
        g_autofree char *cornered = g_strdup_printf("⌜%u⌝", number);

        definition = g_new(MpDefinition, 1);
        *definition =
            (MpDefinition){.name = mp_symbol(digits), .among_indices = mp_symbol(cornered)};
        g_hash_table_insert(definitions, GUINT_TO_POINTER(number), definition);
    }
    g_mutex_unlock(&lock);
    return definition;
}

static const MpDefinition *numeral_of(const MpTerm *term)
{
    guint32 number = 0;

    if (!mp_term_is_lambda(term) || !mp_term_is_lambda(term->body))
        return NULL;
    for (term = term->body->body; term->kind == MP_APPLICATION && is_variable(term->function, 2);
         term = term->argument)
        number++;
    return is_variable(term, 1) ? definition_of(number) : NULL;
}

static MpSugar find_among_equations(const MpLoadedTerm *loaded, MpShapes *shapes, MpCursor cursor)
{
    guint32 number = mp_shape_number(shapes, cursor);

    return (MpSugar){.name = mp_loaded_term_find_definition(loaded, cursor.term, cursor.binders),
                     .numeral = number == MP_NONE ? NULL : definition_of(number),
                     .shape = mp_term_is_cases(cursor.term) ? MP_PART_CASES
                                                            : mp_shape_of(shapes, cursor)};
}

/* Kept out of the frames of those who call it at each level of a deep term. */
G_GNUC_NO_INLINE MpSugar mp_find_sugar(const MpLoadedTerm *loaded, MpShapes *shapes,
                                       MpCursor cursor, bool abbreviates, bool shows_numerals)
{
    const MpTerm *term = cursor.term;
    MpSugar sugar = {0};

    if (shapes)
        return find_among_equations(loaded, shapes, cursor);
    if (mp_term_is_index(term))
        return sugar;
    if (loaded->numerals && (abbreviates || shows_numerals))
        sugar.numeral = numeral_of(term);
    if (!abbreviates)
        return sugar;
    if (term->size <= LARGEST_CASES && mp_term_is_cases(term))
        sugar.shape = MP_PART_CASES;
    sugar.name = mp_loaded_term_find_definition(loaded, term, cursor.binders);
    /* `false` is also 0; its binder tells whether it was written so. */
    if (sugar.name && sugar.numeral && sugar.name->term->binder != term->binder)
        sugar.name = NULL;
    return sugar;
}
