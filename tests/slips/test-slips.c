/* Each slip is planted in random terms by doing the operation wrongly, here, in the plain way that
 * a student would. It must then be named, unless another slip gives the very same answer. */
#include "core/calculus/equality.h"
#include "core/calculus/named-match.h"
#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "core/calculus/translate.h"
#include "drills/dice.h"
#include "slips/finding.h"
#include "support.h"

enum { ROUNDS = 1500, LEAST_PLANTED = 10 };

/* What the slips give for one question. */
typedef struct {
    const MpSlip *const *slips; /* ends in NULL */
    MpTerm *right, *wrong[8];   /* NULL where a slip gives no term */
    guint *planted;             /* by slip, over all rounds */
} Planting;

static void check_named(const Planting *planting, guint i, MpFinding finding)
{
    const MpTerm *wrong = planting->wrong[i];
    bool is_named = false;

    for (guint j = 0; planting->slips[j]; j++)
        is_named |= finding.slip == planting->slips[j] && planting->wrong[j] &&
                    mp_term_equal(planting->wrong[j], wrong);
    if (!is_named) {
        g_autoptr(MpLoadedTerm) loaded = mp_loaded_term_new(mp_identity(), mp_enumeration_new());

        g_error("%s is named %s in %s, for %s", planting->slips[i]->name,
                finding.slip ? finding.slip->name : "nothing",
                mp_term_text(loaded, wrong, MP_PRINT_INDEXED, 0),
                mp_term_text(loaded, planting->right, MP_PRINT_INDEXED, 0));
    }
    g_assert_cmpuint(finding.side, ==, MP_SECOND);
    g_assert_cmpuint(finding.at, ==, mp_term_difference(planting->right, wrong));
    planting->planted[i] += finding.slip == planting->slips[i];
}

static bool shows(const Planting *planting, guint i)
{
    return planting->wrong[i] && !mp_term_equal(planting->wrong[i], planting->right);
}

static void clear_planting(Planting *planting)
{
    mp_term_unref(planting->right);
    for (guint i = 0; planting->slips[i]; i++)
        mp_term_unref(planting->wrong[i]);
}

static void assert_all_planted(const MpSlip *const *slips, const guint *planted)
{
    for (guint i = 0; slips[i]; i++) {
        g_test_message("%s: %u", slips[i]->name, planted[i]);
        g_assert_cmpuint(planted[i], >=, LEAST_PLANTED);
    }
}

/* Every binder has one symbol, so that no miscount makes a term ill-formed. */
static MpNamed *small_named(GRand *random, guint depth)
{
    MpSymbol name = mp_symbol((const char *[]){"x", "y", "z"}[g_rand_int_range(random, 0, 3)]);
    gint shape = g_rand_int_range(random, 0, depth ? 8 : 3);

    if (shape < 3)
        return mp_named_symbol(shape < 2 ? MP_VARIABLE : MP_MATCHABLE, name);

    MpNamed *first = small_named(random, depth - 1);
    return mp_named_node(shape < 6 ? mp_binder(1, &name) : NULL, first,
                         small_named(random, depth - 1));
}

static MpTerm *small_term(GRand *random, guint depth, MpEnumeration *free)
{
    g_autoptr(MpNamed) named = small_named(random, depth);

    return mp_to_indexed(named, free);
}

static MpEnumeration *new_enumeration(void)
{
    MpEnumeration *free = mp_enumeration_new();

    mp_enumeration_add(free, mp_symbol("x"));
    mp_enumeration_add(free, mp_symbol("y"));
    mp_enumeration_add(free, mp_symbol("z"));
    return free;
}

static const MpSlip *counted_other_side(MpKind sort)
{
    return sort == MP_VARIABLE ? &mp_counted_patterns : &mp_counted_bodies;
}

/* ---- Translation ---- */

typedef struct Binder Binder;
struct Binder {
    MpSymbol name;
    MpKind sort;
    const Binder *outer;
};

