/* Runs, graphs and searches, against the plain definitions that they speed up. */
#include "core/calculus/equality.h"
#include "core/engine/explore.h"
#include "core/engine/leap.h"
#include "core/engine/paths.h"
#include "core/engine/run.h"
#include "core/engine/search.h"
#include "core/engine/shared-step.h"
#include "support.h"

enum { TRIALS = 2000 };

/* One step by the definition: pick in the whole term, and contract from the inside out. */
static MpTerm *step_plainly(const MpTerm *term, const GArray *picks)
{
    MpTerm *reduct = mp_term_ref(term);

    for (guint i = picks->len; i > 0; i--)
        mp_term_replace(&reduct, mp_step(reduct, mp_places_get(picks, i - 1), NULL));
    return reduct;
}

static void check_sums(MpZipper *zipper, MpPlace at G_GNUC_UNUSED, bool failed G_GNUC_UNUSED,
                       gpointer data G_GNUC_UNUSED)
{
    mp_zipper_settle(zipper);

    g_autoptr(MpTerm) whole = mp_zipper_term(zipper);
    g_assert_cmpuint(mp_zipper_hash(zipper), ==, whole->hash);
    g_assert_cmpuint(mp_zipper_redexes(zipper), ==, whole->redexes);
}

static void assert_fires_backwards(MpRun *run, const GArray *picks)
{
    g_assert_cmpuint(mp_run_next(run)->len, ==, picks->len);
    for (guint i = 0; i < picks->len; i++)
        g_assert_cmpuint(mp_places_get(mp_run_next(run), i), ==,
                         mp_places_get(picks, picks->len - 1 - i));
}

static void test_runs_follow_the_definitions(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(11);

    for (guint i = 0; i < MP_STRATEGY_COUNT * TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpTerm) term = mp_term_ref(loaded->term);
        g_autoptr(MpRun) run = mp_run_new(term, i % MP_STRATEGY_COUNT, NULL);

        if (i / MP_STRATEGY_COUNT % 2)
            mp_run_observe(run, check_sums, NULL);
        for (MpEnd end = MP_GOES_ON;
             end == MP_GOES_ON && mp_run_count(run).moves < 30 && term->size < 2000;) {
            g_autoptr(GArray) picks = mp_places_new();

            mp_strategy_pick(i % MP_STRATEGY_COUNT, term, 0, picks);
            assert_fires_backwards(run, picks);
            end = mp_run_advance(run);
            g_assert_true((end == MP_END_DONE) == !picks->len);
            g_assert_true(mp_strategy_is_weak(i % MP_STRATEGY_COUNT) ||
                          !picks->len == !term->redexes);
            mp_term_replace(&term, step_plainly(term, picks));

            g_autoptr(MpTerm) reached = mp_run_term(run);
            g_assert_true(mp_term_equal(reached, term));
        }
    }
}

/* With half the room that the start takes, most leaps pass over a term or several. */
static void test_a_leap_lands_where_a_run_does(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(15);
    guint long_leaps = 0;

    for (guint i = 0; i < 2 * MP_STRATEGY_COUNT * TRIALS; i++) {
        if (mp_strategy_is_weak(i % MP_STRATEGY_COUNT))
            continue;

        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        MpLeap leap = {i % MP_STRATEGY_COUNT, loaded->term->size / 2, 8, 100000, NULL};
        MpCount count = {0};
        g_autoptr(MpTerm) landing = mp_leap(&leap, loaded->term, &count);
        g_autoptr(MpRun) run = mp_run_new(loaded->term, leap.strategy, NULL);
        g_autoptr(MpTerm) reached = NULL;

        while (mp_run_count(run).moves < leap.most_rounds && mp_run_advance(run) == MP_GOES_ON) {
            mp_term_replace(&reached, mp_run_term(run));
            if (reached->size <= leap.room || reached->size > 2000)
                break;
        }
        if (reached && reached->size > 2000)
            continue;
        g_assert_true((landing != NULL) == (reached && reached->size <= leap.room));
        if (!landing)
            continue;
        g_assert_true(mp_term_equal(landing, reached));
        g_assert_cmpuint(count.moves, ==, mp_run_count(run).moves);
        g_assert_cmpuint(count.steps, ==, mp_run_count(run).steps);
        long_leaps += count.moves > 1;
    }
    g_assert_cmpuint(long_leaps, >, TRIALS / 2);
}

static void test_exploring_agrees_with_stepping(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(12);

    for (guint i = 0; i < TRIALS / 4; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpGraph) graph = mp_graph_new(loaded->term);

        /* Going on from a part must give the same as starting afresh. */
        mp_explore(graph, 0, mp_allowance(3), NULL);
        if (mp_explore(graph, 0, mp_allowance(60), NULL) != MP_END_DONE)
            continue;
        g_assert_true(mp_graph_is_complete(graph));
        for (MpEdgeId e = 0; e < graph->edge_count; e++) {
            MpEdge edge = graph->edges[e];
            g_autoptr(MpTerm) reduct = mp_step(mp_graph_term(graph, edge.from), edge.at, NULL);

            g_assert_true(mp_term_equal(reduct, mp_graph_term(graph, edge.to)));
            g_assert_true(
                edge.failed ==
                (mp_term_at(mp_graph_term(graph, edge.from), edge.at)->verdict == MP_FAIL));
        }
        for (MpNodeId a = 0; a < graph->node_count; a++) {
            g_assert_cmpuint(graph->nodes[a].fired, ==, mp_graph_term(graph, a)->redexes);
            for (MpNodeId b = 0; b < a; b++)
                g_assert_false(mp_term_equal(mp_graph_term(graph, a), mp_graph_term(graph, b)));
        }
    }
}

