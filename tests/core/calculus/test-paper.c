/* The worked examples of Martín, Ríos and Viso, "Pure Pattern Calculus à la de Bruijn". */
#include "core/calculus/equality.h"
#include "core/calculus/named-step.h"
#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "core/engine/zipper.h"
#include "notation/shown-names.h"
#include "support.h"

#define PAPER_ELIM "\\[x] ^x. \\[y] x ^y. y"
#define PAPER_ONE "\\[z] ^z. ^c z ^n"

/* Fires the positions in both reducers. Each is followed by the text that it must give. */
static void assert_reduces(const char *text, guint style, const char *const *steps)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(MpTerm) term = mp_term_ref(loaded->term);
    MpNamed *named = mp_named_as_shown(loaded, term);

    for (; *steps; steps += 2) {
        MpPlace at = place_of(term, steps[0]);
        g_autoptr(MpNamed) before = named;

        mp_term_replace(&term, mp_step(term, at, NULL));
        assert_prints(loaded, term, style, steps[1]);
        named = mp_named_step(before, at, NULL);

        g_autoptr(MpTerm) translated = mp_to_indexed(named, loaded->free);
        assert_prints(loaded, translated, style, steps[1]);
    }
    mp_named_unref(named);
}

static void assert_translates(const char *named, const char *indexed)
{
    g_autoptr(MpTerm) term = read_term(named);

    assert_prints(NULL, term, MP_PRINT_INDEXED, indexed);
}

static void test_free_symbols(void)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded("\\[y] x ^y ^c. y ^y z");
    g_autoptr(MpNamed) term = mp_named_as_shown(loaded, loaded->term);
    g_autoptr(GHashTable) variables = mp_named_free_symbols(term, MP_VARIABLE);
    g_autoptr(GHashTable) matchables = mp_named_free_symbols(term, MP_MATCHABLE);

    g_assert_cmpuint(g_hash_table_size(variables), ==, 2);
    g_assert_true(g_hash_table_contains(variables, mp_symbol("x")) &&
                  g_hash_table_contains(variables, mp_symbol("z")));
    g_assert_cmpuint(g_hash_table_size(matchables), ==, 2);
    g_assert_true(g_hash_table_contains(matchables, mp_symbol("c")) &&
                  g_hash_table_contains(matchables, mp_symbol("y")));
    g_assert_false(mp_named_has_free(term, MP_VARIABLE, mp_symbol("y")));
}

static void test_elim(void)
{
    assert_reduces("(" PAPER_ELIM ") (" PAPER_ONE ")", MP_PRINT_NAMED,
                   (const char *[]){"root", "\\[y] (\\[z] ^z. ^c z ^n) ^y. y", "1",
                                    "\\[y] ^c ^y ^n. y", NULL});
    assert_reduces("(\\_1 ^1_1. \\_1 1_1 ^1_1. 1_1) (\\_1 ^1_1. ^1_1 1_1 ^2_1)", MP_PRINT_INDEXED,
                   (const char *[]){"root", "\\_1 (\\_1 ^1_1. ^2_1 1_1 ^3_1) ^1_1. 1_1", "1",
                                    "\\_1 ^2_1 ^1_1 ^3_1. 1_1", NULL});
}

static void test_only_matchable_forms_decompose(void)
{
    const char *text = "(\\[x,y] ^x ^y. y) ((\\[w] ^w. ^z0 ^z1) ^z0)";
    g_autoptr(MpTerm) term = read_term(text);

    g_assert_cmpint(term->verdict, ==, MP_WAIT);
    assert_reduces(text, MP_PRINT_NAMED,
                   (const char *[]){"2", "(\\[x,y] ^x ^y. y) (^z0 ^z1)", "root", "^z1", NULL});
}

static void test_domain_check(void)
{
    assert_reduces("(\\[x,y] ^x. y) u", MP_PRINT_NAMED,
                   (const char *[]){"root", "\\[x] ^x. x", NULL});
    assert_reduces("(\\_2 ^1_1. 1_2) 1_1", MP_PRINT_INDEXED,
                   (const char *[]){"root", "\\_1 ^1_1. 1_1", NULL});
}

static void test_lambda_calculus(void)
{
    guint classic = MP_PRINT_CLASSIC | MP_PRINT_UNICODE;

    assert_reduces("(\\z. \\y. z) (\\x. x) (\\x. x x)", classic,
                   (const char *[]){"1", "(λy. λx. x) (λx. x x)", "root", "λx. x", NULL});
    assert_reduces("(λλ2) (λ1) (λ1 1)", classic | MP_PRINT_INDEXED,
                   (const char *[]){"1", "(λλ1) (λ1 1)", "root", "λ1", NULL});
}

