/* bench-window SCENARIO FILE [FILE]: the real window, driven from inside and timed. See bench.py.
 */
#include "app/window.h"
#include "app/application.h"
#include "app/graph/graph-view.h"
#include "app/terms/term-area.h"
#include "app/trace/trace-view.h"
#include "base/installation.h"
#include "document/debugger/subgraph-families.h"
#include "timing.h"

#include <unistd.h>

enum { SAMPLES = 41, BETWEEN_SAMPLES_MS = 40 };

static MpWindow *window;
static MpStepper *stepper;
static MpTermArea *term_area;
static MpGraphView *graph_view;
static MpGraphState *graph;
static GArray *samples;

static gpointer find_widget(GtkWidget *widget, GType type)
{
    gpointer found = G_OBJECT_TYPE(widget) == type ? widget : NULL;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find_widget(child, type);
    return found;
}

static const MpCurrentTerm *current(void)
{
    return mp_stepper_get_current_term(stepper);
}

static void act(const char *action, GVariant *parameter)
{
    g_action_group_activate_action(G_ACTION_GROUP(window), action, parameter);
}

static void wait_for_graph(void)
{
    WAIT_UNTIL(mp_stepper_get_work(stepper, NULL) == NULL && graph->layout &&
               graph->subgraph->total_edges == current()->total_edges &&
               (graph->subgraph->whole ? graph->subgraph->whole : graph->subgraph) ==
                   mp_stepper_get_subgraph(stepper));
    rest(600);
}

static gpointer controller_of(gpointer widget, GType type)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(widget);

    for (guint i = 0;; i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);
        if (G_OBJECT_TYPE(controller) == type)
            return controller;
    }
}

static void time_redraws(const char *name, GtkWidget *const *widgets)
{
    for (guint i = 0; i < SAMPLES; i++) {
        rest(BETWEEN_SAMPLES_MS);

        gint64 start = g_get_monotonic_time();
        for (GtkWidget *const *widget = widgets; *widget; widget++)
            gtk_widget_queue_draw(*widget);
        time_frame(GTK_WIDGET(window), start, samples);
    }
    report_median(name, samples);
}

static void time_move(const char *action, GVariant *parameter)
{
    guint32 serial = current()->serial;
    gint64 start = g_get_monotonic_time();

    act(action, parameter);
    WAIT_UNTIL(current()->serial != serial);
    time_frame(GTK_WIDGET(window), start, samples);
}

/* During a motion the frame clock is ticking, and a click would be timed waiting for its turn. */
static void come_to_rest(void)
{
    act("scrub", g_variant_new_double(1));
    rest(4 * BETWEEN_SAMPLES_MS);
}

static void time_clicks(void)
{
    for (guint i = 0; i < SAMPLES; i++) {
        come_to_rest();
        time_move("fire-at",
                  g_variant_new("(uu)",
                                mp_term_redex(current()->term, 1 + i % current()->term->redexes),
                                current()->serial));
        rest(3 * BETWEEN_SAMPLES_MS);
        if (i % 4 == 3)
            act("seek", g_variant_new_uint32(0));
        rest(500);
    }
    report_median("click", samples);

    act("step", NULL);
    rest(1500);
    for (guint i = 0; i < SAMPLES; i++) {
        rest(BETWEEN_SAMPLES_MS);

        gint64 start = g_get_monotonic_time();
        act("scrub", g_variant_new_double((double)i / SAMPLES));
        time_frame(GTK_WIDGET(window), start, samples);
    }
    report_median("frame of motion", samples);
}

static void clicks(void)
{
    g_action_group_change_action_state(G_ACTION_GROUP(window), "names",
                                       g_variant_new_boolean(false));
    for (guint32 node = 0; current()->total_terms < 100; node++) {
        act("expand-node", g_variant_new_uint32(node));
        rest(BETWEEN_SAMPLES_MS);
    }
    wait_for_graph();
    report("nodes", current()->outline->count);
    report("terms", current()->total_terms);
    time_redraws("redraw", (GtkWidget *[]){mp_term_area_get_pane(term_area, 0),
                                           mp_term_area_get_pane(term_area, 1),
                                           GTK_WIDGET(graph_view), NULL});
    time_clicks();
}

