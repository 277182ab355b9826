/* The menus whose items are not known in advance: lessons, recent files and definitions. */
#include "app/theme.h"
#include "app/window-private.h"
#include "document/input.h"
#include "document/notes.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

enum { MOST_RECENT = 10, MOST_DEFINITIONS = 40 };

static void append_item(GMenu *menu, const char *text, const char *action, const char *target)
{
    g_autoptr(GString) label = g_string_new(text);

    g_string_replace(label, "_", "__", 0); /* or it would be a mnemonic */

    g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
    g_menu_item_set_action_and_target(item, action, "s", target);
    g_menu_append_item(menu, item);
}

static int by_name(const void *a, const void *b)
{
    return g_strcmp0(*(char *const *)a, *(char *const *)b);
}

static void list_lessons(MpWindow *self)
{
    g_auto(GStrv) names =
        g_resources_enumerate_children(MP_RESOURCES "lessons", G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);

    qsort(names, g_strv_length(names), sizeof *names, by_name);
    for (guint i = 0; names[i] && g_ascii_isdigit(*names[i]); i++) {
        g_autofree char *path = g_strconcat(MP_RESOURCES "lessons/", names[i], NULL);
        g_autoptr(GBytes) text = g_resources_lookup_data(path, G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
        g_autofree char *title = mp_note_title(g_bytes_get_data(text, NULL));
        g_autofree char *label = g_strdup_printf("%u. %s", i + 1, title);

        append_item(self->lessons_menu, label, "win.open-example", names[i]);
    }
}

static gint by_recency(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

static void list_recent(MpWindow *self)
{
    g_autolist(GtkRecentInfo) files =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), by_recency);
    GMenuModel *model = G_MENU_MODEL(self->recent_menu);

    g_menu_remove_all(self->recent_menu);
    for (const GList *link = files; link && g_menu_model_get_n_items(model) < MOST_RECENT;
         link = link->next)
        if (gtk_recent_info_has_application(link->data, "Matchpoint"))
            append_item(self->recent_menu, gtk_recent_info_get_display_name(link->data),
                        "win.open-file", gtk_recent_info_get_uri(link->data));
    if (!g_menu_model_get_n_items(model))
        g_menu_append(self->recent_menu, _("No Recent Files"), "win.none");
}

static void note_recent(MpWindow *self)
{
    const char *path = mp_document_get_path(self->document);

    if (!path || g_strcmp0(path, self->listed_path) == 0)
        return;

    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    GtkRecentData data = {.mime_type =
                              mp_is_trace_name(path) ? "application/x-ppctrace" : "text/x-ppc",
                          .app_name = "Matchpoint",
                          .app_exec = "matchpoint %f"};
    g_free(self->listed_path);
    self->listed_path = g_strdup(path);
    g_mkdir_with_parents(g_get_user_data_dir(), 0700); /* GTK only warns if it is missing */
    if (uri)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static void list_definitions(MpWindow *self)
{
    const MpMoment *moment = mp_document_get_moment(self->document);
    const GArray *definitions = moment ? moment->problem->definitions : NULL;

    g_menu_remove_all(self->definitions_menu);
    append_item(self->definitions_menu, _("None"), "win.break-definition", "");
    for (guint i = 0; definitions && i < MIN(definitions->len, MOST_DEFINITIONS); i++) {
        const MpDefinition *definition = &g_array_index(definitions, MpDefinition, i);

        if (!definition->unrolled)
            append_item(self->definitions_menu, definition->name, "win.break-definition",
                        definition->name);
    }
}

/* Plain keys are for the term, so the header hands the focus back there, also from the editor. */
static void focus_term(MpWindow *self)
{
    if (self->practising)
        mp_practice_bar_focus(self->practice_bar);
    else
        gtk_widget_grab_focus(GTK_WIDGET(self->named_pane));
}

/* After a choice in a submenu, GTK leaves the focus in the closed menu, where keys are lost. */
static gboolean rescue_focus(GtkWidget *window, GdkFrameClock *clock G_GNUC_UNUSED,
                             gpointer data G_GNUC_UNUSED)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));

    if (!focus || !gtk_widget_get_mapped(focus))
        focus_term(MP_WINDOW(window));
    return G_SOURCE_REMOVE;
}

static void note_menu_closed(GtkWidget *window)
{
    gtk_widget_add_tick_callback(window, rescue_focus, NULL, NULL);
}

/* Menus are many widgets, so each is made when it is first opened and the window starts sooner. */
static void prepare_menu(GtkMenuButton *button, gpointer window)
{
    MpWindow *self = window;
    const char *name = gtk_buildable_get_buildable_id(GTK_BUILDABLE(button));

    if (!self->menus) {
        self->menus = gtk_builder_new_from_resource(MP_RESOURCES "menus.ui");
        self->recent_menu = G_MENU(gtk_builder_get_object(self->menus, "recent"));
        self->lessons_menu = G_MENU(gtk_builder_get_object(self->menus, "examples_button"));
        self->definitions_menu = G_MENU(gtk_builder_get_object(self->menus, "definitions"));
        list_lessons(self);
    }
    if (g_str_equal(name, "open_button"))
        list_recent(self);
    if (g_str_equal(name, "run_menu_button"))
        list_definitions(self);
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(gtk_builder_get_object(self->menus, name)));
    g_signal_connect_object(gtk_menu_button_get_popover(button), "closed",
                            G_CALLBACK(note_menu_closed), self, G_CONNECT_SWAPPED);
}

static void prepare_buttons(MpWindow *self, GtkWidget *parent)
{
    if (GTK_IS_MENU_BUTTON(parent))
        gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(parent), prepare_menu, self, NULL);
    else
        for (GtkWidget *child = gtk_widget_get_first_child(parent); child;
             child = gtk_widget_get_next_sibling(child))
            prepare_buttons(self, child);
}

void mp_window_init_menus(MpWindow *self)
{
    GtkEventController *presses = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());

    gtk_event_controller_set_propagation_phase(presses, GTK_PHASE_CAPTURE);
    gtk_event_controller_set_propagation_limit(presses, GTK_LIMIT_SAME_NATIVE);
    g_signal_connect_swapped(presses, "pressed", G_CALLBACK(focus_term), self);
    gtk_widget_add_controller(self->header, presses);
    prepare_buttons(self, self->header);
    g_signal_connect_object(self->document, "state-changed", G_CALLBACK(note_recent), self,
                            G_CONNECT_SWAPPED);
}
