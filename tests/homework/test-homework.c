/* Gaps that are filled by clicking. */
#include "core/calls/call-run.h"
#include "core/engine/run.h"
#include "homework/filling.h"
#include "homework/marking.h"
#include "homework/starts.h"
#include "support.h"

#include <string.h>

#define TWICE "(\\x. x) ((\\y. y) a)"

/* At most that many clicks, each on the leftmost redex or call. */
static GPtrArray *click(const MpLoadedTerm *loaded, bool by_calls, guint most)
{
    GPtrArray *terms = g_ptr_array_new_with_free_func((GDestroyNotify)mp_term_unref);
    g_autoptr(MpRun) run = by_calls ? mp_call_run_new(loaded->term, MP_OUTERMOST_FIRST, 0, NULL)
                                    : mp_run_new(loaded->term, MP_LEFTMOST_OUTERMOST, NULL);

    while (terms->len < most && mp_run_advance(run) == MP_GOES_ON)
        g_ptr_array_add(terms, mp_run_term(run));
    return terms;
}

/* The text with the gap of its first exercise filled; or NULL. */
static char *fill(const char *text, guint clicks, GError **error)
{
    g_autoptr(MpProgram) program = mp_program_read(text);
    guint start = mp_start_of_exercise(program, 0);
    const MpLink *gap = mp_start_gap(program, start);
    g_autoptr(MpLoadedTerm) loaded = mp_program_load(program, mp_start_term(program, start), true);
    g_autoptr(GPtrArray) terms = click(loaded, mp_gap_is_by_calls(gap), clicks);
    MpEdit edit = mp_fill_gap(program, gap, loaded, terms, error);
    g_autofree char *written = edit.text;

    return written ? mp_edit_apply(&edit, text) : NULL;
}

static bool earns_its_marks(const char *sheet_text, const char *answer)
{
    g_autoptr(MpProgram) sheet = mp_program_read(sheet_text);
    g_autoptr(GArray) grades = mp_mark_submission(sheet, answer, MP_DEFAULT_TERMS, 0);

    return g_array_index(grades, MpGrade, 0).holds;
}

