#include "app/settings.h"

#include "document/files.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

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
