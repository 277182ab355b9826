/* The debugger's commands, without threads or widgets. */
#include "document/debugger/subgraph.h"
#include "document/history/running.h"
#include "fixture.h"

#define NOT_SEQUENTIAL "(\\[] ^c ^a ^b. ^ok) (^c " OMEGA " ((\\x. x) ^d))"
#define COUNT "rec count = \\[x,y] ^x ^y. \\n. count x (count y n) | \\a n. ^s n\n"

static void test_diamonds_close(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, ELIM);
    ACT(f, "fire", .number = 1);
    MpNodeId meeting = ACT(f, "fire", .number = 2)->node;
    ACT(f, "go-to", .node = 0);
    g_assert_cmpuint(ACT(f, "forward")->length, ==, 2);
    ACT(f, "back");
    g_assert_cmpuint(ACT(f, "fire", .number = 2)->length, ==, 1);
    g_assert_cmpuint(ACT(f, "fire", .number = 1)->node, ==, meeting);
    g_assert_cmpuint(f->current->total_terms, ==, 4);
    g_assert_cmpuint(f->current->total_edges, ==, 4);
}

static void test_a_merged_node_shows_the_term_reached(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, "(\\f. f) ((\\g. g) ^a)");
    g_assert_cmpstr(ACT(f, "fire", .number = 1)->texts[0], ==, "(\\[g] ^g. g) ^a");
    ACT(f, "back");
    g_assert_cmpstr(ACT(f, "fire", .number = 2)->texts[0], ==, "(\\[f] ^f. f) ^a");
    g_assert_cmpuint(f->current->total_terms, ==, 2);
}

static void test_a_stale_click_does_nothing(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    guint32 serial = load(f, "(\\x. x) ((\\x. x) ^a)")->serial;

    ACT(f, "fire-at", .at = 0, .serial = serial);
    g_assert_cmpuint(ACT(f, "fire-at", .at = 0, .serial = serial)->position, ==, 1);
    g_assert_cmpuint(ACT(f, "fire", .number = 9)->position, ==, 1);
    g_assert_cmpuint(ACT(f, "go-to", .node = 99)->position, ==, 1);
}

static void test_an_undone_edit_brings_the_history_back(Fixture *f,
                                                        gconstpointer data G_GNUC_UNUSED)
{
    load(f, "(\\x. \\y. y) ^a ^b");
    ACT(f, "level-step");
    g_assert_cmpuint(load(f, "(\\x. \\y. y) ^a")->position, ==, 0);
    g_assert_cmpstr(load(f, "(\\x. \\z. z) ^a ^c")->texts[0], ==, "(\\[z] ^z. z) ^c");
}

static void test_back_undoes_a_whole_step(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    f->view.strategy = MP_FULL_DEVELOPMENT;
    g_assert_cmpuint(load(f, ELIM)->picks->len, ==, 2);
    g_assert_cmpuint(ACT(f, "level-step")->position, ==, 2);
    g_assert_cmpuint(ACT(f, "back")->position, ==, 0);
    g_assert_cmpuint(ACT(f, "level-advance")->position, ==, 2);
}

static void test_how_runs_end(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, "(\\x. (\\[] ^a. ^b) x) v");
    assert_contains(ACT(f, "level-run")->report.message, "still holds a match that waits");

    load(f, "w = \\s a b. s s b a; w w ^x ^y");
    ACT(f, "level-animate", .resumes = false);
    while (f->current->report.end == MP_GOES_ON)
        ACT(f, "level-animate", .resumes = true);
    assert_contains(f->current->report.message, "A cycle: after 6 steps");
    g_assert_cmpuint(f->current->node, ==, 0);

    load(f, "rec f = \\n. f (^s n); f ^z");
    g_assert_true(ACT(f, "level-run")->report.can_continue);
    assert_contains(f->current->report.message, "limit of 200000 steps");
    assert_contains(ACT(f, "continue")->report.message, "nesting limit");
}

