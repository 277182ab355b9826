#include "app/files/export-dialog.h"

#include "app/common/dialogs.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "base/job-queue.h"

#include <glib/gi18n-lib.h>

struct _MpExportDialog {
    AdwWindow parent;

    AdwToastOverlay *toasts;
    GtkStack *stack;
    GtkPicture *picture;
    GtkLabel *refusal;
    GtkWidget *export_button;
    AdwComboRow *subject, *format, *notation;
    GtkSwitch *arrows, *names, *colour, *slides, *transparent;
    GtkSpinButton *scale;

    MpExportContent *content;
    bool classic;
    char *stem;
    MpJobQueue *preview_jobs, *output_jobs;
    guint opening; /* an idle source */
};

G_DEFINE_FINAL_TYPE(MpExportDialog, mp_export_dialog, ADW_TYPE_WINDOW)

typedef struct {
    MpExportContent *content;
    MpExportOptions options;
    char *path; /* NULL for the clipboard or the preview */
    GPtrArray *files;
    GdkTexture *preview;
    char *notice;
    GError *error;
} Job;

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    mp_export_content_unref(job->content);
    g_free(job->path);
    g_clear_pointer(&job->files, g_ptr_array_unref);
    g_clear_object(&job->preview);
    g_free(job->notice);
    g_clear_error(&job->error);
}

static Job *new_job(MpExportDialog *self)
{
    MpExportOptions options = {
        .subject = adw_combo_row_get_selected(self->subject),
        .format = adw_combo_row_get_selected(self->format),
        .notation = adw_combo_row_get_selected(self->notation),
        .arrows = gtk_switch_get_active(self->arrows) ? MP_ARROWS_UNLESS_CROWDED : MP_ARROWS_NONE,
        .abbreviates = gtk_switch_get_active(self->names),
        .classic = self->classic,
        .grey = !gtk_switch_get_active(self->colour),
        .slides = gtk_switch_get_active(self->slides),
        .transparent = gtk_switch_get_active(self->transparent),
        .scale = gtk_spin_button_get_value(self->scale),
    };

    if (options.arrows && options.subject == MP_EXPORT_TERM)
        options.arrows = MP_ARROWS_ALL;
    return g_memdup2(&(Job){.content = mp_export_content_ref(self->content), .options = options},
                     sizeof(Job));
}

static void draw_preview(gpointer data, MpWatch *watch)
{
    Job *job = data;

    job->options.transparent = true; /* the frame behind it shows the ground */
    cairo_surface_t *image =
        mp_export_preview(job->content, job->options, (MpPoint){1200, 1100}, watch, &job->error);
    if (!image)
        return;

    job->preview = mp_texture_of(image);
    cairo_surface_destroy(image);
}

static void take_preview(gpointer data, gpointer dialog)
{
    const Job *job = data;
    MpExportDialog *self = dialog;

    gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(job->preview));
    gtk_label_set_text(self->refusal, job->error ? job->error->message : "");
    gtk_stack_set_visible_child_name(self->stack, job->error ? "refusal" : "picture");
    gtk_widget_set_sensitive(self->export_button, !job->error);
}

static void allow(gpointer control, bool allowed)
{
    gtk_widget_set_sensitive(gtk_widget_get_ancestor(control, ADW_TYPE_ACTION_ROW), allowed);
}

static void update(MpExportDialog *self)
{
    static const MpJobClass class = {draw_preview, take_preview, free_job, NULL};

    if (!self->content)
        return;

    Job *job = new_job(self);
    allow(self->arrows,
          job->options.subject < MP_EXPORT_GRAPH && job->options.format != MP_FORMAT_DOT);
    allow(self->slides,
          job->options.subject == MP_EXPORT_TRACE && job->options.format != MP_FORMAT_DOT);
    allow(self->transparent, job->options.format <= MP_FORMAT_PDF);
    allow(self->scale, job->options.format == MP_FORMAT_PNG);
    mp_job_queue_drop_all(self->preview_jobs);
    mp_job_queue_push(self->preview_jobs, &class, job);
}

static void produce(gpointer data, MpWatch *watch)
{
    Job *job = data;

    if (job->path)
        mp_export_to_path(job->content, job->options, job->path, watch, &job->notice, &job->error);
    else
        job->files = mp_export(job->content, job->options, watch, &job->notice, &job->error);
}

static void put_on_clipboard(MpExportDialog *self, const Job *job)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self));
    GBytes *bytes = job->files->pdata[0];

    if (job->options.format == MP_FORMAT_PNG) {
        g_autoptr(GdkContentProvider) image =
            gdk_content_provider_new_for_bytes("image/png", bytes);
        gdk_clipboard_set_content(clipboard, image);
    } else {
        g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
        gdk_clipboard_set_text(clipboard, text);
    }
    mp_show_notice(self->toasts, job->notice ? job->notice : _("Copied."));
}