static void time_gestures(const char *hover_name, const char *pan_name)
{
    gpointer motion = controller_of(graph_view, GTK_TYPE_EVENT_CONTROLLER_MOTION);
    gpointer drag = controller_of(graph_view, GTK_TYPE_GESTURE_DRAG);

    for (guint i = 0; i < SAMPLES; i++) {
        rest(BETWEEN_SAMPLES_MS);

        gint64 start = g_get_monotonic_time();
        g_signal_emit_by_name(motion, "motion", 250.0 + 9 * i, 60.0 + 4 * i);
        gtk_widget_queue_draw(GTK_WIDGET(graph_view));
        time_frame(GTK_WIDGET(window), start, samples);
    }
    report_median(hover_name, samples);

    g_signal_emit_by_name(drag, "drag-begin", 100.0, 100.0);
    for (guint i = 0; i < SAMPLES; i++) {
        rest(BETWEEN_SAMPLES_MS);

        gint64 start = g_get_monotonic_time();
        g_signal_emit_by_name(drag, "drag-update", 8.0 * (SAMPLES - i), 2.0 * (SAMPLES - i));
        time_frame(GTK_WIDGET(window), start, samples);
    }
    g_signal_emit_by_name(drag, "drag-end", 0.0, 0.0);
    report_median(pan_name, samples);
}

/* The worker's job is done again here, to time it alone. */
static void time_families(void)
{
    const MpSubgraph *drawn = graph->subgraph;

    for (guint i = 0; i < 9; i++) {
        g_autoptr(MpSubgraph) copy =
            mp_subgraph_new_empty(drawn->loaded, drawn->node_count, drawn->edge_count);

        for (; copy->node_count < drawn->node_count; copy->node_count++)
            copy->nodes[copy->node_count].term = mp_term_ref(drawn->nodes[copy->node_count].term);
        for (; copy->edge_count < drawn->edge_count; copy->edge_count++)
            copy->edges[copy->edge_count] = drawn->edges[copy->edge_count];

        gint64 start = g_get_monotonic_time();
        mp_subgraph_find_families(copy);
        g_array_append_vals(samples, &(double){(double)(g_get_monotonic_time() - start) / 1000}, 1);
    }
    report_median("finding families", samples);
    report("families", drawn->family_count);
    for (guint i = 0; i < SAMPLES; i++) {
        rest(4 * BETWEEN_SAMPLES_MS);

        gint64 start = g_get_monotonic_time();
        mp_graph_state_light_family(graph, (SAMPLES - 1 - i) % 8);
        time_frame(GTK_WIDGET(window), start, samples);
    }
    report_median("hover on the legend", samples);
}

static void big_graph(void)
{
    begin_stall_watch();
    act("explore", NULL);
    wait_for_graph();
    act("every-term", NULL);
    WAIT_UNTIL(graph->subgraph->shows_every_term);
    wait_for_graph();
    end_stall_watch("stall in Explore and layout");
    report("drawn", graph->subgraph->node_count);
    time_redraws("redraw", (GtkWidget *[]){GTK_WIDGET(graph_view), NULL});
    time_families();
    time_gestures("hover, all in view", "pan, all in view");

    guint32 middle = graph->subgraph->node_count / 2;
    mp_graph_state_point(graph, middle, MP_NONE);
    while (graph->camera.viewport.zoom < 0.9) {
        rest(BETWEEN_SAMPLES_MS);

        gint64 start = g_get_monotonic_time();
        act("zoom-graph", g_variant_new_double(1.15));
        time_frame(GTK_WIDGET(window), start, samples);
    }
    report_median("zoom", samples);
    time_gestures("hover, zoomed in", "pan, zoomed in");

    begin_stall_watch();
    act("export", g_variant_new_string("graph"));
    rest(6000);
    end_stall_watch("stall in Export");
}

