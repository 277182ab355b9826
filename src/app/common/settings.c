#include "app/common/settings.h"

#include "app/common/theme.h"
#include "base/installation.h"
#include "base/signals.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

#define ZOOM_STEP 1.15
#define LEAST_ZOOM 0.6
#define MOST_ZOOM 3.0

/* dconf needs a message bus. Without either, GLib would forget everything at exit. */
static GSettingsBackend *choose_backend(void)
{
    g_autoptr(GSettingsBackend) usual = g_settings_backend_get_default();
    GApplication *application = g_application_get_default();
    bool has_bus = application && g_application_get_is_registered(application) &&
                   g_application_get_dbus_connection(application);

    if (g_getenv("GSETTINGS_BACKEND") ||
        (has_bus && !g_str_equal(G_OBJECT_TYPE_NAME(usual), "GMemorySettingsBackend")))
        return g_steal_pointer(&usual);

    g_autofree char *path =
        g_build_filename(g_get_user_config_dir(), "matchpoint", "settings.ini", NULL);
    return g_keyfile_settings_backend_new(path, "/app/matchpoint/", NULL);
}

GSettings *mp_settings(void)
{
    static GSettings *settings;

    if (settings)
        return settings;

    g_autofree char *folder = mp_find_own_file("data", MP_DATADIR_FROM_BINDIR);
    g_autoptr(GError) error = NULL;
    g_autoptr(GSettingsSchemaSource) source =
        g_settings_schema_source_new_from_directory(folder, NULL, true, &error);
    if (!source)
        g_error("%s", error->message);

    g_autoptr(GSettingsSchema) schema =
        g_settings_schema_source_lookup(source, MP_APPLICATION_ID, false);
    g_autoptr(GSettingsBackend) backend = choose_backend();
    settings = g_settings_new_full(schema, backend, NULL);
    return settings;
}

bool mp_shows_pane(guint pane)
{
    g_autofree char *notation = g_settings_get_string(mp_settings(), "notation");

    return !g_str_equal(notation, pane ? "named" : "indexed");
}

static void zoom_by(double factor)
{
    double zoom = g_settings_get_double(mp_settings(), "zoom") * factor;

    g_settings_set_double(mp_settings(), "zoom", CLAMP(zoom, LEAST_ZOOM, MOST_ZOOM));
}

static void act_zoom_in(MP_ACTION_PARAMETERS)
{
    zoom_by(ZOOM_STEP);
}

static void act_zoom_out(MP_ACTION_PARAMETERS)
{
    zoom_by(1 / ZOOM_STEP);
}

static void act_zoom_reset(MP_ACTION_PARAMETERS)
{
    g_settings_set_double(mp_settings(), "zoom", 1);
}

static void apply_settings(MpStepper *stepper)
{
    mp_stepper_set_pace(stepper, g_settings_get_uint(mp_settings(), "pace"));
    adw_style_manager_set_color_scheme(
        adw_style_manager_get_default(),
        (AdwColorScheme)g_settings_get_enum(mp_settings(), "colour-scheme"));
}

void mp_add_setting_actions(GActionMap *map, MpStepper *stepper)
{
    static const GActionEntry entries[] = {
        {.name = "zoom-in", .activate = act_zoom_in},
        {.name = "zoom-out", .activate = act_zoom_out},
        {.name = "zoom-reset", .activate = act_zoom_reset},
    };
    static const char *const keys[] = {"pace", "motion", "notation", "graph-indexed",
                                       "colour-scheme"};

    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        g_autoptr(GAction) action = g_settings_create_action(mp_settings(), keys[i]);

        g_action_map_add_action(map, action);
    }
    MP_LISTEN(stepper, mp_settings(), "changed", apply_settings);
    apply_settings(stepper);
}

void mp_restore_window(GtkWindow *window, MpStepper *stepper)
{
    GSettings *settings = mp_settings();
    g_autofree char *strategy = g_settings_get_string(settings, "strategy");
    MpView view = {.level = &mp_by_steps,
                   .abbreviates = g_settings_get_boolean(settings, "names"),
                   .classic = g_settings_get_boolean(settings, "classic")};
    int width = g_settings_get_int(settings, "window-width");
    int height = g_settings_get_int(settings, "window-height");
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(
        gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(window))), 0);
    GdkRectangle screen = {0, 0, width, height};

    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    width = MIN(width, screen.width);
    height = MIN(height, screen.height);
    gtk_window_set_default_size(window, width, height);
    if (g_settings_get_boolean(settings, "window-maximized"))
        gtk_window_maximize(window);
    mp_strategy_parse(strategy, &view.strategy);
    mp_stepper_set_view(stepper, view);
}

void mp_remember_window(GtkWindow *window, MpStepper *stepper)
{
    GSettings *settings = mp_settings();
    MpView view = mp_stepper_get_view(stepper);
    int width = 0;
    int height = 0;

    gtk_window_get_default_size(window, &width, &height);
    g_settings_set_int(settings, "window-width", width);
    g_settings_set_int(settings, "window-height", height);
    g_settings_set_boolean(settings, "window-maximized", gtk_window_is_maximized(window));
    g_settings_set_string(settings, "strategy", mp_strategy_name(view.strategy));
    g_settings_set_boolean(settings, "names", view.abbreviates);
    g_settings_set_boolean(settings, "classic", view.classic);
}
