#include "syntax/spelling.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Each is compared with each, so only the first few are. */
enum { MOST_COMPARED = 500 };

/* These are right wherever they stand. */
static const char *const well_known[] = {"True", "False",   "Nil",  "Cons", "Pair",  "S",
                                         "Z",    "Nothing", "Just", "Left", "Right", NULL};

typedef struct {
    MpSymbol name;
    const MpAst *first; /* where it is first written; NULL if only sugar stands for it */
    bool is_matched, is_built;
} Constructor;

struct MpConstructors {
    GHashTable *named; /* MpSymbol → Constructor */
    GPtrArray *list;
    bool has_numbers;
};

/* A digit or a prime makes another name on purpose, and so may any change to a short one. */
bool mp_is_typo(const char *typed, const char *meant)
{
    bool is_long = MIN(strlen(typed), strlen(meant)) >= 3 && MAX(strlen(typed), strlen(meant)) >= 4;

    if (g_ascii_strcasecmp(typed, meant) == 0)
        return strlen(typed) > 1;
    for (; *typed == *meant; typed++)
        meant++;
    if ((*typed && !g_ascii_isalpha(*typed)) || (*meant && !g_ascii_isalpha(*meant)) || !is_long)
        return false;
    if (!*typed || !*meant)
        return strlen(typed) + strlen(meant) == 1 && *typed != 's';
    return g_str_equal(typed + 1, meant + 1) || g_str_equal(typed + 1, meant) ||
           g_str_equal(typed, meant + 1) ||
           (typed[0] == meant[1] && typed[1] == meant[0] && g_str_equal(typed + 2, meant + 2));
}

MpConstructors *mp_constructors_new(void)
{
    MpConstructors *constructors = g_new(MpConstructors, 1);

    *constructors = (MpConstructors){g_hash_table_new(NULL, NULL),
                                     g_ptr_array_new_with_free_func(g_free), false};
    return constructors;
}

void mp_constructors_free(MpConstructors *constructors)
{
    g_hash_table_unref(constructors->named);
    g_ptr_array_unref(constructors->list);
    g_free(constructors);
}

void mp_constructors_note(MpConstructors *constructors, const MpAst *node, bool in_pattern)
{
    if (node->kind == MP_AST_NUMBER) {
        constructors->has_numbers = true;
        return;
    }

    Constructor *constructor = g_hash_table_lookup(constructors->named, node->symbol);
    if (!constructor) {
        constructor = g_memdup2(&(Constructor){.name = node->symbol}, sizeof(Constructor));
        g_hash_table_insert(constructors->named, (gpointer)node->symbol, constructor);
        g_ptr_array_add(constructors->list, constructor);
    }
    /* Definitions are not resolved in the order of the text. */
    if (!node->is_implied &&
        (!constructor->first || node->span.start < constructor->first->span.start))
        constructor->first = node;
    constructor->is_matched |= in_pattern;
    constructor->is_built |= !in_pattern;
}

static const Constructor *nth(const MpConstructors *constructors, guint index)
{
    return index < MIN(constructors->list->len, MOST_COMPARED) ? constructors->list->pdata[index]
                                                               : NULL;
}

MpSymbol mp_constructor_like(const MpConstructors *constructors, MpSymbol name)
{
    for (gsize i = 0; name[1] && well_known[i]; i++)
        if (g_ascii_strcasecmp(name, well_known[i]) == 0)
            return well_known[i];
    for (guint i = 0; name[1] && nth(constructors, i); i++)
        if (nth(constructors, i)->first && mp_is_capitalised(nth(constructors, i)->name) &&
            g_ascii_strcasecmp(name, nth(constructors, i)->name) == 0)
            return nth(constructors, i)->name;
    return NULL;
}

/* One that is both built and matched works, however it is spelt. */
static bool is_established(const Constructor *constructor)
{
    return (constructor->is_matched && constructor->is_built) ||
           g_strv_contains(well_known, constructor->name);
}

/* Of two that would fit together, one built and one matched, the later is taken for the slip. */
static bool is_likelier(const Constructor *other, const Constructor *suspect)
{
    return is_established(other) || (other->is_matched != suspect->is_matched && other->first &&
                                     other->first->span.start < suspect->first->span.start);
}

static const char *constructor_meant(const MpConstructors *constructors, const Constructor *suspect)
{
    static const char *const successors[] = {"Succ", "Suc", NULL};
    static const char *const truths[] = {"True", "False"};

    if (constructors->has_numbers && g_strv_contains(successors, suspect->name))
        return "S";
    if (constructors->has_numbers && g_str_equal(suspect->name, "Zero"))
        return "Z";
    for (guint i = 0; nth(constructors, i); i++)
        if (nth(constructors, i) != suspect && is_likelier(nth(constructors, i), suspect) &&
            mp_is_typo(suspect->name, nth(constructors, i)->name))
            return nth(constructors, i)->name;
    /* Where one truth value is used, the other is expected. */
    for (gsize i = 0; i < G_N_ELEMENTS(truths); i++)
        if (g_hash_table_contains(constructors->named, mp_symbol(truths[1 - i])) &&
            mp_is_typo(suspect->name, truths[i]))
            return truths[i];
    return NULL;
}

static const char *function_meant(const MpProgram *program, const Constructor *suspect)
{
    for (guint i = 0; !suspect->is_matched && i < MIN(program->abbreviations->len, MOST_COMPARED);
         i++) {
        MpSymbol name = ((const MpAbbreviation *)program->abbreviations->pdata[i])->name;

        if (name[1] && name != suspect->name && g_ascii_strcasecmp(name, suspect->name) == 0)
            return name;
    }
    return NULL;
}

static void warn(MpProgram *program, const Constructor *suspect, const char *meant)
{
    MpSpan span = suspect->first->span;

    mp_diagnose(&program->diagnostics, MP_SEVERITY_WARNING, span,
                suspect->is_matched
                    ? _("nothing builds the constructor %s, so this pattern never matches")
                    : _("%s is a new constructor, which no pattern mentions"),
                suspect->name);
    mp_suggest(&program->diagnostics, _("Write %s, or declare: free %s"), meant, suspect->name);
    if (span.end - span.start == strlen(suspect->name))
        mp_offer_edit(&program->diagnostics, span, meant);
}

void mp_constructors_judge(const MpConstructors *constructors, MpProgram *program)
{
    for (guint i = 0; nth(constructors, i); i++) {
        const Constructor *suspect = nth(constructors, i);

        /* What a sheet or the prelude wrote has no span. */
        if (!suspect->first || !suspect->first->span.end || is_established(suspect) ||
            !mp_is_capitalised(suspect->name) ||
            mp_enumeration_find(program->declared, suspect->name))
            continue;

        const char *meant = constructor_meant(constructors, suspect);
        meant = meant ? meant : function_meant(program, suspect);
        if (meant)
            warn(program, suspect, meant);
    }
}
