/* Following redexes, tiling, and families, through the debugger's commands. */
#include "core/calculus/equality.h"
#include "document/debugger/derived-graphs.h"
#include "document/debugger/subgraph-families.h"
#include "document/history/trackers.h"
#include "document/storage/draft.h"
#include "document/storage/read-input.h"
#include "fixture.h"
#include "render/graph/layout.h"
#include "syntax/notes.h"

#define TWICE "(\\x. ^p x x) ((\\y. y) ^a)"
#define PAIR                                                                                       \
    "elim = \\x. \\[y] x ^y. y; one = \\z. ^c z ^n; ^p (elim one (one ^a)) (elim one (one ^b))"

static MpSubgraph *drawn(const Fixture *f)
{
    return mp_subgraph_for_view(f->debugger->history, f->view, true, MP_MOST_DRAWN);
}

static void test_a_mark_is_copied_developed_and_saved(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, TWICE);
    ACT(f, "follow", .number = 2);
    g_assert_cmpuint(ACT(f, "fire", .number = 1)->residuals[0], ==, 2);

    MpDraft draft = {.text = g_ref_string_new(TWICE), .view = f->view};
    mp_draft_encode_exploration(&draft, f->debugger);

    g_autoptr(MpInput) input = mp_input_from_bytes(draft.contents, "a.ppctrace", NULL);
    g_autoptr(GArray) reopened = mp_trackers_here(input->history);
    g_assert_cmpuint(reopened->len, ==, 2);
    mp_draft_clear(&draft);

    g_assert_cmpstr(ACT(f, "develop")->texts[0], ==, "^p ^a ^a");
    g_assert_cmpuint(f->current->residuals[0], ==, 0);
    g_assert_cmpuint(ACT(f, "back")->residuals[0], ==, 2);
    g_assert_cmpuint(ACT(f, "follow", .number = 2)->trackers, ==, 0);
}

static void test_a_tiling_closes_tile_by_tile(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, TWICE);
    ACT(f, "level-expand");
    g_assert_cmpuint(ACT(f, "tile", .node = 1, .other_node = 2)->tiles, ==, 1);
    g_assert_cmpuint(ACT(f, "go-to-corner", .node = 3)->position, ==, 0);
    assert_contains(ACT(f, "close-tiles", .number = 1)->report.message, "common reduct");
    g_assert_cmpstr(ACT(f, "go-to-corner", .node = 3)->texts[0], ==, "^p ^a ^a");

    g_autoptr(MpSubgraph) grid =
        mp_subgraph_of_tiling(f->debugger->history->join, f->current->loaded, f->current->term);
    g_assert_cmpuint(grid->current, ==, 3);
    g_assert_cmpuint(grid->edges[3].copies, ==, 2);
}

/* Each trace fires its own dozen of the redexes, and the others make any search hopeless. */
static void test_a_tiling_joins_where_a_search_gives_up(Fixture *f,
                                                        gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(GString) text = g_string_new("^c");
    MpNodeId ends[2];

    for (guint i = 0; i < 40; i++)
        g_string_append(text, " ((\\x. x) ^a)");
    load(f, text->str);
    for (guint side = 0; side < 2; side++) {
        ACT(f, "seek", .position = 0);
        for (guint i = 0; i < 12; i++)
            ends[side] = ACT(f, "fire", .number = 1 + 20 * side)->node;
    }
    assert_contains(ACT(f, "join", .node = ends[0], .other_node = ends[1])->report.message,
                    "not found");
    g_assert_cmpuint(ACT(f, "tile", .node = ends[0], .other_node = ends[1])->tiles, ==, 144);
    ACT(f, "close-tiles", .number = MP_NONE);
    g_assert_cmpuint(ACT(f, "go-to-corner", .node = 13 * 13 - 1)->term->redexes, ==, 16);
}

static void test_families_and_their_collapse(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, PAIR);
    ACT(f, "level-explore");

    g_autoptr(MpSubgraph) whole = drawn(f);
    g_autofree char *parts = mp_independent_parts(whole);
    g_assert_cmpstr(parts, ==, "Independent parts: ABEG ∥ CDFH");
    g_assert_cmpstr(whole->families[0].name, ==, "elim applied to one");

    for (guint i = 0; i < whole->family_count; i++)
        f->view.collapsed_families |= (guint)(whole->families[i].part != 0) << i;

    g_autoptr(MpSubgraph) half = drawn(f);
    g_assert_cmpuint(half->node_count, ==, 7);
    g_assert_cmpuint(half->edge_count, ==, 8);
    g_assert_cmpuint(half->nodes[0].merged + 1, ==, 7);
    g_assert_cmpuint(half->edges[0].copies + 1, ==, 7);
}

static void test_calls_have_families(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    f->view.level = &mp_by_calls;
    load(f, UPDATE);
    ACT(f, "level-explore");

    g_autoptr(MpSubgraph) whole = drawn(f);
    g_assert_cmpuint(whole->family_count, ==, 9);
    g_assert_cmpstr(whole->families[0].name, !=, whole->families[1].name);
    g_assert_cmpstr(whole->families[1].name, !=, whole->families[2].name);
}

