#include "app/common/blocking.h"

/* GTK looks for an action in the nearest widget first, so one of the same name hides the window's.
 */
void mp_block_actions(GtkWidget *widget, const char *const *names, bool blocks)
{
    bool blocked = g_object_get_data(G_OBJECT(widget), "blocked") != NULL;
    GActionGroup *window = G_ACTION_GROUP(gtk_widget_get_root(widget));

    if (blocks == blocked || !window)
        return;

    g_autoptr(GSimpleActionGroup) disabled = blocks ? g_simple_action_group_new() : NULL;
    for (; blocks && *names; names++) {
        g_autoptr(GSimpleAction) action =
            g_simple_action_new(*names, g_action_group_get_action_parameter_type(window, *names));

        g_simple_action_set_enabled(action, false);
        g_action_map_add_action(G_ACTION_MAP(disabled), G_ACTION(action));
    }
    gtk_widget_insert_action_group(widget, "win", G_ACTION_GROUP(disabled));
    g_object_set_data(G_OBJECT(widget), "blocked", GINT_TO_POINTER(blocks));
}
