/* What changes the window as a whole: presenting, practice, text zoom and the colour scheme. */
#include "app/settings.h"
#include "app/window-private.h"

#include <math.h>

#define PRESENTING_ZOOM 1.6
#define ZOOM_STEP 1.15
#define LEAST_ZOOM 0.6
#define MOST_ZOOM 3.0

static void apply_zoom(MpWindow *self)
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
    mp_twins_set_zoom(self->twins, self->presenting ? boost : 1, chosen);
    mp_inspector_set_zoom(self->inspector, text_zoom);
    mp_graph_view_set_text_zoom(self->graph, text_zoom);
    gtk_css_provider_load_from_data(self->zoom_style, css, -1);
}

/* In practice, the editor, the graph and the inspector would give the answer away. */
static void arrange(MpWindow *self)
{
    MpPractice concealed = mp_practice_bar_get_concealed(self->practice_bar);

    gtk_widget_set_visible(self->header, !self->presenting);
    gtk_widget_set_visible(self->presenter_buttons, self->presenting);
    gtk_widget_set_visible(GTK_WIDGET(self->editor), !self->presenting && !self->practising);
    gtk_widget_set_visible(GTK_WIDGET(self->graph_split),
                           !self->practising && (!self->presenting || self->presents_graph));
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->panes),
                                   self->presenting && !self->presents_graph
                                       ? GTK_ORIENTATION_VERTICAL
                                       : GTK_ORIENTATION_HORIZONTAL);
    mp_term_pane_set_concealed(self->named_pane, concealed == MP_PRACTICE_NAMED);
    mp_term_pane_set_concealed(self->indexed_pane, concealed == MP_PRACTICE_INDEXED);
}

static void change_presenting(MP_ACTION_PARAMETERS)
{
    MpWindow *self = window;
    bool on = g_variant_get_boolean(parameter);

    g_simple_action_set_state(action, parameter);
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "present")) {
        self->presenting = on;
        g_object_set(self, "fullscreened", on, NULL);
        gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
    } else {
        self->presents_graph = on;
    }
    arrange(self);
    apply_zoom(self);
}

static void change_practice(MP_ACTION_PARAMETERS)
{
    static const char *const names[] = {"off", "named", "indexed", "next"};
    MpWindow *self = window;

    for (MpPractice practice = MP_PRACTICE_OFF; practice <= MP_PRACTICE_NEXT; practice++)
        if (g_str_equal(names[practice], g_variant_get_string(parameter, NULL))) {
            g_simple_action_set_state(action, parameter);
            self->practising = practice != MP_PRACTICE_OFF;
            gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
            mp_practice_bar_start(self->practice_bar, practice);
        }
}

static void act_zoom(MP_ACTION_PARAMETERS G_GNUC_UNUSED)
{
    const char *name = g_action_get_name(G_ACTION(action));
    double zoom = g_settings_get_double(mp_settings(), "zoom") *
                  (g_str_equal(name, "zoom-in") ? ZOOM_STEP : 1 / ZOOM_STEP);

    g_settings_set_double(mp_settings(), "zoom",
                          g_str_equal(name, "zoom-reset") ? 1 : CLAMP(zoom, LEAST_ZOOM, MOST_ZOOM));
}

static void apply_options(MpWindow *self)
{
    GSettings *settings = mp_settings();

    mp_document_set_pace(self->document, g_settings_get_uint(settings, "pace"));
    mp_graph_view_set_indexed(self->graph, g_settings_get_boolean(settings, "graph-indexed"));
    adw_style_manager_set_color_scheme(
        adw_style_manager_get_default(),
        (AdwColorScheme)g_settings_get_enum(settings, "colour-scheme"));
}

void mp_window_init_modes(MpWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "present", .state = "false", .change_state = change_presenting},
        {.name = "present-graph", .state = "false", .change_state = change_presenting},
        {.name = "practice",
         .parameter_type = "s",
         .state = "'off'",
         .change_state = change_practice},
        {.name = "zoom-in", .activate = act_zoom},
        {.name = "zoom-out", .activate = act_zoom},
        {.name = "zoom-reset", .activate = act_zoom},
    };
    static const char *const options[] = {"pace", "graph-indexed", "colour-scheme"};
    GSettings *settings = mp_settings();

    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    for (gsize i = 0; i < G_N_ELEMENTS(options); i++) {
        g_autoptr(GAction) action = g_settings_create_action(settings, options[i]);

        g_action_map_add_action(G_ACTION_MAP(self), action);
        g_signal_connect_object(action, "notify::state", G_CALLBACK(apply_options), self,
                                G_CONNECT_SWAPPED);
    }
    self->zoom_style = gtk_css_provider_new();
    gtk_style_context_add_provider_for_display(gtk_widget_get_display(GTK_WIDGET(self)),
                                               GTK_STYLE_PROVIDER(self->zoom_style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    g_signal_connect_object(settings, "changed::zoom", G_CALLBACK(apply_zoom), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->practice_bar, "concealment-changed", G_CALLBACK(arrange), self,
                            G_CONNECT_SWAPPED);
    apply_options(self);
    apply_zoom(self);
}