static void test_a_broken_rule_claims_no_independence(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, "%rules split-any\n" PAIR);
    ACT(f, "level-explore");

    g_autoptr(MpSubgraph) whole = drawn(f);
    g_assert_cmpuint(whole->family_count, >, 1);
    g_assert_cmpuint(whole->families[0].independent, ==, 0);
    g_assert_null(mp_independent_parts(whole));
}

static char *label_of(const MpLayout *layout, guint32 node)
{
    return mp_outline_text(layout->nodes[node].labels[0]->outline, MP_PRINT_NAMED);
}

static void test_long_neighbours_look_different(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(GString) text = g_string_new("^list");

    for (guint i = 0; i < 15; i++)
        g_string_append(text, i % 3 == 2 ? " (^box (^box ((\\x. x) ^a)))"
                                         : " (^a (^b ^c ^d ^e) (^f ^g ^h ^i))");
    load(f, text->str);
    ACT(f, "level-explore");

    g_autoptr(MpSubgraph) whole = drawn(f);
    g_autoptr(MpLayout) layout =
        mp_layout_new(whole, (MpLabelOptions){.abbreviates = true}, NULL, NULL);
    g_assert_cmpuint(whole->node_count, ==, 32);
    g_assert_cmpfloat(layout->width / layout->height, <, 3);
    for (guint32 i = 0; i < whole->edge_count; i++) {
        g_autofree char *from = label_of(layout, whole->edges[i].from);
        g_autofree char *to = label_of(layout, whole->edges[i].to);

        g_assert_true(mp_label_is_shortened(&layout->nodes[whole->edges[i].to]));
        g_assert_cmpstr(from, !=, to);
    }
}

static void test_a_broken_rule(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    const char *plain = "--| Title\n(\\x. (\\[] ^a. ^ok) x) ^a";
    g_autofree char *broken = mp_text_with_rules(plain, MP_RULES_NEVER_WAIT);
    g_autofree char *mended = mp_text_with_rules(broken, MP_RULES_PPC);

    g_assert_cmpstr(mended, ==, plain);
    load(f, plain);
    g_assert_cmpuint(ACT(f, "level-explore")->total_terms, ==, 3);
    g_assert_cmpuint(load(f, broken)->total_terms, ==, 1);
    assert_contains(ACT(f, "level-explore")->report.message, "2 normal forms");

    g_autofree char *detail = mp_prose_text(f->current->report.detail);
    g_autoptr(MpSubgraph) whole = drawn(f);
    assert_contains(detail, "by the real rules, this match waits");
    for (guint32 node = 0; node < whole->node_count; node++)
        g_assert_true(whole->nodes[node].is_fork == (node == 0));
    assert_contains(ACT(f, "tile", .node = 1, .other_node = 2)->report.message,
                    "no tiling. The two terms have no common reduct");
    g_assert_cmpuint(load(f, mended)->total_terms, ==, 3);
}

static void test_a_tiling_outlasts_a_visit_and_an_edit(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(MpProgram) program = mp_program_read(TWICE "\n^other");

    mp_debugger_load(f->debugger, program, 0);
    ACT(f, "level-expand");
    ACT(f, "tile", .node = 1, .other_node = 2);
    ACT(f, "close-tiles", .number = 1);
    mp_debugger_load(f->debugger, program, 1);
    g_assert_false(act(f, (MpCommand){0})->has_tiling);
    mp_debugger_load(f->debugger, program, 0);
    g_assert_cmpuint(act(f, (MpCommand){0})->closed_tiles, ==, 1);
    assert_contains(ACT(f, "join-tiled")->report.message, "meet here");

    g_assert_cmpuint(load(f, "(\\x. ^p x x) ((\\renamed. renamed) ^a)\n^other")->closed_tiles, ==,
                     1);
    assert_prints(f->current->loaded, f->debugger->history->join->tiling->corners[0].term,
                  MP_PRINT_NAMED, "(\\[x] ^x. ^p x x) ((\\[renamed] ^renamed. renamed) ^a)");
}

#define ADD(path, test)                                                                            \
    g_test_add("/trackers-and-tiles/" path, Fixture, NULL, set_up, test, tear_down)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    ADD("a-mark-is-copied-developed-and-saved", test_a_mark_is_copied_developed_and_saved);
    ADD("a-tiling-closes-tile-by-tile", test_a_tiling_closes_tile_by_tile);
    ADD("a-tiling-joins-where-a-search-gives-up", test_a_tiling_joins_where_a_search_gives_up);
    ADD("families-and-their-collapse", test_families_and_their_collapse);
    ADD("calls-have-families", test_calls_have_families);
    ADD("a-broken-rule-claims-no-independence", test_a_broken_rule_claims_no_independence);
    ADD("long-neighbours-look-different", test_long_neighbours_look_different);
    ADD("a-broken-rule", test_a_broken_rule);
    ADD("a-tiling-outlasts-a-visit-and-an-edit", test_a_tiling_outlasts_a_visit_and_an_edit);
    return run_tests();
}
