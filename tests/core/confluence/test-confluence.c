/* Residuals, developments, tiles and broken rules, on random terms. */
#include "core/calculus/equality.h"
#include "core/calculus/named-step.h"
#include "core/confluence/residuals.h"
#include "core/confluence/tiling.h"
#include "core/engine/run.h"
#include "notation/shown-names.h"
#include "support.h"

#include <string.h>

enum { TRIALS = 800, LARGEST = 600 };

static GArray *redexes_of(const MpTerm *term)
{
    GArray *places = mp_places_new();

    mp_strategy_pick(MP_FULL_DEVELOPMENT, term, 0, places);
    return places;
}

static guint below(GRand *random, guint count)
{
    return g_rand_int(random) % count;
}

/* Random terms seldom copy a redex, so they are put where that happens. */
static MpLoadedTerm *random_busy(GRand *random, MpRules rules)
{
    static const char *const contexts[] = {
        "%s",
        "(\\w. w (w (%s))) (%s)",
        "(\\[v,w] ^k ^v ^w. \\[u] v ^u. w (%s) w) (^k (%s) ((\\x. x) (%s)))",
        "(\\[v] ^k ^v ^v. v) (^k ((\\x. x) ^k) ^k) (%s)",
    };
    g_autoptr(GString) text = g_string_new(contexts[below(random, G_N_ELEMENTS(contexts))]);

    while (strstr(text->str, "%s")) {
        g_autoptr(MpLoadedTerm) plain = random_loaded(random);
        g_autofree char *part = mp_term_text(plain, plain->term, MP_PRINT_NAMED, 0);

        g_string_replace(text, "%s", part, 1);
    }
    g_string_append_printf(text, "\n%%rules %s", mp_rules_name(rules));
    return read_loaded(text->str);
}

/* Each redex of a reduct is either a residual of exactly one redex, or created. */
static void test_residuals_are_redexes(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    guint seen[MP_CREATED_BY_DECIDING + 1] = {0};

    for (guint trial = 0; trial < TRIALS; trial++) {
        g_autoptr(MpLoadedTerm) loaded = random_busy(random, MP_RULES_PPC);
        const MpTerm *term = loaded->term;

        for (guint32 n = 1; n <= term->redexes; n++) {
            MpPlace at = mp_term_redex(term, n);
            g_autoptr(MpTerm) reduct = mp_step(term, at, NULL);
            g_autoptr(GArray) residuals = redexes_of(term);
            g_autoptr(GArray) all = redexes_of(reduct);
            g_auto(MpStepMap) map;
            guint next = 0;

            mp_step_map_init(&map, mp_term_at(term, at), at);
            mp_follow_places(&map, residuals);
            g_assert_cmpuint(map.contractum_size, ==, mp_term_at(reduct, at)->size);
            for (guint i = 0; i < all->len; i++) {
                MpCreation creation = mp_creation_of(&map, term, mp_places_get(all, i));
                bool is_residual = next < residuals->len &&
                                   mp_places_get(residuals, next) == mp_places_get(all, i);

                g_assert_true(is_residual == (creation == MP_NOT_CREATED));
                next += is_residual;
                seen[creation]++;
            }
            g_assert_cmpuint(next, ==, residuals->len);
        }
    }
    for (gsize i = 0; i < G_N_ELEMENTS(seen); i++)
        g_assert_cmpuint(seen[i], >, 10);
}

static void assert_creates(const char *text, const char *fired, const char *created, MpCreation how)
{
    g_autoptr(MpTerm) term = read_term(text);
    MpPlace at = place_of(term, fired);
    g_autoptr(MpTerm) reduct = mp_step(term, at, NULL);
    g_auto(MpStepMap) map;

    mp_step_map_init(&map, mp_term_at(term, at), at);
    g_assert_cmpint(mp_creation_of(&map, term, place_of(reduct, created)), ==, how);
}

static void test_how_redexes_arise(void)
{
    assert_creates("(\\f. f ^a) (\\x. x)", "root", "root", MP_CREATED_AT_HEAD);
    assert_creates("(\\x y. x) ^a ^b", "1", "root", MP_CREATED_BY_MEETING);
    assert_creates("(\\[] ^a. ^b) ((\\x. x) ^a)", "2", "root", MP_CREATED_BY_DECIDING);
    assert_creates("(\\x. (\\[] ^a. ^b) x) ^a", "root", "root", MP_CREATED_BY_DECIDING);
}

static void test_the_order_of_a_development_does_not_matter(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    guint copied = 0;

    for (guint trial = 0; trial < TRIALS; trial++) {
        g_autoptr(MpLoadedTerm) loaded = random_busy(random, MP_RULES_PPC);
        g_autoptr(GArray) left = redexes_of(loaded->term);
        g_autoptr(MpTerm) term = mp_term_ref(loaded->term);

        if (left->len)
            g_array_remove_index(left, below(random, left->len));

        g_autoptr(MpTerm) inner_first = mp_develop(term, left, NULL, 0);
        while (left->len) {
            MpPlace at = mp_places_get(left, below(random, left->len));
            guint before = left->len;
            g_auto(MpStepMap) map;

            mp_step_map_init(&map, mp_term_at(term, at), at);
            mp_follow_places(&map, left);
            mp_term_replace(&term, mp_step(term, at, NULL));
            copied += left->len >= before;
        }
        g_assert_true(mp_term_equal(term, inner_first));
    }
    g_assert_cmpuint(copied, >, 10);
}

