#include "app/common/divider.h"

#include "app/common/settings.h"

#include <math.h>

typedef struct {
    const char *key;
    int room;
} Share;

static void remember(GtkPaned *paned)
{
    const Share *share = g_object_get_data(G_OBJECT(paned), "share");

    if (share->key && share->room > 0)
        g_settings_set_double(
            mp_settings(), share->key,
            CLAMP((double)gtk_paned_get_position(paned) / share->room, 0.05, 0.95));
}

/* A layout moves a divider too, so only a drag counts. */
static void watch_drags(GtkPaned *paned)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(paned));

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

        if (GTK_IS_GESTURE_DRAG(controller))
            g_signal_connect_swapped(controller, "drag-update", G_CALLBACK(remember), paned);
    }
}

int mp_divider_place(GtkPaned *paned, const char *key, int room)
{
    int position = key ? (int)lround(room * g_settings_get_double(mp_settings(), key)) : room;

    if (!g_object_get_data(G_OBJECT(paned), "share"))
        watch_drags(paned);
    g_object_set_data_full(G_OBJECT(paned), "share", g_memdup2(&(Share){key, room}, sizeof(Share)),
                           g_free);
    gtk_paned_set_position(paned, position);
    return position;
}
