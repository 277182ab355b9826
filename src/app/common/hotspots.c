#include "app/common/hotspots.h"

enum { MOST_HOTSPOTS = 48, STILL_MS = 80 };

struct MpHotspots {
    GtkWidget *owner;
    MpHotspotsFunc list;
    GtkWidget *buttons[MOST_HOTSPOTS];
    GtkAllocation places[MOST_HOTSPOTS];
    guint count;
    guint timer;
};

MpHotspots *mp_hotspots_new(GtkWidget *owner, MpHotspotsFunc list)
{
    return g_memdup2(&(MpHotspots){.owner = owner, .list = list}, sizeof(MpHotspots));
}

static void remove_from(MpHotspots *hotspots, guint first)
{
    for (guint i = first; i < MOST_HOTSPOTS; i++)
        g_clear_pointer(&hotspots->buttons[i], gtk_widget_unparent);
}

void mp_hotspots_free(MpHotspots *hotspots)
{
    g_clear_handle_id(&hotspots->timer, g_source_remove);
    remove_from(hotspots, 0);
    g_free(hotspots);
}

void mp_hotspots_refresh(MpHotspots *hotspots)
{
    g_clear_handle_id(&hotspots->timer, g_source_remove);
    hotspots->count = 0;
    hotspots->list(hotspots->owner, hotspots);
    remove_from(hotspots, hotspots->count);
}

static void refresh(gpointer hotspots)
{
    ((MpHotspots *)hotspots)->timer = 0;
    mp_hotspots_refresh(hotspots);
}

void mp_hotspots_invalidate(MpHotspots *hotspots)
{
    g_clear_handle_id(&hotspots->timer, g_source_remove);
    hotspots->timer = g_timeout_add_once(STILL_MS, refresh, hotspots);
}

bool mp_hotspots_add(MpHotspots *hotspots, MpRect rect, const char *label, const char *action,
                     GVariant *target)
{
    GtkWidget **button = &hotspots->buttons[hotspots->count];
    GtkAllocation place = {(int)rect.x, (int)rect.y, (int)rect.width + 1, (int)rect.height + 1};

    if (!*button) {
        *button = g_object_new(GTK_TYPE_BUTTON, "css-name", "hotspot", "can-target", false,
                               "focusable", false, NULL);
        gtk_widget_set_parent(*button, hotspots->owner);
    }
    gtk_actionable_set_action_name(GTK_ACTIONABLE(*button), NULL);
    gtk_actionable_set_action_target_value(GTK_ACTIONABLE(*button), target);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(*button), action);
    gtk_accessible_update_property(GTK_ACCESSIBLE(*button), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                   -1);
    /* Only then, or an owner that invalidates as it is allocated would never rest. */
    if (!gdk_rectangle_equal(&place, &hotspots->places[hotspots->count]))
        gtk_widget_queue_allocate(hotspots->owner);
    hotspots->places[hotspots->count] = place;
    return ++hotspots->count < MOST_HOTSPOTS;
}

void mp_hotspots_allocate(MpHotspots *hotspots)
{
    for (guint i = 0; i < hotspots->count; i++) {
        gtk_widget_measure(hotspots->buttons[i], GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL,
                           NULL);
        gtk_widget_size_allocate(hotspots->buttons[i], &hotspots->places[i], -1);
    }
}
