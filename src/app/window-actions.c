/* The window's own actions, and the plain keys, which text fields get to see first. */
#include "app/export-dialog.h"
#include "app/help.h"
#include "app/theme.h"
#include "app/window-private.h"

#include <glib/gi18n-lib.h>

static void show_export_dialog(gpointer window, MpExhibit *exhibit)
{
    MpWindow *self = window;
    g_autofree char *stem = mp_window_file_stem(self);

    mp_export_dialog_present(window, exhibit, self->export_subject,
                             mp_document_get_view(self->document), stem);
}

static void act_export(MP_ACTION_PARAMETERS)
{
    MpWindow *self = window;
    const char *subject = g_variant_get_string(parameter, NULL);

    self->export_subject = g_str_equal(subject, "graph") ? MP_EXPORT_GRAPH : MP_EXPORT_TRACE;
    if (g_str_equal(subject, "term"))
        self->export_subject = MP_EXPORT_TERM;
    mp_document_request_exhibit(self->document, show_export_dialog, window);
}

static void act_copy_term(MP_ACTION_PARAMETERS)
{
    MpWindow *self = window;
    const MpMoment *moment = mp_document_get_moment(self->document);

    if (!moment || self->practising)
        return;
    gdk_clipboard_set_text(gtk_widget_get_clipboard(window),
                           moment->texts[gtk_widget_has_focus(GTK_WIDGET(self->indexed_pane))]);
    g_signal_emit_by_name(self, "notice", _("Copied."));
}

static void act_why_waiting(MP_ACTION_PARAMETERS)
{
    mp_inspector_say_why_waiting(MP_WINDOW(window)->inspector, g_variant_get_uint32(parameter));
}

static void act_fit(MP_ACTION_PARAMETERS)
{
    mp_graph_view_fit(MP_WINDOW(window)->graph);
}

static void act_zoom_graph(MP_ACTION_PARAMETERS)
{
    mp_graph_view_zoom_by(MP_WINDOW(window)->graph,
                          CLAMP(g_variant_get_double(parameter), 0.01, 100));
}

static void act_start_join(MP_ACTION_PARAMETERS)
{
    mp_graph_view_start_join(MP_WINDOW(window)->graph);
}

static void act_select_node(MP_ACTION_PARAMETERS)
{
    mp_graph_view_select(MP_WINDOW(window)->graph, g_variant_get_uint32(parameter));
}

static void act_insert(MP_ACTION_PARAMETERS)
{
    MpWindow *self = window;

    if (!self->practising)
        mp_editor_focus(self->editor);

    GtkWidget *focus = gtk_window_get_focus(window);
    if (GTK_IS_TEXT(focus) || GTK_IS_TEXT_VIEW(focus))
        g_signal_emit_by_name(focus, "insert-at-cursor", g_variant_get_string(parameter, NULL));
}

static void act_cycle_focus(MP_ACTION_PARAMETERS)
{
    MpWindow *self = window;
    GtkWidget *focus = gtk_window_get_focus(window);

    if (focus == GTK_WIDGET(self->named_pane))
        gtk_widget_grab_focus(GTK_WIDGET(self->indexed_pane));
    else if (focus == GTK_WIDGET(self->indexed_pane) &&
             gtk_widget_get_mapped(GTK_WIDGET(self->graph)))
        gtk_widget_grab_focus(GTK_WIDGET(self->graph));
    else if (focus == GTK_WIDGET(self->graph) && gtk_widget_get_mapped(GTK_WIDGET(self->editor)))
        mp_editor_focus(self->editor);
    else
        gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
}

static void act_help(MP_ACTION_PARAMETERS)
{
    mp_show_help(window, g_str_equal(g_action_get_name(G_ACTION(action)), "help")
                             ? "first-lesson.md"
                             : "card");
}

static void act_shortcuts(MP_ACTION_PARAMETERS)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(MP_RESOURCES "shortcuts.ui");
    GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));

    gtk_window_set_transient_for(shortcuts, window);
    gtk_window_present(shortcuts);
}

static void act_about(MP_ACTION_PARAMETERS)
{
    adw_show_about_window(
        window, "application-name", "Matchpoint", "application-icon", MP_APPLICATION_ID, "version",
        MP_VERSION, "comments",
        _("A visual step debugger for the Pure Pattern Calculus, after “Pure Pattern Calculus à la "
          "de Bruijn” by Alexis Martín, Alejandro Ríos and Andrés Viso."),
        /* Translators: say here who, or what, made the translation. */
        "translator-credits", _("translator-credits"), NULL);
}

/* Escape undoes the nearest thing: work in progress, else presenting, else any selection. */
static void escape(MpWindow *self)
{
    GActionGroup *actions = G_ACTION_GROUP(self);

    if (g_action_group_get_action_enabled(actions, "pause"))
        g_action_group_activate_action(actions, "pause", NULL);
    else if (self->presenting)
        g_action_group_activate_action(actions, "present", NULL);
    else
        gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
    mp_graph_view_clear_selection(self->graph);
    mp_twins_point(self->twins, MP_NO_HIT, 0);
    mp_inspector_reset(self->inspector);
}

static gboolean press_key(MpWindow *self, guint key, guint code G_GNUC_UNUSED,
                          GdkModifierType modifiers)
{
    GtkWidget *widget = GTK_WIDGET(self);
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(self));
    gunichar digit = gdk_keyval_to_unicode(key);

    if (key == GDK_KEY_Escape) {
        escape(self);
        return true;
    }
    if (GTK_IS_TEXT(focus) || GTK_IS_TEXT_VIEW(focus) || (modifiers & GDK_ALT_MASK))
        return false;
    if (modifiers & GDK_CONTROL_MASK)
        return key == GDK_KEY_c && gtk_widget_activate_action(widget, "win.copy-term", NULL);
    if (digit >= '1' && digit <= '9')
        return gtk_widget_activate_action(widget, "win.fire", "u", digit - '0');
    switch (key) {
    case GDK_KEY_Page_Down:
        return gtk_widget_activate_action(widget, "win.advance", NULL);
    case GDK_KEY_Page_Up:
    case GDK_KEY_BackSpace:
        return gtk_widget_activate_action(widget, "win.back", NULL);
    case GDK_KEY_Home:
    case GDK_KEY_End:
        return gtk_widget_activate_action(widget, "win.seek", "u",
                                          key == GDK_KEY_Home ? 0 : G_MAXUINT32);
    case GDK_KEY_g:
        return self->presenting && gtk_widget_activate_action(widget, "win.present-graph", NULL);
    default:
        return false;
    }
}

void mp_window_init_actions(MpWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "export", .activate = act_export, .parameter_type = "s"},
        {.name = "copy-term", .activate = act_copy_term},
        {.name = "why-waiting", .activate = act_why_waiting, .parameter_type = "u"},
        {.name = "fit", .activate = act_fit},
        {.name = "zoom-graph", .activate = act_zoom_graph, .parameter_type = "d"},
        {.name = "start-join", .activate = act_start_join},
        {.name = "select-node", .activate = act_select_node, .parameter_type = "u"},
        {.name = "insert", .activate = act_insert, .parameter_type = "s"},
        {.name = "cycle-focus", .activate = act_cycle_focus},
        {.name = "help", .activate = act_help},
        {.name = "syntax-card", .activate = act_help},
        {.name = "shortcuts", .activate = act_shortcuts},
        {.name = "about", .activate = act_about},
    };
    GtkEventController *keys = gtk_event_controller_key_new();

    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(press_key), self);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}
