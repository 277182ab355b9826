/* The debugger by calls, and the one history that both levels share. */
#include "core/calculus/equality.h"
#include "core/calls/call-run.h"
#include "core/calls/recursion.h"
#include "document/debugger/subgraph.h"
#include "document/debugger/trace-page.h"
#include "document/storage/draft.h"
#include "document/storage/read-input.h"
#include "fixture.h"
#include "homework/practice.h"
#include "tutor/narrate-call.h"
#include "tutor/sentences.h"

#include <string.h>

#define NOT "not = \\[] ^true. ^false | \\[] ^false. ^true\n"
#define ENDLESS "rec up = \\n. up (^s n)\nup ^z"

static const MpCurrentTerm *load_by_calls(Fixture *f, const char *text)
{
    f->view.level = &mp_by_calls;
    return load(f, text);
}

static void assert_shows(const Fixture *f, const char *expected)
{
    g_autofree char *text = mp_outline_text(f->current->outline, MP_PRINT_NAMED);

    g_assert_cmpstr(text, ==, expected);
}

static void switch_level(Fixture *f)
{
    f->view.level = f->view.level == &mp_by_calls ? &mp_by_steps : &mp_by_calls;
    act(f, (MpCommand){0});
}

static void test_a_click_makes_a_whole_call(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_assert_cmpuint(load_by_calls(f, UPDATE)->choices, ==, 1);
    g_assert_cmpuint(ACT(f, "level-fire", .number = 1)->position, ==, 9);
    assert_shows(f, "upd (^node (^pt ^a)) (upd (^cons (^pt ^b) ^nil))");
    g_assert_cmpuint(f->current->choices, ==, 2);
    g_assert_cmpuint(ACT(f, "level-fire", .number = 3)->line, ==, 1);
    g_assert_cmpuint(ACT(f, "level-fire", .number = 2)->line, ==, 2);
    assert_shows(f, "upd (^node (^pt ^a)) (upd (^cons (^pt ^b)) (upd ^nil))");
    g_assert_cmpuint(ACT(f, "back")->position, ==, 9);
    g_assert_cmpuint(ACT(f, "seek-line", .position = 10)->position, ==, 17);
    g_assert_cmpuint(ACT(f, "seek-line", .position = 8)->position, ==, 0);
}

static void test_a_call_says_what_it_waits_for(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_assert_cmpuint(load_by_calls(f, NOT "not (not ^true)")->waiting, ==, 1);
    g_assert_cmpuint(f->current->choices, ==, 1);

    g_autoptr(MpLoadedTerm) loaded = read_loaded(NOT "not (not ^true)");
    g_autofree char *why = mp_call_wait_sentence(loaded, loaded->term, 0);
    assert_contains(why, "It waits for not t̂rue");
}

static void test_switching_loses_nothing(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load_by_calls(f, UPDATE);
    g_assert_cmpstr(ACT(f, "level-run")->report.message, ==,
                    "Normal form after 9 calls (70 steps).");
    switch_level(f);
    g_assert_cmpuint(f->current->total_terms, ==, 71);
    g_assert_cmpuint(ACT(f, "back")->position, ==, 69);
    switch_level(f);
    g_assert_cmpstr(f->current->entered, ==, "upd, case 3");
    g_assert_cmpuint(f->current->total_terms, ==, 10);
    g_assert_cmpuint(ACT(f, "level-explore")->total_terms, ==, 56);
    g_assert_true(f->current->complete);
    g_assert_cmpuint(f->current->length, ==, 70);
}