static GArray *random_trace(const MpTerm *start, GRand *random)
{
    g_autoptr(MpTerm) term = mp_term_ref(start);
    GArray *trace = mp_places_new();

    while (trace->len < 4 && term->redexes && term->size < LARGEST) {
        mp_places_add(trace, mp_term_redex(term, 1 + below(random, term->redexes)));
        mp_term_replace(&term, mp_step(term, mp_places_get(trace, trace->len - 1), NULL));
    }
    return trace;
}

static void assert_leads(const MpLoadedTerm *loaded, const MpTerm *from, const GArray *side,
                         const MpTerm *to)
{
    g_autoptr(MpTerm) indexed = mp_develop(from, side, NULL, 0);
    MpNamed *named = mp_named_as_shown(loaded, from);

    for (guint i = side->len; i-- > 0;) {
        g_autoptr(MpNamed) before = named;

        named = mp_named_step(before, mp_places_get(side, i), NULL);
        g_assert_nonnull(named);
    }

    g_autoptr(MpTerm) translated = mp_to_indexed(named, loaded->free);
    g_assert_true(mp_term_equal(indexed, to) && mp_term_equal(translated, to));
    mp_named_unref(named);
}

static void test_every_tile_closes_in_both_calculi(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    guint tiles = 0;

    for (guint trial = 0; trial < TRIALS / 2; trial++) {
        g_autoptr(MpLoadedTerm) loaded = random_busy(random, MP_RULES_PPC);
        g_autoptr(GArray) left = random_trace(loaded->term, random);
        g_autoptr(GArray) right = random_trace(loaded->term, random);
        g_autoptr(MpTiling) tiling = mp_tiling_new(loaded->term, left, right, NULL);

        for (guint32 i = 0; i < tiling->rows * tiling->columns; i++) {
            const MpCorner *corner = &tiling->corners[i];

            if (corner->across)
                assert_leads(loaded, corner->term, corner->across, corner[1].term);
            if (corner->down)
                assert_leads(loaded, corner->term, corner->down, corner[tiling->columns].term);
        }
        tiles += mp_tiling_tiles(tiling);
    }
    g_assert_cmpuint(tiles, >, TRIALS);
}

static void check_count(MpZipper *zipper, MpPlace at G_GNUC_UNUSED, bool failed G_GNUC_UNUSED,
                        gpointer data G_GNUC_UNUSED)
{
    g_autoptr(MpTerm) term = mp_zipper_term(zipper);

    mp_zipper_settle(zipper);
    g_assert_cmpuint(mp_zipper_redexes(zipper), ==, term->redexes);
}

/* A run keeps its term open, and must still see each match change. */
static void assert_run_is_plain(const MpTerm *start, MpStrategy strategy)
{
    g_autoptr(MpRun) run = mp_run_new(start, strategy, NULL);

    mp_run_observe(run, check_count, NULL);
    for (guint round = 0; round < 4; round++) {
        g_autoptr(MpTerm) term = mp_run_term(run);
        g_autoptr(GArray) picks = mp_places_new();

        mp_strategy_pick(strategy, term, 0, picks);
        mp_places_reverse(picks);
        g_assert_cmpmem(picks->data, picks->len * sizeof(MpPlace), mp_run_next(run)->data,
                        mp_run_next(run)->len * sizeof(MpPlace));
        if (term->size > LARGEST || mp_run_advance(run) != MP_GOES_ON)
            break;
    }
}

static void test_both_reducers_break_alike(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);

    for (guint trial = 0; trial < 2 * TRIALS; trial++) {
        g_autoptr(MpLoadedTerm) loaded = random_busy(random, 1 + trial % 3);
        g_autoptr(MpNamed) named = mp_named_as_shown(loaded, loaded->term);
        g_autoptr(GArray) matches = mp_term_matches(loaded->term);

        for (guint i = 0; i < matches->len; i++) {
            MpPlace at = mp_places_get(matches, i);
            g_autoptr(MpNamed) named_reduct = mp_named_step(named, at, NULL);
            g_autoptr(MpTerm) translated =
                named_reduct ? mp_to_indexed(named_reduct, loaded->free) : NULL;
            g_autoptr(MpTerm) reduct = named_reduct ? mp_step(loaded->term, at, NULL) : NULL;

            g_assert_true(mp_term_is_redex(mp_term_at(loaded->term, at)) == (named_reduct != NULL));
            g_assert_true(!reduct || (mp_term_equal(reduct, translated) &&
                                      reduct->redexes == translated->redexes));
        }
        assert_run_is_plain(loaded->term, trial % MP_STRATEGY_COUNT);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/confluence/residuals-are-redexes", test_residuals_are_redexes);
    g_test_add_func("/confluence/how-redexes-arise", test_how_redexes_arise);
    g_test_add_func("/confluence/the-order-of-a-development-does-not-matter",
                    test_the_order_of_a_development_does_not_matter);
    g_test_add_func("/confluence/every-tile-closes-in-both-calculi",
                    test_every_tile_closes_in_both_calculi);
    g_test_add_func("/confluence/both-reducers-break-alike", test_both_reducers_break_alike);
    return run_tests();
}
