#include "app/dialogs.h"
#include "app/settings.h"
#include "app/theme.h"
#include "app/window-private.h"
#include "document/notes.h"
#include "syntax/words.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(MpWindow, mp_window, ADW_TYPE_APPLICATION_WINDOW)

static void show_notice(MpWindow *self, const char *message)
{
    mp_show_notice(self->toasts, message);
    self->notice_is_of_term = false;
}

static void show_notice_of_term(MpWindow *self, const char *message)
{
    mp_show_notice(self->toasts, message);
    self->notice_is_of_term = true;
}

static void show_failure(MpWindow *self, const char *heading, const char *message)
{
    self->proceed = NULL;
    mp_show_failure(GTK_WINDOW(self), heading, message);
    if (!mp_document_get_program(self->document))
        mp_window_open_example(self, "welcome.ppc");
}

static void show_totals(MpWindow *self)
{
    const MpMoment *moment = mp_document_get_moment(self->document);
    const MpScene *scene = mp_document_get_scene(self->document);
    g_autofree char *counts =
        moment ? mp_graph_totals(moment->total_terms, moment->total_edges) : NULL;
    g_autoptr(GString) totals = g_string_new(counts);

    if (moment && scene && scene->partial)
        g_string_append_printf(g_string_append(totals, " · "), _("the nearest %'u drawn"),
                               scene->node_count);
    if (moment && moment->complete)
        g_string_append_printf(totals, " · %s", _("fully explored"));
    gtk_label_set_text(self->totals, totals->str);
}

static void show_moment(MpWindow *self)
{
    const MpMoment *moment = mp_document_get_moment(self->document);
    bool has_free = moment && *moment->legend;
    g_autofree char *names =
        has_free ? g_strdup_printf(_("Free symbols: %s"), moment->free_names) : g_strdup("");
    g_autofree char *legend =
        has_free ? g_strdup_printf(_("Free indices: %s"), moment->legend) : g_strdup("");

    if (self->notice_is_of_term)
        mp_dismiss_notice(self->toasts);
    mp_twins_show(self->twins, moment, mp_document_get_view(self->document).classic);
    gtk_label_set_text(self->constructors, names);
    gtk_label_set_text(self->legend, legend);
    show_totals(self);
}

static void show_note(MpWindow *self)
{
    const char *text = mp_program_text(mp_document_get_program(self->document));
    g_autofree char *title = mp_note_title(text);
    g_autofree char *body = mp_note_body(text);
    g_autofree char *markup =
        g_markup_printf_escaped("<b>%s</b>   %s", title ? title : "", body ? body : "");

    gtk_label_set_markup(self->note, markup);
    gtk_widget_set_visible(GTK_WIDGET(self->note), title != NULL);
}

static void show_state(MpWindow *self)
{
    MpDocument *document = self->document;
    const char *name = mp_document_get_title(document);
    bool unsaved = mp_document_has_unsaved_text(document);
    g_autofree char *title = g_strconcat(unsaved ? "• " : "", name ? name : "Matchpoint", NULL);
    g_autofree char *full_title = g_strconcat(title, name ? " – Matchpoint" : "", NULL);
    bool running = mp_document_is_animating(document);

    if (g_strcmp0(full_title, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), full_title);
    adw_window_title_set_title(self->title, title);
    if (g_strcmp0(gtk_menu_button_get_label(self->strategy_button),
                  mp_strategy_title(mp_document_get_view(document).strategy)) != 0)
        gtk_menu_button_set_label(self->strategy_button,
                                  mp_strategy_title(mp_document_get_view(document).strategy));
    gtk_widget_set_visible(self->pause_button, running);
    gtk_widget_set_visible(self->run_button, !running);
    gtk_widget_set_visible(self->disk_bar, mp_document_changed_on_disk(document));
}

static void restore_settings(MpWindow *self)
{
    GSettings *settings = mp_settings();
    g_autofree char *strategy = g_settings_get_string(settings, "strategy");
    MpView view = {.abbreviates = g_settings_get_boolean(settings, "names"),
                   .classic = g_settings_get_boolean(settings, "classic")};
    int width = g_settings_get_int(settings, "window-width");
    int height = g_settings_get_int(settings, "window-height");
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(
        gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(self))), 0);
    GdkRectangle screen = {0, 0, width, height};

    if (monitor)
        gdk_monitor_get_geometry(monitor, &screen);
    width = MIN(width, screen.width);
    height = MIN(height, screen.height);
    gtk_window_set_default_size(GTK_WINDOW(self), width, height);
    if (g_settings_get_boolean(settings, "window-maximized"))
        gtk_window_maximize(GTK_WINDOW(self));
    gtk_paned_set_position(self->editor_split, g_settings_get_int(settings, "editor-height"));
    gtk_paned_set_position(self->term_split, height * 36 / 100);
    gtk_paned_set_position(self->graph_split, width * 66 / 100);
    mp_strategy_parse(strategy, &view.strategy);
    mp_document_set_view(self->document, view);
}