static void assert_stops(Fixture *f, const char *text, MpBreak kind, const char *positions)
{
    g_autoptr(GString) stops = g_string_new(NULL);

    f->view.breakpoints = (MpBreakpoints){kind, mp_symbol("count"), NULL};
    load(f, text);
    for (ACT(f, "level-run"); f->current->report.end == MP_END_BREAKPOINT; ACT(f, "continue"))
        g_string_append_printf(stops, "%u ", f->current->position);
    g_assert_cmpstr(stops->str, ==, positions);
    g_assert_cmpint(f->current->report.end, ==, MP_END_DONE);
}

static void test_breakpoints(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    assert_stops(f, "(\\x. (\\[] ^a. ^b) x) ^c ^d", MP_BREAK_FAIL, "1 ");
    assert_stops(f, ELIM, MP_BREAK_PATTERN, "1 ");
    assert_stops(f, "(\\x. \\y. x) y ((\\x. x) y)", MP_BREAK_RENAME, "0 ");
    assert_stops(f, "count = \\x. x; (\\y. y y) count (count ^a)", MP_BREAK_DEFINITION, "1 2 3 ");
    assert_stops(f, COUNT "count (^a ^b) ^z", MP_BREAK_DEFINITION,
                 "1 7 14 "); /* once for each call */
}

static void test_comparing_strategies(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, NOT_SEQUENTIAL);

    g_autofree char *told = mp_prose_text(ACT(f, "compare")->report.detail);
    assert_contains(told, "S · Normalising (S)\n  Normal form after 3 steps in 2 rounds.\nLO · "
                          "Leftmost-outermost\n  A cycle");
    g_assert_cmpuint(f->current->position, ==, 0);

    g_autoptr(MpSubgraph) subgraph =
        mp_subgraph_new(f->debugger->history, &mp_by_steps, true, MP_MOST_DRAWN);
    g_assert_cmpuint(subgraph->edges[0].to, ==, 0);
    g_assert_cmpuint(subgraph->edges[0].labels, ==,
                     1 << MP_LEFTMOST_OUTERMOST | 1 << MP_LEFTMOST_INNERMOST |
                         1 << MP_WEAK_CALL_BY_VALUE);
    g_assert_true(subgraph->edges[1].labels & 1 << MP_NORMALISING);
}

static void test_join_and_shortest_path(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, "(\\x. ^p x x) ((\\y. y) ^a)");
    ACT(f, "level-expand");
    assert_contains(ACT(f, "join", .node = 1, .other_node = 2)->report.message,
                    "first: 2. From the second: 1");
    g_assert_cmpstr(f->current->texts[0], ==, "^p ^a ^a");

    MpNodeId end = f->current->node;
    ACT(f, "seek", .position = 0);
    g_assert_cmpuint(ACT(f, "level-run")->position, ==, 3);
    g_assert_cmpuint(ACT(f, "shortest-path", .node = end)->position, ==, 2);
    g_assert_cmpint(mp_reading_join(mp_term_history_read(f->debugger->history, &mp_by_steps),
                                    (MpNodeId[]){1, 2}, 2, NULL, (guint[2]){0}),
                    ==, MP_END_TERM_LIMIT);
}

static void test_long_runs_collapse_and_open(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, GROWING);

    run_rounds(f->debugger->history, MP_NORMALISING, 5000);
    g_autoptr(MpSubgraph) collapsed =
        mp_subgraph_new(f->debugger->history, &mp_by_steps, true, MP_MOST_DRAWN);
    g_assert_cmpuint(collapsed->node_count, ==, 4);
    g_assert_cmpuint(collapsed->edges[0].steps, ==, 4998);

    ACT(f, "open-run", .first_edge = collapsed->edges[0].id, .edges = 4998);
    g_autoptr(MpSubgraph) opened =
        mp_subgraph_new(f->debugger->history, &mp_by_steps, true, MP_MOST_DRAWN);
    guint32 steps = 0;
    for (guint32 i = 0; i < opened->edge_count; i++)
        steps += opened->edges[i].steps;
    g_assert_cmpuint(opened->node_count, >, 10);
    g_assert_cmpuint(steps, ==, 5000);
    g_assert_cmpuint(ACT(f, "seek", .position = 3333)->term->size, ==, 15 + 8 * 3333);
}

