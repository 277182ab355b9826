#include "app/history-panel.h"

#include "app/common/fitter.h"
#include "app/common/theme.h"
#include "app/graph/family-legend.h"
#include "app/graph/graph-view.h"
#include "app/trace/trace-view.h"
#include "base/signals.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

typedef enum { GRAPH, TILING, TRACE, CALLS, GUEST } Page;

static const struct {
    const char *name;
    bool is_graph, has_totals;
    MpGraphSubject subject;
} pages[] = {
    [GRAPH] = {"graph", true, true, MP_SHOWS_GRAPH},
    [TILING] = {"tiling", true, false, MP_SHOWS_TILING},
    [TRACE] = {.name = "trace"},
    [CALLS] = {.name = "calls"},
    [GUEST] = {.name = "inspector"},
};

struct _MpHistoryPanel {
    AdwBin parent;
    GtkLabel *totals;
    GtkWidget *graph_tools, *tiling_tools, *tiling_tab, *calls_tab, *guest, *guest_tab;
    GtkWidget *join_offer, *fit_offer;
    MpGraphView *graph, *tiling;
    MpFamilyLegend *legend;
    MpTraceView *trace, *calls;

    MpStepper *stepper;
    Page page;
    bool awaits_tiling, has_room_for_legend;
};

G_DEFINE_FINAL_TYPE(MpHistoryPanel, mp_history_panel, ADW_TYPE_BIN)

/* For a page that is no graph, the main one. */
static MpGraphView *graph_view(const MpHistoryPanel *self, Page page)
{
    return page == TILING ? self->tiling : self->graph;
}

static MpGraphState *state_of(const MpHistoryPanel *self, Page page)
{
    return mp_graph_view_get_state(graph_view(self, page));
}

GtkWidget *mp_history_panel_get_view(MpHistoryPanel *self)
{
    if (self->page == GUEST)
        return self->guest;
    if (self->page == CALLS)
        return GTK_WIDGET(self->calls);
    return self->page == TRACE ? GTK_WIDGET(self->trace) : GTK_WIDGET(graph_view(self, self->page));
}

static void go_to_page(MpHistoryPanel *self, Page page)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "win.panel", "s", pages[page].name);
}

/* There is something to join once a term lies off the way to the current one. */
static void offer_tools(MpHistoryPanel *self, const MpCurrentTerm *current)
{
    guint terms = current ? current->total_terms : 0;

    gtk_widget_set_visible(self->join_offer, terms > 2 && terms > current->line + 1);
    gtk_widget_set_visible(self->fit_offer, terms > 2);
}

static void show_totals(MpHistoryPanel *self)
{
    const MpCurrentTerm *current =
        pages[self->page].has_totals ? mp_stepper_get_current_term(self->stepper) : NULL;
    const MpSubgraph *subgraph = mp_stepper_get_subgraph(self->stepper);
    g_autofree char *counts =
        current ? mp_graph_totals(current->total_terms, current->total_edges) : NULL;
    g_autoptr(GString) totals = g_string_new(counts);

    if (current && subgraph && mp_stepper_get_view(self->stepper).collapsed_families)
        g_string_append_printf(g_string_append(totals, " · "), _("collapsed to %'u"),
                               subgraph->node_count);
    else if (current && subgraph && subgraph->partial)
        g_string_append_printf(g_string_append(totals, " · "), _("the nearest %'u drawn"),
                               subgraph->node_count);
    if (current && current->complete)
        g_string_append_printf(totals, " · %s", _("fully explored"));
    gtk_label_set_text(self->totals, totals->str);
    offer_tools(self, current);
}

static void show_legend(MpHistoryPanel *self)
{
    const MpSubgraph *subgraph = NULL;

    if (self->has_room_for_legend && self->page == GRAPH)
        subgraph = mp_stepper_get_subgraph(self->stepper);
    if (self->has_room_for_legend && self->page == TILING)
        subgraph = mp_stepper_get_tiling(self->stepper);
    mp_family_legend_show(self->legend, subgraph, state_of(self, self->page));
}

