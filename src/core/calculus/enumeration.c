#include "core/calculus/enumeration.h"

struct MpEnumeration {
    GHashTable *numbers; /* MpSymbol → number */
    GHashTable *names;   /* number → MpSymbol; sparse, as a free index can be any number */
    guint32 lowest_unused;
    guint32 length;
};

MpEnumeration *mp_enumeration_new(void)
{
    MpEnumeration *enumeration = g_atomic_rc_box_new0(MpEnumeration);

    enumeration->numbers = g_hash_table_new(NULL, NULL);
    enumeration->names = g_hash_table_new(NULL, NULL);
    enumeration->lowest_unused = 1;
    return enumeration;
}

MpEnumeration *mp_enumeration_ref(MpEnumeration *enumeration)
{
    return g_atomic_rc_box_acquire(enumeration);
}

static void clear(gpointer data)
{
    MpEnumeration *enumeration = data;

    g_hash_table_unref(enumeration->numbers);
    g_hash_table_unref(enumeration->names);
}

void mp_enumeration_unref(MpEnumeration *enumeration)
{
    g_atomic_rc_box_release_full(enumeration, clear);
}

static void assign(MpEnumeration *enumeration, guint32 number, MpSymbol symbol)
{
    g_hash_table_insert(enumeration->numbers, (gpointer)symbol, GUINT_TO_POINTER(number));
    g_hash_table_insert(enumeration->names, GUINT_TO_POINTER(number), (gpointer)symbol);
    enumeration->length = MAX(enumeration->length, number);
    while (mp_enumeration_uses(enumeration, enumeration->lowest_unused))
        enumeration->lowest_unused++;
}

MpEnumeration *mp_enumeration_copy(const MpEnumeration *enumeration)
{
    MpEnumeration *copy = mp_enumeration_new();
    GHashTableIter entries;
    gpointer number = NULL;
    gpointer symbol = NULL;

    g_hash_table_iter_init(&entries, enumeration->names);
    while (g_hash_table_iter_next(&entries, &number, &symbol))
        assign(copy, GPOINTER_TO_UINT(number), symbol);
    return copy;
}

guint32 mp_enumeration_add(MpEnumeration *enumeration, MpSymbol symbol)
{
    guint32 number = mp_enumeration_find(enumeration, symbol);

    if (!number) {
        number = enumeration->lowest_unused;
        assign(enumeration, number, symbol);
    }
    return number;
}

void mp_enumeration_reserve(MpEnumeration *enumeration, guint32 number)
{
    assign(enumeration, number, mp_enumeration_name(enumeration, number));
}

guint32 mp_enumeration_find(const MpEnumeration *enumeration, MpSymbol symbol)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(enumeration->numbers, symbol));
}

guint32 mp_enumeration_length(const MpEnumeration *enumeration)
{
    return enumeration->length;
}

bool mp_enumeration_equal(const MpEnumeration *a, const MpEnumeration *b)
{
    GHashTableIter entries;
    gpointer number = NULL;
    gpointer symbol = NULL;

    g_hash_table_iter_init(&entries, a->names);
    while (g_hash_table_iter_next(&entries, &number, &symbol))
        if (g_hash_table_lookup(b->names, number) != symbol)
            return false;
    return g_hash_table_size(a->names) == g_hash_table_size(b->names);
}

bool mp_enumeration_uses(const MpEnumeration *enumeration, guint32 number)
{
    return g_hash_table_contains(enumeration->names, GUINT_TO_POINTER(number));
}

MpSymbol mp_enumeration_name(const MpEnumeration *enumeration, guint32 number)
{
    MpSymbol name = g_hash_table_lookup(enumeration->names, GUINT_TO_POINTER(number));
    char text[16];

    if (name)
        return name;
    g_snprintf(text, sizeof text, "x%u", number);
    name = mp_symbol(text);
    /* `free x2` gives that name to number 1, so number 2 needs another. */
    for (guint n = 1; mp_enumeration_find(enumeration, name); n++)
        name = mp_symbol_variant(text, n);
    return name;
}
