#include "support.h"

#include "base/thread.h"
#include "core/calculus/translate.h"

#include <string.h>

static gpointer run_all(gpointer data G_GNUC_UNUSED)
{
    return GINT_TO_POINTER(g_test_run());
}

int run_tests(void)
{
    return GPOINTER_TO_INT(mp_thread_call(run_all, NULL));
}

MpLoadedTerm *read_loaded(const char *text)
{
    g_autoptr(MpProgram) program = mp_program_read(text);

    if (mp_program_has_errors(program))
        g_error("%s", mp_diagnostic_format(
                          &g_array_index(mp_program_diagnostics(program)->list, MpDiagnostic, 0),
                          "test", text));
    return mp_program_load(program, mp_program_term(program, mp_program_term_count(program) - 1),
                           true);
}

MpTerm *read_term(const char *text)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);

    return mp_term_ref(loaded->term);
}

void assert_prints(const MpLoadedTerm *loaded, const MpTerm *term, guint style,
                   const char *expected)
{
    g_autoptr(MpLoadedTerm) any = read_loaded("1");
    g_autofree char *text = mp_term_text(loaded ? loaded : any, term, style, 0);

    g_assert_cmpstr(text, ==, expected);
}

void assert_contains(const char *text, const char *expected)
{
    if (!text || !strstr(text, expected))
        g_error("“%s” is not in “%s”", expected, text ? text : "(null)");
}

MpPlace place_of(const MpTerm *term, const char *position)
{
    MpPlace at = mp_place_from_position(term, position);

    g_assert_cmpuint(at, !=, MP_NONE);
    return at;
}

static MpSymbol symbol_number(gint number)
{
    return mp_symbol((const char *[]){"x", "y", "y'"}[number % 3]);
}

static MpNamed *random_symbol(GRand *random, MpKind sort)
{
    return mp_named_symbol(sort, symbol_number(g_rand_int_range(random, 0, 3)));
}

static MpNamed *random_data(GRand *random, guint depth)
{
    MpNamed *data = random_symbol(random, MP_MATCHABLE);

    for (gint i = g_rand_int_range(random, 0, 3); i > 0; i--)
        data = mp_named_node(NULL, data,
                             g_rand_boolean(random) ? random_symbol(random, MP_MATCHABLE)
                                                    : random_named(random, depth));
    return data;
}

static MpNamed *random_abstraction(GRand *random, guint depth)
{
    gint first = g_rand_int_range(random, 0, 3);
    MpSymbol names[] = {symbol_number(first),
                        symbol_number(first + g_rand_int_range(random, 1, 3))};
    gint shape = g_rand_int_range(random, 0, 10);
    guint32 arity = shape < 4 ? 1 : (guint32)g_rand_int_range(random, 0, 3);
    MpNamed *pattern = NULL;

    if (shape < 4)
        pattern = mp_named_symbol(MP_MATCHABLE, names[0]);
    else
        pattern = shape < 9 ? random_data(random, depth / 2) : random_named(random, depth);
    return mp_named_node(mp_binder(arity, names), pattern, random_named(random, depth));
}

MpNamed *random_named(GRand *random, guint depth)
{
    gint shape = g_rand_int_range(random, 0, depth ? 12 : 3);

    if (shape < 3)
        return random_symbol(random, shape < 2 ? MP_VARIABLE : MP_MATCHABLE);
    if (shape < 5)
        return random_abstraction(random, depth - 1);

    MpNamed *function =
        shape < 10 ? random_abstraction(random, depth - 1) : random_named(random, depth - 1);
    return mp_named_node(NULL, function,
                         g_rand_boolean(random) ? random_data(random, depth - 1)
                                                : random_named(random, depth - 1));
}

MpLoadedTerm *random_loaded(GRand *random)
{
    g_autoptr(MpNamed) named = random_named(random, 4);
    MpEnumeration *free = mp_enumeration_new();

    return mp_loaded_term_new(mp_to_indexed(named, free), free);
}

/* A pair of binders that both terms have passed. */
typedef struct Passed Passed;
struct Passed {
    const MpBinder *a, *b;
    MpKind sort;
    const Passed *outer;
};

static bool equivalent(const MpNamed *a, const MpNamed *b, const Passed *passed)
{
    if (a->kind != b->kind || (a->kind == MP_ABSTRACTION && a->theta->arity != b->theta->arity))
        return false;
    if (a->kind == MP_APPLICATION)
        return equivalent(a->function, b->function, passed) &&
               equivalent(a->argument, b->argument, passed);
    if (a->kind == MP_ABSTRACTION)
        return equivalent(a->pattern, b->pattern,
                          &(Passed){a->theta, b->theta, MP_MATCHABLE, passed}) &&
               equivalent(a->body, b->body, &(Passed){a->theta, b->theta, MP_VARIABLE, passed});
    for (; passed; passed = passed->outer)
        if (passed->sort == a->kind &&
            (mp_binder_find(passed->a, a->symbol) || mp_binder_find(passed->b, b->symbol)))
            return mp_binder_find(passed->a, a->symbol) == mp_binder_find(passed->b, b->symbol);
    return a->symbol == b->symbol;
}

bool alpha_equivalent(const MpNamed *a, const MpNamed *b)
{
    return equivalent(a, b, NULL);
}

MpTerm *with_loops(const MpTerm *term, const MpTerm *omega, GRand *random)
{
    if (mp_term_is_index(term))
        return mp_term_ref(g_rand_int_range(random, 0, 12) ? term : omega);

    MpTerm *first = with_loops(term->child[0], omega, random);
    return mp_node(term->binder, first, with_loops(term->child[1], omega, random));
}
