#include "notation/numerals.h"

MpTerm *mp_numeral(guint32 number)
{
    MpTerm *body = mp_index(MP_VARIABLE, 1, 1);

    for (guint32 i = 0; i < number; i++)
        body = mp_application(mp_index(MP_VARIABLE, 2, 1), body);
    return mp_lambda(mp_binder_single("s"), mp_lambda(mp_binder_single("z"), body));
}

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

const MpDefinition *mp_numeral_definition(const MpTerm *term)
{
    guint32 number = 0;

    if (!mp_term_is_lambda(term) || !mp_term_is_lambda(term->body))
        return NULL;
    for (term = term->body->body; term->kind == MP_APPLICATION && is_variable(term->function, 2);
         term = term->argument)
        number++;
    return is_variable(term, 1) ? definition_of(number) : NULL;
}
