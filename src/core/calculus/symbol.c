#include "core/calculus/symbol.h"

#include <string.h>

/* Not g_intern_string, whose lock GTK shares and whose table leaks as it grows. */
static MpSymbol intern_text(const char *text)
{
    static GMutex lock;
    static GStringChunk *symbols;

    g_mutex_lock(&lock);
    if (!symbols)
        symbols = g_string_chunk_new(4096);
    MpSymbol symbol = g_string_chunk_insert_const(symbols, text);
    g_mutex_unlock(&lock);
    return symbol;
}

/* Most symbols are one letter, and a thread that has met one needs no lock for it. */
MpSymbol mp_symbol(const char *text)
{
    static _Thread_local MpSymbol letters[128];

    if (!g_ascii_isalpha(text[0]) || text[1])
        return intern_text(text);

    MpSymbol *known = &letters[(guchar)text[0]];
    if (!*known)
        *known = intern_text(text);
    return *known;
}

MpSymbol mp_symbol_variant(MpSymbol symbol, guint n)
{
    g_autofree char *text = n <= 3 ? g_strdup_printf("%s%.*s", symbol, (int)n, "'''")
                                   : g_strdup_printf("%s'%u", symbol, n);
    return mp_symbol(text);
}

static guint origin_hash(MpOrigin origin)
{
    return g_direct_hash(origin.definition) + 31 * origin.part;
}

static bool same_origin(MpOrigin a, MpOrigin b)
{
    return a.definition == b.definition && a.part == b.part;
}

static bool same_role(MpRole a, MpRole b)
{
    return a.kind == b.kind && a.parameters == b.parameters && a.quote == b.quote &&
           same_origin(a.within, b.within);
}

static guint binder_hash(gconstpointer key)
{
    const MpBinder *binder = key;
    guint hash = binder->arity + 7 * binder->serial + 31 * origin_hash(binder->origin) +
                 37 * origin_hash(binder->role.within) + g_direct_hash(binder->role.quote);

    for (guint32 i = 0; binder->names && i < binder->arity; i++)
        hash = hash * 31 + g_direct_hash(binder->names[i]);
    return hash;
}

static gboolean binder_equal(gconstpointer first, gconstpointer second)
{
    const MpBinder *a = first;
    const MpBinder *b = second;

    if (a->arity != b->arity || a->rules != b->rules || a->serial != b->serial ||
        !same_origin(a->origin, b->origin) || !same_role(a->role, b->role))
        return false;
    if (!a->names || !b->names)
        return a->names == b->names;
    return memcmp(a->names, b->names, a->arity * sizeof(MpSymbol)) == 0;
}

static const MpBinder *intern(MpBinder wanted)
{
    static GMutex lock;
    static GHashTable *binders;

    g_mutex_lock(&lock);
    if (!binders)
        binders = g_hash_table_new(binder_hash, binder_equal);

    MpBinder *binder = g_hash_table_lookup(binders, &wanted);
    if (!binder) {
        binder = g_memdup2(&wanted, sizeof wanted);
        binder->names = g_memdup2(wanted.names, wanted.arity * sizeof(MpSymbol));
        g_hash_table_add(binders, binder);
    }
    g_mutex_unlock(&lock);
    return binder;
}

const MpBinder *mp_binder(guint32 arity, const MpSymbol *names)
{
    return intern((MpBinder){.arity = arity, .names = arity ? names : NULL});
}

const MpBinder *mp_binder_written(guint32 arity, const MpSymbol *names, guint count)
{
    enum { SERIALS = 240 };

    return intern(
        (MpBinder){.arity = arity, .names = arity ? names : NULL, .serial = 1 + count % SERIALS});
}

const MpBinder *mp_binder_with_origin(const MpBinder *binder, MpOrigin origin)
{
    MpBinder wanted = *binder;

    wanted.origin = origin;
    return intern(wanted);
}

const MpBinder *mp_binder_with_role(const MpBinder *binder, MpRole role)
{
    MpBinder wanted = *binder;

    wanted.role = role;
    return intern(wanted);
}

const MpBinder *mp_binder_with_rules(const MpBinder *binder, MpRules rules)
{
    MpBinder wanted = *binder;

    wanted.rules = rules;
    return binder->rules == rules ? binder : intern(wanted);
}

const MpBinder *mp_binder_with_names(const MpBinder *binder, const MpSymbol *names)
{
    MpBinder wanted = *binder;

    wanted.names = binder->arity ? names : NULL;
    return intern(wanted);
}

const MpBinder *mp_binder_single(const char *name)
{
    MpSymbol symbol = mp_symbol(name);

    return mp_binder(1, &symbol);
}

MpSymbol mp_binder_name(const MpBinder *binder, guint32 secondary)
{
    return binder->names ? binder->names[secondary - 1] : NULL;
}

guint32 mp_binder_find(const MpBinder *binder, MpSymbol symbol)
{
    for (guint32 j = 1; j <= binder->arity; j++)
        if (mp_binder_name(binder, j) == symbol)
            return j;
    return 0;
}