static guint32 miscounted(const MpNamed *symbol, const Binder *binder, const MpSlip *slip,
                          MpEnumeration *free)
{
    guint32 passed = 0, outside = 0;

    for (; binder; binder = binder->outer) {
        if (binder->name == symbol->symbol &&
            (binder->sort == symbol->kind || slip == &mp_mistook_scope))
            break;
        passed += binder->sort == symbol->kind || slip == counted_other_side(symbol->kind);
    }
    if (!binder)
        return mp_enumeration_add(free, symbol->symbol) +
               (slip == &mp_ignored_binders ? 0 : passed);
    for (; binder; binder = binder->outer)
        outside += binder->sort == symbol->kind;
    return slip == &mp_counted_inwards ? outside : passed + 1;
}

static MpTerm *translate(const MpNamed *term, const Binder *outer, const MpSlip *slip,
                         MpEnumeration *free)
{
    MpTerm *child[2];

    if (mp_named_is_symbol(term))
        return mp_index(term->kind, miscounted(term, outer, slip, free), 1);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        Binder inner = {term->theta ? term->theta->names[0] : NULL, mp_sort_bound_on(side), outer};

        child[side] = translate(term->child[side], term->theta ? &inner : outer, slip, free);
    }
    return mp_node(term->theta, child[MP_FIRST], child[MP_SECOND]);
}

static void test_translation(void)
{
    static const MpSlip *const slips[] = {&mp_counted_patterns, &mp_counted_bodies,
                                          &mp_counted_inwards,  &mp_ignored_binders,
                                          &mp_mistook_scope,    NULL};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(MpEnumeration) free = new_enumeration();
    guint planted[G_N_ELEMENTS(slips)] = {0}, misread = 0;

    for (guint round = 0; round < ROUNDS; round++) {
        g_autoptr(MpNamed) named = small_named(random, 4);
        Planting planting = {slips, mp_to_indexed(named, free), {0}, planted};

        for (guint i = 0; slips[i]; i++)
            planting.wrong[i] = translate(named, NULL, slips[i], free);
        for (guint i = 0; slips[i]; i++) {
            if (!shows(&planting, i))
                continue;
            check_named(&planting, i,
                        mp_slip_in_translation(planting.right,
                                               &(MpWrongTerm){planting.wrong[i], free, true}));
            /* Asked for the names of those indices, the same student gives the term back. */
            MpFinding back = mp_slip_in_translation(planting.wrong[i],
                                                    &(MpWrongTerm){planting.right, free, false});
            g_assert_nonnull(back.slip);
            misread += back.slip == slips[i];
        }
        g_assert_null(
            mp_slip_in_translation(planting.right, &(MpWrongTerm){planting.right, free, true})
                .slip);
        clear_planting(&planting);
    }
    assert_all_planted(slips, planted);
    g_assert_cmpuint(misread, >=, ROUNDS / 2);
}

/* ---- Shifts ---- */

/* NULL if an index would reach 0. */
static MpTerm *shift(const MpTerm *term, MpKind sort, guint32 depth, gint by, const MpSlip *slip)
{
    MpTerm *child[2];

    if (mp_term_is_index(term)) {
        guint32 primary = term->primary + (term->kind == sort && term->primary > depth ? by : 0);

        return primary ? mp_index(term->kind, primary, 1) : NULL;
    }
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        bool counts = slip == counted_other_side(sort) ? term->binder != NULL
                                                       : mp_term_binds(term, side, sort);

        child[side] = shift(term->child[side], sort, depth + (counts && slip != &mp_moved_too_much),
                            by, slip);
    }
    if (child[MP_FIRST] && child[MP_SECOND])
        return mp_node(term->binder, child[MP_FIRST], child[MP_SECOND]);
    mp_term_unref(child[MP_FIRST]);
    mp_term_unref(child[MP_SECOND]);
    return NULL;
}