static void endless_graph(void)
{
    act("explore", NULL);
    wait_for_graph();
    report("megabytes after Explore All", peak_megabytes());
    act("run", NULL);
    wait_for_graph();
    report("megabytes after a further Run", peak_megabytes());
}

static void long_run(void)
{
    begin_stall_watch();
    act("run", NULL);
    wait_for_graph();
    end_stall_watch("stall in Run");
    report("steps", current()->length);
    for (guint32 i = 0; i < SAMPLES; i++) {
        time_move("seek", g_variant_new_uint32((guint32)((i + 1) * 0.618034 * current()->length) %
                                               current()->length));
        rest(4 * BETWEEN_SAMPLES_MS);
    }
    report_median("visit", samples);
    report("megabytes", peak_megabytes());
}

static void time_run(const char *name, const char *action)
{
    act("level", g_variant_new_string(g_str_equal(action, "run") ? "steps" : "calls"));
    rest(300);

    guint32 serial = current()->serial;
    gint64 start = g_get_monotonic_time();
    act(action, NULL);
    WAIT_UNTIL(current()->serial != serial);
    report(name, (double)(g_get_monotonic_time() - start) / 1000);
    report("steps", current()->length);
}

static void call_clicks(void)
{
    act("panel", g_variant_new_string("trace"));
    for (guint i = 0; i < SAMPLES; i++) {
        rest(300);
        come_to_rest();
        time_move("level-fire", g_variant_new_uint32(1 + i % current()->choices));
    }
    report("parts", current()->outline->count);
    report_median("click", samples);
}

/* The wheel's frames, and those that follow the scroll bar to a far place. */
static void long_trace(const char *page)
{
    GtkWidget *trace = find_widget(GTK_WIDGET(window), MP_TYPE_TRACE_VIEW);
    GtkWidget *view = g_str_equal(page, "calls") ? gtk_widget_get_next_sibling(trace) : trace;
    GtkAdjustment *scroll = gtk_scrollbar_get_adjustment(find_widget(view, GTK_TYPE_SCROLLBAR));

    for (const char *action = "level-run"; current()->line < 100000; action = "continue") {
        act(action, NULL);
        wait_for_graph();
    }
    report("lines", current()->line);
    begin_stall_watch();

    gint64 opened = g_get_monotonic_time();
    act("panel", g_variant_new_string(page));
    WAIT_UNTIL(gtk_adjustment_get_value(scroll) > 1);
    report("opening", (double)(g_get_monotonic_time() - opened) / 1000);
    for (guint far = 0; far < 2; far++) {
        for (guint i = 0; i < SAMPLES; i++) {
            rest((far ? 4 : 1) * BETWEEN_SAMPLES_MS);

            gint64 start = g_get_monotonic_time();
            gtk_adjustment_set_value(scroll, gtk_adjustment_get_value(scroll) - (far ? 2000 : 1.5));
            time_frame(GTK_WIDGET(window), start, samples);
        }
        report_median(far ? "jump" : "scroll", samples);
    }
    end_stall_watch("stall");
}

static void tree_clicks(void)
{
    act("trees", NULL);
    clicks();
}

static void board_clicks(void)
{
    g_action_group_change_action_state(G_ACTION_GROUP(window), "names",
                                       g_variant_new_boolean(false));
    act("present", NULL);
    rest(1500);
    report("nodes", current()->outline->count);
    report("width", gtk_widget_get_width(GTK_WIDGET(window)));
    report("height", gtk_widget_get_height(GTK_WIDGET(window)));
    time_clicks();
}

