#include "app/common/menu-items.h"

void mp_menu_append_text(GMenu *menu, const char *text, const char *action, const char *target)
{
    g_autoptr(GString) label = g_string_new(text);

    g_string_replace(label, "_", "__", 0); /* or it would be a mnemonic */

    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target(item, action, "s", target);
    g_menu_append_item(menu, item);
}

void mp_name_menu_items(GtkWidget *menu)
{
    g_autofree char *text = NULL;
    g_autofree char *plain = NULL;

    if (g_str_equal(G_OBJECT_TYPE_NAME(menu), "GtkModelButton"))
        g_object_get(menu, "text", &text, NULL);
    if (text) {
        g_autofree char *markup = g_markup_escape_text(text, -1);

        pango_parse_markup(markup, -1, '_', NULL, &plain, NULL, NULL);
        gtk_accessible_reset_relation(GTK_ACCESSIBLE(menu), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
        gtk_accessible_update_property(GTK_ACCESSIBLE(menu), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       plain ? plain : text, -1);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(menu); child;
         child = gtk_widget_get_next_sibling(child))
        mp_name_menu_items(child);
}

void mp_pop_up_menu(GtkWidget **popover, GtkWidget *parent, GMenu *menu, double x, double y)
{
    g_clear_pointer(popover, gtk_widget_unparent);
    *popover = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
    gtk_widget_set_parent(*popover, parent);
    gtk_popover_set_pointing_to(GTK_POPOVER(*popover), &(GdkRectangle){(int)x, (int)y, 1, 1});
    mp_name_menu_items(*popover);
    gtk_popover_popup(GTK_POPOVER(*popover));
}
