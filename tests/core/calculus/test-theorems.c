/* The paper's lemmas and theorems, on seeded random terms. */
#include "core/calculus/equality.h"
#include "core/calculus/named-step.h"
#include "core/calculus/shift.h"
#include "core/engine/pool.h"
#include "core/engine/zipper.h"
#include "notation/shown-names.h"
#include "support.h"

enum { TRIALS = 3000 };

/* Syntactic equality, which is stricter than mp_term_equal. */
static bool identical(const MpTerm *a, const MpTerm *b)
{
    if (a->kind != b->kind)
        return false;
    if (mp_term_is_index(a))
        return a->primary == b->primary && a->secondary == b->secondary;
    return (!a->binder || a->binder->arity == b->binder->arity) &&
           identical(a->child[0], b->child[0]) && identical(a->child[1], b->child[1]);
}

static bool has_free_variable(const MpTerm *term, guint32 primary)
{
    if (mp_term_is_index(term))
        return term->kind == MP_VARIABLE && term->primary == primary;
    return has_free_variable(term->child[0], primary) ||
           has_free_variable(term->child[1], primary + (term->binder != NULL));
}

static MpTerm *increment_twice(const MpTerm *term, MpKind first, guint32 k, MpKind second,
                               guint32 l)
{
    g_autoptr(MpTerm) once = mp_increment(term, first, k);

    return mp_increment(once, second, l);
}

static void test_shift_lemmas(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        const MpTerm *t = loaded->term;
        guint32 l = (guint32)g_rand_int_range(random, 0, 3);
        guint32 k = l + (guint32)g_rand_int_range(random, 1, 3);
        MpKind sort = g_rand_boolean(random);

        g_autoptr(MpTerm) l_then_k = increment_twice(t, sort, l, sort, k);
        g_autoptr(MpTerm) k_then_l = increment_twice(t, sort, k - 1, sort, l);
        g_assert_true(identical(l_then_k, k_then_l));

        g_autoptr(MpTerm) matchables_first = increment_twice(t, MP_MATCHABLE, l, MP_VARIABLE, k);
        g_autoptr(MpTerm) variables_first = increment_twice(t, MP_VARIABLE, k, MP_MATCHABLE, l);
        g_assert_true(identical(matchables_first, variables_first));

        g_autoptr(MpTerm) up = mp_increment(t, sort, l);
        g_autoptr(MpTerm) up_down = mp_decrement(up, sort, l);
        g_assert_true(identical(up_down, t));

        g_autoptr(MpTerm) down = mp_decrement(t, MP_VARIABLE, k);
        g_autoptr(MpTerm) down_up = mp_increment(down, MP_VARIABLE, k);
        g_assert_true(identical(down_up, t) == !has_free_variable(t, k + 1));
    }
}

static MpTerm *without_hints(const MpTerm *term)
{
    if (mp_term_is_index(term))
        return mp_term_ref(term);
    return mp_node(term->binder ? mp_binder(term->binder->arity, NULL) : NULL,
                   without_hints(term->child[0]), without_hints(term->child[1]));
}

static void test_invertibility(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpNamed) s = random_named(random, 4);
        MpEnumeration *free = mp_enumeration_new();
        g_autoptr(MpLoadedTerm) loaded = mp_loaded_term_new(mp_to_indexed(s, free), free);
        g_autoptr(MpTerm) t = without_hints(loaded->term);
        g_autoptr(MpNamed) fresh = mp_named_as_shown(loaded, t);
        g_autoptr(MpTerm) t_again = mp_to_indexed(fresh, free);
        g_autoptr(MpNamed) hinted = mp_named_as_shown(loaded, loaded->term);

        g_assert_true(alpha_equivalent(fresh, s));
        g_assert_true(identical(t_again, t));
        for (MpPlace at = 0; at < s->size; at++) /* with hints, nothing is renamed */
            g_assert_true(mp_named_at(hinted, at)->symbol == mp_named_at(s, at)->symbol);
    }
}

/* At every place either both calculi step, to related terms, or neither does. Returns the
 * renamings. */