/* Back and Forward in turn, and then the frames of the last step. */
static void time_board(const char *press_name, const char *frame_name)
{
    for (guint i = 0; i <= SAMPLES; i++) {
        come_to_rest();
        time_move(i % 2 ? "forward" : "back", NULL);
    }
    report_median(press_name, samples);
    rest(1500);
    for (guint i = 0; i < SAMPLES; i++) {
        rest(BETWEEN_SAMPLES_MS);

        gint64 start = g_get_monotonic_time();
        act("scrub", g_variant_new_double((double)i / SAMPLES));
        time_frame(GTK_WIDGET(window), start, samples);
    }
    report_median(frame_name, samples);
}

/* The terms stay about the same size, so the two boards differ in the derivation's length. */
static void long_board(void)
{
    act("present", NULL);
    act("level", g_variant_new_string("steps"));
    rest(1500);
    for (guint i = 0; i < 40; i++)
        time_move("step", NULL);
    g_array_set_size(samples, 0);
    report("few lines", current()->line);

    guint32 nodes = current()->outline->count;
    report("nodes, short", nodes);
    time_board("press, short", "frame, short");
    for (const char *action = "run"; current()->line < 101000; action = "continue") {
        act(action, NULL);
        rest(200);
        WAIT_UNTIL(mp_stepper_get_work(stepper, NULL) == NULL);
    }
    for (guint32 at = 100000; at == 100000 || (at < 100100 && current()->outline->count != nodes);
         at++)
        time_move("seek", g_variant_new_uint32(at));
    g_array_set_size(samples, 0);
    report("lines", current()->line);
    report("nodes, long", current()->outline->count);
    time_board("press, long", "frame, long");
}

/* Whatever the file is, and whether or not it opens. */
static void open_and_run(const char *path)
{
    wait_for_graph();
    begin_stall_watch();
    mp_document_open(mp_window_get_document(window), path);
    rest(1500);
    act("run", NULL);
    rest(200);
    if (current())
        wait_for_graph();
    end_stall_watch("stall");
    report("megabytes", peak_megabytes());
    _exit(0);
}

int main(int argc G_GNUC_UNUSED, char **argv)
{
    mp_init_process(argv[0]);

    GApplication *application = G_APPLICATION(mp_application_new());
    samples = g_array_new(false, false, sizeof(double));
    g_application_set_default(application);
    g_application_register(application, NULL, NULL);
    g_application_open(application, (GFile *[]){g_file_new_for_path(argv[2])}, 1, "");
    window = gtk_application_get_windows(GTK_APPLICATION(application))->data;
    stepper = mp_document_get_stepper(mp_window_get_document(window));
    term_area = find_widget(GTK_WIDGET(window), MP_TYPE_TERM_AREA);
    graph_view = find_widget(GTK_WIDGET(window), MP_TYPE_GRAPH_VIEW);
    graph = mp_graph_view_get_state(graph_view);
    if (g_str_equal(argv[1], "open"))
        open_and_run(argv[3]);
    WAIT_UNTIL(mp_term_area_get_twins(term_area)->now.typesets[0]);
    if (g_str_equal(argv[1], "start")) {
        gdk_display_sync(gdk_display_get_default());
        report("painted", 0);
        _exit(0);
    }

    wait_for_graph();
    if (g_str_equal(argv[1], "clicks"))
        clicks();
    else if (g_str_equal(argv[1], "tree-clicks"))
        tree_clicks();
    else if (g_str_equal(argv[1], "graph"))
        big_graph();
    else if (g_str_equal(argv[1], "endless-graph"))
        endless_graph();
    else if (g_str_equal(argv[1], "call-clicks"))
        call_clicks();
    else if (g_str_equal(argv[1], "trace") || g_str_equal(argv[1], "calls"))
        long_trace(argv[1]);
    else if (g_str_equal(argv[1], "board-clicks"))
        board_clicks();
    else if (g_str_equal(argv[1], "long-board"))
        long_board();
    else if (g_str_equal(argv[1], "time"))
        time_run("run", argv[3]);
    else
        long_run();
    _exit(0);
}
