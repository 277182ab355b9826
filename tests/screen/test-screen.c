/* What the window decides without GTK. */
#include "driver.h"
#include "fixture.h"
#include "render/graph/layout.h"
#include "screen/arrangement.h"
#include "screen/complaint.h"
#include "screen/graph-state.h"
#include "screen/standing.h"
#include "screen/trace-model.h"
#include "screen/twins.h"

#define NOT "not = \\[] ^true. ^false | \\[] ^false. ^true\n"
#define TWICE "(\\x. ^p x x) ((\\y. y) ^a)"

static void assert_stands(const MpCurrentTerm *current, const char *expected)
{
    g_autofree char *standing = mp_describe_standing(current);

    g_assert_cmpstr(standing, ==, expected);
}

static void test_the_status_line_counts_calls(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    f->view.level = &mp_by_calls;
    assert_stands(load(f, NOT "not (not ^true)"),
                  "After 0 calls · 1 call can be made · 1 call waits");
    assert_stands(ACT(f, "step-into-at", .at = MP_NONE),
                  "Inside call 1, after step 1 of 3 · not, case 1");
    assert_stands(ACT(f, "step-out"), "After 1 call · 1 call can be made");
    f->view.level = &mp_by_steps;
    assert_stands(ACT(f, "seek", .position = 0), "Step 0 · 2 redexes");
}

static void test_plain_steps_are_no_call(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, NOT "^p (not ^true) (not ^false) ((\\x. x) ^a)");
    ACT(f, "fire", .number = 2);
    ACT(f, "fire", .number = 1);
    g_assert_cmpuint(ACT(f, "fire", .number = f->current->term->redexes)->position, ==, 3);
    f->view.level = &mp_by_calls;

    g_autofree char *after = mp_describe_standing(act(f, (MpCommand){0}));
    g_assert_true(g_str_has_prefix(after, "After 1 call (3 steps) · "));
    assert_stands(ACT(f, "seek", .position = 1), "Between calls, after step 1 of 2");
}

static void test_the_arrangement_follows_task_and_room(void)
{
    MpSituation wide = {.task = MP_WRITING, .width = 1366, .height = 768};
    MpSituation narrow = {.task = MP_WRITING, .width = 683, .height = 768};
    MpSituation practice = {.task = MP_WRITING, .practising = true, .width = 1366, .height = 768};

    g_assert_true(mp_arrange(wide).shows_history && !mp_arrange(wide).editor_on_top);
    g_assert_true(mp_arrange(narrow).editor_on_top && !mp_arrange(narrow).shows_history);
    g_assert_false(mp_arrange(practice).shows_editor || mp_arrange(practice).shows_history);
}

static char *complaint_about(const char *text, guint cursor_line)
{
    g_autoptr(MpProgram) program = mp_program_read(text);

    return mp_complaint(program, NULL, cursor_line).message;
}

static void test_an_error_is_complained_of_from_any_line(void)
{
    g_autofree char *error = complaint_about("^a\n(^b\n", 1);
    g_autofree char *none = complaint_about("^a\n", 1);

    g_assert_true(g_str_has_prefix(error, "Line 2, column "));
    g_assert_null(none);
}

static MpRuling rule_on_last_link(MpProgram *program)
{
    const GArray *links = mp_program_links(program);

    return mp_check_link(program, &g_array_index(links, MpLink, links->len - 1), MP_DEFAULT_TERMS,
                         MP_RULING_UNDERLINES, NULL);
}

