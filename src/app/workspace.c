#include "app/workspace.h"

#include "app/common/settings.h"
#include "app/common/theme.h"
#include "app/editor/editor.h"
#include "app/history-panel.h"
#include "app/inspector/inspector.h"
#include "app/terms/term-area.h"
#include "base/signals.h"

#include <math.h>

#define PRESENTING_ZOOM 1.6

struct _MpWorkspace {
    AdwBin parent;
    GtkPaned *editor_split, *term_split, *graph_split;
    MpEditor *editor;
    MpTermArea *term_area;
    MpHistoryPanel *history_panel;
    MpInspector *inspector;

    GtkCssProvider *zoom_style;
    double text_zoom;
    bool presenting, presents_graph;
};

G_DEFINE_FINAL_TYPE(MpWorkspace, mp_workspace, ADW_TYPE_BIN)

static void apply_zoom(MpWorkspace *self)
{
    double chosen = g_settings_get_double(mp_settings(), "zoom");
    double boost = self->presents_graph ? 1.25 : PRESENTING_ZOOM;

    double text_zoom = chosen * (self->presenting ? 1.25 : 1);
    g_autofree char *css =
        g_strdup_printf(".zoomed { font-size: %ld%%; }", lround(100 * text_zoom));

    /* The editor keeps its number of lines. */
    if (self->text_zoom > 0)
        gtk_paned_set_position(
            self->editor_split,
            (int)lround(gtk_paned_get_position(self->editor_split) * chosen / self->text_zoom));
    self->text_zoom = chosen;
    mp_twins_set_zoom(mp_term_area_get_twins(self->term_area), self->presenting ? boost : 1,
                      chosen);
    mp_inspector_set_zoom(self->inspector, text_zoom);
    mp_history_panel_set_zoom(self->history_panel, text_zoom);
    gtk_css_provider_load_from_data(self->zoom_style, css, -1);
}

/* In practice, the editor, the graph and the inspector would give the answer away. */
static void arrange(MpWorkspace *self)
{
    bool practising = mp_term_area_is_practising(self->term_area);

    gtk_widget_set_visible(GTK_WIDGET(self->editor), !self->presenting && !practising);
    gtk_widget_set_visible(GTK_WIDGET(self->graph_split),
                           !practising && (!self->presenting || self->presents_graph));
    mp_term_area_set_stacked(self->term_area, self->presenting && !self->presents_graph);
}

static void change_presenting(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;

    g_simple_action_set_state(action, parameter);
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "present")) {
        self->presenting = g_variant_get_boolean(parameter);
        gtk_widget_grab_focus(mp_term_area_get_pane(self->term_area, 0));
    } else {
        self->presents_graph = g_variant_get_boolean(parameter);
    }
    arrange(self);
    apply_zoom(self);
}

static void act_focus_term(MP_ACTION_PARAMETERS)
{
    mp_term_area_focus(MP_WORKSPACE(data)->term_area);
}

static void act_focus_editor(MP_ACTION_PARAMETERS)
{
    mp_editor_focus(MP_WORKSPACE(data)->editor);
}

static void act_cycle_focus(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;
    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(data));
    GtkWidget *named = mp_term_area_get_pane(self->term_area, 0);
    GtkWidget *indexed = mp_term_area_get_pane(self->term_area, 1);
    GtkWidget *graph = mp_history_panel_get_view(self->history_panel);

    if (focus == named)
        gtk_widget_grab_focus(indexed);
    else if (focus == indexed && gtk_widget_get_mapped(graph))
        gtk_widget_grab_focus(graph);
    else if (focus == graph && gtk_widget_get_mapped(GTK_WIDGET(self->editor)))
        mp_editor_focus(self->editor);
    else
        gtk_widget_grab_focus(named);
}

static void act_insert(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;

    if (!mp_term_area_is_practising(self->term_area))
        mp_editor_focus(self->editor);

    GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(data));
    if (GTK_IS_TEXT(focus) || GTK_IS_TEXT_VIEW(focus))
        g_signal_emit_by_name(focus, "insert-at-cursor", g_variant_get_string(parameter, NULL));
}

static void act_why_waiting(MP_ACTION_PARAMETERS)
{
    mp_inspector_say_why_waiting(MP_WORKSPACE(data)->inspector, g_variant_get_uint32(parameter));
}

