/* The tree of calls, against the plain reducer. */
#include "base/work.h"
#include "core/calculus/equality.h"
#include "core/calls/call-run.h"
#include "core/calls/call-tree.h"
#include "support.h"

enum { TRIALS = 600, MOST_CALLS = 30, LARGEST = 3000 };

static MpTerm *normal_form(const MpTerm *term)
{
    g_autoptr(MpRun) run = mp_run_new(term, MP_NORMALISING, NULL);
    guint64 work_until = mp_work_done + 20000;
    MpEnd end = MP_GOES_ON;

    while (end == MP_GOES_ON && mp_work_done < work_until)
        end = mp_run_advance(run);
    return end == MP_END_DONE ? mp_run_term(run) : NULL;
}

/* With `peeks`, the tree is looked at before each call, as the window does. */
static MpCallTree *tree_of(const MpTerm *term, MpCallOrder order, bool peeks, MpTerm **last)
{
    g_autoptr(MpRun) run = mp_call_run_new(term, order, 0, NULL);
    MpCallTree *tree = mp_call_tree_new(term);

    mp_term_replace(last, mp_term_ref(term));
    while (mp_call_run_next(run) && mp_run_count(run).moves < MOST_CALLS &&
           (*last)->size < LARGEST) {
        MpPlace at = mp_call_place(mp_call_run_next(run));

        if (peeks)
            mp_call_tree_expect(tree, at);
        for (guint32 node = 1; peeks && node < mp_call_tree_size(tree); node++) {
            mp_term_unref(mp_call_tree_call(tree, node));
            mp_term_unref(mp_call_tree_result(tree, node));
        }
        mp_call_tree_add_call(tree, at);
        mp_run_advance(run);
        mp_term_replace(last, mp_run_term(run));
    }
    g_assert_cmpuint(mp_call_tree_steps(tree), ==, mp_run_count(run).steps);
    return tree;
}

static void test_each_node_is_a_true_equation(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(41);
    guint checked = 0;

    for (guint i = 0; i < TRIALS; i++) {
        g_autofree char *text = random_program(random);
        g_autoptr(MpTerm) term = read_term(text);
        g_autoptr(MpTerm) last = NULL;
        g_autoptr(MpCallTree) tree = tree_of(term, i % MP_CALL_ORDER_COUNT, false, &last);

        for (guint32 node = 1; node < mp_call_tree_size(tree); node++) {
            g_autoptr(MpTerm) call = mp_call_tree_call(tree, node);
            g_autoptr(MpTerm) result = mp_call_tree_result(tree, node);
            g_autoptr(MpTerm) of_call = normal_form(call);
            g_autoptr(MpTerm) of_result = of_call ? normal_form(result) : NULL;

            g_assert_cmpuint(mp_call_tree_node(tree, node)->parent, <, node);
            g_assert_true(!of_result || mp_term_equal(of_call, of_result));
            checked += of_result != NULL;
        }
    }
    g_assert_cmpuint(checked, >, TRIALS / 2);
}

static void test_looking_changes_nothing(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(42);

    for (guint i = 0; i < TRIALS; i++) {
        g_autofree char *text = random_program(random);
        g_autoptr(MpTerm) term = read_term(text);
        g_autoptr(MpTerm) last = NULL;
        g_autoptr(MpCallTree) plain = tree_of(term, i % MP_CALL_ORDER_COUNT, false, &last);
        g_autoptr(MpCallTree) peeked = tree_of(term, i % MP_CALL_ORDER_COUNT, true, &last);

        g_assert_cmpuint(mp_call_tree_size(plain), ==, mp_call_tree_size(peeked));
        for (guint32 node = 1; node < mp_call_tree_size(plain); node++) {
            g_autoptr(MpTerm) expected = mp_call_tree_result(plain, node);
            g_autoptr(MpTerm) found = mp_call_tree_result(peeked, node);

            g_assert_cmpuint(mp_call_tree_next(plain, node, true), ==,
                             mp_call_tree_next(peeked, node, true));
            g_assert_true(mp_term_equal(expected, found));
        }
    }
}

/* A recursion over the chain of tail calls, or over the result, would be as deep as the run. */
static void test_a_long_run_has_the_last_term_as_its_result(void)
{
    enum { CALLS = 20000 };
    static const char *const texts[] = {"rec up = \\n. ^s (up n)\nup ^z",
                                        "rec on = \\n. on (^s n)\non ^z"};

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(MpTerm) term = read_term(texts[i]);
        g_autoptr(MpRun) run = mp_call_run_new(term, MP_OUTERMOST_FIRST, 0, NULL);
        g_autoptr(MpCallTree) tree = mp_call_tree_new(term);

        for (guint call = 0; call < CALLS; call++) {
            mp_call_tree_add_call(tree, mp_call_place(mp_call_run_next(run)));
            mp_run_advance(run);
        }

        g_autoptr(MpTerm) last = mp_run_term(run);
        g_autoptr(MpTerm) result = mp_call_tree_result(tree, 1);
        g_assert_cmpuint(mp_call_tree_node(tree, CALLS)->depth, ==, CALLS - 1);
        g_assert_true(mp_term_equal(result, last));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/call-tree/each-node-is-a-true-equation", test_each_node_is_a_true_equation);
    g_test_add_func("/call-tree/looking-changes-nothing", test_looking_changes_nothing);
    g_test_add_func("/call-tree/a-long-run-has-the-last-term-as-its-result",
                    test_a_long_run_has_the_last_term_as_its_result);
    return run_tests();
}
