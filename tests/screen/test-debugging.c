/* Where a run by calls is, and what came back: the commands, the card and the sheet of calls. */
#include "fixture.h"
#include "screen/sheet.h"

#define SORT                                                                                       \
    "%use equations\n"                                                                             \
    "sort [] = []\n"                                                                               \
    "sort (x : xs) = insert x (sort xs)\n"                                                         \
    "insert x [] = [x]\n"                                                                          \
    "insert x (y : ys) = if leq x y then x : y : ys else y : insert x ys\n"                        \
    "leq 0 n = True\n"                                                                             \
    "leq (S m) 0 = False\n"                                                                        \
    "leq (S m) (S n) = leq m n\n"

static void begin(Fixture *f, MpCallOrder order, const char *breakpoints, const char *text)
{
    f->view.level = &mp_by_calls;
    f->view.order = order;
    f->view.breakpoints.margin = breakpoints ? mp_symbol(breakpoints) : NULL;
    load(f, text);
}

static void assert_says(const MpCurrentTerm *current, const char *message, const char *term)
{
    g_assert_cmpstr(current->report.message, ==, message);
    g_assert_cmpstr(current->shown_texts[0], ==, term);
}

static void assert_rows(Fixture *f, const char *expected)
{
    g_autoptr(GArray) opened = g_array_new(false, false, sizeof(guint64));
    g_autoptr(GString) rows = g_string_new(NULL);
    MpSheet *sheet = mp_call_sheets.make(
        f->debugger->history,
        (MpSheetRequest){f->view, {.size = 14, .width = 600}, MP_NONE, 20, opened});

    for (guint32 row = 0; row < sheet->total; row++) {
        g_autofree char *text = sheet->kind->describe(sheet, row);

        g_string_append_printf(rows, "%s\n", text);
    }
    g_assert_cmpstr(rows->str, ==, expected);
    mp_sheet_free(sheet);
}

static void assert_card(const MpCurrentTerm *current, const char *expected)
{
    g_autofree char *text = mp_prose_text(current->card);

    g_assert_cmpstr(text, ==, expected);
}

static void test_step_out_from_a_breakpoint(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    begin(f, MP_ARGUMENTS_FIRST, "leq", SORT "Just (sort [3, 2, 0])");
    g_assert_cmpint(ACT(f, "level-run")->report.end, ==, MP_END_BREAKPOINT);
    assert_says(ACT(f, "step-out"), "leq 2 0 returned False.",
                "Just (insert 3 (if False then [2, 0] else 0 : insert 2 []))");
    assert_says(ACT(f, "step-out"), "insert 2 [0] returned [0, 2].", "Just (insert 3 [0, 2])");
    g_assert_true(f->current->report.can_continue);
    assert_says(ACT(f, "step-out"), "sort [3, 2, 0] returned [0, 2, 3].", "Just [0, 2, 3]");
    g_assert_false(f->current->report.can_continue);

    /* The same holds in the middle of a trace. */
    ACT(f, "seek", .position = 0);
    ACT(f, "enter", .at = MP_NONE);
    assert_says(ACT(f, "enter", .at = MP_NONE), NULL, "Just (insert 3 (insert 2 (sort [0])))");
    assert_says(ACT(f, "step-out"), "sort [2, 0] returned [0, 2].", "Just (insert 3 [0, 2])");
}

static void test_a_lazy_call_returns_what_is_needed(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    begin(f, MP_OUTERMOST_FIRST, "from",
          "%use equations\nfrom n = n : from (S n)\nsecond (x : y : r) = y\nsecond (from 0)");
    ACT(f, "level-run");
    assert_says(ACT(f, "step-out"), "from 0 returned 0 : 1 : from 2.", "second (0 : 1 : from 2)");
    assert_says(ACT(f, "step-out"), "No call is under way, so there is none to step out of.",
                "second (0 : 1 : from 2)");
}

static void test_continue_leaves_a_breakpoint_that_was_stepped_to(Fixture *f,
                                                                  gconstpointer data G_GNUC_UNUSED)
{
    begin(f, MP_ARGUMENTS_FIRST, "sort:2", SORT "sort [2, 0, 1]");
    ACT(f, "level-run");
    g_assert_true(ACT(f, "level-step")->report.can_continue);
    g_assert_cmpstr(ACT(f, "continue")->shown_texts[0], ==, "insert 2 (insert 0 (sort [1]))");
    g_assert_true(ACT(f, "back")->report.can_continue);
}

