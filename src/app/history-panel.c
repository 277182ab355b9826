#include "app/history-panel.h"

#include "app/common/theme.h"
#include "base/signals.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

struct _MpHistoryPanel {
    AdwBin parent;
    GtkLabel *totals;
    GtkWidget *graph_tools;
    MpGraphView *graph;
    MpTraceView *trace;
};

G_DEFINE_FINAL_TYPE(MpHistoryPanel, mp_history_panel, ADW_TYPE_BIN)

static void show_totals(MpHistoryPanel *self, MpStepper *stepper)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(stepper);
    const MpSubgraph *subgraph = mp_stepper_get_subgraph(stepper);
    g_autofree char *counts =
        current ? mp_graph_totals(current->total_terms, current->total_edges) : NULL;
    g_autoptr(GString) totals = g_string_new(counts);

    if (current && subgraph && subgraph->partial)
        g_string_append_printf(g_string_append(totals, " · "), _("the nearest %'u drawn"),
                               subgraph->node_count);
    if (current && current->complete)
        g_string_append_printf(totals, " · %s", _("fully explored"));
    gtk_label_set_text(self->totals, totals->str);
}

static void change_panel(MP_ACTION_PARAMETERS)
{
    MpHistoryPanel *self = data;
    bool traces = g_str_equal(g_variant_get_string(parameter, NULL), "trace");
    GtkWidget *shown = traces ? GTK_WIDGET(self->trace) : GTK_WIDGET(self->graph);
    GtkWidget *hidden = traces ? GTK_WIDGET(self->graph) : GTK_WIDGET(self->trace);

    g_simple_action_set_state(action, g_variant_new_string(traces ? "trace" : "graph"));
    gtk_widget_set_visible(shown, true);
    if (gtk_widget_has_focus(hidden))
        gtk_widget_grab_focus(shown);
    gtk_widget_set_visible(hidden, false);
    gtk_widget_set_visible(self->graph_tools, !traces);
    gtk_widget_set_visible(GTK_WIDGET(self->totals), !traces);
}

static void act_switch_panel(MP_ACTION_PARAMETERS)
{
    gtk_widget_activate_action(data, "win.panel", "s",
                               gtk_widget_get_visible(data) ? "trace" : "graph");
}

static void act_fit(MP_ACTION_PARAMETERS)
{
    mp_graph_state_fit(mp_graph_view_get_state(data));
}

static void act_zoom_graph(MP_ACTION_PARAMETERS)
{
    mp_graph_state_zoom_by(mp_graph_view_get_state(data),
                           CLAMP(g_variant_get_double(parameter), 0.01, 100));
}

static void act_start_join(MP_ACTION_PARAMETERS)
{
    gtk_widget_activate_action(data, "win.panel", "s", "graph");
    mp_graph_state_start_join(mp_graph_view_get_state(data));
    gtk_widget_grab_focus(data);
}

static void act_select_node(MP_ACTION_PARAMETERS)
{
    MpNodeId node = g_variant_get_uint32(parameter);
    MpNodeId first = mp_graph_state_select(mp_graph_view_get_state(data), node);

    if (first != MP_NONE)
        gtk_widget_activate_action(data, "win.join", "(uu)", first, node);
}

void mp_history_panel_attach(MpHistoryPanel *self, MpStepper *stepper, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "switch-panel", .activate = act_switch_panel},
        {.name = "fit", .activate = act_fit},
        {.name = "zoom-graph", .activate = act_zoom_graph, .parameter_type = "d"},
        {.name = "start-join", .activate = act_start_join},
        {.name = "select-node", .activate = act_select_node, .parameter_type = "u"},
    };
    static const GActionEntry panel = {
        .name = "panel", .parameter_type = "s", .state = "'graph'", .change_state = change_panel};

    g_action_map_add_action_entries(map, &panel, 1, self);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self->graph);
    mp_graph_view_attach(self->graph, stepper);
    mp_trace_view_attach(self->trace, stepper, map);
    MP_LISTEN(self, stepper, "moved", show_totals);
    MP_LISTEN(self, stepper, "subgraph-changed", show_totals);
}

MpGraphView *mp_history_panel_get_graph(MpHistoryPanel *self)
{
    return self->graph;
}

MpTraceView *mp_history_panel_get_trace(MpHistoryPanel *self)
{
    return self->trace;
}

static void mp_history_panel_class_init(MpHistoryPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(MP_TYPE_GRAPH_VIEW);
    g_type_ensure(MP_TYPE_TRACE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "history-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, totals);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, graph_tools);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, graph);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, trace);
}

static void mp_history_panel_init(MpHistoryPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