static guint assert_bisimilar(const MpLoadedTerm *loaded, const MpTerm *t, const MpNamed *s,
                              GRand *random, guint depth)
{
    g_autoptr(GArray) renamings = g_array_new(false, false, sizeof(MpRenaming));
    MpPlace onwards =
        mp_term_redex(t, (guint32)g_rand_int_range(random, 1, (gint32)t->redexes + 2));
    guint renamed = 0;

    for (MpPlace at = 0; at < t->size; at++) {
        g_autoptr(MpNamed) s_next = mp_named_step(s, at, renamings);

        g_assert_true((s_next != NULL) == mp_term_is_redex(mp_term_at(t, at)));
        if (!s_next)
            continue;

        g_autoptr(MpTerm) t_next = mp_step(t, at, NULL);
        g_autoptr(MpTerm) forwards = mp_to_indexed(s_next, loaded->free);
        g_autoptr(MpNamed) backwards = mp_named_as_shown(loaded, t_next);
        g_assert_true(identical(forwards, t_next));
        g_assert_true(alpha_equivalent(backwards, s_next));
        if (at == onwards && depth && t_next->size < 300)
            renamed += assert_bisimilar(loaded, t_next, s_next, random, depth - 1);
    }
    return renamed + renamings->len;
}

static void test_strong_bisimulation(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    guint renamed = 0;

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpNamed) named = mp_named_as_shown(loaded, loaded->term);

        renamed += assert_bisimilar(loaded, loaded->term, named, random, 3);
    }
    g_assert_cmpuint(renamed, >, 200); /* or the terms are too tame to show anything */
}

/* Reverses some of the binder lists. */
static MpNamed *shuffle_lists(const MpNamed *term, GRand *random)
{
    if (mp_named_is_symbol(term))
        return mp_named_ref(term);

    const MpBinder *theta = term->theta;
    if (theta && theta->arity == 2 && g_rand_boolean(random))
        theta = mp_binder(2, (MpSymbol[]){theta->names[1], theta->names[0]});

    MpNamed *first = shuffle_lists(term->child[0], random);
    return mp_named_node(theta, first, shuffle_lists(term->child[1], random));
}

/* Changes one secondary index, where its binder has two. */
static MpTerm *flip_at(const MpTerm *term, MpPlace at)
{
    if (at == 0)
        return mp_term_is_index(term) && term->secondary == 2
                   ? mp_index(term->kind, term->primary, 1)
                   : mp_term_ref(term);
    if (at <= term->child[0]->size)
        return mp_node(term->binder, flip_at(term->child[0], at - 1), mp_term_ref(term->child[1]));
    return mp_node(term->binder, mp_term_ref(term->child[0]),
                   flip_at(term->child[1], at - 1 - term->child[0]->size));
}

static void test_equality_is_modulo_permutation(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    guint unequal = 0;

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(MpNamed) named = mp_named_as_shown(loaded, loaded->term);
        g_autoptr(MpNamed) shuffled = shuffle_lists(named, random);
        g_autoptr(MpTerm) permuted = mp_to_indexed(shuffled, loaded->free);
        g_autoptr(MpTerm) flipped =
            flip_at(permuted, (MpPlace)g_rand_int_range(random, 0, (gint32)permuted->size));
        g_autoptr(MpPool) pool = mp_pool_new(mp_allowance(1), NULL);
        MpTermId id = mp_pool_add(pool, loaded->term);

        g_assert_true(mp_term_equal(loaded->term, permuted));
        g_assert_cmpuint(id, ==, mp_pool_add(pool, permuted));
        g_assert_true(mp_term_equal(loaded->term, flipped) == (id == mp_pool_add(pool, flipped)));
        unequal += !mp_term_equal(loaded->term, flipped);
    }
    g_assert_cmpuint(unequal, >, 20);
}

static void test_print_then_read(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(5);

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        MpPlace at = mp_term_redex(loaded->term, 1);
        g_autoptr(MpTerm) term =
            at == MP_NONE ? mp_term_ref(loaded->term) : mp_step(loaded->term, at, NULL);
        guint style = i % 8;
        g_autofree char *text = mp_term_text(loaded, term, style, 0);
        g_autoptr(MpLoadedTerm) again = read_loaded(text);
        g_autoptr(MpTerm) renumbered =
            style & MP_PRINT_INDEXED ? mp_term_ref(again->term)
                                     : mp_term_renumber(again->term, again->free, loaded->free);

        g_assert_true(identical(renumbered, term));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/theorems/shift-lemmas", test_shift_lemmas);
    g_test_add_func("/theorems/invertibility", test_invertibility);
    g_test_add_func("/theorems/strong-bisimulation", test_strong_bisimulation);
    g_test_add_func("/theorems/equality-is-modulo-permutation",
                    test_equality_is_modulo_permutation);
    g_test_add_func("/theorems/print-then-read", test_print_then_read);
    return run_tests();
}
