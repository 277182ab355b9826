#include "app/window.h"

#include "app/blank.h"
#include "app/common/dialogs.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "app/files/export-dialog.h"
#include "app/files/opener.h"
#include "app/files/recent.h"
#include "app/files/recovery-bar.h"
#include "app/header.h"
#include "app/help/help.h"
#include "app/keys.h"
#include "app/status-bar.h"
#include "app/workspace.h"
#include "base/signals.h"
#include "document/actions.h"
#include "document/files/kept-breakpoints.h"
#include "document/files/lessons.h"

#include <glib/gi18n-lib.h>

/* About what the header and the status bar take. */
enum { BARS_HEIGHT = 82 };

struct _MpWindow {
    AdwApplicationWindow parent;
    MpHeader *header;
    MpRecoveryBar *recovery_bar;
    GtkWidget *disk_bar, *presenter_buttons;
    MpWorkspace *workspace;
    MpStatusBar *status_bar;

    MpDocument *document;
    MpSaver *saver;
    MpOpener *opener;
    MpExportSubject export_subject;
};

G_DEFINE_FINAL_TYPE(MpWindow, mp_window, ADW_TYPE_APPLICATION_WINDOW)

static MpStepper *stepper_of(MpWindow *self)
{
    return mp_document_get_stepper(self->document);
}

static void show_notice(MpWindow *self, const char *message)
{
    mp_workspace_show_notice(self->workspace, message);
}

static void show_failure(MpWindow *self, const char *heading, const char *message)
{
    mp_show_failure(GTK_WINDOW(self), heading, message);
    if (!mp_source_get_program(mp_document_get_source(self->document)))
        mp_open_lesson(self->document, 0);
}

static void show_document(MpWindow *self)
{
    const char *name = mp_document_get_title(self->document);
    bool unsaved = mp_document_has_unsaved_text(self->document);
    g_autofree char *title = g_strconcat(unsaved ? "• " : "", name ? name : "Matchpoint", NULL);
    g_autofree char *full_title = g_strconcat(title, name ? " – Matchpoint" : "", NULL);

    if (g_strcmp0(full_title, gtk_window_get_title(GTK_WINDOW(self))) != 0)
        gtk_window_set_title(GTK_WINDOW(self), full_title);
    mp_header_set_title(self->header, title);
    gtk_widget_set_visible(self->disk_bar, mp_document_changed_on_disk(self->document));
}

static void follow_presenting(MpWindow *self, const char *action G_GNUC_UNUSED, GVariant *state)
{
    bool presenting = g_variant_get_boolean(state);

    g_object_set(self, "fullscreened", presenting, NULL);
    gtk_widget_set_visible(GTK_WIDGET(self->header), !presenting);
    gtk_widget_set_visible(self->presenter_buttons, presenting);
}

/* Unsaved work keeps its window, so that several crashed ones can come back side by side. */
static void restore(MpWindow *self, MpRecovery *orphan)
{
    if (mp_document_has_unsaved_text(self->document) ||
        mp_document_has_unsaved_steps(self->document)) {
        self = g_object_new(MP_TYPE_WINDOW, "application",
                            gtk_window_get_application(GTK_WINDOW(self)), NULL);
        gtk_window_present(GTK_WINDOW(self));
    }
    mp_document_restore(self->document, orphan);
}

static void show_export_dialog(gpointer window, MpExportContent *content)
{
    MpWindow *self = window;
    g_autofree char *stem = mp_file_stem(self->document);

    mp_export_dialog_present(window, content, self->export_subject, stepper_of(self), stem);
}

static void act_export(MP_ACTION_PARAMETERS)
{
    MpWindow *self = data;
    const char *subject = g_variant_get_string(parameter, NULL);

    self->export_subject = MP_EXPORT_TRACE;
    mp_subject_of_name(subject, &self->export_subject);
    if (self->export_subject == MP_EXPORT_LECTURE && mp_stepper_get_deck(stepper_of(self)) &&
        !mp_stepper_get_current_term(stepper_of(self)))
        show_export_dialog(self, NULL);
    else if (mp_stepper_get_program(stepper_of(self)))
        mp_stepper_request_export_content(stepper_of(self),
                                          mp_stepper_get_view(stepper_of(self)).level,
                                          show_export_dialog, data);
}

static void destroy(gpointer window, const char *argument G_GNUC_UNUSED)
{
    MpWindow *self = window;

    mp_remember_window(window, stepper_of(self));
    mp_document_close(self->document);
    gtk_window_destroy(window);
}