static void take_output(gpointer data, gpointer dialog)
{
    const Job *job = data;
    MpExportDialog *self = dialog;

    gtk_widget_set_sensitive(self->export_button, true);
    gtk_stack_set_visible_child_name(self->stack, "picture");
    if (job->error) {
        mp_show_failure(dialog, _("The Export Failed"), job->error->message);
    } else if (!job->path) {
        put_on_clipboard(self, job);
    } else {
        g_autofree char *name = g_filename_display_basename(job->path);
        g_autofree char *done = g_strdup_printf(_("Exported %s."), name);
        g_autofree char *message = g_strjoin(" ", done, job->notice, NULL);

        g_signal_emit_by_name(gtk_window_get_transient_for(dialog), "notice", message);
        gtk_window_destroy(dialog);
    }
}

static void start_output(MpExportDialog *self, Job *job)
{
    static const MpJobClass class = {produce, take_output, free_job, NULL};

    gtk_widget_set_sensitive(self->export_button, false);
    gtk_stack_set_visible_child_name(self->stack, "working");
    mp_job_queue_push(self->output_jobs, &class, job);
}

static void export_to(gpointer dialog, const char *path)
{
    Job *job = new_job(MP_EXPORT_DIALOG(dialog));

    job->path = g_strdup(path);
    mp_format_of_path(path, &job->options.format);
    start_output(MP_EXPORT_DIALOG(dialog), job);
}

static void choose_file(MpExportDialog *self)
{
    const char *subject = (const char *[]){"term", "trace", "graph",
                                           "tiling"}[adw_combo_row_get_selected(self->subject)];
    g_autofree char *suggestion =
        g_strdup_printf("%s-%s.%s", self->stem, subject,
                        mp_format_ending(adw_combo_row_get_selected(self->format)));

    mp_ask_for_file(
        GTK_WINDOW(self), _("Save Picture"), suggestion,
        (MpFileKind){_("Pictures"), (const char *[]){"svg", "png", "pdf", "tex", "dot", NULL}},
        export_to, self);
}

static void copy(GtkWidget *dialog, const char *action G_GNUC_UNUSED, GVariant *ending)
{
    Job *job = new_job(MP_EXPORT_DIALOG(dialog));

    mp_format_of_path(g_variant_get_string(ending, NULL), &job->options.format);
    job->options.slides = false;
    job->options.body_only = true;
    start_output(MP_EXPORT_DIALOG(dialog), job);
}

static void open_dialog(gpointer dialog)
{
    MpExportDialog *self = dialog;

    self->opening = 0;
    gtk_window_present(dialog);
    update(self);
}

void mp_export_dialog_present(GtkWindow *parent, MpExportContent *content, MpExportSubject subject,
                              MpView view, const char *stem)
{
    MpExportDialog *self = g_object_new(MP_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

    adw_combo_row_set_selected(self->subject, subject);
    g_settings_bind(mp_settings(),
                    subject >= MP_EXPORT_GRAPH ? "export-graph-notation" : "export-notation",
                    self->notation, "selected", G_SETTINGS_BIND_DEFAULT);
    gtk_switch_set_active(self->names, view.abbreviates);
    self->classic = view.classic;
    self->stem = g_strdup(stem);
    self->content = mp_export_content_ref(content);
    /* Building and showing it in one turn of the main loop would be a visible stall. */
    self->opening = g_idle_add_once(open_dialog, self);
}

static void mp_export_dialog_dispose(GObject *object)
{
    MpExportDialog *self = MP_EXPORT_DIALOG(object);

    g_clear_handle_id(&self->opening, g_source_remove);
    g_clear_pointer(&self->preview_jobs, mp_job_queue_close);
    g_clear_pointer(&self->output_jobs, mp_job_queue_close);
    MP_SWAP_IN(self->content, NULL, mp_export_content_unref);
    g_clear_pointer(&self->stem, g_free);
    G_OBJECT_CLASS(mp_export_dialog_parent_class)->dispose(object);
}

static void mp_export_dialog_class_init(MpExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_export_dialog_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "export-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, toasts);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, stack);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, picture);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, refusal);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, export_button);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, subject);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, notation);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, arrows);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, names);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, colour);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, slides);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, transparent);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, scale);
    gtk_widget_class_bind_template_callback(widget_class, update);
    gtk_widget_class_bind_template_callback(widget_class, choose_file);
    gtk_widget_class_install_action(widget_class, "export.copy", "s", copy);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void mp_export_dialog_init(MpExportDialog *self)
{
    GSettings *settings = mp_settings();

    self->preview_jobs = mp_job_queue_new(self);
    self->output_jobs = mp_job_queue_new(self);
    gtk_widget_init_template(GTK_WIDGET(self));
    g_settings_bind(settings, "export-format", self->format, "selected", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-arrows", self->arrows, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-colour", self->colour, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-transparent", self->transparent, "active",
                    G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-scale", self->scale, "value", G_SETTINGS_BIND_DEFAULT);
}