static void test_into_over_and_out(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load_by_calls(f, UPDATE);
    g_assert_cmpuint(ACT(f, "step-into-at", .at = MP_NONE)->step_in_line, ==, 1);
    g_assert_cmpuint(ACT(f, "step-into-at", .at = MP_NONE)->step_in_line, ==, 2);
    g_assert_cmpuint(f->current->line_steps, ==, 9);
    g_assert_false(f->current->outline->by_calls);
    g_assert_cmpuint(ACT(f, "step-out")->position, ==, 9);
    g_assert_true(f->current->outline->by_calls);
    g_assert_true(f->current->can_step_out); /* of upd itself, which has not returned yet */

    ACT(f, "step-over-at", .at = place_of(f->current->term, "2"), .serial = f->current->serial);
    assert_shows(f, "upd (^node (^pt ^a)) (^cons (^pt (^s ^b)) ^nil)");
    g_assert_cmpstr(f->current->report.message, ==, "Stepped over 5 calls (39 steps).");
    g_assert_cmpuint(ACT(f, "back")->position, ==, 9);
    g_assert_cmpuint(ACT(f, "forward")->position, ==, 48);
}

static char *list_stops(Fixture *f, const char *text, const char *margin)
{
    GString *stops = g_string_new(NULL);

    f->view.breakpoints.margin = mp_symbol(margin);
    load(f, text);
    ACT(f, "seek", .position = 0);
    for (ACT(f, "level-run"); f->current->report.end == MP_END_BREAKPOINT; ACT(f, "continue"))
        g_string_append(stops, strstr(f->current->report.message, "Breakpoint at") + 13);
    g_assert_cmpint(f->current->report.end, ==, MP_END_DONE);
    return g_string_free(stops, false);
}

static void test_breakpoints_are_named_at_both_levels(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    for (guint level = 0; level < 2; level++) {
        f->view.level = level ? &mp_by_calls : &mp_by_steps;

        g_autofree char *stops =
            list_stops(f, NOT UPD "^p (not ^true) (upd (^c (^pt ^a)))", "not upd:1");
        g_assert_cmpstr(stops, ==, " not. upd, case 1.");
    }
}

static void test_arguments_first_ends(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    f->view.order = MP_ARGUMENTS_FIRST;
    load_by_calls(f, UPD "k = \\x y. y\nk (upd ^a) (upd ^b)");
    ACT(f, "level-step");
    assert_shows(f, "k ^a (upd ^b)");
    g_assert_cmpint(ACT(f, "level-run")->report.end, ==, MP_END_DONE);
    assert_shows(f, "^b");
}

static void test_an_endless_run_stops_and_can_be_cancelled(Fixture *f,
                                                           gconstpointer data G_GNUC_UNUSED)
{
    load_by_calls(f, ENDLESS);

    g_autoptr(MpCurrentTerm) cancelled =
        mp_debugger_execute(f->debugger, (MpCommand){.verb = mp_verb("level-run")}, f->view,
                            &(MpWatch){.cancelled = true});
    g_assert_cmpint(cancelled->report.end, ==, MP_END_CANCELLED);
    g_assert_cmpint(ACT(f, "level-run")->report.end, ==, MP_END_STEP_LIMIT);
    g_assert_true(f->current->report.can_continue && f->current->outline->by_calls);

    g_autoptr(GArray) opened = g_array_new(false, false, sizeof(guint64));
    g_autoptr(MpTracePage) page = mp_trace_page_new(
        f->debugger->history, (MpTraceRequest){&mp_by_calls, true, 50000, 3, opened});
    g_assert_cmpuint(page->total, ==, f->current->line + 1);
    g_assert_cmpstr(page->rows[0].reason, ==, "up");
}

static void test_practice(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load_by_calls(f, UPD "upd (^c ^a)");

    MpPractised question = {UPD, f->current->loaded, f->current->term, f->current->picks, true};
    MpFeedback right = mp_practise_term(MP_PRACTICE_NEXT, &question, "upd ^c (upd ^a)");
    MpFeedback wrong = mp_practise_term(MP_PRACTICE_NEXT, &question, "^c ^a");
    g_assert_true(right.right && !wrong.right);
    g_assert_cmpuint(right.fires, ==, mp_places_get(f->current->picks, 0));
    g_free(right.comment);
    g_free(wrong.comment);
}

