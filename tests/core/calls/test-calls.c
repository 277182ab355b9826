/* Calls, against the real steps that they stand for. */
#include "core/calculus/equality.h"
#include "core/calls/call-graph.h"
#include "core/calls/call-run.h"
#include "core/calls/offers.h"
#include "core/calls/recursion.h"
#include "core/engine/paths.h"
#include "support.h"

enum { TRIALS = 3000, MOST_CALLS = 40, LARGEST = 5000 };

/* Every third is any term at all, with loops. */
static MpTerm *random_term(GRand *random, guint trial)
{
    g_autofree char *text = trial % 3 ? random_program(random) : NULL;
    g_autoptr(MpLoadedTerm) any = text ? NULL : random_loaded(random);
    g_autoptr(MpTerm) omega = text ? NULL : read_term(OMEGA);

    return text ? read_term(text) : with_loops(any->term, omega, random);
}

/* By the plain reducer, and only where there is a redex. */
static MpTerm *take_steps(const MpTerm *from, const MpCall *call)
{
    MpTerm *term = mp_term_ref(from);

    for (guint i = 0; i < call->steps->len; i++) {
        g_assert_true(mp_term_is_redex(mp_term_at(term, mp_places_get(call->steps, i))));
        mp_term_replace(&term, mp_step(term, mp_places_get(call->steps, i), NULL));
    }
    return term;
}

static void assert_offers_replay(const MpTerm *term)
{
    g_autoptr(MpTerm) rolled = mp_roll(term);
    g_autoptr(GArray) offers = mp_call_offers(term, MP_OUTERMOST_FIRST, G_MAXUINT);
    g_autoptr(GArray) rolled_offers = mp_call_offers(rolled, MP_OUTERMOST_FIRST, G_MAXUINT);
    g_auto(MpCall) call;

    mp_call_init(&call);
    g_assert_cmpuint(offers->len, ==, rolled_offers->len);
    for (guint i = 0; i < offers->len; i++) {
        if (g_array_index(offers, MpOffer, i).verdict == MP_WAIT)
            continue;
        g_assert_true(mp_call_find(&call, term, g_array_index(offers, MpOffer, i).at));

        g_autoptr(MpTerm) reduct = take_steps(term, &call);
        g_autoptr(MpTerm) in_graph =
            mp_replay_calls(rolled, &g_array_index(rolled_offers, MpOffer, i).at, 1, NULL);
        g_assert_true(mp_equal_when_rolled(reduct, in_graph));
    }
}

/* The run keeps its place in the term. The definition starts from the root each time. */
static void test_each_call_replays_as_its_steps(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(31);
    guint64 calls = 0;

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpTerm) term = random_term(random, i);
        g_autoptr(MpRun) run = mp_call_run_new(term, i % MP_CALL_ORDER_COUNT, 0, NULL);
        g_autoptr(GArray) picks = mp_call_picks(i % MP_CALL_ORDER_COUNT, term);

        while (picks->len && mp_run_count(run).moves < MOST_CALLS && term->size < LARGEST) {
            assert_offers_replay(term);
            for (guint k = picks->len; k > 0; k--) {
                const MpCall *call = mp_call_run_next(run);

                g_assert_cmpuint(mp_call_place(call), ==, mp_places_get(picks, k - 1));
                mp_term_replace(&term, take_steps(term, call));
                mp_run_advance(run);
            }

            g_autoptr(MpTerm) reached = mp_run_term(run);
            g_assert_true(mp_term_equal(reached, term));
            g_array_unref(picks);
            picks = mp_call_picks(i % MP_CALL_ORDER_COUNT, term);
        }
        g_assert_true(!mp_call_run_next(run) == !picks->len);
        calls += mp_run_count(run).moves;
    }
    g_assert_cmpuint(calls / 2, >, TRIALS);
}