static void follow_subgraph(MpHistoryPanel *self)
{
    bool has_tiling = mp_stepper_get_tiling(self->stepper) != NULL;

    gtk_widget_set_visible(self->tiling_tab, has_tiling);
    if (has_tiling ? self->awaits_tiling : self->page == TILING)
        go_to_page(self, has_tiling ? TILING : GRAPH);
    self->awaits_tiling &= !has_tiling;
    show_totals(self);
    show_legend(self);
}

static void offer_calls(MpHistoryPanel *self)
{
    bool by_calls = mp_stepper_get_view(self->stepper).level->shows_calls;

    gtk_widget_set_visible(self->calls_tab, by_calls);
    if (self->page == CALLS && !by_calls)
        go_to_page(self, TRACE);
}

static void change_page(MP_ACTION_PARAMETERS)
{
    MpHistoryPanel *self = data;
    GtkWidget *widgets[] = {[GRAPH] = GTK_WIDGET(self->graph),
                            [TILING] = GTK_WIDGET(self->tiling),
                            [TRACE] = GTK_WIDGET(self->trace),
                            [CALLS] = GTK_WIDGET(self->calls),
                            [GUEST] = self->guest};
    bool has_guest = adw_bin_get_child(ADW_BIN(self->guest)) != NULL;
    bool had_focus = gtk_widget_has_focus(mp_history_panel_get_view(self));
    MpView view = mp_stepper_get_view(self->stepper);
    /* "close" is the graph, with the redexes of each term fired as it becomes the current one. */
    bool expands = g_str_equal(g_variant_get_string(parameter, NULL), "close");
    const char *name = expands ? pages[GRAPH].name : g_variant_get_string(parameter, NULL);

    for (Page page = 0; page < G_N_ELEMENTS(pages); page++)
        if (g_str_equal(pages[page].name, name) && (page != GUEST || has_guest) &&
            (page != CALLS || view.level->shows_calls))
            self->page = page;
    g_simple_action_set_state(action,
                              g_variant_new_string(expands ? "close" : pages[self->page].name));
    gtk_widget_set_visible(widgets[self->page], true);
    if (had_focus)
        gtk_widget_grab_focus(mp_history_panel_get_view(self));
    for (Page page = 0; page < G_N_ELEMENTS(pages); page++)
        gtk_widget_set_visible(widgets[page], page == self->page);
    gtk_widget_set_visible(self->graph_tools, pages[self->page].has_totals);
    gtk_widget_set_visible(self->tiling_tools, self->page == TILING);
    show_totals(self);
    show_legend(self);
    if (view.expands != expands) {
        view.expands = expands;
        (view.expands ? mp_stepper_set_view : mp_stepper_preset_view)(self->stepper, view);
    }
}

static void act_switch_panel(MP_ACTION_PARAMETERS)
{
    go_to_page(data, MP_HISTORY_PANEL(data)->page == TRACE ? GRAPH : TRACE);
}

static void act_fit(MP_ACTION_PARAMETERS)
{
    MpHistoryPanel *self = data;

    mp_graph_state_fit(state_of(self, self->page));
}

static void act_zoom_graph(MP_ACTION_PARAMETERS)
{
    MpHistoryPanel *self = data;

    mp_graph_state_zoom_by(state_of(self, self->page),
                           CLAMP(g_variant_get_double(parameter), 0.01, 100));
}

static void show_graph(MpHistoryPanel *self)
{
    go_to_page(self, GRAPH);
}

static void act_start_join(MP_ACTION_PARAMETERS)
{
    show_graph(data);
    mp_graph_state_start_join(state_of(data, GRAPH));
    gtk_widget_grab_focus(mp_history_panel_get_view(data));
}

static void act_select_node(MP_ACTION_PARAMETERS)
{
    MpNodeId node = g_variant_get_uint32(parameter);
    MpNodeId first = mp_graph_state_select(state_of(data, GRAPH), node);

    show_graph(data);
    if (first != MP_NONE)
        gtk_widget_activate_action(data, "win.tile", "(uu)", first, node);
}

static void await_tiling(MpHistoryPanel *self)
{
    self->awaits_tiling = mp_stepper_get_view(self->stepper).level == &mp_by_steps;
}

static void pass_on_edge(MpHistoryPanel *self, gpointer subgraph, guint edge)
{
    g_signal_emit_by_name(self, "edge-selected", subgraph, edge);
}

