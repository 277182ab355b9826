#include "app/application.h"

#include "app/common/popup-guard.h"
#include "app/idle.h"
#include "app/keys.h"
#include "app/window.h"
#include "base/installation.h"
#include "system/system.h"

#include <glib/gi18n-lib.h>
#include <unistd.h>

/* Scripts reach the newest process by the application's name, and any by its process number. */
static void take_bus_names(GApplication *application)
{
    GDBusConnection *bus = g_application_get_dbus_connection(application);
    g_autofree char *own_name = g_strdup_printf("%s.Process%d", MP_APPLICATION_ID, (int)getpid());

    if (!bus)
        return;
    g_bus_own_name_on_connection(bus, MP_APPLICATION_ID,
                                 G_BUS_NAME_OWNER_FLAGS_ALLOW_REPLACEMENT |
                                     G_BUS_NAME_OWNER_FLAGS_REPLACE,
                                 NULL, NULL, NULL, NULL);
    g_bus_own_name_on_connection(bus, own_name, G_BUS_NAME_OWNER_FLAGS_NONE, NULL, NULL, NULL,
                                 NULL);
}

static void start_up(GtkApplication *application)
{
    mp_use_bundled_translations("glib20");
    mp_use_bundled_translations("gtk40");
    mp_use_bundled_translations("libadwaita");
    mp_set_accelerators(application);
    gtk_window_set_default_icon_name(MP_APPLICATION_ID);
    mp_guard_closed_popups();
    mp_publish_idleness(G_APPLICATION(application));
    take_bus_names(G_APPLICATION(application));
}

static void activate(GtkApplication *application)
{
    gtk_window_present(GTK_WINDOW(mp_window_new(application, NULL)));
}

static void open_files(GtkApplication *application, GFile **files, int count)
{
    for (int i = 0; i < count; i++) {
        g_autofree char *name = g_file_get_path(files[i]);

        name = name ? name : g_file_get_uri(files[i]);
        gtk_window_present(GTK_WINDOW(mp_window_new(application, name)));
    }
}

static int handle_options(GApplication *application G_GNUC_UNUSED, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("matchpoint %s\n", MP_VERSION);
    return 0;
}

AdwApplication *mp_application_new(void)
{
    /* Each launch is a process of its own, so a term that exhausts one cannot take others along. */
    AdwApplication *application = adw_application_new(
        MP_APPLICATION_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);

    /* Without a graphics card GTK would emulate OpenGL, which is slower than plain Cairo, and
     * takes much memory even to load. */
    if (!mp_system_draws_with_graphics_card() && !g_getenv("GSK_RENDERER")) {
        g_setenv("GSK_RENDERER", "cairo", false);
        if (gtk_check_version(4, 16, 0))
            g_setenv("GDK_DEBUG", "gl-disable", false);
        else
            g_setenv("GDK_DISABLE", "gl,vulkan", false);
    }
    gtk_disable_setlocale(); /* it would undo mp_init_process */
    g_set_application_name("Matchpoint");
    g_application_add_main_option(G_APPLICATION(application), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Print the version"), NULL);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE]"));
    g_signal_connect(application, "handle-local-options", G_CALLBACK(handle_options), NULL);
    g_signal_connect(application, "startup", G_CALLBACK(start_up), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(open_files), NULL);
    return application;
}
