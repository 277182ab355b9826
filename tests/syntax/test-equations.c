/* Random programs by equations: what is shown of them reads back as the same term, and their calls
 * are the same whichever way they are found. */
#include "core/calculus/equality.h"
#include "core/calls/call-run.h"
#include "core/calls/recursion.h"
#include "document/history/running.h"
#include "notation/equation.h"
#include "support.h"

#include <string.h>

enum { TRIALS = 250, MOVES = 6, LARGEST = 20000 };

/* Functions of each encoding, one that hides a constructor, and two that are the same term. */
static const char functions[] = "%use equations\n"
                                "len [] = 0\n"
                                "len (_ : xs) = S (len xs)\n"
                                "zip (x : xs) (y : ys) = (x, y) : zip xs ys\n"
                                "zip _ _ = []\n"
                                "even 0 = True\n"
                                "even (S n) = odd n\n"
                                "odd n = case n of 0 -> False | S m -> even m\n"
                                "flip f x y = f y x\n"
                                "first (a, b) = a\n"
                                "fst (a, b) = a\n"
                                "K x _ = x\n"
                                "ones = 1 : ones\n";

static const char *any_of(GRand *random, const char *const *choices, gsize count)
{
    return choices[g_rand_int_range(random, 0, (gint32)count)];
}

/* Each @ in a form stands for a further term. The names are few, so they often hide each other. */
static void append_term(GString *text, GRand *random, guint depth)
{
    static const char *const leaves[] = {
        "x",  "y",  "x",   "0",   "2",    "[]",  "S",    "Cons", "Pair", "True", "False", "A", "X",
        "^K", "^x", "len", "zip", "even", "odd", "flip", "fst",  "K",    "ones", "odd*",  "Z"};
    static const char *const forms[] = {
        "(@ @)",
        "(@ @ @)",
        "(S @)",
        "[@]",
        "[@, @]",
        "(@ : @)",
        "(@, @)",
        "(if @ then @ else @)",
        "(case @ of True -> @ | False -> @)",
        "(case @ of [] -> @ | x : y -> @)",
        "(case @ of (x, _) -> @ | S (S y) -> @ | x y -> @ | _ -> @)",
        "(case @ of len -> @)",
        "(case @ of \\[y] x ^y. @ | [x, 1] -> @)",
        "(\\x. @)",
        "(\\X. @)",
        "(let y = @ in @)",
        "(\\[x] @. @)",
        "(\\[Nil,y] ^Nil : ^y. @)",
        "(\\[x,y] (^x, ^x). @ | \\[] ^y. @)",
        "(\\[] True. @ | fst)",
        "(zip [@] (@ : @))",
        "(even @)",
        "(K @ @ @)",
        "(flip zip @ @)",
        "(len @)",
    };

    if (!depth || !g_rand_int_range(random, 0, 5)) {
        g_string_append(text, any_of(random, leaves, G_N_ELEMENTS(leaves)));
        return;
    }
    for (const char *p = any_of(random, forms, G_N_ELEMENTS(forms)); *p; p++)
        if (*p == '@')
            append_term(text, random, depth - 1);
        else
            g_string_append_c(text, *p);
}

static MpTerm *read_back(const MpLoadedTerm *loaded, const char *shown, guint style)
{
    /* A free index means a name only where that is declared. */
    g_autofree char *names = mp_free_names(loaded, NULL, G_MAXUINT);
    bool declares = (style & MP_PRINT_INDEXED) && *names;
    g_autofree char *text =
        g_strconcat(functions, declares ? "free " : "", declares ? names : "", "\n", shown, NULL);

    g_test_message("%s", shown);

    g_autoptr(MpLoadedTerm) again = read_loaded(text);
    return mp_term_renumber(again->term, again->free, loaded->free);
}

