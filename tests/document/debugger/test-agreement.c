/* Every way of following a strategy gives the answer of the plain run, which `reduce` prints. */
#include "core/calculus/equality.h"
#include "document/history/running.h"
#include "document/storage/draft.h"
#include "document/storage/read-input.h"
#include "fixture.h"
#include "tutor/sentences.h"

enum { TRIALS = 600, MOST_ROUNDS = 12, MOST_STEPS = 200 };

typedef struct {
    MpProgram *program;
    MpStrategy strategy;
    MpEnd end;
    MpCount count;
    MpTerm *term;
    char *sentence;
} Answer;

static MpDebugger *start(const Answer *answer)
{
    MpDebugger *debugger = mp_debugger_new();

    mp_debugger_load(debugger, answer->program, 0);
    return debugger;
}

/* Repeats `next` after `first`, for as long as the report ends in `while_end`. */
static MpCurrentTerm *repeat(MpDebugger *debugger, MpView view, MpCommand first, MpCommand next,
                             MpEnd while_end)
{
    MpCurrentTerm *current = mp_debugger_execute(debugger, first, view, NULL);

    while (current->report.end == while_end) {
        mp_current_term_unref(current);
        current = mp_debugger_execute(debugger, next, view, NULL);
    }
    return current;
}

static void assert_history(const Answer *answer, const MpHistory *history)
{
    g_assert_cmpuint(mp_history_count(history).moves, ==, answer->count.moves);
    g_assert_cmpuint(mp_history_count(history).steps, ==, answer->count.steps);
    g_assert_true(mp_term_equal(history->term, answer->term));
    g_assert_true(
        mp_term_equal(mp_graph_term(history->graph, mp_history_node(history)), answer->term));
}

static void assert_reopens(const Answer *answer, const MpDebugger *debugger)
{
    MpDraft draft = {.text = g_ref_string_new(mp_program_text(answer->program)),
                     .view = MP_DEFAULT_VIEW};

    mp_draft_encode_exploration(&draft, debugger);

    g_autoptr(MpInput) input = mp_input_from_bytes(draft.contents, "a.ppctrace", NULL);
    g_assert_cmpstr(input->damage, ==, NULL);
    assert_history(answer, input->history->steps);
    mp_draft_clear(&draft);
}

static void assert_commands(const Answer *answer, guint breakpoints, MpCommand first,
                            MpCommand next, MpEnd while_end)
{
    g_autoptr(MpDebugger) debugger = start(answer);
    MpView view = {
        .level = &mp_by_steps, .strategy = answer->strategy, .breakpoints.kinds = breakpoints};
    g_autoptr(MpCurrentTerm) current = repeat(debugger, view, first, next, while_end);

    g_assert_cmpstr(current->report.message, ==, answer->sentence);
    assert_history(answer, debugger->history->steps);
    assert_reopens(answer, debugger);
}

static void assert_all_agree(const Answer *answer)
{
    const MpCommand step = {.verb = mp_verb("level-step")};
    const MpCommand run = {.verb = mp_verb("level-run")};
    g_autoptr(MpDebugger) debugger = start(answer);
    MpOutcome compared[MP_STRATEGY_COUNT];

    assert_commands(answer, 0, step, step, MP_GOES_ON);
    assert_commands(answer, 0, run, run, MP_GOES_ON);
    assert_commands(answer, 0, (MpCommand){.verb = mp_verb("level-animate")},
                    (MpCommand){mp_verb("level-animate"), .resumes = true}, MP_GOES_ON);
    assert_commands(answer, MP_BREAK_FAIL | MP_BREAK_PATTERN, run,
                    (MpCommand){.verb = mp_verb("continue")}, MP_END_BREAKPOINT);

    mp_history_compare(debugger->history->steps, NULL, compared, (MpNodeId[MP_STRATEGY_COUNT]){0});
    g_assert_cmpint(compared[answer->strategy].end, ==, answer->end);
    g_assert_cmpuint(compared[answer->strategy].count.steps, ==, answer->count.steps);
    g_assert_cmpuint(compared[answer->strategy].count.moves, ==, answer->count.moves);

    /* As `export` runs, here over a graph that holds other paths already. */
    g_assert_cmpint(run_rounds(debugger->history, answer->strategy, 1000), ==, answer->end);
    assert_history(answer, debugger->history->steps);
}