static MpTerm *value_of(MpRun *run)
{
    guint64 work_until = mp_work_done + 30000;
    MpEnd end = MP_GOES_ON;

    while (end == MP_GOES_ON && mp_work_done < work_until)
        end = mp_run_advance(run);
    return end == MP_END_DONE ? mp_run_term(run) : NULL;
}

static MpTerm *normal_form_by_s(const MpTerm *term)
{
    g_autoptr(MpRun) run = mp_run_new(term, MP_NORMALISING, NULL);

    return value_of(run);
}

static guint32 redexes_outside_rec(const MpTerm *term)
{
    if (!term->redexes || mp_term_is_rec(term))
        return 0;
    return mp_term_is_redex(term) + redexes_outside_rec(term->child[0]) +
           redexes_outside_rec(term->child[1]);
}

static void test_calls_end_where_s_ends(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(32);
    guint exact = 0;
    guint folded = 0;

    for (guint i = 0; i < 2 * TRIALS; i++) {
        g_autoptr(MpTerm) term = random_term(random, i);
        g_autoptr(MpTerm) normal = normal_form_by_s(term);
        g_autoptr(MpRun) run = mp_call_run_new(term, MP_OUTERMOST_FIRST, 0, NULL);

        if (!normal)
            continue;
        g_assert_cmpint(mp_run_to_end(run, 10000), ==, MP_END_DONE);

        g_autoptr(MpTerm) result = mp_run_term(run);
        g_autoptr(MpTerm) unfolded = normal_form_by_s(result);
        g_assert_cmpuint(redexes_outside_rec(result), ==, 0);
        g_assert_true(unfolded && mp_term_equal(unfolded, normal));
        *(result->redexes ? &folded : &exact) += 1;
    }
    g_assert_cmpuint(exact, >, TRIALS);
    g_assert_cmpuint(folded, >, 10);
}

static bool has_rec(const MpTerm *term)
{
    return term->redexes &&
           (mp_term_is_rec(term) || has_rec(term->child[0]) || has_rec(term->child[1]));
}

/* Only a `rec` that is not called, or whose call waits, can stop the order before its strategy. By
 * value, so can a match that waits for ever, as the order leaves the rest of its pattern alone. */
static void test_a_weak_order_ends_where_its_strategy_does(void)
{
    static const MpCallOrder weak[] = {MP_CALLS_BY_NAME, MP_CALLS_BY_WEAK_VALUE, MP_CALLS_AT_HEAD};
    g_autoptr(GRand) random = g_rand_new_with_seed(33);
    guint values = 0;

    for (guint i = 0; i < TRIALS; i++) {
        MpCallOrder order = weak[i / 3 % G_N_ELEMENTS(weak)];
        MpStrategy strategy = mp_call_order_strategy(order);
        g_autoptr(MpTerm) term = random_term(random, i);
        g_autoptr(MpRun) by_calls = mp_call_run_new(term, order, 0, NULL);
        g_autoptr(MpRun) by_steps = mp_run_new(term, strategy, NULL);
        g_autoptr(MpTerm) value = value_of(by_calls);
        g_autoptr(MpTerm) expected = value_of(by_steps);
        g_autoptr(GArray) picks = mp_places_new();

        if (!value || !expected || has_rec(value) ||
            (order == MP_CALLS_BY_WEAK_VALUE && mp_term_count_waiting(value)))
            continue;
        mp_strategy_pick(strategy, value, 0, picks);
        g_assert_cmpuint(picks->len, ==, 0);
        g_assert_true(!mp_term_is_matchable_form(value) == !mp_term_is_matchable_form(expected));
        values += value->redexes > 0;
    }
    g_assert_cmpuint(values, >, TRIALS / 20);
}

static void assert_run(const char *text, MpCallOrder order, MpEnd end, guint64 calls)
{
    g_autoptr(MpTerm) term = read_term(text);
    g_autoptr(MpRun) run = mp_call_run_new(term, order, 0, NULL);

    g_assert_cmpint(mp_run_to_end(run, 200000), ==, end);
    g_assert_cmpuint(mp_run_count(run).moves, ==, calls);
}