static void test_a_large_graph_shows_the_neighbourhood(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, CHURCH "three two");
    ACT(f, "level-explore");
    ACT(f, "level-run");

    g_autoptr(MpSubgraph) subgraph = mp_subgraph_new(f->debugger->history, &mp_by_steps, true, 50);
    g_assert_true(subgraph->partial);
    g_assert_cmpuint(subgraph->node_count, ==, 50);
    g_assert_cmpuint(subgraph->total_terms, ==, 412);
    g_assert_cmpuint(subgraph->nodes[subgraph->current].term->redexes, ==, 0);
}

static void assert_shown(const MpCurrentTerm *current, const char *expected)
{
    g_autofree char *text = mp_outline_text(current->outline, MP_PRINT_NAMED);

    g_assert_cmpstr(text, ==, expected);
}

static void test_names_fold_and_unfold(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    guint32 root_name = GPOINTER_TO_UINT(mp_toggle_key(MP_TOGGLE_NAME, 1));

    assert_shown(load(f, "id = \\x. x; (\\y. y) ^a"), "(\\[y] ^y. y) ^a");
    assert_shown(ACT(f, "toggle", .toggle_key = root_name, .serial = f->current->serial), "id ^a");
    assert_shown(load(f, COUNT "count ^a"), "count ^a");
    g_assert_cmpuint(mp_outline_hidden_redexes(f->current->outline, 1), ==, 2);
    assert_shown(ACT(f, "level-step"), "count* ^a");
    ACT(f, "level-step");
    assert_shown(ACT(f, "level-step"),
                 "(\\[x,y] ^x ^y. \\[n] ^n. count* x (count* y n) | \\[a] ^a. \\[n] ^n. ^s n) ^a");
    f->view.abbreviates = false;
    g_assert_cmpuint(act(f, (MpCommand){0})->outline->count, ==, f->current->term->size);
}

/* Each round takes 300 steps, so a run that counted rounds would go on for millions. */
static void test_a_run_is_bounded_by_its_steps(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(GString) text = g_string_new("^p (" GROWING ")");

    for (guint i = 1; i < 300; i++)
        g_string_append(text, " (" OMEGA ")");
    f->view.strategy = MP_PARALLEL_OUTERMOST;
    load(f, text->str);
    g_assert_cmpuint(ACT(f, "level-run")->position, ==, 199800); /* the last whole round */
    g_assert_true(f->current->report.can_continue);
}

#define ADD(path, test) g_test_add("/history/" path, Fixture, NULL, set_up, test, tear_down)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    ADD("diamonds-close", test_diamonds_close);
    ADD("a-merged-node-shows-the-term-reached", test_a_merged_node_shows_the_term_reached);
    ADD("a-stale-click-does-nothing", test_a_stale_click_does_nothing);
    ADD("an-undone-edit-brings-the-history-back", test_an_undone_edit_brings_the_history_back);
    ADD("back-undoes-a-whole-step", test_back_undoes_a_whole_step);
    ADD("how-runs-end", test_how_runs_end);
    ADD("breakpoints", test_breakpoints);
    ADD("comparing-strategies", test_comparing_strategies);
    ADD("join-and-shortest-path", test_join_and_shortest_path);
    ADD("long-runs-collapse-and-open", test_long_runs_collapse_and_open);
    ADD("a-large-graph-shows-the-neighbourhood", test_a_large_graph_shows_the_neighbourhood);
    ADD("names-fold-and-unfold", test_names_fold_and_unfold);
    ADD("a-run-is-bounded-by-its-steps", test_a_run_is_bounded_by_its_steps);
    return run_tests();
}