static void check_shifts(MpKind sort, gint by, const MpSlip *missed)
{
    const MpSlip *const slips[] = {missed, counted_other_side(sort), &mp_moved_too_much,
                                   &mp_moved_other_sort, NULL};
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_autoptr(MpEnumeration) free = new_enumeration();
    guint planted[G_N_ELEMENTS(slips)] = {0};

    for (guint round = 0; round < ROUNDS; round++) {
        guint32 depth = round % 3;
        g_autoptr(MpTerm) low = small_term(random, 4, free);
        g_autoptr(MpTerm) term = by > 0 ? mp_term_ref(low) : mp_increment(low, sort, depth);
        Planting planting = {slips,
                             shift(term, sort, depth, by, NULL),
                             {mp_term_ref(term), shift(term, sort, depth, by, slips[1]),
                              shift(term, sort, depth, by, slips[2]),
                              shift(term, !sort, depth, by, NULL)},
                             planted};

        for (guint i = 0; slips[i]; i++)
            if (shows(&planting, i))
                check_named(&planting, i,
                            mp_slip_in_shift(term, sort, depth, by > 0, planting.wrong[i]));
        clear_planting(&planting);
    }
    assert_all_planted(slips, planted);
}

static void test_shifts(void)
{
    check_shifts(MP_VARIABLE, 1, &mp_missed_up);
    check_shifts(MP_MATCHABLE, 1, &mp_missed_up_matchables);
    check_shifts(MP_VARIABLE, -1, &mp_missed_down);
    check_shifts(MP_MATCHABLE, -1, &mp_missed_down_matchables);
}

/* ---- Substitution and steps, with indices ---- */

/* A way to miss a ↑: only that of the outermost body. */
static const MpSlip missed_first_up = {0};

/* As in the paper, the value is raised on the way down. */
static MpTerm *substitute(const MpTerm *term, guint32 level, const MpTerm *value,
                          const MpSlip *slip)
{
    MpTerm *child[2];

    if (mp_term_is_index(term))
        return mp_term_ref(term->kind == MP_VARIABLE && term->primary == level ? value : term);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        MpKind sort = mp_sort_bound_on(side);
        bool misses = slip == (sort == MP_VARIABLE ? &mp_missed_up : &mp_missed_up_matchables);
        guint32 lifts[2] = {0, 0};
        bool misses_once = term->binder && side == MP_SECOND && slip == &missed_first_up;

        lifts[sort] = term->binder && !misses && !misses_once;
        lifts[!sort] = term->binder && slip == counted_other_side(!sort);

        g_autoptr(MpTerm) lifted = mp_lift(value, lifts);
        child[side] =
            term->binder && side == MP_FIRST && slip == &mp_skipped_pattern
                ? mp_term_ref(term->pattern)
                : substitute(term->child[side], level + mp_term_binds(term, side, MP_VARIABLE),
                             lifted, misses_once ? NULL : slip);
    }
    return mp_node(term->binder, child[MP_FIRST], child[MP_SECOND]);
}

static MpTerm *substitute_alone(const MpTerm *term, const MpTerm *value, const MpSlip *slip)
{
    g_autoptr(MpTerm) result = substitute(term, 1, value, slip);

    return shift(result, MP_VARIABLE, 0, slip == &mp_needless_down ? -1 : 0, NULL);
}

/* The reduct of x ((λx. body) value). */
static MpTerm *step(const MpTerm *body, const MpTerm *value, const MpSlip *slip)
{
    g_autoptr(MpTerm) raised = mp_increment(value, MP_VARIABLE, 0);
    g_autoptr(MpTerm) result = substitute(body, 1, raised, slip);
    MpTerm *lowered = shift(result, MP_VARIABLE, 0, slip == &mp_missed_down ? 0 : -1, NULL);

    return lowered ? mp_application(mp_index(MP_VARIABLE, 1, 1), lowered) : NULL;
}