static void test_the_stack_follows_the_term(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    begin(f, MP_ARGUMENTS_FIRST, "leq", SORT "sort [2, 0]");
    assert_rows(f, "sort [2, 0] = …, level 1, on the stack\n");
    guint32 at_breakpoint = ACT(f, "level-run")->position;
    assert_rows(f, "sort [2, 0] = …, level 1, on the stack\n"
                   "sort [0] = [0], level 2\n"
                   "insert 2 [0] = …, level 2, on the stack\n"
                   "leq 2 0 = …, level 3, on the stack\n");
    ACT(f, "continue");
    ACT(f, "seek", .position = at_breakpoint);
    assert_rows(f, "sort [2, 0] = [0, 2], level 1, on the stack\n"
                   "sort [0] = [0], level 2\n"
                   "insert 2 [0] = [0, 2], level 2, on the stack\n"
                   "leq 2 0 = False, level 3, on the stack\n"
                   "insert 2 [] = [2], level 3\n");

    /* Another way on leaves nothing of the calls that Forward would have made. */
    ACT(f, "level-fire", .number = 2);
    assert_rows(f, "sort [2, 0] = …, level 1, on the stack\n"
                   "sort [0] = [0], level 2\n"
                   "insert 2 [0] = …, level 2, on the stack\n"
                   "insert 2 [] = [2], level 3\n"
                   "leq 2 0 = …, level 3, on the stack\n");
}

static void test_the_card_is_of_the_next_call(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    begin(f, MP_ARGUMENTS_FIRST, NULL, SORT "insert 2 [0]");
    assert_card(f->current,
                "insert x [] = [x]\n"
                "⟨insert x (y : ys) = if leq x y then x : y : ys else y : insert x ys⟩\n"
                "with  x = 2,  y = 0,  ys = []\n");
    g_assert_cmpstr(ACT(f, "level-step")->next_written.origin.definition, ==, "leq");

    MpOrigin of_the_if = ACT(f, "level-step")->next_written.origin;
    g_assert_cmpstr(of_the_if.definition, ==, "insert");
    g_assert_cmpuint(of_the_if.part, ==, 2);

    begin(f, MP_OUTERMOST_FIRST, NULL, "rec f = \\[] ^z. ^z | \\[n] ^s ^n. f n\nf (^s ^z)");
    assert_card(f->current, "f = λ[] ẑ. ẑ | ⟨λ[n] ŝ n̂. f n⟩\nwith  n = ẑ\n");

    begin(f, MP_OUTERMOST_FIRST, NULL, SORT "insert 2 []");
    assert_card(f->current,
                "⟨insert x [] = [x]⟩\nwith  x = 2\n"
                "insert x (y : ys) = if leq x y then x : y : ys else y : insert x ys\n");

    /* A nameless function is shown in the case that holds it. */
    begin(f, MP_OUTERMOST_FIRST, NULL, "f = \\[] ^a. ^a | \\x. (\\y. y) x | \\z. z\nf ^b");
    g_assert_cmpuint(ACT(f, "level-step")->next_written.origin.part, ==, 2);
    g_assert_nonnull(f->current->card);
}

static void test_orders_are_compared_by_calls(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    begin(f, MP_OUTERMOST_FIRST, NULL, "%use equations\nk x = A\nloop x = loop x\n[k (loop A)]");

    g_autofree char *told = mp_prose_text(ACT(f, "level-compare")->report.detail);
    assert_contains(told, "Outermost first\n  Normal form after 1 call");
    assert_contains(told, "Weak call by value\n  A cycle");
    assert_contains(told, "Call by name\n  A value after 0 calls");
    g_assert_cmpuint(f->current->total_edges, ==, 2);
}

#define ADD(path, test) g_test_add("/debugging/" path, Fixture, NULL, set_up, test, tear_down)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    ADD("step-out-from-a-breakpoint", test_step_out_from_a_breakpoint);
    ADD("a-lazy-call-returns-what-is-needed", test_a_lazy_call_returns_what_is_needed);
    ADD("continue-leaves-a-breakpoint-that-was-stepped-to",
        test_continue_leaves_a_breakpoint_that_was_stepped_to);
    ADD("the-stack-follows-the-term", test_the_stack_follows_the_term);
    ADD("the-card-is-of-the-next-call", test_the_card_is_of_the_next_call);
    ADD("orders-are-compared-by-calls", test_orders_are_compared_by_calls);
    return run_tests();
}