#define NOT "not = \\[] ^true. ^false | \\[] ^false. ^true\n"
#define PLUS "rec plus = \\[] ^z. \\n. n | \\[m] ^s ^m. \\n. ^s (plus m n)\n"

static void test_how_runs_end(void)
{
    assert_run(NOT "(\\x. ^p x x) (not ^true)", MP_OUTERMOST_FIRST, MP_END_DONE, 3);
    assert_run(NOT "(\\x. ^p x x) (not ^true)", MP_ARGUMENTS_FIRST, MP_END_DONE, 2);
    assert_run(PLUS "plus (plus (^s ^z) ^z) (plus ^z ^z)", MP_ARGUMENTS_FIRST, MP_END_DONE, 5);
    assert_run(PLUS "^p plus (plus v ^z)", MP_OUTERMOST_FIRST, MP_END_DONE, 0);
    assert_run("rec ones = ^c ^a ones; (\\[x,r] ^c ^x ^r. r) ones", MP_OUTERMOST_FIRST, MP_END_DONE,
               2);
    assert_run("(\\x. ^a) " OMEGA, MP_ARGUMENTS_FIRST, MP_END_CYCLE, 1);
    assert_run("rec f = \\x. f x; f ^a", MP_OUTERMOST_FIRST, MP_END_CYCLE, 2);
    for (MpCallOrder order = MP_OUTERMOST_FIRST; order <= MP_ARGUMENTS_FIRST; order++)
        assert_run(GROWING, order, MP_END_DEPTH_LIMIT, MP_MAX_DEPTH - 4);
}

static void test_the_graph_is_finite(void)
{
    g_autoptr(MpTerm) term = read_term(UPDATE);
    g_autoptr(MpGraph) graph = mp_call_graph_new(term);

    g_assert_cmpint(mp_call_graph_explore(graph, mp_allowance(10), NULL), ==, MP_END_TERM_LIMIT);
    g_assert_cmpint(mp_call_graph_explore(graph, mp_allowance(56), NULL), ==, MP_END_DONE);
    g_assert_cmpuint(graph->node_count, ==, 56);
    g_assert_true(mp_graph_is_complete(graph));
    g_assert_cmpuint(mp_graph_term(graph, mp_graph_normal_form(graph))->redexes, ==, 0);
}

static void test_cancelling(void)
{
    g_autoptr(MpTerm) term = read_term(UPDATE);
    MpWatch watch = {.cancelled = true};
    g_autoptr(MpRun) run = mp_call_run_new(term, MP_OUTERMOST_FIRST, 0, &watch);
    g_autoptr(MpGraph) graph = mp_call_graph_new(term);

    g_assert_cmpint(mp_run_to_end(run, 100), ==, MP_END_CANCELLED);
    g_assert_cmpint(mp_call_graph_explore(graph, mp_allowance(100), &watch), ==, MP_END_CANCELLED);
    mp_run_set_watch(run, NULL);
    g_assert_cmpint(mp_run_to_end(run, 100), ==, MP_END_DONE);
    g_assert_cmpuint(mp_run_count(run).steps, ==, 70);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/calls/each-call-replays-as-its-steps", test_each_call_replays_as_its_steps);
    g_test_add_func("/calls/calls-end-where-s-ends", test_calls_end_where_s_ends);
    g_test_add_func("/calls/a-weak-order-ends-where-its-strategy-does",
                    test_a_weak_order_ends_where_its_strategy_does);
    g_test_add_func("/calls/how-runs-end", test_how_runs_end);
    g_test_add_func("/calls/the-graph-is-finite", test_the_graph_is_finite);
    g_test_add_func("/calls/cancelling", test_cancelling);
    return run_tests();
}
