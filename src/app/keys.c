#include "app/keys.h"

#include "app/common/modifiers.h"
#include "app/terms/board-view.h"
#include "app/terms/term-pane.h"
#include "base/key-names.h"

#include <stdbool.h>

void mp_set_accelerators(GtkApplication *application)
{
    static const char *const accelerators[][4] = {
        {"win.new", "<Control>n"},
        {"win.new-window", "<Control><Shift>n"},
        {"win.open", "<Control>o"},
        {"win.open-in-new-window", "<Control><Shift>o"},
        {"win.save", "<Control>s"},
        {"win.save-as", "<Control><Shift>s"},
        {"win.save-exploration", "<Control><Shift>t"},
        {"win.export::trace", "<Control>e"},
        {"win.export::graph", "<Control><Shift>e"},
        {"window.close", "<Control>w", "<Control>q"},
        {"win.back", "<Alt>Left"},
        {"win.forward", "<Alt>Right"},
        {"win.level-step", "F8", "<Control>Return"},
        {"win.enter", "F11"},
        {"win.step-into", "<Control>F11"},
        {"win.step-over", "F10"},
        {"win.step-out", "<Shift>F11"},
        {"win.switch-level", "<Control>u"},
        {"win.breakpoint-here", "<Control>b"},
        {"win.switch-panel", "<Control>t"},
        {"win.panel::calls", "<Control>r"},
        {"win.level-run", "F9"},
        {"win.level-animate", "<Shift>F9"},
        {"win.continue", "<Control>F9"},
        {"win.level-expand", "<Control>d"},
        {"win.level-explore", "<Control>g"},
        {"win.level-compare", "<Control>k"},
        {"win.start-join", "<Control>j"},
        {"win.fit", "<Control><Shift>f"},
        {"win.find", "<Control>f"},
        {"win.replace", "<Control>h"},
        {"win.find-next", "F3"},
        {"win.find-previous", "<Shift>F3"},
        {"win.go-to-definition", "F12"},
        {"win.mend", "<Control>period"},
        {"win.fill-gap", "<Control><Shift>Return"},
        {"win.show-source", "F4"},
        {"win.enlarge", "F7"},
        {"win.present-deck", "F5"},
        {"win.present", "<Shift>F5"},
        {"win.keep-slide", "<Control>F5"},
        {"win.next-term", "<Control>Page_Down"},
        {"win.previous-term", "<Control>Page_Up"},
        {"win.cycle-focus", "F6"},
        {"win.insert::λ", "<Control>l"},
        {"win.insert::^", "<Control>m"},
        {"win.zoom-in", "<Control>plus", "<Control>equal"},
        {"win.zoom-out", "<Control>minus"},
        {"win.zoom-reset", "<Control>0"},
        {"win.help", "F1"},
        {"win.syntax-card", "F2"},
        {"win.shortcuts", "<Control>question"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(accelerators); i++) {
        g_autofree char *written = g_strjoinv(" ", (GStrv)accelerators[i] + 1);
        g_autofree char *local = mp_local_keys(written);
        g_auto(GStrv) keys = g_strsplit(local, " ", -1);

        gtk_application_set_accels_for_action(application, accelerators[i][0], (const char **)keys);
    }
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
    if (modifiers & mp_primary_modifier())
        return key == GDK_KEY_c && gtk_widget_activate_action(window, "win.copy-term", NULL);
    if (digit >= '0' && digit <= '9')
        return gtk_widget_activate_action(window, "win.type-digit", "u", digit - '0');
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
    case GDK_KEY_r:
    case GDK_KEY_R:
        return gtk_widget_activate_action(
            window, modifiers & GDK_SHIFT_MASK ? "win.replay-backwards" : "win.replay", NULL);
    case GDK_KEY_less:
    case GDK_KEY_greater: /* on the board, full stop blanks the screen */
    case GDK_KEY_comma:
    case GDK_KEY_period:
        return gtk_widget_activate_action(window, "win.scrub-by", "d",
                                          key == GDK_KEY_comma || key == GDK_KEY_less ? -0.04
                                                                                      : 0.04);
    case GDK_KEY_t:
        return gtk_widget_activate_action(window, "win.trees", NULL);
    case GDK_KEY_g:
        return is_presenting(window) &&
               gtk_widget_activate_action(window, "win.present-graph", NULL);
    default:
        return false;
    }
}

/* Clickers send one of these pairs. Arrows keep their meaning outside the terms. */
static gboolean press_clicker(GtkWidget *window, guint key, guint code G_GNUC_UNUSED,
                              GdkModifierType modifiers)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));
    bool in_terms = !focus || MP_IS_TERM_PANE(focus) || MP_IS_BOARD_VIEW(focus);

    if (!is_presenting(window) || (modifiers & gtk_accelerator_get_default_mod_mask()))
        return false;
    if (key == GDK_KEY_Page_Down || (in_terms && (key == GDK_KEY_Right || key == GDK_KEY_Down)))
        gtk_widget_activate_action(window, "win.level-advance", NULL);
    else if (key == GDK_KEY_Page_Up || (in_terms && (key == GDK_KEY_Left || key == GDK_KEY_Up)))
        gtk_widget_activate_action(window, "win.back", NULL);
    else
        return false;
    return true;
}

/* When there is no step to take, a GtkPaned would get the key, and move the focus to its handle. */
static gboolean drop_idle_step_key(GtkWidget *window, guint key)
{
    return key == GDK_KEY_F8 &&
           !g_action_group_get_action_enabled(G_ACTION_GROUP(window), "level-step");
}

void mp_add_plain_keys(GtkApplicationWindow *window)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    GtkEventController *clicker = gtk_event_controller_key_new();

    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(press_key), window);
    gtk_widget_add_controller(GTK_WIDGET(window), keys);
    gtk_event_controller_set_propagation_phase(clicker, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(clicker, "key-pressed", G_CALLBACK(press_clicker), window);
    g_signal_connect_swapped(clicker, "key-pressed", G_CALLBACK(drop_idle_step_key), window);
    gtk_widget_add_controller(GTK_WIDGET(window), clicker);
}