static MpTerm *wander(const MpTerm *from, GRand *random)
{
    MpTerm *term = mp_term_ref(from);

    for (gint i = g_rand_int_range(random, 1, 4); i > 0 && term->redexes; i--)
        mp_term_replace(&term,
                        mp_step(term,
                                mp_term_redex(term, (guint32)g_rand_int_range(
                                                        random, 1, (gint32)term->redexes + 1)),
                                NULL));
    return term;
}

static void test_any_two_reducts_join(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(13);

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpTerm) left = wander(loaded->term, random);
        g_autoptr(MpTerm) right = wander(loaded->term, random);
        g_autoptr(GArray) from_left = mp_places_new();
        g_autoptr(GArray) from_right = mp_places_new();

        g_assert_cmpint(mp_search_join((const MpTerm *[]){left, right},
                                       mp_allowance(MP_DEFAULT_TERMS), NULL,
                                       (GArray *[]){from_left, from_right}),
                        ==, MP_END_DONE);

        g_autoptr(MpTerm) a = mp_replay(left, (MpPlace *)(gpointer)from_left->data, from_left->len);
        g_autoptr(MpTerm) b =
            mp_replay(right, (MpPlace *)(gpointer)from_right->data, from_right->len);
        g_assert_true(mp_term_equal(a, b));
    }
}

static void test_s_normalises(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(14);
    g_autoptr(MpTerm) omega = read_term(OMEGA);
    guint missed_by_leftmost = 0;

    for (guint i = 0; i < MP_STRATEGY_COUNT * TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpTerm) term = with_loops(loaded->term, omega, random);
        g_autoptr(MpGraph) graph = mp_graph_new(term);

        mp_explore(graph, 0, mp_allowance(300), NULL);
        if (mp_graph_normal_form(graph) == MP_NONE)
            continue;

        g_autoptr(MpRun) s = mp_run_new(term, MP_NORMALISING, NULL);
        g_autoptr(MpRun) leftmost = mp_run_new(term, MP_LEFTMOST_OUTERMOST, NULL);
        g_assert_cmpint(mp_run_to_end(s, 10000), ==, MP_END_DONE);

        g_autoptr(MpTerm) reached = mp_run_term(s);
        g_assert_true(mp_term_equal(reached, mp_graph_term(graph, mp_graph_normal_form(graph))));
        missed_by_leftmost += mp_run_to_end(leftmost, 1000) != MP_END_DONE;
    }
    g_assert_cmpuint(missed_by_leftmost, >, 0);
}

static void assert_run_ends(const char *text, guint64 max_steps, MpEnd end, guint64 steps)
{
    g_autoptr(MpTerm) term = read_term(text);
    g_autoptr(MpRun) run = mp_run_new(term, MP_NORMALISING, NULL);

    g_assert_cmpint(mp_run_to_end(run, max_steps), ==, end);
    g_assert_cmpuint(mp_run_count(run).moves, ==, steps);
}

static void test_how_runs_end(void)
{
    assert_run_ends(OMEGA, 10, MP_END_CYCLE, 1);
    assert_run_ends("^c ((\\x. x) " OMEGA ")", 10, MP_END_CYCLE, 2);
    assert_run_ends("(\\x. x) ^a", 1, MP_END_DONE, 1);
    assert_run_ends("(\\x. x) ^a", 0, MP_END_STEP_LIMIT, 0);
    assert_run_ends(GROWING, 1000, MP_END_STEP_LIMIT, 1000);
    assert_run_ends(GROWING, MP_DEFAULT_STEPS, MP_END_DEPTH_LIMIT, MP_MAX_DEPTH - 4);

    /* Half way round, the terms differ only in secondary indices, and so share a hash. */
    assert_run_ends("w = \\s a b. s s b a; \\[x,y] ^x ^y. w w x y", 100, MP_END_CYCLE, 6);
}

static void test_cancelling(void)
{
    g_autoptr(MpTerm) term = read_term(GROWING);
    MpWatch watch = {.cancelled = true};
    g_autoptr(MpRun) run = mp_run_new(term, MP_NORMALISING, &watch);
    g_autoptr(MpGraph) graph = mp_graph_new(term);

    g_assert_cmpint(mp_run_to_end(run, 100), ==, MP_END_CANCELLED);
    g_assert_cmpint(mp_explore(graph, 0, mp_allowance(100), &watch), ==, MP_END_CANCELLED);
}

static void test_parts_that_are_alike_become_one(void)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded("(f (g a) b) (f (g a) b)");
    MpSharing sharing;

    mp_sharing_init(&sharing, 1000);

    g_autoptr(MpTerm) shared = mp_share(&sharing, loaded->term);
    mp_sharing_clear(&sharing);
    g_assert_true(loaded->term->function != loaded->term->argument);
    g_assert_true(shared->function == shared->argument);
    g_assert_true(mp_term_equal(shared, loaded->term));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/reduction/parts-that-are-alike-become-one",
                    test_parts_that_are_alike_become_one);
    g_test_add_func("/reduction/runs-follow-the-definitions", test_runs_follow_the_definitions);
    g_test_add_func("/reduction/exploring-agrees-with-stepping",
                    test_exploring_agrees_with_stepping);
    g_test_add_func("/reduction/a-leap-lands-where-a-run-does", test_a_leap_lands_where_a_run_does);
    g_test_add_func("/reduction/any-two-reducts-join", test_any_two_reducts_join);
    g_test_add_func("/reduction/s-normalises", test_s_normalises);
    g_test_add_func("/reduction/how-runs-end", test_how_runs_end);
    g_test_add_func("/reduction/cancelling", test_cancelling);
    return run_tests();
}