static void act_deselect(MP_ACTION_PARAMETERS)
{
    MpWorkspace *self = data;

    mp_history_panel_deselect(self->history_panel);
    mp_twins_point(mp_term_area_get_twins(self->term_area), MP_NO_HIT, 0);
    mp_inspector_reset(self->inspector);
}

static void act_breakpoint_here(MP_ACTION_PARAMETERS)
{
    mp_debug_marks_toggle_at_cursor(mp_editor_get_debug_marks(MP_WORKSPACE(data)->editor));
}

static void show_breakpoints(MpWorkspace *self, MpStepper *stepper)
{
    mp_debug_marks_set_breakpoints(mp_editor_get_debug_marks(self->editor),
                                   mp_stepper_get_view(stepper).breakpoints);
}

static void highlight_explained(MpWorkspace *self)
{
    mp_debug_marks_highlight(mp_editor_get_debug_marks(self->editor),
                             mp_inspector_get_written(self->inspector));
}

static void apply_graph_notation(MpWorkspace *self)
{
    mp_history_panel_set_indexed(self->history_panel,
                                 g_settings_get_boolean(mp_settings(), "graph-indexed"));
}

void mp_workspace_attach(MpWorkspace *self, MpDocument *document, GActionMap *map)
{
    static const GActionEntry entries[] = {
        {.name = "present", .state = "false", .change_state = change_presenting},
        {.name = "present-graph", .state = "false", .change_state = change_presenting},
        {.name = "focus-term", .activate = act_focus_term},
        {.name = "focus-editor", .activate = act_focus_editor},
        {.name = "cycle-focus", .activate = act_cycle_focus},
        {.name = "insert", .activate = act_insert, .parameter_type = "s"},
        {.name = "why-waiting", .activate = act_why_waiting, .parameter_type = "u"},
        {.name = "breakpoint-here", .activate = act_breakpoint_here},
        {.name = "deselect", .activate = act_deselect},
    };
    MpStepper *stepper = mp_document_get_stepper(document);

    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
    mp_editor_attach(self->editor, mp_document_get_source(document));
    mp_term_area_attach(self->term_area, document, map);
    mp_history_panel_attach(self->history_panel, stepper, map);
    mp_inspector_attach(self->inspector, stepper, mp_term_area_get_twins(self->term_area));

    MP_LISTEN(self->inspector, self->history_panel, "edge-selected", mp_inspector_show_edge);
    MP_LISTEN(self, stepper, "state-changed", show_breakpoints);
    MP_LISTEN(self, self->inspector, "subject-changed", highlight_explained);
    MP_LISTEN(self, map, "action-state-changed::practice", arrange);
    MP_LISTEN(self, mp_settings(), "changed::zoom", apply_zoom);
    MP_LISTEN(self, mp_settings(), "changed::graph-indexed", apply_graph_notation);
    apply_graph_notation(self);
    apply_zoom(self);
}

void mp_workspace_restore(MpWorkspace *self, int width, int height)
{
    gtk_paned_set_position(self->editor_split, g_settings_get_int(mp_settings(), "editor-height"));
    gtk_paned_set_position(self->term_split, height * 36 / 100);
    gtk_paned_set_position(self->graph_split, width * 66 / 100);
}

void mp_workspace_remember(MpWorkspace *self)
{
    g_settings_set_int(mp_settings(), "editor-height", gtk_paned_get_position(self->editor_split));
}

static void mp_workspace_dispose(GObject *object)
{
    MpWorkspace *self = MP_WORKSPACE(object);

    if (self->zoom_style)
        gtk_style_context_remove_provider_for_display(gdk_display_get_default(),
                                                      GTK_STYLE_PROVIDER(self->zoom_style));
    g_clear_object(&self->zoom_style);
    G_OBJECT_CLASS(mp_workspace_parent_class)->dispose(object);
}

static void mp_workspace_class_init(MpWorkspaceClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    const GType used[] = {MP_TYPE_EDITOR, MP_TYPE_TERM_AREA, MP_TYPE_HISTORY_PANEL,
                          MP_TYPE_INSPECTOR};

    G_OBJECT_CLASS(class)->dispose = mp_workspace_dispose;
    for (gsize i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "workspace.ui");
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, editor_split);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, term_split);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, graph_split);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, editor);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, term_area);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, history_panel);
    gtk_widget_class_bind_template_child(widget_class, MpWorkspace, inspector);
}

static void mp_workspace_init(MpWorkspace *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->zoom_style = gtk_css_provider_new();
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(self->zoom_style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}
