/* An empty libadwaita window, which prints a line after its first frame and exits. */
#include <adwaita.h>
#include <stdio.h>
#include <unistd.h>

static void report(void)
{
    gdk_display_sync(gdk_display_get_default());
    _exit(puts("painted") < 0 || fflush(stdout));
}

static void activate(GtkApplication *application)
{
    GtkWindow *window = GTK_WINDOW(adw_application_window_new(application));

    adw_application_window_set_content(
        ADW_APPLICATION_WINDOW(window),
        g_object_new(ADW_TYPE_HEADER_BAR, "valign", GTK_ALIGN_START, NULL));
    gtk_window_set_default_size(window, 1366, 768);
    gtk_window_present(window);
    g_signal_connect(gtk_widget_get_frame_clock(GTK_WIDGET(window)), "after-paint", report, NULL);
}

int main(void)
{
    AdwApplication *application =
        adw_application_new("app.matchpoint.Empty", G_APPLICATION_NON_UNIQUE);

    g_signal_connect(application, "activate", G_CALLBACK(activate), NULL);
    return g_application_run(G_APPLICATION(application), 0, NULL);
}