/* By calls, f stands for f* too. */
static void assert_reads_back(const MpLoadedTerm *loaded, const MpTerm *term, GRand *random)
{
    g_autoptr(GHashTable) toggles = g_hash_table_new(NULL, NULL);
    MpOutlineOptions options = {
        .abbreviates = true, .by_calls = g_rand_boolean(random), .toggles = toggles};
    guint style = (guint)g_rand_int_range(random, 0, 4);

    for (guint clicks = g_rand_boolean(random) ? term->size / 8 : 0; clicks > 0; clicks--)
        g_hash_table_insert(toggles,
                            mp_toggle_key(g_rand_boolean(random) ? MP_TOGGLE_NAME : MP_TOGGLE_CASES,
                                          (MpPlace)g_rand_int_range(random, 0, (gint32)term->size)),
                            GUINT_TO_POINTER(1));

    g_autoptr(MpOutline) outline = mp_outline_new(loaded, term, &options);
    g_autofree char *shown = mp_outline_text(outline, style);
    g_autoptr(MpTerm) again = read_back(loaded, shown, style);
    g_assert_true(options.by_calls ? mp_equal_when_rolled(again, term)
                                   : mp_term_equal(again, term));
}

static void test_what_is_shown_reads_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(26);

    for (guint trial = 0; trial < TRIALS; trial++) {
        g_autoptr(GString) text = g_string_new(functions);

        append_term(text, random, 3);
        g_test_message("trial: %s", text->str + strlen(functions));

        g_autoptr(MpLoadedTerm) loaded = read_loaded(text->str);
        g_autoptr(MpTerm) term = mp_term_ref(loaded->term);
        for (guint move = 0; move < MOVES && term && term->size < LARGEST; move++) {
            assert_reads_back(loaded, term, random);
            if (!term->redexes)
                break;

            /* The first redexes lead somewhere, and any other makes a shape that nobody wrote. */
            guint32 last = g_rand_boolean(random) ? 1 : term->redexes;
            guint32 redex = (guint32)g_rand_int_range(random, 1, (gint32)last + 1);
            mp_term_replace(&term, mp_step(term, mp_term_redex(term, redex), NULL));
        }
    }
}

static void test_every_line_of_a_run_reads_back(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(27);

    for (guint trial = 0; trial < TRIALS / 2; trial++) {
        g_autoptr(GString) text = g_string_new(functions);

        append_term(text, random, 3);

        g_autoptr(MpLoadedTerm) loaded = read_loaded(text->str);
        g_autoptr(MpRun) run = mp_call_run_new(
            loaded->term, trial % 2 ? MP_ARGUMENTS_FIRST : MP_OUTERMOST_FIRST, 0, NULL);
        for (guint move = 0; move < MOVES && mp_run_advance(run) == MP_GOES_ON; move++) {
            g_autoptr(MpTerm) term = mp_run_term(run);

            assert_reads_back(loaded, term, random);
        }
    }
}

/* A run goes on from where it last looked, and a history reads its calls off the steps. Neither may
 * differ from picking each call afresh. */
static void assert_calls_agree(const MpLoadedTerm *loaded, MpCallOrder order)
{
    g_autoptr(MpRun) run = mp_call_run_new(loaded->term, order, 0, NULL);

    while (mp_run_count(run).moves < 3 * (guint64)MOVES) {
        g_autoptr(MpTerm) term = mp_run_term(run);
        g_autoptr(GArray) picks = mp_call_picks(order, term);
        const MpCall *next = mp_call_run_next(run);

        if (!mp_run_has_chosen_more(run))
            g_assert_cmpuint(next ? mp_call_place(next) : MP_NONE, ==,
                             picks->len ? mp_places_get(picks, picks->len - 1) : MP_NONE);
        if (term->size > LARGEST || mp_run_advance(run) != MP_GOES_ON)
            break;
    }

    MpCount made = mp_run_count(run);
    MpTermHistory *history = mp_term_history_new(loaded);
    MpRunRequest request = {.view = {.level = &mp_by_calls, .order = order},
                            .most_moves = made.moves,
                            .most_steps = G_MAXUINT64};
    mp_term_history_run(history, request, NULL);

    MpCount read = mp_reading_count(mp_term_history_read(history, &mp_by_calls));
    g_assert_cmpuint(read.moves, ==, made.moves);
    g_assert_cmpuint(read.steps, ==, made.steps);
    g_assert_cmpuint(read.unmatched.count, ==, made.unmatched.count);
    g_assert_cmpuint(read.unmatched.first, ==, made.unmatched.first);
    mp_term_history_free(history);
}

