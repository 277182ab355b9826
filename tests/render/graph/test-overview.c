/* Overviews of large graphs, the marks in labels, and posters. */
#include "document/debugger/derived-graphs.h"
#include "document/debugger/overview.h"
#include "document/history/running.h"
#include "fixture.h"
#include "render/graph/poster.h"

#define THREE_TWO CHURCH "three two"
#define DIAMOND "(\\x. ^pair x x) ((\\y. y) ^a)"
#define Y_K "(\\f. (\\x. f (x x)) (\\x. f (x x))) k"

static MpSubgraph *whole_graph(const Fixture *f)
{
    return mp_subgraph_for_view(f->debugger->history, f->view, true, MP_MOST_DRAWN);
}

static MpSubgraph *readable_graph(const Fixture *f)
{
    g_autoptr(MpSubgraph) whole = whole_graph(f);

    return mp_subgraph_readable(whole);
}

static MpGraph *graph_of(const Fixture *f)
{
    return f->debugger->history->steps->graph;
}

static bool has_path(const MpGraph *graph, MpNodeId from, MpNodeId to, guint32 steps)
{
    g_autofree bool *reached = g_new0(bool, graph->node_count);

    for (reached[from] = true; steps > 0; steps--) {
        g_autofree bool *before = g_steal_pointer(&reached);

        reached = g_new0(bool, graph->node_count);
        for (MpEdgeId edge = 0; edge < graph->edge_count; edge++)
            reached[graph->edges[edge].to] |= before[graph->edges[edge].from];
    }
    return reached[to];
}

/* Every edge is a path of its length, every term but the start is led to, and each "+2" is right.
 */
static void assert_truthful(const Fixture *f, const MpSubgraph *overview)
{
    const MpGraph *graph = graph_of(f);

    g_assert_cmpuint(overview->nodes[0].id, ==, 0);
    g_assert_cmpuint(overview->nodes[overview->current].id, ==, f->current->node);
    for (guint32 node = 0; node < overview->node_count; node++) {
        guint32 arriving = 0;
        guint32 drawn = 0;

        for (guint32 i = 0; i < overview->edge_count; i++) {
            const MpSubgraphEdge *edge = &overview->edges[i];

            arriving += edge->to == node;
            drawn += edge->from == node && !edge->is_bridge;
            if (edge->from == node)
                g_assert_true(has_path(graph, overview->nodes[node].id,
                                       overview->nodes[edge->to].id, edge->steps));
        }
        g_assert_true(arriving || !node);
        g_assert_cmpuint(drawn + mp_undrawn_edges(&overview->nodes[node]), ==,
                         overview->nodes[node].term->redexes);
    }
}

static guint32 steps_on_trace(const MpSubgraph *overview)
{
    guint32 steps = 0;

    for (guint32 i = 0; i < overview->edge_count; i++)
        steps += overview->edges[i].on_trace ? overview->edges[i].steps : 0;
    return steps;
}

static void test_an_overview_tells_the_truth(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, THREE_TWO);
    ACT(f, "explore");
    for (MpNodeId node = 0; node < 412; node += 37) {
        ACT(f, "go-to", .node = node);

        g_autoptr(MpSubgraph) overview = readable_graph(f);
        guint finals = 0;
        g_assert_cmpuint(overview->node_count, >=, 20);
        g_assert_cmpuint(overview->node_count, <=, MP_OVERVIEW_TERMS);
        assert_truthful(f, overview);
        g_assert_cmpuint(steps_on_trace(overview), ==, f->current->position);
        for (guint32 i = 0; i < overview->node_count; i++)
            finals += overview->nodes[i].final;
        g_assert_cmpuint(finals, ==, 1);
    }
}