static void check_substituting(bool is_step)
{
    const MpSlip *const slips[] = {&mp_missed_up,
                                   &mp_missed_up,
                                   &mp_missed_up_matchables,
                                   &mp_counted_patterns,
                                   &mp_counted_bodies,
                                   is_step ? &mp_missed_down : &mp_needless_down,
                                   NULL};
    MpTerm *(*operation)(const MpTerm *, const MpTerm *, const MpSlip *) =
        is_step ? step : substitute_alone;
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(MpEnumeration) free = new_enumeration();
    guint planted[G_N_ELEMENTS(slips)] = {0}, skipped = 0;

    for (guint round = 0; round < ROUNDS; round++) {
        g_autoptr(MpTerm) body = small_term(random, 4, free);
        g_autoptr(MpTerm) value = small_term(random, 2, free);
        g_autoptr(MpTerm) term =
            mp_application(mp_index(MP_VARIABLE, 1, 1),
                           mp_application(mp_lambda(mp_binder_single("w"), mp_term_ref(body)),
                                          mp_term_ref(value)));
        g_autoptr(MpTerm) skipping = operation(body, value, &mp_skipped_pattern);
        Planting planting = {slips, operation(body, value, NULL), {0}, planted};

        for (guint i = 0; slips[i]; i++)
            planting.wrong[i] = operation(body, value, i ? slips[i] : &missed_first_up);
        for (guint i = 0; slips[i]; i++) {
            MpWrongTerm attempt = {planting.wrong[i], free, true};

            if (shows(&planting, i))
                check_named(&planting, i,
                            is_step ? mp_slip_in_step(term, &attempt)
                                    : mp_slip_in_substitution(body, 1, value, &attempt));
        }
        /* With an index for its value, this slip can look like a miscount. */
        if (skipping && skipping->size != planting.right->size) {
            MpWrongTerm attempt = {skipping, free, true};
            MpFinding finding = is_step ? mp_slip_in_step(term, &attempt)
                                        : mp_slip_in_substitution(body, 1, value, &attempt);

            g_assert_true(finding.slip == &mp_skipped_pattern);
            skipped++;
        }
        clear_planting(&planting);
    }
    assert_all_planted(slips, planted);
    g_assert_cmpuint(skipped, >=, LEAST_PLANTED);
}

static void test_substitution(void)
{
    check_substituting(false);
}

static void test_step(void)
{
    check_substituting(true);
}

/* ---- With names ---- */

/* It renames no binder, which is a capture. The other slips come on top of that. */
static MpNamed *replace_x(const MpNamed *term, const MpNamed *value, const MpSlip *slip)
{
    MpSymbol x = mp_symbol("x");
    MpNamed *child[2];

    if (mp_named_is_symbol(term))
        return mp_named_ref(term->symbol == x &&
                                    (term->kind == MP_VARIABLE || slip == &mp_replaced_namesake)
                                ? value
                                : term);
    for (MpSide side = MP_FIRST; side <= MP_SECOND; side++) {
        bool stops = side == MP_FIRST ? slip == &mp_skipped_pattern
                                      : term->theta && slip != &mp_replaced_namesake &&
                                            mp_binder_find(term->theta, x);

        child[side] = term->theta && stops ? mp_named_ref(term->child[side])
                                           : replace_x(term->child[side], value, slip);
    }
    return mp_named_node(term->theta, child[MP_FIRST], child[MP_SECOND]);
}