static void test_calls_agree(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(28);

    for (guint trial = 0; trial < 2 * TRIALS; trial++) {
        g_autoptr(GString) text = g_string_new(functions);

        append_term(text, random, 3);
        g_test_message("trial: %s", text->str + strlen(functions));

        g_autoptr(MpLoadedTerm) loaded = read_loaded(text->str);
        assert_calls_agree(loaded, trial % MP_CALL_ORDER_COUNT);
    }
}

static char *show(const char *term, guint style, guint32 budget)
{
    g_autofree char *text = g_strconcat(functions, term, NULL);
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);

    return mp_term_text_by_calls(loaded, loaded->term, style, budget);
}

static void test_shapes(void)
{
    static const char *const cases[][2] = {
        {"^Cons (^S ^Z) (^Cons (^Pair ^A x) ^Nil)", "[1, (A, x)]"},
        {"Cons 1 (Cons (Cons a b) c)", "1 : (a : b) : c"},
        {"S (S x)", "S (S x)"},
        {"Pair (Cons 1) (Pair 1 2 3)", "(Cons 1, (1, 2) 3)"},
        {"(\\[] ^True. a | \\[] ^False. b) c", "if c then a else b"},
        {"(\\[x] ^Just ^x. x | \\y. 0) c", "case c of Just x -> x | y -> 0"},
        {"(^K, K)", "(^K, K)"},
        {"\\A. A ^A", "\\A. A ^A"},
        {"[fst, first, \\x _. x]", "[fst, first, \\x. \\y. x]"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *shown = show(cases[i][0], MP_PRINT_NAMED, 0);

        g_assert_cmpstr(shown, ==, cases[i][1]);
    }

    g_autofree char *indexed = show("case [2] of x : y -> (y, x)", MP_PRINT_INDEXED, 0);
    g_assert_cmpstr(indexed, ==, "case [⌜2⌝] of \\_2 ^1_1 : ^1_2. (1_2, 1_1)");
}

static void test_a_long_list_ends_in_one_ellipsis(void)
{
    g_autoptr(GString) list = g_string_new("[0");

    for (guint i = 1; i < 500; i++)
        g_string_append_printf(list, ", %u", i);

    g_autofree char *shown = show(g_string_append_c(list, ']')->str, MP_PRINT_NAMED, 6);
    g_assert_cmpstr(shown, ==, "[0, 1, 2, 3, 4, …]");
}

static void test_equations_are_recovered(void)
{
    static const char *const names[] = {"len", "zip", "even", "odd", "flip", "fst", "K", "ones"};
    g_autofree char *text = g_strconcat(functions, "[len, zip, even, flip, fst, K, ones]", NULL);
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(GString) recovered = g_string_new("%use equations\n");

    for (gsize i = 0; i < G_N_ELEMENTS(names); i++)
        for (guint32 number = 1;; number++) {
            g_autoptr(MpOutline) equation =
                mp_equation_outline(loaded, mp_symbol(names[i]), number);

            if (!equation)
                break;
            mp_print(recovered, equation, MP_PRINT_NAMED, NULL);
            g_string_append_c(recovered, '\n');
        }

    g_autoptr(GString) written = g_string_new(functions);
    g_string_replace(written, "first (a, b) = a\n", "", 1);
    g_string_replace(written, "ones = 1 : ones\n", "", 1);
    g_assert_cmpstr(recovered->str, ==, written->str);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/equations/what-is-shown-reads-back", test_what_is_shown_reads_back);
    g_test_add_func("/equations/every-line-of-a-run-reads-back",
                    test_every_line_of_a_run_reads_back);
    g_test_add_func("/equations/calls-agree", test_calls_agree);
    g_test_add_func("/equations/shapes", test_shapes);
    g_test_add_func("/equations/a-long-list-ends-in-one-ellipsis",
                    test_a_long_list_ends_in_one_ellipsis);
    g_test_add_func("/equations/equations-are-recovered", test_equations_are_recovered);
    return run_tests();
}