/* Whether every strategy comes to an end soon. */
static bool is_tame(const MpTerm *term)
{
    for (guint strategy = 0; strategy < MP_STRATEGY_COUNT; strategy++) {
        g_autoptr(MpRun) run = mp_run_new(term, strategy, NULL);
        MpEnd end = MP_GOES_ON;

        while (end == MP_GOES_ON && mp_run_count(run).moves < MOST_ROUNDS &&
               mp_run_count(run).steps < MOST_STEPS)
            end = mp_run_advance(run);
        if (end != MP_END_DONE && end != MP_END_CYCLE)
            return false;
    }
    return true;
}

/* Gives how many strategies meet a cycle. */
static guint check_text(const char *text)
{
    g_autoptr(MpProgram) program = mp_program_read(text);
    g_autoptr(MpTerm) term = read_term(text);
    guint cycles = 0;

    for (guint strategy = 0; strategy < MP_STRATEGY_COUNT; strategy++) {
        g_autoptr(MpRun) run = mp_run_new(term, strategy, NULL);
        MpEnd end = mp_run_to_end(run, MOST_ROUNDS);
        g_autoptr(MpTerm) last = mp_run_term(run);
        g_autofree char *sentence = mp_run_sentence(end, mp_run_count(run), last);

        assert_all_agree(&(Answer){program, strategy, end, mp_run_count(run), last, sentence});
        cycles += end == MP_END_CYCLE;
    }
    return cycles;
}

static void test_a_round_that_decides_a_match(void)
{
    g_assert_cmpuint(check_text("(\\[] ^c ^a ^b. ^ok) (^c " OMEGA " ((\\x. x) ^d))"), ==, 3);
}

static void test_random_terms(void)
{
    static const char *const contexts[] = {
        "(%s) (%s)",
        "(\\[] ^x ^y ^x. ^ok) (^x (%s) (%s))",
        "^x ((\\[z] ^z ^y ^x. z) (^x (%s) ((\\x. x) (%s))))",
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(21);
    g_autoptr(MpTerm) omega = read_term(OMEGA);
    guint disputed = 0;

    for (guint i = 0; i < TRIALS; i++) {
        g_autoptr(GString) text = g_string_new(contexts[i % G_N_ELEMENTS(contexts)]);

        for (guint hole = 0; hole < 2; hole++) {
            g_autoptr(MpLoadedTerm) loaded = random_loaded(random);
            g_autoptr(MpTerm) looping = with_loops(loaded->term, omega, random);
            g_autofree char *part = mp_term_text(loaded, looping, MP_PRINT_NAMED, 0);

            g_string_replace(text, "%s", g_rand_int_range(random, 0, 6) ? part : OMEGA, 1);
        }

        g_autoptr(MpTerm) term = read_term(text->str);
        if (is_tame(term))
            disputed += check_text(text->str) % MP_STRATEGY_COUNT != 0;
    }
    g_assert_cmpuint(disputed, >, TRIALS / 10);
}

static void test_a_round_that_meets_a_limit_is_given_up(void)
{
    g_autoptr(GString) text = g_string_new("d0 = ^a;");

    for (guint i = 1; i <= 12; i++)
        g_string_append_printf(text, "d%u = d%u d%u;", i, i - 1, i - 1);
    g_string_append(text, "^p ((\\x. x");
    for (guint i = 0; i < 1000; i++)
        g_string_append(text, " x");
    g_string_append(text, ") d12) ((\\x. x) ^b)");

    g_autoptr(MpLoadedTerm) loaded = read_loaded(text->str);
    g_autoptr(MpTermHistory) history = mp_term_history_new(loaded);
    g_assert_cmpint(run_rounds(history, MP_PARALLEL_OUTERMOST, 9), ==, MP_END_SIZE_LIMIT);
    g_assert_cmpuint(history->steps->graph->edge_count, ==, 1);
    assert_history(&(Answer){.term = loaded->term}, history->steps);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/agreement/a-round-that-decides-a-match", test_a_round_that_decides_a_match);
    g_test_add_func("/agreement/random-terms", test_random_terms);
    g_test_add_func("/agreement/a-round-that-meets-a-limit-is-given-up",
                    test_a_round_that_meets_a_limit_is_given_up);
    return run_tests();
}