static char *read_rows(const Fixture *f, GArray *opened, guint32 opens)
{
    MpTraceRequest request = {f->view.level, true, 0, 100, opened};
    g_autoptr(MpTracePage) before = mp_trace_page_new(f->debugger->history, request);
    GString *text = g_string_new(NULL);

    if (opens)
        mp_trace_set_open(opened, mp_trace_row_key(&before->rows[opens]),
                          !before->rows[opens].is_heading);

    g_autoptr(MpTracePage) page = mp_trace_page_new(f->debugger->history, request);
    for (guint32 i = 1; i < page->count; i++)
        g_string_append_printf(text, "%*s%s%s;", page->rows[i].depth, "", page->rows[i].reason,
                               i == page->current ? "!" : "");
    return g_string_free(text, false);
}

static void assert_rows(const Fixture *f, GArray *opened, guint32 opens, const char *expected)
{
    g_autofree char *rows = read_rows(f, opened, opens);

    g_assert_cmpstr(rows, ==, expected);
}

static void test_lines_open_into_their_steps(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(GArray) opened = g_array_new(false, false, sizeof(guint64));

    load_by_calls(f, NOT "not (not ^true)");
    ACT(f, "step-over-at", .at = 0, .serial = f->current->serial);
    assert_rows(f, opened, 0, "2 calls!;");
    assert_rows(f, opened, 1, "2 calls; not, case 1; not, case 2!;");
    assert_rows(f, opened, 2,
                "2 calls; not, case 1;  opening a bar;  not, case 1;  β; not, case 2!;");
    assert_rows(f, opened, 1, "2 calls!;");
    ACT(f, "seek", .position = 3);
    assert_rows(f, opened, 0,
                "2 calls; not, case 1;  opening a bar;  not, case 1;  β!; not, case 2;");
}

static void assert_same_graph(const MpGraph *a, const MpGraph *b)
{
    g_assert_cmpuint(a->node_count, ==, b->node_count);
    g_assert_cmpuint(a->edge_count, ==, b->edge_count);
    for (MpNodeId node = 0; node < a->node_count; node++)
        g_assert_cmpuint(a->nodes[node].hash, ==, b->nodes[node].hash);
}

static void assert_reopens(const Fixture *f)
{
    MpDraft draft = {.text = g_ref_string_new(""), .view = f->view};
    MpTermHistory *history = f->debugger->history;

    const MpReading *calls = mp_term_history_read(history, &mp_by_calls);
    mp_draft_encode_exploration(&draft, f->debugger);

    g_autoptr(MpInput) input = mp_input_from_bytes(draft.contents, "a.ppctrace", NULL);
    g_assert_cmpstr(input->damage, ==, NULL);
    g_assert_true(input->view.level == f->view.level && input->view.order == f->view.order);
    g_assert_cmpstr(input->view.breakpoints.margin, ==, f->view.breakpoints.margin);
    assert_same_graph(input->history->steps->graph, history->steps->graph);
    assert_same_graph(mp_term_history_reading(input->history, &mp_by_calls)->moves->graph,
                      calls->moves->graph);
    g_assert_cmpuint(input->history->steps->position, ==, history->steps->position);
    mp_draft_clear(&draft);
}

/* Wherever the user stands between lines, the graph by calls has that very term. */
static void assert_levels_agree(const Fixture *f)
{
    MpTermHistory *history = f->debugger->history;
    const MpReading *reading = mp_term_history_read(history, &mp_by_calls);
    MpHistory *calls = reading->moves;
    g_autoptr(MpTerm) term =
        mp_history_term_at(history->steps, mp_reading_end_of(reading, calls->position));
    g_autoptr(MpTerm) rolled = mp_roll(term);
    g_autoptr(GArray) opened = g_array_new(false, false, sizeof(guint64));
    g_autoptr(MpTracePage) page =
        mp_trace_page_new(history, (MpTraceRequest){f->view.level, true, MP_NONE, 5, opened});

    g_assert_true(mp_term_equal(mp_graph_term(calls->graph, mp_history_node(calls)), rolled));
    g_assert_cmpuint(page->rows[page->current - page->first].stretch.end, ==, f->current->position);
}

