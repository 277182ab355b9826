#include "app/files/recent.h"

#include "app/common/menu-items.h"
#include "base/installation.h"
#include "document/storage/input.h"

#include <glib/gi18n-lib.h>
#include <gtk/gtk.h>

enum { MOST_RECENT = 10 };

static gint by_recency(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)b),
                               gtk_recent_info_get_modified((GtkRecentInfo *)a));
}

void mp_recent_fill_menu(GMenu *menu)
{
    g_autolist(GtkRecentInfo) files =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), by_recency);
    GMenuModel *model = G_MENU_MODEL(menu);

    g_menu_remove_all(menu);
    for (const GList *link = files; link && g_menu_model_get_n_items(model) < MOST_RECENT;
         link = link->next)
        if (gtk_recent_info_has_application(link->data, "Matchpoint"))
            mp_menu_append_text(menu, gtk_recent_info_get_display_name(link->data), "win.open-file",
                                gtk_recent_info_get_uri(link->data));
    if (!g_menu_model_get_n_items(model))
        g_menu_append(menu, _("No Recent Files"), "win.none");
}

static void note_file(MpDocument *document)
{
    const char *path = mp_document_get_path(document);

    if (!path || g_strcmp0(path, g_object_get_data(G_OBJECT(document), "listed-path")) == 0)
        return;

    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    g_autofree char *program = g_shell_quote(mp_own_program());
    g_autofree char *command =
        g_strconcat(g_utf8_validate(program, -1, NULL) ? program : "matchpoint", " %f", NULL);
    GtkRecentData data = {.mime_type =
                              mp_is_trace_name(path) ? "application/x-ppctrace" : "text/x-ppc",
                          .app_name = "Matchpoint",
                          .app_exec = command};

    g_object_set_data_full(G_OBJECT(document), "listed-path", g_strdup(path), g_free);
    g_mkdir_with_parents(g_get_user_data_dir(), 0700); /* GTK only warns if it is missing */
    if (uri)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

void mp_recent_follow(MpDocument *document)
{
    g_signal_connect(document, "changed", G_CALLBACK(note_file), NULL);
}
