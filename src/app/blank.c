#include "app/blank.h"

#include "app/common/modifiers.h"
#include "base/signals.h"

static GSimpleAction *action_of(GtkWidget *window)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), "blank"));
}

static bool is_blank(GtkWidget *window)
{
    return gtk_widget_has_css_class(window, "blank");
}

/* The style sheet hides the widgets, so they keep their places and the focus. */
static void set_blank(GtkWidget *window, bool blank)
{
    (blank ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(window, "blank");
    gtk_widget_set_cursor_from_name(window, blank ? "none" : NULL);
    gtk_widget_set_can_target(gtk_widget_get_first_child(window), !blank);
    g_simple_action_set_state(action_of(window), g_variant_new_boolean(blank));
}

static void change_blank(MP_ACTION_PARAMETERS)
{
    set_blank(data, g_variant_get_boolean(parameter));
}

static void follow_presenting(GtkWidget *window, const char *action G_GNUC_UNUSED, GVariant *state)
{
    set_blank(window, false);
    g_simple_action_set_enabled(action_of(window), g_variant_get_boolean(state));
}

static gboolean press_key(GtkWidget *window, guint key, guint code G_GNUC_UNUSED,
                          GdkModifierType modifiers, GtkEventController *keys)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));
    bool is_typed =
        GTK_IS_TEXT(focus) || GTK_IS_TEXT_VIEW(focus) || (modifiers & mp_shortcut_modifiers());
    bool blanks = !is_typed && (key == GDK_KEY_b || key == GDK_KEY_B || key == GDK_KEY_period);

    if (!g_action_get_enabled(G_ACTION(action_of(window))) || !(blanks || is_blank(window)) ||
        gdk_key_event_is_modifier(gtk_event_controller_get_current_event(keys)))
        return false;
    set_blank(window, !is_blank(window));
    return true;
}

static void click(GtkWidget *window)
{
    if (is_blank(window))
        set_blank(window, false);
}

void mp_add_blanking(GtkApplicationWindow *window)
{
    static const GActionEntry entry = {
        .name = "blank", .state = "false", .change_state = change_blank};
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkGesture *clicks = gtk_gesture_click_new();

    g_action_map_add_action_entries(G_ACTION_MAP(window), &entry, 1, window);
    g_simple_action_set_enabled(action_of(GTK_WIDGET(window)), false);
    g_signal_connect(window, "action-state-changed::present", G_CALLBACK(follow_presenting), NULL);
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(press_key), window);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
    g_signal_connect_swapped(clicks, "pressed", G_CALLBACK(click), window);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(clicks));
}
