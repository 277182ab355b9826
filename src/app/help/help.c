#include "app/help/help.h"

#include "app/common/theme.h"
#include "app/help/page-view.h"
#include "base/key-names.h"
#include "manual/pages.h"

#include <glib/gi18n-lib.h>

static gboolean follow_link(GtkStack *stack, const char *target)
{
    const char *name = mp_manual_page_of_link(target);

    if (name)
        gtk_stack_set_visible_child_name(stack, name);
    return true;
}

/* A page is made when it is first shown. */
static void fill_page(GtkStack *stack)
{
    GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW(gtk_stack_get_visible_child(stack));

    if (!scroller || gtk_scrolled_window_get_child(scroller))
        return;

    g_autofree char *text = mp_manual_text(gtk_stack_get_visible_child_name(stack));
    gtk_scrolled_window_set_child(scroller, mp_page_view_new(text, G_CALLBACK(follow_link), stack));
}

static void show_help(GtkWindow *parent, const char *name)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(MP_RESOURCES "help.ui");
    GtkWindow *window = GTK_WINDOW(gtk_builder_get_object(builder, "window"));
    GtkStack *stack = GTK_STACK(gtk_builder_get_object(builder, "stack"));

    for (const MpManualPage *page = mp_manual_pages; page->name; page++)
        gtk_stack_add_titled(
            stack,
            g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, NULL),
            page->name, _(page->title));
    gtk_stack_set_visible_child_name(stack, name);
    fill_page(stack);
    g_signal_connect(stack, "notify::visible-child", G_CALLBACK(fill_page), NULL);
    gtk_window_set_transient_for(window, parent);
    gtk_window_present(window);
}

static void act_help(MP_ACTION_PARAMETERS)
{
    show_help(data, MP_FIRST_PAGE);
}

static void act_syntax_card(MP_ACTION_PARAMETERS)
{
    show_help(data, MP_SYNTAX_CARD);
}

static void name_local_keys(GtkBuilder *builder)
{
    g_autoptr(GSList) objects = gtk_builder_get_objects(builder);

    for (const GSList *link = objects; link; link = link->next) {
        g_autofree char *written = NULL;

        if (GTK_IS_SHORTCUTS_SHORTCUT(link->data))
            g_object_get(link->data, "accelerator", &written, NULL);
        if (written) {
            g_autofree char *local = mp_local_keys(written);

            g_object_set(link->data, "accelerator", local, NULL);
        }
    }
}

static void act_shortcuts(MP_ACTION_PARAMETERS)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(MP_RESOURCES "shortcuts.ui");
    GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));

    name_local_keys(builder);
    gtk_window_set_transient_for(shortcuts, data);
    gtk_window_present(shortcuts);
}

static void act_about(MP_ACTION_PARAMETERS)
{
    adw_show_about_window(
        data, "application-name", "Matchpoint", "application-icon", MP_APPLICATION_ID, "version",
        MP_VERSION, "comments",
        _("A visual step debugger for the Pure Pattern Calculus, after “Pure Pattern Calculus à la "
          "de Bruijn” by Alexis Martín, Alejandro Ríos and Andrés Viso."),
        /* Translators: say here who, or what, made the translation. */
        "translator-credits", _("translator-credits"), NULL);
}

void mp_add_help_actions(GtkApplicationWindow *window)
{
    static const GActionEntry entries[] = {
        {.name = "help", .activate = act_help},
        {.name = "syntax-card", .activate = act_syntax_card},
        {.name = "shortcuts", .activate = act_shortcuts},
        {.name = "about", .activate = act_about},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), window);
}
