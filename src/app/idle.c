/* Every timer, motion and frame, GTK's as well as ours, is a source of the main loop. So nothing
 * has to report here: the application is idle when that loop is about to go to sleep for a good
 * while, and no job is left to wake it. */
#include "app/idle.h"

#include "base/job-queue.h"

#include <gdk/gdk.h>

/* Longer than any pause within a command, and shorter than the life of a toast. */
enum { GOOD_WHILE_MS = 900 };

static GQueue callers; /* GDBusMethodInvocation */
static GPollFunc plain_poll;

/* The main loop calls this to sleep. `timeout` is the time to its next timer, or -1. */
static gint answer_and_poll(GPollFD *files, guint count, gint timeout)
{
    bool has_timer_soon = timeout >= 0 && timeout < GOOD_WHILE_MS;

    if (callers.length && !has_timer_soon && !mp_any_job_under_way()) {
        gint ready = plain_poll(files, count, 0);

        if (ready != 0)
            return ready;
        while (callers.length)
            g_dbus_method_invocation_return_value(g_queue_pop_head(&callers), NULL);
    }
    return plain_poll(files, count, timeout);
}

static void take_call(GDBusConnection *bus G_GNUC_UNUSED, const char *sender G_GNUC_UNUSED,
                      const char *path G_GNUC_UNUSED, const char *interface G_GNUC_UNUSED,
                      const char *method G_GNUC_UNUSED, GVariant *arguments G_GNUC_UNUSED,
                      GDBusMethodInvocation *call, gpointer data G_GNUC_UNUSED)
{
    if (!plain_poll) {
        plain_poll = g_main_context_get_poll_func(NULL);
        g_main_context_set_poll_func(NULL, answer_and_poll);
    }
    /* The keys and clicks that came before the call may still be with the display server. */
    gdk_display_sync(gdk_display_get_default());
    g_queue_push_tail(&callers, call);
}

void mp_publish_idleness(GApplication *application)
{
    static const GDBusInterfaceVTable handlers = {.method_call = take_call};
    GDBusConnection *bus = g_application_get_dbus_connection(application);

    if (!bus)
        return;

    g_autoptr(GDBusNodeInfo) node =
        g_dbus_node_info_new_for_xml("<node><interface name='" MP_APPLICATION_ID "'>"
                                     "<method name='WaitUntilIdle'/></interface></node>",
                                     NULL);
    g_dbus_connection_register_object(bus, g_application_get_dbus_object_path(application),
                                      node->interfaces[0], &handlers, NULL, NULL, NULL);
}