static void test_random_sessions(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    static const struct {
        const char *name;
        guint32 least, choices; /* of its number */
    } verbs[] = {{"level-fire", 1, 3},    {"level-fire", 1, 3},
                 {"level-step", 0, 1},    {"step-into-at", MP_NONE, 1},
                 {"step-out", 0, 1},      {"back", 0, 1},
                 {"forward", 0, 1},       {"level-expand", 0, 1},
                 {"shortest-path", 0, 8}, {"go-to", 0, 8},
                 {"seek", 0, 20},         {"seek-line", 0, 20}};
    g_autoptr(GRand) random = g_rand_new_with_seed(13);
    guint detours = 0;

    for (guint trial = 0; trial < 600; trial++) {
        g_autofree char *text = random_program(random);

        f->view.order = trial % 2;
        f->view.breakpoints.margin = trial % 3 ? NULL : mp_symbol("f g:2");
        mp_debugger_reset(f->debugger, NULL);
        load(f, text);
        for (guint i = 0; i < 25 && f->current->term->size < 3000; i++) {
            guint verb = g_rand_int(random) % G_N_ELEMENTS(verbs);

            f->view.level = g_rand_int_range(random, 0, 4) ? &mp_by_calls : &mp_by_steps;
            /* Between lines, Step Out runs a whole function, and this one may be endless. */
            if (g_str_equal(verbs[verb].name, "step-out") &&
                !mp_reading_can_step_out(mp_term_history_read(f->debugger->history, &mp_by_calls)))
                continue;
            ACT(f, verbs[verb].name,
                .first = verbs[verb].least + g_rand_int(random) % verbs[verb].choices);
            assert_levels_agree(f);
        }
        assert_reopens(f);
        detours += mp_term_history_read(f->debugger->history, &mp_by_calls)->detours->len;
    }
    g_assert_cmpuint(detours, >, 20);
}

/* Step and Run in the window give what `reduce --by calls` prints. */
static void test_runs_agree(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(14);
    guint compared = 0;

    for (guint trial = 0; trial < 400; trial++) {
        g_autofree char *text = random_program(random);
        g_autoptr(MpTerm) start = read_term(text);
        g_autoptr(MpRun) run = mp_call_run_new(start, trial % 2, 0, NULL);

        if (mp_run_to_end(run, 15) != MP_END_DONE)
            continue;

        g_autoptr(MpTerm) last = mp_run_term(run);
        g_autofree char *sentence = mp_run_sentence(MP_END_DONE, mp_run_count(run), last);
        f->view.order = trial % 2;
        for (guint runs = 0; runs < 2; runs++) {
            mp_debugger_reset(f->debugger, NULL);
            load_by_calls(f, text);
            while (ACT(f, runs ? "level-run" : "level-step")->report.end == MP_GOES_ON)
                continue;
            g_assert_cmpstr(f->current->report.message, ==, sentence);
            g_assert_cmpuint(f->current->line, ==, mp_run_count(run).moves);
            g_assert_true(mp_term_equal(f->current->term, last));
        }
        compared++;
    }
    g_assert_cmpuint(compared, >, 100);
}

static void test_a_call_without_a_match_is_no_success(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    static const struct {
        const char *argument;
        guint32 part;
        bool matches;
    } calls[] = {{"^false", 2, true}, {"^maybe", MP_ORIGIN_START, false}, {"v", 1, false}};
    g_autoptr(GArray) opened = g_array_new(false, false, sizeof(guint64));

    for (gsize i = 0; i < G_N_ELEMENTS(calls); i++) {
        g_autofree char *text = g_strconcat(NOT "not ", calls[i].argument, NULL);
        const MpCurrentTerm *current = load_by_calls(f, text);
        MpExplained explained;

        mp_prose_unref(mp_narrate_call(current->loaded, current->term, 0, false, 0, &explained));
        g_assert_cmpuint(explained.origin.part, ==, calls[i].part);
        g_assert_true(explained.matches == calls[i].matches);

        ACT(f, "level-step");
        g_autoptr(MpTracePage) page = mp_trace_page_new(
            f->debugger->history, (MpTraceRequest){&mp_by_calls, true, 0, 2, opened});
        g_assert_true((page->rows[0].outline->parts[0].verdict == MP_FAIL) ==
                      (calls[i].part == MP_ORIGIN_START));
    }
}