static void test_an_overview_unfolds_and_folds(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, THREE_TWO);
    ACT(f, "explore");

    g_autoptr(MpSubgraph) first = readable_graph(f);
    for (guint32 node = 0; node < first->node_count; node++) {
        ACT(f, "expand-node", .node = first->nodes[node].id);

        g_autoptr(MpSubgraph) wider = readable_graph(f);
        g_assert_cmpuint(wider->nodes[mp_subgraph_find(wider, first->nodes[node].id)].folded, ==,
                         0);
        g_assert_true(!first->nodes[node].folded || wider->node_count > first->node_count);
        ACT(f, "fold-graph");
    }
    for (guint32 i = 0; i < first->edge_count; i++)
        if (first->edges[i].is_bridge) {
            ACT(f, "open-run", .first_edge = first->edges[i].halfway, .edges = 2);

            g_autoptr(MpSubgraph) wider = readable_graph(f);
            g_assert_cmpuint(wider->node_count, ==, first->node_count + 1);
            assert_truthful(f, wider);
            ACT(f, "fold-graph");
        }

    g_autoptr(MpSubgraph) again = readable_graph(f);
    g_assert_true(mp_subgraph_same_shape(first, again));
    f->view.shows_every_term = true;

    g_autoptr(MpSubgraph) all = readable_graph(f);
    g_assert_cmpuint(all->node_count, ==, 412);
}

static void test_an_overview_keeps_a_comparison(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    load(f, THREE_TWO);
    ACT(f, "explore");
    ACT(f, "compare");

    g_autoptr(MpSubgraph) overview = readable_graph(f);
    assert_truthful(f, overview);
    for (guint bit = 1; bit < MP_LABEL_JOIN; bit <<= 1) {
        guint32 steps[2] = {0, 0};

        for (guint32 i = 0; i < overview->edge_count; i++)
            steps[0] += overview->edges[i].labels & bit ? overview->edges[i].steps : 0;
        for (guint32 i = 0; i < overview->whole->edge_count; i++)
            steps[1] += (overview->whole->edges[i].labels & bit) != 0;
        g_assert_cmpuint(steps[0], ==, steps[1]);
    }
}

/* Each of these terms has a spine of its own, so their depths add up to the memory held. */
static void test_deep_terms_are_not_all_held(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    guint64 held = 0;

    load(f, Y_K);
    mp_reading_explore(mp_term_history_read(f->debugger->history, &mp_by_steps), 2500, NULL);

    g_autoptr(MpSubgraph) whole = whole_graph(f);
    for (MpNodeId node = 0; node < graph_of(f)->node_count; node++)
        held += graph_of(f)->nodes[node].term ? graph_of(f)->nodes[node].term->depth : 0;
    g_assert_true(whole->partial);
    g_assert_cmpuint(whole->node_count, >, 1000);
    g_assert_cmpuint(held, <, 510000); /* all would be 1,500,000 */
}

static MpSubgraph *tile_diamond(Fixture *f)
{
    load(f, DIAMOND);
    ACT(f, "expand");
    ACT(f, "tile", .node = 1, .other_node = 2);
    ACT(f, "close-tiles", .number = 1);
    return mp_subgraph_of_tiling(f->debugger->history->join, f->current->loaded, NULL);
}

static void test_a_label_marks_what_is_fired(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(MpSubgraph) tiling = tile_diamond(f);
    g_autoptr(MpLayout) grid = mp_layout_new(tiling, (MpLabelOptions){0}, NULL, NULL);
    const MpRedexMarks *start = &grid->nodes[0].marks;
    const MpRedexMarks *copies = &grid->nodes[2].marks;

    g_assert_cmpuint(start->count, ==, 2);
    g_assert_cmpuint(start->marks[0].lane, ==, 1); /* the outer redex */
    g_assert_cmpuint(start->marks[1].lane, ==, 0);
    g_assert_cmpuint(copies->count, ==, 2);
    g_assert_cmpuint(copies->marks[0].family, ==, start->marks[1].family);
    g_assert_cmpuint(copies->marks[1].family, ==, start->marks[1].family);

    load(f, CHURCH "two two");
    ACT(f, "explore");

    g_autoptr(MpSubgraph) graph = whole_graph(f);
    g_autoptr(MpLayout) layout = mp_layout_new(graph, (MpLabelOptions){0}, NULL, NULL);
    for (guint32 node = 0, edge = 0; node < graph->node_count; node++) {
        const MpPlacedNode *placed = &layout->nodes[node];

        g_assert_cmpuint(placed->marks.count, ==, graph->nodes[node].term->redexes);
        for (guint i = 0; i < placed->marks.count; i++, edge++) {
            const MpRedexMark *mark = &placed->marks.marks[i];
            const MpPart *part = &placed->labels[0]->outline->parts[mark->part];

            g_assert_cmpuint(mark->family, ==, graph->edges[edge].family);
            g_assert_true(mp_label_is_shortened(placed) || part->at == graph->edges[edge].at);
        }
    }
}

