#include "app/graph/graph-panel.h"

#include "app/common/theme.h"
#include "base/signals.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

struct _MpGraphPanel {
    AdwBin parent;
    GtkLabel *totals;
    MpGraphView *graph;
};

G_DEFINE_FINAL_TYPE(MpGraphPanel, mp_graph_panel, ADW_TYPE_BIN)

static void show_totals(MpGraphPanel *self, MpStepper *stepper)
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

void mp_graph_panel_attach(MpGraphPanel *self, MpStepper *stepper, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "fit", .activate = act_fit},
        {.name = "zoom-graph", .activate = act_zoom_graph, .parameter_type = "d"},
        {.name = "start-join", .activate = act_start_join},
        {.name = "select-node", .activate = act_select_node, .parameter_type = "u"},
    };

    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self->graph);
    mp_graph_view_attach(self->graph, stepper);
    MP_LISTEN(self, stepper, "moved", show_totals);
    MP_LISTEN(self, stepper, "subgraph-changed", show_totals);
}

MpGraphView *mp_graph_panel_get_view(MpGraphPanel *self)
{
    return self->graph;
}

static void mp_graph_panel_class_init(MpGraphPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(MP_TYPE_GRAPH_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "graph-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, MpGraphPanel, totals);
    gtk_widget_class_bind_template_child(widget_class, MpGraphPanel, graph);
}

static void mp_graph_panel_init(MpGraphPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