static void test_filling(void)
{
    static const char *const cases[][2] = {
        {"claim a: " TWICE " -> ... -> a", "claim a: " TWICE " -> (\\y. y) a -> a"},
        {"claim a: (\\x. x) a -> ... -> a", "claim a: (\\x. x) a -> a"},
        {"claim a: (\\x. x) a -> ... == a", "claim a: (\\x. x) a -> a == a"},
        {"eval a:\n  (λx. x) ((λy. y) a)\n    →β …",
         "eval a:\n  (λx. x) ((λy. y) a)\n    →β (λy. y) a\n    →β a"},
        {"%use numerals, prelude\neval a: I (K 2 3) -> ...",
         "%use numerals, prelude\neval a: I (K 2 3) -> K 2 3\n  -> (\\y. 2) 3\n  -> 2"},
        {"%use letters\neval a: (λx.λy₁.x)y₁ -> ...",
         "%use letters\neval a: (λx.λy₁.x)y₁ -> λy₁'. y₁"},
        {"%use indices-from-0\neval a: (λλ1)(λ0) -> ...",
         "%use indices-from-0\neval a: (λλ1)(λ0) -> λλ0"},
        {"let K = \\x y -> x\neval a : K b =b> ...",
         "let K = \\x y -> x\neval a : K b =b> \\y -> b"},
        {"claim a: (\\_1 ^1_1. 1_1) ((\\_1 ^1_1. 1_1) (\\_1 ^1_1. 1_1)) -> ... -> \\_1 ^1_1. 1_1",
         "claim a: (\\_1 ^1_1. 1_1) ((\\_1 ^1_1. 1_1) (\\_1 ^1_1. 1_1)) -> "
         "(\\_1 ^1_1. 1_1) (\\_1 ^1_1. 1_1) -> \\_1 ^1_1. 1_1"},
        {"free a\neval a (with indices): " TWICE " -> ...",
         "free a\neval a (with indices): " TWICE " -> (\\_1 ^1_1. 1_1) 1_1\n  -> 1_1"},
        {"claim a: " TWICE " -> ... -> (\\y. y) a", "claim a: " TWICE " -> (\\y. y) a"},
        {"claim a: " TWICE " -> ... <- (\\y. a) b",
         "claim a: " TWICE " -> (\\y. y) a\n  -> a <- (\\y. a) b"},
        {"claim a: " TWICE " -> ... <- a", "claim a: " TWICE " -> (\\y. y) a\n  -> a"},
        {"claim a: (\\x. x) a -> ... <- a", "claim a: (\\x. x) a -> a"},
        {"claim a: (\\x. a) b -> ... <-* " TWICE, "claim a: (\\x. a) b -> a <-* " TWICE},
        {"claim a: (\\x. a) b -> ... =β " TWICE, "claim a: (\\x. a) b -> a =β " TWICE},
        {UPD "eval a: upd (^pt ^b) => ...", UPD "eval a: upd (^pt ^b) => ^pt (^s ^b)"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *filled = fill(cases[i][0], 100, NULL);

        g_assert_cmpstr(filled, ==, cases[i][1]);
        g_assert_true(earns_its_marks(cases[i][0], filled));
    }
}

static void test_filling_in_two_goes(void)
{
    static const char sheet[] = "eval a: " TWICE " -> ...";
    g_autofree char *half = fill(sheet, 1, NULL);
    g_autofree char *whole = fill(half, 1, NULL);

    g_assert_cmpstr(half, ==, "eval a: " TWICE " -> (\\y. y) a\n  -> ...");
    g_assert_false(earns_its_marks(sheet, half));
    g_assert_true(earns_its_marks(sheet, whole));
}

static void test_a_join_is_filled_from_both_ends(void)
{
    static const char sheet[] = "claim a: (\\x. a) b -> ... <- (\\z. z) (" TWICE ")";
    g_autofree char *met = fill(sheet, 100, NULL);
    g_autofree char *nearer = fill(met, 1, NULL);
    g_autofree char *whole = fill(nearer, 100, NULL);

    g_assert_cmpstr(met, ==, "claim a: (\\x. a) b -> a\n  <- ... <- (\\z. z) (" TWICE ")");
    assert_contains(nearer, "<- ...\n  <- " TWICE " <- (");
    g_assert_false(earns_its_marks(sheet, nearer));
    g_assert_true(earns_its_marks(sheet, whole));
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"claim a (by hand): " TWICE " -> ...", "by hand"},
        {"%forbid clicks\nclaim a: " TWICE " -> ...", "by hand"},
        {"claim a: b -> ...", "No step"},
        {"claim a: (\\x. b) ((\\y. y) a) =p> ...", "leftmost-innermost"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;

        g_assert_null(fill(cases[i][0], 100, &error));
        assert_contains(error->message, cases[i][1]);
    }
}

static void test_any_reduction_can_be_written(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);
    guint filled = 0;

    for (guint i = 0; i < 120; i++) {
        g_autofree char *program = random_program(random);
        const char *term = strrchr(program, '\n') + 1;
        g_autofree char *sheet = g_strdup_printf("%.*sclaim a: %s %s ...", (int)(term - program),
                                                 program, term, i % 2 ? "=>" : "->");
        g_autoptr(GError) error = NULL;
        g_autofree char *answer = fill(sheet, 5, &error);

        if (answer ? !earns_its_marks(sheet, answer) : !strstr(error->message, "No step"))
            g_error("%s\n%s", sheet, answer ? answer : error->message);
        filled += answer != NULL;
    }
    g_assert_cmpuint(filled, >, 100);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/homework/filling", test_filling);
    g_test_add_func("/homework/filling-in-two-goes", test_filling_in_two_goes);
    g_test_add_func("/homework/join", test_a_join_is_filled_from_both_ends);
    g_test_add_func("/homework/refusals", test_refusals);
    g_test_add_func("/homework/any-reduction-can-be-written", test_any_reduction_can_be_written);
    return run_tests();
}
