/* A small window from which the file named by its argument can be dragged. Its title tells a test
 * how far the drag has come: ready, begun or accepted. */
#include <gtk/gtk.h>

static void tell_ready(GtkWindow *window)
{
    if (g_str_equal(gtk_window_get_title(window), "drag-source"))
        gtk_window_set_title(window, "drag-source, ready");
}

static void tell_acceptance(GdkDrag *drag, GParamSpec *property G_GNUC_UNUSED, GtkWindow *window)
{
    gtk_window_set_title(window, gdk_drag_get_selected_action(drag) ? "begun, accepted" : "begun");
}

static void tell_begun(GtkWindow *window, GdkDrag *drag)
{
    gtk_window_set_title(window, "begun");
    g_signal_connect(drag, "notify::selected-action", G_CALLBACK(tell_acceptance), window);
}

int main(int argc G_GNUC_UNUSED, char **argv)
{
    gtk_init();

    GtkWidget *window = g_object_new(GTK_TYPE_WINDOW, "title", "drag-source", "default-width", 160,
                                     "default-height", 140, NULL);
    GtkEventController *pointer = gtk_event_controller_motion_new();
    GtkDragSource *source = gtk_drag_source_new();
    gtk_drag_source_set_content(
        source, gdk_content_provider_new_typed(G_TYPE_FILE, g_file_new_for_path(argv[1])));
    g_signal_connect_swapped(pointer, "motion", G_CALLBACK(tell_ready), window);
    g_signal_connect_swapped(source, "drag-begin", G_CALLBACK(tell_begun), window);
    gtk_widget_add_controller(window, pointer);
    gtk_widget_add_controller(window, GTK_EVENT_CONTROLLER(source));
    gtk_window_present(GTK_WINDOW(window));
    for (;;)
        g_main_context_iteration(NULL, TRUE);
}