/* The nodes that the edges of a join lead to and do not leave. */
static guint count_ends_of_join(const MpHistory *history, guint *edges)
{
    const MpGraph *graph = history->graph;
    g_autofree bool *is_end = g_new0(bool, graph->node_count);
    guint ends = 0;

    *edges = g_hash_table_size(history->labels);
    for (guint leaving = 0; leaving < 2; leaving++)
        for (MpEdgeId edge = 0; edge < graph->edge_count; edge++)
            if (g_hash_table_contains(history->labels, GUINT_TO_POINTER(edge)))
                is_end[leaving ? graph->edges[edge].from : graph->edges[edge].to] = !leaving;
    for (MpNodeId node = 0; node < graph->node_count; node++)
        ends += is_end[node];
    return ends;
}

static void test_a_join_by_calls_is_whole_by_steps(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    static const struct {
        const char *text;
        guint steps;
    } forks[] = {
        {NOT "^p (not ^true) (not ^false)", 3 + 4},
        {UPD "^p (upd ^a) (upd ^b)", 10 + 10},
        {"rec go = \\x. ^k go\n(\\y. ^p y y) (go ^a)", 1 + 4 + 4},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(forks); i++) {
        guint edges = 0;

        load_by_calls(f, forks[i].text);
        ACT(f, "level-expand");
        assert_contains(ACT(f, "tile", .node = 1, .other_node = 2)->report.message, "meet here");
        g_assert_cmpuint(count_ends_of_join(f->debugger->history->steps, &edges), ==, 1);
        g_assert_cmpuint(edges, ==, forks[i].steps);
    }
}

static void test_unrolling_makes_rolled_equals_equal(void)
{
    g_autoptr(MpTerm) rolled = read_term("rec go = \\x. ^k go\n^p go go ^a");
    g_autoptr(MpTerm) first = mp_step(rolled, place_of(rolled, "112"), NULL);
    g_autoptr(MpTerm) second = mp_step(rolled, place_of(rolled, "12"), NULL);
    MpTerm **terms[] = {&first, &second};

    g_assert_false(mp_term_equal(first, second));
    for (guint side = 0; side < 2; side++) {
        g_autoptr(GArray) places = mp_unrollings_towards(*terms[side], *terms[!side]);

        g_assert_cmpuint(places->len, ==, 1);
        mp_term_replace(terms[side], mp_step(*terms[side], mp_places_get(places, 0), NULL));
    }
    g_assert_true(mp_term_equal(first, second));
}

#define ADD(path, test) g_test_add("/by-calls/" path, Fixture, NULL, set_up, test, tear_down)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    ADD("a-click-makes-a-whole-call", test_a_click_makes_a_whole_call);
    ADD("a-call-says-what-it-waits-for", test_a_call_says_what_it_waits_for);
    ADD("switching-loses-nothing", test_switching_loses_nothing);
    ADD("into-over-and-out", test_into_over_and_out);
    ADD("breakpoints-are-named-at-both-levels", test_breakpoints_are_named_at_both_levels);
    ADD("arguments-first-ends", test_arguments_first_ends);
    ADD("an-endless-run-stops-and-can-be-cancelled",
        test_an_endless_run_stops_and_can_be_cancelled);
    ADD("practice", test_practice);
    ADD("lines-open-into-their-steps", test_lines_open_into_their_steps);
    ADD("random-sessions", test_random_sessions);
    ADD("a-call-without-a-match-is-no-success", test_a_call_without_a_match_is_no_success);
    ADD("a-join-by-calls-is-whole-by-steps", test_a_join_by_calls_is_whole_by_steps);
    g_test_add_func("/by-calls/unrolling-makes-rolled-equals-equal",
                    test_unrolling_makes_rolled_equals_equal);
    ADD("runs-agree", test_runs_agree);
    return run_tests();
}