static void test_translations(void)
{
    g_autoptr(MpLoadedTerm) t1 = read_loaded("free y, z; (\\_1 ^2_1 ^1_1. 1_1) (^1_1 2_1)");

    assert_translates(PAPER_ELIM, "\\_1 ^1_1. \\_1 1_1 ^1_1. 1_1");
    assert_translates(PAPER_ONE, "\\_1 ^1_1. ^1_1 1_1 ^2_1");
    assert_translates("\\[x,y] ^x ^y. \\[] x. y", "\\_2 ^1_1 ^1_2. \\_0 1_1. 2_2");
    assert_translates("(\\[x] ^y ^x. x) (^y (y ^y))", "(\\_1 ^2_1 ^1_1. 1_1) (^1_1 (1_1 ^1_1))");
    assert_translates("(\\[x] ^y ^x. x) (^y z)", "(\\_1 ^2_1 ^1_1. 1_1) (^1_1 2_1)");
    assert_prints(t1, t1->term, MP_PRINT_NAMED, "(\\[x] ^y ^x. x) (^y z)");
}

static void test_constructor_under_a_binder(void)
{
    g_autoptr(MpTerm) term = read_term("(\\_1 ^2_1 ^1_1. 1_1) (^1_1 (7_1 8_1))");
    MpMatch match;

    mp_match(&match, term->function, term->argument, NULL);
    g_assert_cmpint(match.verdict, ==, MP_SUCCESS);
    assert_prints(NULL, match.bindings[0].value, MP_PRINT_INDEXED, "7_1 8_1");
    mp_match_clear(&match);
}

static void test_secondary_indices(void)
{
    g_autoptr(MpTerm) first = read_term("\\_2 ^1_1 ^1_2. 1_1");
    g_autoptr(MpTerm) permuted = read_term("\\_2 ^1_2 ^1_1. 1_2");
    g_autoptr(MpTerm) second = read_term("\\_2 ^1_1 ^1_2. 1_2");
    g_autoptr(MpTerm) one = read_term("\\_1 ^1_1. 1_1");
    g_autoptr(MpTerm) two = read_term("\\_2 ^1_1. 1_1");

    g_assert_true(mp_term_equal(first, permuted));
    g_assert_false(mp_term_equal(first, second));
    g_assert_false(mp_term_equal(one, two));
    assert_reduces("\\_2 (\\_2 ^1_1 ^1_2. 1_2 1_1) (^1_1 ^1_2). 1_1", MP_PRINT_INDEXED,
                   (const char *[]){"1", "\\_2 ^1_2 ^1_1. 1_1", NULL});
}

static void test_shifts_and_substitution(void)
{
    g_autoptr(MpTerm) term = read_term("\\_1 1 2 ^1 ^2 ^3. 1 2 3 ^1 ^2");
    g_autoptr(MpTerm) value = read_term("1 ^1");
    g_autoptr(MpTerm) variables_up = mp_increment(term, MP_VARIABLE, 1);
    g_autoptr(MpTerm) matchables_up = mp_increment(term, MP_MATCHABLE, 1);
    g_autoptr(MpTerm) matchables_down = mp_decrement(term, MP_MATCHABLE, 1);
    g_autoptr(MpTerm) substituted = mp_substitute(term, 2, &(MpBinding){.value = value});

    assert_prints(NULL, variables_up, MP_PRINT_INDEXED,
                  "\\_1 1_1 3_1 ^1_1 ^2_1 ^3_1. 1_1 2_1 4_1 ^1_1 ^2_1");
    assert_prints(NULL, matchables_up, MP_PRINT_INDEXED,
                  "\\_1 1_1 2_1 ^1_1 ^2_1 ^4_1. 1_1 2_1 3_1 ^1_1 ^3_1");
    assert_prints(NULL, matchables_down, MP_PRINT_INDEXED,
                  "\\_1 1_1 2_1 ^1_1 ^2_1 ^2_1. 1_1 2_1 3_1 ^1_1 ^1_1");
    assert_prints(NULL, substituted, MP_PRINT_INDEXED,
                  "\\_1 1_1 (1_1 ^2_1) ^1_1 ^2_1 ^3_1. 1_1 2_1 (2_1 ^1_1) ^1_1 ^2_1");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paper/free-symbols", test_free_symbols);
    g_test_add_func("/paper/elim", test_elim);
    g_test_add_func("/paper/only-matchable-forms-decompose", test_only_matchable_forms_decompose);
    g_test_add_func("/paper/domain-check", test_domain_check);
    g_test_add_func("/paper/lambda-calculus", test_lambda_calculus);
    g_test_add_func("/paper/translations", test_translations);
    g_test_add_func("/paper/constructor-under-a-binder", test_constructor_under_a_binder);
    g_test_add_func("/paper/secondary-indices", test_secondary_indices);
    g_test_add_func("/paper/shifts-and-substitution", test_shifts_and_substitution);
    return run_tests();
}
