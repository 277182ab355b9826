#include "app/keys.h"

#include <stdbool.h>

void mp_set_accelerators(GtkApplication *application)
{
    static const char *const accelerators[][4] = {
        {"win.new", "<Control>n"},
        {"win.open", "<Control>o"},
        {"win.save", "<Control>s"},
        {"win.save-as", "<Control><Shift>s"},
        {"win.save-exploration", "<Control><Shift>t"},
        {"win.export::trace", "<Control>e"},
        {"win.export::graph", "<Control><Shift>e"},
        {"window.close", "<Control>w", "<Control>q"},
        {"win.back", "<Alt>Left"},
        {"win.forward", "<Alt>Right"},
        {"win.level-step", "F8", "<Control>Return"},
        {"win.step-into", "F11"},
        {"win.step-over", "F10"},
        {"win.step-out", "<Shift>F11"},
        {"win.switch-level", "<Control>u"},
        {"win.breakpoint-here", "<Control>b"},
        {"win.switch-panel", "<Control>t"},
        {"win.level-run", "F9"},
        {"win.level-animate", "<Shift>F9"},
        {"win.continue", "<Control>F9"},
        {"win.level-expand", "<Control>d"},
        {"win.level-explore", "<Control>g"},
        {"win.compare", "<Control>k"},
        {"win.start-join", "<Control>j"},
        {"win.fit", "<Control>f"},
        {"win.present", "F5"},
        {"win.cycle-focus", "F6"},
        {"win.insert::λ", "<Control>l"},
        {"win.insert::^", "<Control>h"},
        {"win.zoom-in", "<Control>plus", "<Control>equal"},
        {"win.zoom-out", "<Control>minus"},
        {"win.zoom-reset", "<Control>0"},
        {"win.help", "F1"},
        {"win.syntax-card", "F2"},
        {"win.shortcuts", "<Control>question"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(accelerators); i++)
        gtk_application_set_accels_for_action(application, accelerators[i][0], accelerators[i] + 1);
}

static bool is_presenting(GtkWidget *window)
{
    g_autoptr(GVariant) state = g_action_group_get_action_state(G_ACTION_GROUP(window), "present");

    return g_variant_get_boolean(state);
}

static bool is_by_calls(GtkWidget *window)
{
    g_autoptr(GVariant) state = g_action_group_get_action_state(G_ACTION_GROUP(window), "level");

    return g_str_equal(g_variant_get_string(state, NULL), "calls");
}

/* Escape undoes the nearest thing: work in progress, else presenting, else any selection. */
static void escape(GtkWidget *window)
{
    GActionGroup *actions = G_ACTION_GROUP(window);

    if (g_action_group_get_action_enabled(actions, "pause"))
        g_action_group_activate_action(actions, "pause", NULL);
    else
        g_action_group_activate_action(actions, is_presenting(window) ? "present" : "focus-term",
                                       NULL);
    g_action_group_activate_action(actions, "deselect", NULL);
}

static gboolean press_key(GtkWidget *window, guint key, guint code G_GNUC_UNUSED,
                          GdkModifierType modifiers)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));
    gunichar digit = gdk_keyval_to_unicode(key);

    if (key == GDK_KEY_Escape) {
        escape(window);
        return true;
    }
    /* By steps there is nothing to step into, and the key has its usual meaning. */
    if (key == GDK_KEY_F11 && !is_by_calls(window))
        return gtk_widget_activate_action(window, "win.present", NULL);
    if (GTK_IS_TEXT(focus) || GTK_IS_TEXT_VIEW(focus) || (modifiers & GDK_ALT_MASK))
        return false;
    if (modifiers & GDK_CONTROL_MASK)
        return key == GDK_KEY_c && gtk_widget_activate_action(window, "win.copy-term", NULL);
    if (digit >= '1' && digit <= '9')
        return gtk_widget_activate_action(window, "win.level-fire", "u", digit - '0');
    switch (key) {
    case GDK_KEY_Page_Down:
        return gtk_widget_activate_action(window, "win.level-advance", NULL);
    case GDK_KEY_Page_Up:
    case GDK_KEY_BackSpace:
        return gtk_widget_activate_action(window, "win.back", NULL);
    case GDK_KEY_Home:
    case GDK_KEY_End:
        return gtk_widget_activate_action(window, "win.seek", "u",
                                          key == GDK_KEY_Home ? 0 : G_MAXUINT32);
    case GDK_KEY_g:
        return is_presenting(window) &&
               gtk_widget_activate_action(window, "win.present-graph", NULL);
    default:
        return false;
    }
}

void mp_add_plain_keys(GtkApplicationWindow *window)
{
    GtkEventController *keys = gtk_event_controller_key_new();

    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(press_key), window);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
}