void mp_history_panel_attach(MpHistoryPanel *self, MpStepper *stepper, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "panel", .parameter_type = "s", .state = "'graph'", .change_state = change_page},
        {.name = "switch-panel", .activate = act_switch_panel},
        {.name = "fit", .activate = act_fit},
        {.name = "zoom-graph", .activate = act_zoom_graph, .parameter_type = "d"},
        {.name = "start-join", .activate = act_start_join},
        {.name = "select-node", .activate = act_select_node, .parameter_type = "u"},
    };

    self->stepper = stepper;
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    for (Page page = 0; page < G_N_ELEMENTS(pages); page++) {
        if (!pages[page].is_graph)
            continue;
        mp_graph_view_attach(graph_view(self, page), stepper, pages[page].subject);
        MP_LISTEN(self, state_of(self, page), "edge-selected", pass_on_edge);
    }
    mp_trace_view_attach(self->trace, &mp_trace_sheets, stepper, map);
    mp_trace_view_attach(self->calls, &mp_call_sheets, stepper, map);
    MP_LISTEN(self, stepper, "moved", show_totals);
    MP_LISTEN(self, stepper, "moved", offer_calls);
    MP_LISTEN(self, stepper, "subgraph-changed", follow_subgraph);
    MP_LISTEN(self, g_action_map_lookup_action(map, "tile"), "activate", await_tiling);
    MP_LISTEN(self, g_action_map_lookup_action(map, "join-tiled"), "activate", show_graph);
}

void mp_history_panel_set_zoom(MpHistoryPanel *self, double zoom)
{
    for (Page page = 0; page < G_N_ELEMENTS(pages); page++)
        if (pages[page].is_graph)
            mp_graph_state_set_text_zoom(state_of(self, page), zoom);
    mp_trace_view_set_zoom(self->trace, zoom);
    mp_trace_view_set_zoom(self->calls, zoom);
}

void mp_history_panel_set_indexed(MpHistoryPanel *self, bool indexed)
{
    for (Page page = 0; page < G_N_ELEMENTS(pages); page++)
        if (pages[page].is_graph)
            mp_graph_view_set_indexed(graph_view(self, page), indexed);
    mp_trace_view_set_indexed(self->trace, indexed);
    mp_trace_view_set_indexed(self->calls, indexed);
}

void mp_history_panel_host(MpHistoryPanel *self, GtkWidget *inspector)
{
    if (self->page == GUEST)
        show_graph(self);
    adw_bin_set_child(ADW_BIN(self->guest), inspector);
    gtk_widget_set_visible(self->guest_tab, inspector != NULL);
}

void mp_history_panel_allow_legend(MpHistoryPanel *self, bool has_room)
{
    if (has_room == self->has_room_for_legend)
        return;
    self->has_room_for_legend = has_room;
    show_legend(self);
}

bool mp_history_panel_is_being_read(MpHistoryPanel *self)
{
    GtkWidget *view = mp_history_panel_get_view(self);

    return MP_IS_TRACE_VIEW(view) && gtk_widget_is_focus(view) &&
           (gtk_widget_get_state_flags(view) & GTK_STATE_FLAG_PRELIGHT);
}

void mp_history_panel_deselect(MpHistoryPanel *self)
{
    for (Page page = 0; page < G_N_ELEMENTS(pages); page++)
        if (pages[page].is_graph)
            mp_graph_state_clear_selection(state_of(self, page));
}

static void mp_history_panel_class_init(MpHistoryPanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    const GType used[] = {MP_TYPE_FITTER, MP_TYPE_GRAPH_VIEW, MP_TYPE_FAMILY_LEGEND,
                          MP_TYPE_TRACE_VIEW};

    for (gsize i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    g_signal_new("edge-selected", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_UINT);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "history-panel.ui");
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, totals);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, graph_tools);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, tiling_tools);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, tiling_tab);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, guest);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, guest_tab);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, join_offer);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, fit_offer);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, graph);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, tiling);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, legend);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, trace);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, calls);
    gtk_widget_class_bind_template_child(widget_class, MpHistoryPanel, calls_tab);
}

static void mp_history_panel_init(MpHistoryPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    mp_label_tip_own_text(self->totals);
}