static void test_a_missing_declaration_can_be_mended(void)
{
    static const char *const cases[][2] = {
        {"--| A note\n\\x. y == \\2", "--| A note\nfree y\n\\x. y == \\2"},
        {"free c -- first\nc y == 1 2", "free c; free y -- first\nc y == 1 2"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(MpProgram) program = mp_program_read(cases[i][0]);
        g_auto(MpRuling) ruling = rule_on_last_link(program);
        MpComplaint complaint = mp_complaint(program, &(GArray){(char *)&ruling, 1}, 1);
        g_autofree char *message = complaint.message;
        g_autofree char *text = mp_edit_apply(complaint.edit, cases[i][0]);
        g_autoptr(MpProgram) mended = mp_program_read(text);
        g_auto(MpRuling) after = rule_on_last_link(mended);

        g_assert_true(g_str_has_suffix(message, "free y"));
        g_assert_cmpstr(text, ==, cases[i][1]);
        g_assert_true(after.truth == MP_HOLDS);
    }
}

static void test_both_panes_fit_at_one_size(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(MpTwins) twins = g_object_new(MP_TYPE_TWINS, NULL);

    mp_twins_show(twins, load(f, TWICE), MP_DEFAULT_VIEW);
    mp_twins_fit(twins, (MpPoint){900, 300});

    double roomy = twins->now.sizes[0];
    mp_twins_fit(twins, (MpPoint){300, 120});
    g_assert_cmpfloat(twins->now.sizes[0], <, roomy);

    /* The keyboard goes round the redexes. */
    for (guint presses = 0; presses < 3; presses++) {
        mp_twins_move(twins, 0, true, false);

        g_autofree char *said = mp_twins_describe(twins, twins->hit.match, 0);
        g_assert_true(
            g_str_has_prefix(said, presses == 1 ? "Redex 2 succeeds" : "Redex 1 succeeds"));
    }
}

static void show_graph(MpGraphState *state, const Fixture *f)
{
    g_autoptr(MpSubgraph) subgraph =
        mp_subgraph_new(f->debugger->history, f->view.level, true, MP_MOST_DRAWN);

    mp_graph_state_set_layout(state, mp_layout_new(subgraph, (MpLabelOptions){0}, NULL, NULL), 0);
}

static void test_a_selection_lasts_while_its_graph_grows(Fixture *f,
                                                         gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(MpGraphState) state = g_object_new(MP_TYPE_GRAPH_STATE, NULL);

    mp_graph_state_resize(state, (MpPoint){800, 600}, 0);
    load(f, TWICE);
    ACT(f, "level-expand");
    show_graph(state, f);
    g_assert_cmpuint(mp_graph_state_select(state, 1), ==, MP_NONE);
    ACT(f, "level-explore");
    show_graph(state, f);
    g_assert_cmpuint(mp_graph_state_select(state, 2), ==, 1);

    mp_graph_state_select(state, 1);
    load(f, OMEGA);
    show_graph(state, f);
    g_assert_cmpuint(state->selected_node, ==, MP_NONE);
}

static void test_a_trace_is_outdated_until_its_successor_comes(void)
{
    g_autofree char *path = path_of("two.ppc");
    MpDocument *document = open_bytes(path, TWICE "\n" NOT "not ^true", -1);
    MpTraceModel *model = mp_trace_model_new(STEPPER(document), &mp_trace_sheets);

    mp_trace_model_look_at(model, 0, 10, (MpSheetOptions){.size = 14, .width = 600});
    use(document, "level-run");
    WAIT_UNTIL(mp_trace_model_get_sheet(model) && mp_trace_model_get_sheet(model)->total == 2);
    g_assert_false(mp_trace_model_is_outdated(model));

    mp_source_choose_term(SOURCE(document), 0);
    g_assert_true(mp_trace_model_is_outdated(model));
    WAIT_UNTIL(!mp_trace_model_is_outdated(model));
    g_assert_cmpuint(mp_trace_model_get_sheet(model)->total, ==, 1);
    g_object_unref(model);
    close_document(document);
}

#define ADD(path, test) g_test_add("/screen/" path, Fixture, NULL, set_up, test, tear_down)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    ADD("the-status-line-counts-calls", test_the_status_line_counts_calls);
    ADD("plain-steps-are-no-call", test_plain_steps_are_no_call);
    ADD("both-panes-fit-at-one-size", test_both_panes_fit_at_one_size);
    ADD("a-selection-lasts-while-its-graph-grows", test_a_selection_lasts_while_its_graph_grows);
    g_test_add_func("/screen/the-arrangement-follows-task-and-room",
                    test_the_arrangement_follows_task_and_room);
    g_test_add_func("/screen/a-missing-declaration-can-be-mended",
                    test_a_missing_declaration_can_be_mended);
    g_test_add_func("/screen/an-error-is-complained-of-from-any-line",
                    test_an_error_is_complained_of_from_any_line);
    g_test_add_func("/screen/a-trace-is-outdated-until-its-successor-comes",
                    test_a_trace_is_outdated_until_its_successor_comes);
    return run_tests();
}
