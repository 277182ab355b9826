/* What explanations say about the places where implementations go wrong. */
#include "core/calculus/equality.h"
#include "core/calculus/shift.h"
#include "core/calculus/substitute.h"
#include "support.h"
#include "tutor/binder-count.h"
#include "tutor/narrate.h"

#include <string.h>

/* Each of `said` must be in the text, in that order. One that starts with ! must not be in it. */
static void assert_explains(const char *text, const char *position, const char *const *said)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(MpExplanation) explanation =
        mp_explain(loaded, loaded->term, place_of(loaded->term, position));
    g_autoptr(MpProse) prose = mp_narrate(explanation, true, 0);
    g_autofree char *lines = mp_prose_text(prose);
    g_autofree char *told = g_strconcat(prose->title, "\n", lines, NULL);

    for (const char *rest = told; *said; said++) {
        g_autofree char *wanted = g_utf8_normalize(*said, -1, G_NORMALIZE_NFD);

        if (*wanted == '!') {
            g_assert_null(strstr(told, wanted + 1));
        } else {
            assert_contains(rest, wanted);
            rest = strstr(rest, wanted);
        }
    }
}

#define SAYS(...) ((const char *[]){__VA_ARGS__, NULL})

static void test_two_scopes(void)
{
    assert_explains("(\\x. \\[y] x ^y. x) (^c v)", "root",
                    SAYS("↑(1̂₁ 2₁)  =  1̂₁ ⟨3₁⟩", "⇑(1̂₁ 3₁)  =  ⟨2̂₁⟩ 3₁",
                         "inner pattern: its free matchables go up", "↑(1̂₁ 3₁)  =  1̂₁ ⟨4₁⟩",
                         "inner body: its free variables go up", "=  λ₁ ⟨2̂₁ 3₁⟩ 1̂₁. ⟨1̂₁ 4₁⟩",
                         "=  λ₁ 2̂₁ ⟨2₁⟩ 1̂₁. 1̂₁ ⟨3₁⟩", "Both calculi agree"));
}

static void test_capture(void)
{
    assert_explains(
        "(\\x. \\[y] x ^y. y) ^y", "root",
        SAYS("=  λ[y'] ŷ ŷ'. y'",
             "The binder y is renamed y': it would capture the free ŷ in the value of x"));
    assert_explains("(\\x. \\y. x y y') y", "root",
                    SAYS("renamed y'': it would capture the free y in"));
    assert_explains("(\\x. \\y. x ^y) ^y", "root", SAYS("!is renamed"));
    assert_explains("(\\[x] ^c ^x. x) (^c ^x)", "root",
                    SAYS("What changes", "{x \\ x̂} x  =  x̂", "The shifts find no free index", "!↑(",
                         "⦃ĉ x̂ \\[x] ĉ x̂⦄  =  {x \\ x̂}", "⦃ĉ \\[x] ĉ⦄  =  {}",
                         "⦃x̂ \\[x] x̂⦄  =  {x \\ x̂}", "Rule 1"));
    /* The explanation and the pane must choose the same new name. */
    assert_explains("y' ((\\x. \\y. x) y)", "2", SAYS("=  λ[y''] ŷ''. y", "renamed y''"));
}

static void test_fail_beats_wait(void)
{
    assert_explains("(\\[] ^c ^a ^b. ^ok) (^c v ^d)", "root",
                    SAYS("The match fails", "The constructors b̂ and d̂ clash",
                         "a failure beats a wait", "the identity, λ[x] x̂. x", "⦃â \\[] v⦄  =  wait",
                         "Rule 5", "⦃b̂ \\[] d̂⦄  =  fail", "Rule 4", "Both calculi agree"));
    assert_explains("(\\[x] ^c ^x. x) ^c", "root",
                    SAYS("one is a constructor, the other a compound", "!beats"));
}

static void test_disjoint_union(void)
{
    assert_explains("(\\[x] ^c ^x ^x ^d. x) (^c ^a ^b v)", "root",
                    SAYS("The match fails", "x is bound twice"));
    assert_explains("(\\[x] ^c ^x ^d ^x. x) (^c ^a v ^b)", "root",
                    SAYS("The match waits", "v, in the argument, is not yet",
                         "No redex in it can unblock", "!twice"));
}

static void test_domain_check(void)
{
    assert_explains("(\\[x,y] ^x. y) ^u", "root",
                    SAYS("The match fails", "The domain check: the binder lists y", "Rule 1"));
    assert_explains("(\\[x] ^c. x) v", "root", SAYS("The match waits", "!domain"));
}

static void test_abstractions(void)
{
    assert_explains("(\\[] (\\x. x). ^ok) (\\x. x)", "root",
                    SAYS("as a pattern matches nothing, not even itself", "Rule 4"));
    assert_explains("(\\[x,y] ^x ^y. x) (\\x. x)", "root",
                    SAYS("which only a bound matchable can take"));
}

static void test_inside_patterns(void)
{
    assert_explains(
        "\\[x] (\\[] ^x. ^c ^x) ^x. x", "1",
        SAYS("Redex 1 · in a pattern", "⦃x̂ \\[] x̂⦄  =  {}", "Rule 2: the same constructor"));
}

static void test_secondary_indices_and_free_numbers(void)
{
    assert_explains("(\\[b,a] ^p ^a ^b. a) (^p ^x ^y)", "root",
                    SAYS("{b \\ ŷ, a \\ x̂} a  =  x̂", "{1₁ \\ 3̂₁, 1₂ \\ 2̂₁} 1₂  =  ⟨2̂₁⟩"));
    assert_explains("free u, v; (\\x. v) u", "root",
                    SAYS("↓3₁  =  ⟨2₁⟩", "Both calculi agree", "!⟦"));
}

