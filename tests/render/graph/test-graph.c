/* Both layouts, and the camera that looks at them. */
#include "core/engine/explore.h"
#include "render/graph/camera.h"
#include "render/graph/edge-paint.h"
#include "support.h"

static MpLayout *lay_out(MpTermHistory *history, guint32 max_terms)
{
    mp_explore(history->steps->graph, 0, mp_allowance(max_terms), NULL);

    g_autoptr(MpSubgraph) subgraph = mp_subgraph_new(history, &mp_by_steps, true, MP_MOST_DRAWN);
    return mp_layout_new(subgraph, (MpLabelOptions){.abbreviates = true}, NULL, NULL);
}

static void assert_readable(const char *text, guint32 terms, bool routed)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(text);
    g_autoptr(MpTermHistory) history = mp_term_history_new(loaded);
    g_autoptr(MpLayout) layout = lay_out(history, MP_MOST_DRAWN);
    MpViewport plain = {.zoom = 1, .stretch = 1};

    g_assert_cmpuint(layout->subgraph->node_count, ==, terms);
    g_assert_true((layout->routes[0] != NULL) == routed);
    for (guint32 a = 0; a < terms; a++) {
        g_assert_cmpuint(mp_node_near(layout, plain, mp_rect_centre(layout->nodes[a].rect)), ==, a);
        for (guint32 b = 0; b < a; b++)
            g_assert_false(mp_rects_meet(layout->nodes[a].rect, layout->nodes[b].rect));
    }
    for (guint32 i = 0; i < layout->subgraph->edge_count; i++) {
        MpSubgraphEdge edge = layout->subgraph->edges[i];
        MpCurve curve;

        g_assert_cmpfloat(layout->nodes[edge.from].rect.y, <=, layout->nodes[edge.to].rect.y);
        mp_edge_curve(layout, plain, i, &curve);
        if (terms < 5) /* so parallel edges and loops can be told apart */
            g_assert_cmpuint(mp_edge_near(layout, plain, mp_curve_point(&curve, 0.5)), ==, i);
    }
}

#define LOOPS_AND_TWINS "(\\x. x) ((\\x. x) " OMEGA ")"

static void test_graphviz(void)
{
    assert_readable(CHURCH "two two", 12, true);
    assert_readable(LOOPS_AND_TWINS, 3, true);
}

static void test_layers(void)
{
    g_autofree char *helper = g_strdup(g_getenv("MATCHPOINT_LAYOUT_HELPER"));

    assert_readable(CHURCH "^p (three two) ((\\x. x) ^a)", 824, false);
    g_setenv("MATCHPOINT_LAYOUT_HELPER", "/bin/false", true);
    assert_readable(LOOPS_AND_TWINS, 3, false);
    g_setenv("MATCHPOINT_LAYOUT_HELPER", helper, true);
}

static void test_the_current_node_stays_put(void)
{
    g_autoptr(MpLoadedTerm) loaded = read_loaded(CHURCH "^p (three two) ((\\x. x) ^a)");
    g_autoptr(MpTermHistory) history = mp_term_history_new(loaded);
    g_autoptr(MpLayout) small = lay_out(history, 4);
    g_autoptr(MpLayout) large = lay_out(history, 1000);
    MpCamera camera = MP_DEFAULT_CAMERA;

    camera.room = (MpPoint){900, 400};
    mp_camera_fit(&camera, small);
    MpPoint before = mp_rect_centre(mp_node_rect(small, camera.viewport, 0));
    mp_camera_follow(&camera, small, 0, large);
    MpPoint after = mp_rect_centre(mp_node_rect(large, camera.viewport, 0));

    g_assert_cmpfloat_with_epsilon(before.x, after.x, 0.5);
    g_assert_cmpfloat_with_epsilon(before.y, after.y, 0.5);
    g_assert_true(mp_viewport_shows_dots(camera.viewport));
    for (guint32 node = 0; node < large->subgraph->node_count; node++)
        g_assert_true(mp_rect_holds((MpRect){0, 0, 900, 400},
                                    mp_rect_centre(mp_node_rect(large, camera.viewport, node))));
}

static bool edge_crosses(const MpLayout *layout, MpViewport viewport, guint32 edge, MpRect rect)
{
    MpCurve curve;

    mp_edge_curve(layout, viewport, edge, &curve);
    for (guint i = 0; i <= 200; i++)
        if (mp_rect_holds(rect, mp_curve_point(&curve, i / 200.0)))
            return true;
    return false;
}

static void assert_clear(const MpLayout *layout, MpViewport viewport, MpRect view, MpRect spot,
                         guint32 own_edge)
{
    view = mp_rect_grow(view, 0.01);
    g_assert_true(mp_rect_holds(view, (MpPoint){spot.x, spot.y}));
    g_assert_true(mp_rect_holds(view, (MpPoint){spot.x + spot.width, spot.y + spot.height}));
    for (guint32 node = 0; node < layout->subgraph->node_count; node++)
        g_assert_false(mp_rects_meet(spot, mp_node_rect(layout, viewport, node)));
    for (guint32 edge = 0; edge < layout->subgraph->edge_count; edge++)
        g_assert_true(edge == own_edge || !edge_crosses(layout, viewport, edge, spot));
}

/* In a pane with no room to spare at the sides, and in a wide one. */
static void test_captions_are_whole_and_cross_nothing(void)
{
    g_autoptr(MpLoadedTerm) loaded =
        read_loaded("%rules never-wait\n(\\[h,t] ^cons ^h ^t. h) ((\\w. w) (^cons ^a ^nil))");
    g_autoptr(MpTermHistory) history = mp_term_history_new(loaded);
    g_autoptr(MpLayout) layout = lay_out(history, 100);
    const MpSubgraph *subgraph = layout->subgraph;
    MpGraphCanvas canvas = {
        .layout = layout, .subgraph = subgraph, .viewport = {.zoom = 1, .stretch = 1}};
    guint captions = 0;

    for (guint spare = 0; spare <= 200; spare += 20) {
        MpRect view = {-1.0 * spare, -9, layout->width + 2 * spare, layout->height + 18};
        g_autoptr(MpCaptionSpots) spots = mp_caption_spots_new(layout, canvas.viewport, view);

        for (guint32 edge = 0; edge < subgraph->edge_count; edge++)
            if (subgraph->edges[edge].failed) {
                assert_clear(layout, canvas.viewport, view,
                             mp_edge_caption_spot(&canvas, spots, edge), edge);
                captions++;
            }
        for (guint32 node = 0; node < subgraph->node_count; node++)
            if (subgraph->nodes[node].final) {
                MpPoint size = mp_caption_size(&canvas, "normal form");

                assert_clear(layout, canvas.viewport, view,
                             mp_spot_beside_node(spots, node, size, 9), MP_NONE);
                captions++;
            }
    }
    g_assert_cmpuint(captions, ==, 33); /* one failed match and two normal forms, in 11 panes */
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/graph/graphviz", test_graphviz);
    g_test_add_func("/graph/layers", test_layers);
    g_test_add_func("/graph/the-current-node-stays-put", test_the_current_node_stays_put);
    g_test_add_func("/graph/captions", test_captions_are_whole_and_cross_nothing);
    return run_tests();
}
