#include "app/application.h"

#include "app/popup-guard.h"
#include "app/window.h"

#include <glib/gi18n-lib.h>

static void start_up(GtkApplication *application)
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
        {"win.step", "F8", "<Control>Return"},
        {"win.run", "F9"},
        {"win.animate", "<Shift>F9"},
        {"win.continue", "<Control>F9"},
        {"win.expand", "<Control>d"},
        {"win.explore", "<Control>g"},
        {"win.compare", "<Control>k"},
        {"win.start-join", "<Control>j"},
        {"win.fit", "<Control>f"},
        {"win.present", "F5", "F11"},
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
    gtk_window_set_default_icon_name(MP_APPLICATION_ID);
    mp_guard_closed_popups();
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
    if (!g_file_test("/dev/dri", G_FILE_TEST_EXISTS) && !g_getenv("GSK_RENDERER")) {
        g_setenv("GSK_RENDERER", "cairo", false);
        g_setenv("GDK_DEBUG", "gl-disable", false);
    }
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
