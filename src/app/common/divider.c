#include "app/common/divider.h"

#include "app/common/settings.h"

#include <math.h>

enum { GLIDE_MS = 250 };

typedef struct {
    MpDividerPlace place;
    AdwAnimation *glide;
} Divider;

static void remember(GtkPaned *paned)
{
    const Divider *divider = g_object_get_data(G_OBJECT(paned), "divider");

    if (divider->place.key && divider->place.room > 0)
        g_settings_set_double(
            mp_settings(), divider->place.key,
            CLAMP((double)gtk_paned_get_position(paned) / divider->place.room, 0.05, 0.95));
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

static bool is_shown(GtkWidget *child)
{
    return child && gtk_widget_get_visible(child);
}

/* GTK 4.8 goes on taking the clicks where a divider stood before one of its sides was hidden. */
static void listen_only_if_shown(GtkPaned *paned)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(paned));
    bool shows =
        is_shown(gtk_paned_get_start_child(paned)) && is_shown(gtk_paned_get_end_child(paned));

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) controller = g_list_model_get_item(controllers, i);

        if (GTK_IS_GESTURE_DRAG(controller))
            gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(controller),
                                                       shows ? GTK_PHASE_CAPTURE : GTK_PHASE_NONE);
    }
}

static void move(double position, gpointer paned)
{
    gtk_paned_set_position(paned, (int)lround(position));
}

static void free_divider(gpointer data)
{
    g_autofree Divider *divider = data;

    g_object_unref(divider->glide);
}

static Divider *divider_of(GtkPaned *paned)
{
    Divider *divider = g_object_get_data(G_OBJECT(paned), "divider");

    if (divider)
        return divider;
    divider = g_new0(Divider, 1);
    divider->glide = adw_timed_animation_new(GTK_WIDGET(paned), 0, 0, GLIDE_MS,
                                             adw_callback_animation_target_new(move, paned, NULL));
    g_object_set_data_full(G_OBJECT(paned), "divider", divider, free_divider);
    watch_drags(paned);
    return divider;
}

static int position_for(MpDividerPlace place)
{
    g_autoptr(GVariant) chosen =
        place.key ? g_settings_get_user_value(mp_settings(), place.key) : NULL;

    if (place.suggestion && !chosen)
        return place.suggestion;
    return (int)lround(place.room * g_settings_get_double(mp_settings(), place.key));
}

int mp_divider_place(GtkPaned *paned, MpDividerPlace place)
{
    Divider *divider = divider_of(paned);
    AdwTimedAnimation *glide = ADW_TIMED_ANIMATION(divider->glide);
    int position = position_for(place);

    divider->place = place;
    listen_only_if_shown(paned);
    if (place.glides && position == (int)adw_timed_animation_get_value_to(glide))
        return position;
    adw_timed_animation_set_value_from(glide, gtk_paned_get_position(paned));
    adw_timed_animation_set_value_to(glide, position);
    adw_animation_reset(divider->glide);
    if (place.glides && position != gtk_paned_get_position(paned))
        adw_animation_play(divider->glide);
    else
        adw_animation_skip(divider->glide);
    return position;
}