static void test_unblockers(void)
{
    assert_explains(
        "(\\[] ^c ((\\x. x) ^a) ^b. ^ok) (^c ^a ((\\x. x) ^b))", "root",
        SAYS("in the pattern, is not yet", "in the argument, is not yet", "Redexes 1, 2 could"));
    assert_explains("(\\[] ^a. ^ok) (v ((\\x. x) ^a))", "root", SAYS("No redex in it can unblock"));
}

static void test_disagreement_is_shown(void)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded("(\\x. x) ^a");
    g_autoptr(MpExplanation) explanation = mp_explain(loaded, loaded->term, 0);

    explanation->agree = false;
    mp_term_replace(&explanation->translated, mp_identity());

    g_autoptr(MpProse) prose = mp_narrate(explanation, true, 0);
    g_autofree char *told = mp_prose_text(prose);
    assert_contains(told, "This is a bug");
    assert_contains(told, "≠");
}

static void assert_reads_index(const char *text, const char *position, const char *expected)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(MpOutline) outline = mp_outline_new(loaded, loaded->term, NULL);
    g_autoptr(MpProse) prose = mp_narrate_binder_count(outline, place_of(loaded->term, position));
    g_autofree char *told = mp_prose_text(prose);

    assert_contains(told, expected);
}

static void test_reading_an_index(void)
{
    assert_reads_index(
        "\\x. \\y. \\[z] x ^z. z", "2211",
        "  λ[z] does not count: the index is in its pattern, where it binds no variables.\n"
        "  λ[y] counts as 1: the index is in its body.\n  λ[x] counts as 2: the index is in its "
        "body.\n"
        "It is symbol 1 of that binder: x\n");
    assert_reads_index("\\[x] ^c ^x. x", "11", "It is free symbol 2 − 1 = 1");
}

/* Does each stage again from its input, and checks that the stages form a chain. */
static MpTerm *replay_stages(const MpExplanation *explanation)
{
    g_autoptr(MpTerm) raised = mp_increment(explanation->redex->argument, MP_VARIABLE, 0);
    MpTerm *result = mp_term_ref(explanation->redex->function->body);
    MpMatch match;

    mp_match(&match, explanation->redex->function, raised, NULL);
    for (guint i = 0; i < explanation->stages->len; i++) {
        const MpStage *stage = &g_array_index(explanation->stages, MpStage, i);
        g_autoptr(MpTerm) after = mp_term_ref(stage->before);

        if (stage->kind >= MP_STAGE_SUBSTITUTE) {
            g_assert_true(mp_term_equal(stage->before, result));
            mp_term_replace(&result, stage->kind == MP_STAGE_LOWER
                                         ? mp_decrement(result, MP_VARIABLE, 0)
                                         : mp_substitute(result, 1, match.bindings));
            mp_term_replace(&after, mp_term_ref(result));
        }
        for (guint32 n = 0; stage->kind < MP_STAGE_SUBSTITUTE && n < MAX(stage->times, 1); n++)
            mp_term_replace(
                &after,
                mp_increment(after,
                             stage->kind == MP_STAGE_RAISE_MATCHABLES ? MP_MATCHABLE : MP_VARIABLE,
                             0));
        g_assert_true(mp_term_equal(after, stage->after));
        if (stage->kind != MP_STAGE_SUBSTITUTE)
            g_assert_true(mp_term_equal(stage->before, stage->after) == !stage->changed->len);
    }
    mp_match_clear(&match);
    return result;
}

static void test_stages_replay(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    guint replayed = 0;

    for (guint i = 0; i < 1500; i++) {
        g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
        g_autoptr(GArray) matches = mp_term_matches(loaded->term);

        for (guint m = 0; m < matches->len; m++) {
            g_autoptr(MpExplanation) explanation =
                mp_explain(loaded, loaded->term, mp_places_get(matches, m));
            g_autoptr(MpProse) prose = mp_narrate(explanation, true, 0);

            g_assert_cmpuint(prose->lines->len, >, 3);
            g_assert_true(explanation->agree == (explanation->match.verdict != MP_WAIT));
            if (explanation->match.verdict == MP_SUCCESS) {
                g_autoptr(MpTerm) contractum = replay_stages(explanation);
                g_assert_true(
                    mp_term_equal(contractum, mp_term_at(explanation->reduct, explanation->at)));
                replayed++;
            }
        }
    }
    g_assert_cmpuint(replayed, >, 1000);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/explain/two-scopes", test_two_scopes);
    g_test_add_func("/explain/capture", test_capture);
    g_test_add_func("/explain/fail-beats-wait", test_fail_beats_wait);
    g_test_add_func("/explain/disjoint-union", test_disjoint_union);
    g_test_add_func("/explain/domain-check", test_domain_check);
    g_test_add_func("/explain/abstractions", test_abstractions);
    g_test_add_func("/explain/inside-patterns", test_inside_patterns);
    g_test_add_func("/explain/secondary-indices-and-free-numbers",
                    test_secondary_indices_and_free_numbers);
    g_test_add_func("/explain/unblockers", test_unblockers);
    g_test_add_func("/explain/disagreement-is-shown", test_disagreement_is_shown);
    g_test_add_func("/explain/reading-an-index", test_reading_an_index);
    g_test_add_func("/explain/stages-replay", test_stages_replay);
    return run_tests();
}
