#include "syntax/numbering.h"

/* Every order of a few names is tried, and of more only the order in which they occur. */
enum { MOST_PERMUTED = 4, MOST_NAMES = 26, LARGEST_TERM = 2000 };

typedef struct {
    MpProgram *program;
    const MpLink *link;
    MpLinkTest test;
    gpointer data;
    MpSymbol names[MOST_NAMES + 1];
    guint count;
} Search;

static bool passes(const Search *search)
{
    MpEnumeration *free = mp_program_enumeration(search->program);

    for (guint i = 0; i < search->count; i++)
        mp_enumeration_add(free, search->names[i]);

    g_autoptr(MpTerm) target =
        mp_program_build(search->program, mp_link_target(search->link), free);
    g_autoptr(MpLoadedTerm) source = mp_loaded_term_new(
        mp_program_build(search->program, mp_link_source(search->link), free), free);

    source->rules = mp_program_rules(search->program);
    return search->test(source, target, search->data);
}

static void swap(MpSymbol *a, MpSymbol *b)
{
    MpSymbol first = *a;

    *a = *b;
    *b = first;
}

/* Tries each order of the names from `fixed` on, and leaves them in one that passes. */
static bool find_order(Search *search, guint fixed)
{
    if (fixed == search->count || search->count > MOST_PERMUTED)
        return passes(search);
    for (guint i = fixed; i < search->count; i++) {
        swap(&search->names[fixed], &search->names[i]);
        if (find_order(search, fixed + 1))
            return true;
        swap(&search->names[fixed], &search->names[i]);
    }
    return false;
}

char *mp_missing_declaration(MpProgram *program, const MpLink *link, MpLinkTest test, gpointer data)
{
    /* A student's own declarations do not count. */
    if (mp_expression_is_indexed(link->left) == mp_expression_is_indexed(link->right) ||
        MAX(mp_expression_size(link->left), mp_expression_size(link->right)) > LARGEST_TERM ||
        mp_program_answers_sheet(program))
        return NULL;

    g_autoptr(MpEnumeration) free = mp_program_enumeration(program);
    guint32 declared = mp_enumeration_length(free);
    Search search = {.program = program, .link = link, .test = test, .data = data};

    mp_term_unref(mp_program_build(
        program, mp_expression_is_indexed(link->left) ? link->right : link->left, free));
    search.count = mp_enumeration_length(free) - declared;
    if (!search.count || search.count > MOST_NAMES)
        return NULL;
    for (guint i = 0; i < search.count; i++)
        search.names[i] = mp_enumeration_name(free, declared + 1 + i);
    if (!find_order(&search, 0))
        return NULL;

    g_autofree char *list = g_strjoinv(", ", (char **)search.names);
    return g_strconcat("free ", list, NULL);
}