void mp_window_remember(MpWindow *self)
{
    GSettings *settings = mp_settings();
    MpView view = mp_document_get_view(self->document);
    int width = 0;
    int height = 0;

    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    g_settings_set_int(settings, "window-width", width);
    g_settings_set_int(settings, "window-height", height);
    g_settings_set_boolean(settings, "window-maximized", gtk_window_is_maximized(GTK_WINDOW(self)));
    g_settings_set_int(settings, "editor-height", gtk_paned_get_position(self->editor_split));
    g_settings_set_string(settings, "strategy", mp_strategy_name(view.strategy));
    g_settings_set_boolean(settings, "names", view.abbreviates);
    g_settings_set_boolean(settings, "classic", view.classic);
}

MpWindow *mp_window_new(GtkApplication *application, const char *path)
{
    MpWindow *self = g_object_new(MP_TYPE_WINDOW, "application", application, NULL);

    if (path)
        mp_document_open(self->document, path);
    else
        mp_window_open_example(self, "welcome.ppc");
    return self;
}

MpDocument *mp_window_get_document(MpWindow *self)
{
    return self->document;
}

static void mp_window_dispose(GObject *object)
{
    MpWindow *self = MP_WINDOW(object);

    /* The widgets go first, as they borrow the document; its jobs stop before either. */
    if (self->document)
        g_object_run_dispose(G_OBJECT(self->document));
    g_object_set_data(object, "file-question", NULL);
    G_OBJECT_CLASS(mp_window_parent_class)->dispose(object);
    g_clear_object(&self->document);
    g_clear_object(&self->twins);
    g_clear_object(&self->zoom_style);
    g_clear_object(&self->menus);
    g_clear_pointer(&self->orphan, mp_recovery_unref);
    g_clear_pointer(&self->listed_path, g_free);
    g_clear_pointer(&self->proceed_argument, g_free);
}

#define BIND(child) gtk_widget_class_bind_template_child(widget_class, MpWindow, child)

static void mp_window_class_init(MpWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    const GType used[] = {MP_TYPE_EDITOR,     MP_TYPE_TERM_PANE, MP_TYPE_PRACTICE_BAR,
                          MP_TYPE_GRAPH_VIEW, MP_TYPE_INSPECTOR, MP_TYPE_STATUS_BAR};

    G_OBJECT_CLASS(class)->dispose = mp_window_dispose;
    GTK_WINDOW_CLASS(class)->close_request = mp_window_close_request;
    g_signal_new_class_handler("notice", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST,
                               G_CALLBACK(show_notice), NULL, NULL, NULL, G_TYPE_NONE, 1,
                               G_TYPE_STRING);
    for (gsize i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "window.ui");
    BIND(header);
    BIND(recovery_bar);
    BIND(disk_bar);
    BIND(pause_button);
    BIND(run_button);
    BIND(panes);
    BIND(presenter_buttons);
    BIND(title);
    BIND(toasts);
    BIND(strategy_button);
    BIND(note);
    BIND(constructors);
    BIND(legend);
    BIND(totals);
    BIND(editor_split);
    BIND(term_split);
    BIND(graph_split);
    BIND(editor);
    BIND(named_pane);
    BIND(indexed_pane);
    BIND(practice_bar);
    BIND(graph);
    BIND(inspector);
    BIND(status_bar);
}

static void listen(MpWindow *self, gpointer source, const char *signal, GCallback callback)
{
    g_signal_connect_object(source, signal, callback, self, G_CONNECT_SWAPPED);
}

static void mp_window_init(MpWindow *self)
{
    MpDocument *document = self->document = mp_document_new();

    self->twins = g_object_new(MP_TYPE_TWINS, NULL);
    gtk_widget_init_template(GTK_WIDGET(self));
    mp_document_add_actions(document, G_ACTION_MAP(self));
    mp_editor_attach(self->editor, document);
    mp_term_pane_attach(self->named_pane, self->twins, 0);
    mp_term_pane_attach(self->indexed_pane, self->twins, 1);
    mp_practice_bar_attach(self->practice_bar, document);
    mp_graph_view_attach(self->graph, document);
    mp_inspector_attach(self->inspector, document, self->twins);
    mp_status_bar_attach(self->status_bar, document);

    listen(self, document, "moved", G_CALLBACK(show_moment));
    listen(self, document, "scene-changed", G_CALLBACK(show_totals));
    listen(self, document, "read", G_CALLBACK(show_note));
    listen(self, document, "state-changed", G_CALLBACK(show_state));
    listen(self, document, "failed", G_CALLBACK(show_failure));
    listen(self, document, "notice", G_CALLBACK(show_notice));
    listen(self, self->graph, "notice", G_CALLBACK(show_notice));
    listen(self, self->inspector, "notice", G_CALLBACK(show_notice_of_term));
    g_signal_connect_object(self->graph, "edge-selected", G_CALLBACK(mp_inspector_show_edge),
                            self->inspector, G_CONNECT_SWAPPED);

    restore_settings(self);
    mp_window_init_actions(self);
    mp_window_init_files(self);
    mp_window_init_menus(self);
    mp_window_init_modes(self);
    gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->named_pane));
}