static MpRect ink_of(const MpPoster *poster)
{
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
    cairo_t *cr = cairo_create(recording);
    MpRect ink;

    cairo_rectangle(cr, -1e4, -1e4, 3e4, 3e4);
    cairo_clip(cr);
    mp_paint_graph_ground(&(MpGraphCanvas){.cr = cr,
                                           .layout = poster->layout,
                                           .subgraph = poster->layout->subgraph,
                                           .viewport = poster->viewport,
                                           .palette = mp_palette(false, false)},
                          NULL);
    cairo_recording_surface_ink_extents(recording, &ink.x, &ink.y, &ink.width, &ink.height);
    cairo_destroy(cr);
    cairo_surface_destroy(recording);
    return ink;
}

static void assert_within(MpRect inner, MpRect outer)
{
    g_assert_true(mp_rect_holds(outer, (MpPoint){inner.x, inner.y}));
    g_assert_true(mp_rect_holds(outer, (MpPoint){inner.x + inner.width, inner.y + inner.height}));
}

/* Gives the size of the labels, as a share of the size of text. */
static double assert_fills(const MpSubgraph *whole, MpPoint room, double text_size, double share)
{
    g_autoptr(MpPoster) poster =
        mp_poster_new(whole, (MpPosterOptions){{.abbreviates = true}, room, text_size}, NULL);
    MpRect ink = ink_of(poster);
    MpRect legend = {poster->legend_corner.x, poster->legend_corner.y, poster->legend->extent.x,
                     poster->legend->extent.y};

    assert_within(ink, poster->frame);
    assert_within(legend, (MpRect){0, 0, room.x, room.y});
    g_assert_false(mp_rects_meet(ink, legend));
    g_assert_false(mp_viewport_shows_dots(poster->viewport));
    g_assert_cmpfloat(ink.width * ink.height, >, share * room.x * room.y);
    return poster->viewport.zoom * MP_LABEL_SIZE / text_size;
}

static void test_a_poster_fills_its_room(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    static const MpPoint rooms[] = {{1024, 640}, {1920, 900}, {3840, 1800}};
    g_autoptr(MpSubgraph) tiling = tile_diamond(f);

    load(f, THREE_TWO);
    ACT(f, "explore");

    g_autoptr(MpSubgraph) large = whole_graph(f);
    for (gsize i = 0; i < G_N_ELEMENTS(rooms); i++) {
        double text_size = rooms[i].y / 30;

        g_assert_cmpfloat(assert_fills(tiling, rooms[i], text_size, 0.5), >, 1);
        g_assert_cmpfloat(assert_fills(large, rooms[i], text_size, 0.5), >=, 0.5);
    }
    /* Labels follow the size of text, if need be in an overview of fewer terms. */
    g_assert_cmpfloat(assert_fills(large, rooms[1], 44, 0.4), >=, 0.5);
    g_assert_cmpfloat(assert_fills(tiling, rooms[1], 15, 0.1), <, 2);
}

#define ADD(name, test) g_test_add("/overview/" name, Fixture, NULL, set_up, test, tear_down)

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    ADD("tells-the-truth", test_an_overview_tells_the_truth);
    ADD("unfolds-and-folds", test_an_overview_unfolds_and_folds);
    ADD("keeps-a-comparison", test_an_overview_keeps_a_comparison);
    ADD("deep-terms-are-not-all-held", test_deep_terms_are_not_all_held);
    ADD("a-label-marks-what-is-fired", test_a_label_marks_what_is_fired);
    ADD("a-poster-fills-its-room", test_a_poster_fills_its_room);
    return run_tests();
}
