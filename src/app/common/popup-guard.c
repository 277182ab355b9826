#include "app/common/popup-guard.h"

#include <gtk/gtk.h>
#include <stdbool.h>

/* A hook runs before GTK's handler. It may not stop the signal, but it can block that handler. */
static gboolean screen_event(GSignalInvocationHint *hint, guint count G_GNUC_UNUSED,
                             const GValue *arguments, gpointer data G_GNUC_UNUSED)
{
    gpointer surface = g_value_peek_pointer(&arguments[0]);
    GdkEvent *event = g_value_peek_pointer(&arguments[1]);
    GtkNative *owner = gtk_native_get_for_surface(surface);
    bool is_stray = GDK_IS_POPUP(surface) && !gdk_surface_get_mapped(surface) &&
                    gdk_event_get_event_type(event) == GDK_MOTION_NOTIFY;
    bool is_muted = g_object_get_data(surface, "mp-muted");

    if (owner && is_stray != is_muted) {
        (is_stray ? g_signal_handlers_block_matched : g_signal_handlers_unblock_matched)(
            surface, G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA, hint->signal_id, 0, NULL, NULL,
            owner);
        g_object_set_data(surface, "mp-muted", is_stray ? surface : NULL);
    }
    return true;
}

void mp_guard_closed_popups(void)
{
    g_autoptr(GTypeClass) surfaces = g_type_class_ref(GDK_TYPE_SURFACE);

    g_signal_add_emission_hook(g_signal_lookup("event", G_TYPE_FROM_CLASS(surfaces)), 0,
                               screen_event, NULL, NULL);
}