static gboolean mp_window_close_request(GtkWindow *window)
{
    mp_saver_leave(MP_WINDOW(window)->saver, destroy, window, NULL);
    return GDK_EVENT_STOP;
}

MpWindow *mp_window_new(GtkApplication *application, const char *path)
{
    MpWindow *self = g_object_new(MP_TYPE_WINDOW, "application", application, NULL);
    int width = 0;
    int height = 0;

    gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
    mp_workspace_expect(self->workspace, width, height - BARS_HEIGHT, path != NULL);
    if (path)
        mp_document_open(self->document, path);
    else
        mp_open_lesson(self->document, 0);
    return self;
}

static void open_beside(gpointer window, const char *path)
{
    gtk_window_present(GTK_WINDOW(mp_window_new(gtk_window_get_application(window), path)));
}

static void act_open_in_new_window(MP_ACTION_PARAMETERS)
{
    mp_ask_for_file(data, _("Open in a New Window"), NULL, mp_document_kind(), open_beside, data);
}

static void act_new_window(MP_ACTION_PARAMETERS)
{
    MpWindow *other =
        g_object_new(MP_TYPE_WINDOW, "application", gtk_window_get_application(data), NULL);

    g_action_group_activate_action(G_ACTION_GROUP(other), "new", NULL);
    gtk_window_present(GTK_WINDOW(other));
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
    mp_drop_file_question(GTK_WINDOW(self));
    G_OBJECT_CLASS(mp_window_parent_class)->dispose(object);
    g_clear_pointer(&self->opener, mp_opener_free);
    g_clear_pointer(&self->saver, mp_saver_free);
    g_clear_object(&self->document);
}

static void mp_window_class_init(MpWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    const GType used[] = {MP_TYPE_HEADER, MP_TYPE_RECOVERY_BAR, MP_TYPE_WORKSPACE,
                          MP_TYPE_STATUS_BAR};

    G_OBJECT_CLASS(class)->dispose = mp_window_dispose;
    GTK_WINDOW_CLASS(class)->close_request = mp_window_close_request;
    mp_add_notice_signal(class);
    for (gsize i = 0; i < G_N_ELEMENTS(used); i++)
        g_type_ensure(used[i]);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "window.ui");
    gtk_widget_class_bind_template_child(widget_class, MpWindow, header);
    gtk_widget_class_bind_template_child(widget_class, MpWindow, recovery_bar);
    gtk_widget_class_bind_template_child(widget_class, MpWindow, disk_bar);
    gtk_widget_class_bind_template_child(widget_class, MpWindow, presenter_buttons);
    gtk_widget_class_bind_template_child(widget_class, MpWindow, workspace);
    gtk_widget_class_bind_template_child(widget_class, MpWindow, status_bar);
}

static void mp_window_init(MpWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "export", .activate = act_export, .parameter_type = "s"},
        {.name = "new-window", .activate = act_new_window},
        {.name = "open-in-new-window", .activate = act_open_in_new_window},
    };
    GtkApplicationWindow *window = GTK_APPLICATION_WINDOW(self);
    GActionMap *map = G_ACTION_MAP(self);
    MpDocument *document = self->document = mp_document_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    self->saver = mp_saver_new_for_window(window, document);
    self->opener = mp_opener_new(window, document, self->saver);
    mp_document_add_actions(document, map);
    mp_add_setting_actions(map, stepper_of(self));
    mp_add_help_actions(window);
    mp_add_plain_keys(window);
    mp_add_blanking(window);
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);

    mp_header_attach(self->header, stepper_of(self));
    mp_recovery_bar_attach(self->recovery_bar, map);
    mp_workspace_attach(self->workspace, document, map);
    mp_status_bar_attach(self->status_bar, stepper_of(self));
    mp_recent_follow(document);
    mp_keep_breakpoints(document, map, mp_settings());

    g_signal_connect(self, "notice", G_CALLBACK(show_notice), NULL);
    g_signal_connect(self, "action-state-changed::present", G_CALLBACK(follow_presenting), NULL);
    MP_LISTEN(self, self->recovery_bar, "restore", restore);
    MP_LISTEN(self, document, "changed", show_document);
    MP_LISTEN(self, document, "failed", show_failure);
    MP_LISTEN(self, document, "notice", show_notice);

    mp_restore_window(GTK_WINDOW(self), stepper_of(self));
    show_document(self);
    g_action_group_activate_action(G_ACTION_GROUP(self), "focus-term", NULL);
}