static void test_names(void)
{
    static const MpSlip *const slips[] = {&mp_captured, &mp_skipped_pattern, &mp_replaced_namesake,
                                          NULL};
    g_autoptr(GRand) random = g_rand_new_with_seed(4);
    g_autoptr(MpEnumeration) free = new_enumeration();
    guint planted[G_N_ELEMENTS(slips)] = {0};

    for (guint round = 0; round < ROUNDS; round++) {
        g_autoptr(MpNamed) body = small_named(random, 4);
        g_autoptr(MpNamed) value = small_named(random, 1);
        g_autoptr(MpNamed) redex = mp_named_node(
            NULL,
            mp_named_node(mp_binder_single("x"), mp_named_symbol(MP_MATCHABLE, mp_symbol("x")),
                          mp_named_ref(body)),
            mp_named_ref(value));
        g_autoptr(MpTerm) term = mp_to_indexed(body, free);
        g_autoptr(MpTerm) argument = mp_to_indexed(value, free);
        g_autoptr(MpTerm) applied = mp_to_indexed(redex, free);
        Planting planting = {
            slips, mp_substitute(term, 1, &(MpBinding){.value = argument}), {0}, planted};

        for (guint i = 0; slips[i]; i++) {
            g_autoptr(MpNamed) wrong = replace_x(body, value, slips[i]);

            planting.wrong[i] = mp_to_indexed(wrong, free);
        }
        for (guint i = 0; slips[i]; i++) {
            MpWrongTerm attempt = {planting.wrong[i], free, false};

            if (!shows(&planting, i) || (i > 0 && (shows(&planting, 0) || argument->size == 1)))
                continue;
            check_named(&planting, i, mp_slip_in_substitution(term, 1, argument, &attempt));
            check_named(&planting, i, mp_slip_in_step(applied, &attempt));
        }
        clear_planting(&planting);
    }
    assert_all_planted(slips, planted);
}

/* ---- Matches ---- */

static MpVerdict verdict_by(MpRules rules, const MpNamed *applied)
{
    g_auto(MpNamedMatch) match =
        mp_named_match(mp_binder_with_rules(applied->function->theta, rules),
                       applied->function->pattern, applied->argument);

    return match.verdict;
}

/* Three of the slips are the three ways to break the rules. */
static void test_matches(void)
{
    static const MpSlip *const slips[] = {&mp_waited_at_failure, &mp_failed_too_soon,
                                          &mp_split_too_soon, &mp_bound_twice, NULL};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(MpEnumeration) free = new_enumeration();
    g_autoptr(MpTerm) identity = mp_identity();
    guint planted[G_N_ELEMENTS(slips)] = {0};

    for (guint round = 0; round < 5 * ROUNDS; round++) {
        MpDice dice = {g_rand_int(random)};
        g_autoptr(MpNamed) named = mp_dice_match(&dice);
        g_autoptr(MpTerm) term = mp_to_indexed(named, free);
        MpVerdict right = verdict_by(MP_RULES_PPC, named);
        MpVerdict split = verdict_by(MP_RULES_SPLIT_ANY, named);
        MpVerdict repeated = verdict_by(MP_RULES_NON_LINEAR, named);
        MpVerdict wrong[] = {
            right == MP_FAIL ? MP_WAIT : right, verdict_by(MP_RULES_NEVER_WAIT, named),
            split == MP_SUCCESS ? split : right, repeated == MP_SUCCESS ? repeated : right};

        for (guint i = 0; slips[i]; i++) {
            if (wrong[i] == right)
                continue;
            g_assert_true(mp_slip_in_match(term, wrong[i]).slip == slips[i]);
            planted[i]++;
        }
        if (right == MP_FAIL)
            g_assert_true(mp_slip_in_stopping(term).slip == &mp_waited_at_failure);
        if (right == MP_WAIT)
            g_assert_true(mp_slip_in_step(term, &(MpWrongTerm){identity, free, false}).slip ==
                          &mp_failed_too_soon);
    }
    assert_all_planted(slips, planted);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slips/translation", test_translation);
    g_test_add_func("/slips/shifts", test_shifts);
    g_test_add_func("/slips/substitution", test_substitution);
    g_test_add_func("/slips/step", test_step);
    g_test_add_func("/slips/names", test_names);
    g_test_add_func("/slips/matches", test_matches);
    return run_tests();
}
