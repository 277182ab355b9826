/* Drills and Practice, which both go through the judge of `mark`. */
#include "core/engine/strategy.h"
#include "homework/practice.h"
#include "support.h"

enum { DRILLS_OF_A_KIND = 25, LONGEST_LINE = 100 };

static void assert_feedback(MpFeedback feedback, bool right, const char *comment)
{
    assert_contains(feedback.comment, comment);
    g_assert_true(feedback.right == right);
    g_free(feedback.comment);
}

static void test_each_drill_is_small_and_has_its_answer(void)
{
    for (guint k = 0; k < MP_DRILL_KIND_COUNT; k++) {
        const MpDrillKind *kind = &mp_drill_kinds[k];
        g_autoptr(GHashTable) answers =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

        for (guint number = 1; number <= DRILLS_OF_A_KIND; number++) {
            g_autoptr(MpDrill) drill = mp_drill_new("test", number, &kind, 1);
            g_autofree char *text = mp_drill_text(drill, true);
            g_auto(GStrv) lines = g_strsplit(text, "\n", -1);

            for (GStrv line = lines; *line; line++)
                g_assert_cmpuint(strlen(*line), <=, LONGEST_LINE);
            assert_feedback(mp_practise_drill(drill, mp_drill_answer(drill)), true, "Right");
            assert_feedback(mp_practise_drill(drill, "c c c"), false, "");
            g_hash_table_add(answers, g_strdup(mp_drill_answer(drill)));
        }
        g_assert_cmpuint(g_hash_table_size(answers), >=, 4);
    }
}

/* Without its primes, an answer with names has renamed no binder. */
static void test_a_capture_is_a_real_trap(void)
{
    const MpDrillKind *kinds[] = {mp_drill_kind_named("substitute"), mp_drill_kind_named("step"),
                                  mp_drill_kind_named("join")};
    guint tried = 0;

    for (guint number = 1; number <= 3 * DRILLS_OF_A_KIND; number++) {
        g_autoptr(MpDrill) drill = mp_drill_new("test", number, kinds, G_N_ELEMENTS(kinds));
        g_autoptr(GString) careless = g_string_new(mp_drill_answer(drill));

        if (mp_drill_trap(drill) != &mp_captured)
            continue;
        g_assert_cmpuint(g_string_replace(careless, "'", "", 0), >, 0);
        assert_feedback(mp_practise_drill(drill, careless->str), false, "was captured");
        tried++;
    }
    g_assert_cmpuint(tried, >, DRILLS_OF_A_KIND);
}

static MpFeedback practise(const char *source, MpPractice practice, const char *answer)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(source);
    g_autoptr(GArray) picks = mp_places_new();

    mp_strategy_pick(MP_PARALLEL_OUTERMOST, loaded->term, 0, picks);
    return mp_practise_term(practice, &(MpPractised){source, loaded, loaded->term, picks, false},
                            answer);
}

static void test_the_term_in_the_panes(void)
{
    static const char source[] = "id = \\x. x; (\\[x] ^c ^x. x) (^c (id v)) -- note";
    static const struct {
        const char *source, *answer, *comment;
        MpPractice practice;
    } cases[] = {
        {source, "(\\_1 ^2 ^1. 1) (^1 ((\\ 1) 2))", "Right", MP_PRACTICE_INDEXED},
        {source, "(\\_1 ^2 ^1. 1) (^1 (id 2))", "Right", MP_PRACTICE_INDEXED},
        {source, "(\\_1 ^1 ^1. 1) (^1 ((\\ 1) 2))", "were not counted", MP_PRACTICE_INDEXED},
        {source, "(\\[x] ^c ^x. x) (^c (id v))", "with indices", MP_PRACTICE_INDEXED},
        {source, "(\\[y] ^c ^y. y) (^c (id v))", "Right", MP_PRACTICE_NAMED},
        {source, "(\\[y] ^c ^y. y) (c (id v))", "wrong at the underlined c", MP_PRACTICE_NAMED},
        {source, "(\\_1 ^2 ^1. 1) (^1 ((\\ 1) 2))", "with names", MP_PRACTICE_NAMED},
        {source, "id v", "Right", MP_PRACTICE_NEXT},
        {source, "v", "It takes 2 steps", MP_PRACTICE_NEXT},
        {source, "(v", "never closed", MP_PRACTICE_NEXT},
        {source, " ", "Type an answer", MP_PRACTICE_NEXT},
        {"(\\x. \\y. x y) y", "\\y. y y", "symbol y was captured", MP_PRACTICE_NEXT},
        {"^c ((\\x. x) a) ((\\x. x) b)", "^c a b", "Right", MP_PRACTICE_NEXT},
        {"a", "a", "normal form", MP_PRACTICE_NEXT},
        {"free b, a\na b", "2 1", "Right", MP_PRACTICE_INDEXED},
        {"(\\ 1 4) 2", "2 3", "Right", MP_PRACTICE_NEXT},
        {"(\\ 1 4) 2", "(\\y. y x3) x2", "Right", MP_PRACTICE_NAMED},
        {"%use letters\n(λx.xy)z", "zy", "Right", MP_PRACTICE_NEXT},
        {"%use numerals, prelude\nI 2", "2", "Right", MP_PRACTICE_NEXT},
        {"%rules never-wait\n(\\[] ^c. ^d) v", "\\x. x", "Right", MP_PRACTICE_NEXT},
        {"(\\lambda x. x\\, y)\\, z", "z y", "Right", MP_PRACTICE_NEXT},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].answer);
        assert_feedback(practise(cases[i].source, cases[i].practice, cases[i].answer),
                        g_str_equal(cases[i].comment, "Right"), cases[i].comment);
    }

    MpFeedback inner = practise(source, MP_PRACTICE_NEXT, "(\\[y] ^c ^y. y) (^c v)");
    g_autoptr(MpTerm) term = read_term(source);
    g_assert_cmpuint(inner.fires, ==, mp_term_redex(term, 2));
    assert_feedback(inner, true, "Right");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/practice/drills", test_each_drill_is_small_and_has_its_answer);
    g_test_add_func("/practice/captures", test_a_capture_is_a_real_trap);
    g_test_add_func("/practice/panes", test_the_term_in_the_panes);
    return run_tests();
}
