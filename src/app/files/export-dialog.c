#include "app/files/export-dialog.h"

#include "app/common/dialogs.h"
#include "app/common/fitter.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "base/job-queue.h"
#include "base/signals.h"
#include "syntax/diagnostic.h"

#include <glib/gi18n-lib.h>

enum { PROGRESS_MS = 100, USUAL_WIDTH = 1040, USUAL_HEIGHT = 640 };

struct _MpExportDialog {
    AdwWindow parent;

    AdwToastOverlay *toasts;
    GtkStack *stack;
    GtkPicture *picture;
    GtkLabel *refusal, *page_count;
    GtkProgressBar *progress;
    GtkWidget *export_button;
    AdwComboRow *subject, *format, *page, *notation;
    GtkSwitch *by_calls, *reasons, *slides, *overlays, *arrows, *names, *colour, *transparent;
    GtkSpinButton *width, *height, *scale;
    GtkEditable *steps, *omitted;

    MpStepper *stepper;
    MpExportContent *content;
    bool asked_by_calls; /* the level of the content, or of that which is on its way */
    char *stem;
    MpJobQueue *preview_jobs, *output_jobs;
    MpWatch *watch; /* of the output under way; reference-counted */
    guint opening, progress_timer;
};

G_DEFINE_FINAL_TYPE(MpExportDialog, mp_export_dialog, ADW_TYPE_WINDOW)

typedef struct {
    MpExportContent *content;
    MpExportOptions options;
    char *path; /* NULL for the clipboard or the preview */
    MpWatch *watch;
    GPtrArray *files;
    GdkTexture *preview;
    guint pages;
    char *notice;
    GError *error;
} Job;

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    mp_export_content_unref(job->content);
    g_free(job->path);
    g_clear_pointer(&job->watch, g_atomic_rc_box_release);
    g_clear_pointer(&job->files, g_ptr_array_unref);
    g_clear_object(&job->preview);
    g_free(job->notice);
    g_clear_error(&job->error);
}

static GtkWidget *row_of(gpointer control)
{
    return gtk_widget_get_ancestor(control, ADW_TYPE_ACTION_ROW);
}

static bool is_on(GtkSwitch *control)
{
    return gtk_widget_get_visible(row_of(control)) && gtk_switch_get_active(control);
}

static bool read_range(GtkEditable *entry, MpRange *range)
{
    const char *text = gtk_editable_get_text(entry);

    return !gtk_widget_get_visible(row_of(entry)) || !*text || mp_range_parse(text, range);
}

static Job *new_job(MpExportDialog *self)
{
    Job job = {.content = mp_export_content_ref(self->content)};

    job.options = (MpExportOptions){
        .subject = adw_combo_row_get_selected(self->subject),
        .format = adw_combo_row_get_selected(self->format),
        .page = {adw_combo_row_get_selected(self->page), gtk_spin_button_get_value(self->width),
                 gtk_spin_button_get_value(self->height)},
        .notation = adw_combo_row_get_selected(self->notation),
        .arrows = gtk_switch_get_active(self->arrows) ? MP_ARROWS_UNLESS_CROWDED : MP_ARROWS_NONE,
        .reasons = is_on(self->reasons) ? MP_REASONS_ALWAYS : MP_REASONS_NEVER,
        .abbreviates = gtk_switch_get_active(self->names),
        .classic = mp_stepper_get_view(self->stepper).classic,
        .grey = !gtk_switch_get_active(self->colour),
        .slides = is_on(self->slides),
        .overlays = is_on(self->overlays),
        .transparent = is_on(self->transparent),
        .scale = gtk_spin_button_get_value(self->scale),
    };
    if (job.options.arrows && job.options.subject == MP_EXPORT_TERM)
        job.options.arrows = MP_ARROWS_ALL;
    if (!read_range(self->steps, &job.options.steps) ||
        !read_range(self->omitted, &job.options.omitted))
        g_set_error(&job.error, MP_ERROR, MP_ERROR_INPUT,
                    _("a range of steps is written 3-7, 3- or 3"));
    return g_memdup2(&job, sizeof job);
}

static void draw_preview(gpointer data, MpWatch *watch)
{
    Job *job = data;

    job->options.transparent = false;

    cairo_surface_t *image =
        job->error ? NULL
                   : mp_export_preview(job->content, job->options, (MpPoint){1200, 1100},
                                       &job->pages, watch, &job->error);
    if (!image)
        return;
    job->preview = mp_texture_of(image);
    cairo_surface_destroy(image);
}

static void take_preview(gpointer data, gpointer dialog)
{
    const Job *job = data;
    MpExportDialog *self = dialog;
    g_autofree char *count =
        job->pages > 1 ? g_strdup_printf(_("The first of %'u pages"), job->pages) : NULL;
    bool is_bare = job->options.subject == MP_EXPORT_TRACE && !job->content->places->len;

    gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(job->preview));
    gtk_label_set_text(self->page_count, count     ? count
                                         : is_bare ? _("No step has been taken yet.")
                                                   : "");
    gtk_label_set_text(self->refusal, job->error ? job->error->message : "");
    if (self->watch)
        return;
    gtk_stack_set_visible_child_name(self->stack, job->error ? "refusal" : "picture");
    gtk_widget_set_sensitive(self->export_button, !job->error);
}

static void offer(gpointer control, bool applies)
{
    gtk_widget_set_visible(row_of(control), applies);
}

/* Only what has an effect is on show. */
static void offer_controls(MpExportDialog *self)
{
    MpExportSubject subject = adw_combo_row_get_selected(self->subject);
    MpFormat format = adw_combo_row_get_selected(self->format);
    MpPageKind page = adw_combo_row_get_selected(self->page);
    bool has_page = format <= MP_FORMAT_TEX || format == MP_FORMAT_GIF;
    bool is_trace = subject == MP_EXPORT_TRACE;

    offer(self->page, has_page);
    offer(self->width, has_page && page >= MP_PAGE_COLUMN);
    offer(self->height, has_page && page == MP_PAGE_CUSTOM);
    offer(self->notation, format != MP_FORMAT_HTML && subject != MP_EXPORT_EXPLANATION);
    offer(self->by_calls, subject != MP_EXPORT_TILING && !self->content->loaded->rules);
    offer(self->steps, is_trace || subject == MP_EXPORT_EXPLANATION);
    offer(self->omitted, is_trace);
    offer(self->reasons, is_trace);
    offer(self->slides, is_trace && format <= MP_FORMAT_TEX);
    offer(self->overlays, is_trace && format == MP_FORMAT_TEX);
    offer(self->arrows,
          (subject <= MP_EXPORT_TRACE && format != MP_FORMAT_DOT) || format == MP_FORMAT_HTML);
    offer(self->transparent, format <= MP_FORMAT_PDF);
    offer(self->scale, format == MP_FORMAT_PNG);
}

static void update(MpExportDialog *self);

static void take_content(gpointer dialog, MpExportContent *content)
{
    MpExportDialog *self = dialog;

    if (!self->preview_jobs)
        return;
    MP_SWAP_IN(self->content, mp_export_content_ref(content), mp_export_content_unref);
    gtk_switch_set_active(self->reasons, content->by_calls);
    update(self);
}

static void update(MpExportDialog *self)
{
    static const MpJobClass class = {draw_preview, take_preview, free_job, NULL};

    if (!self->content)
        return;
    if (self->asked_by_calls != gtk_switch_get_active(self->by_calls)) {
        self->asked_by_calls = !self->asked_by_calls;
        mp_stepper_request_export_content(self->stepper, self->asked_by_calls, take_content,
                                          G_OBJECT(self));
        return;
    }
    offer_controls(self);
    mp_job_queue_drop_all(self->preview_jobs);
    mp_job_queue_push(self->preview_jobs, &class, new_job(self));
}

/* A GIF is always of a trace, and a web page of a graph. */
static void follow_format(MpExportDialog *self)
{
    MpFormat format = adw_combo_row_get_selected(self->format);

    if (format >= MP_FORMAT_GIF)
        adw_combo_row_set_selected(self->subject,
                                   format == MP_FORMAT_GIF ? MP_EXPORT_TRACE : MP_EXPORT_GRAPH);
}

static void follow_subject(MpExportDialog *self)
{
    MpFormat format = adw_combo_row_get_selected(self->format);

    if (format >= MP_FORMAT_GIF &&
        adw_combo_row_get_selected(self->subject) !=
            (format == MP_FORMAT_GIF ? MP_EXPORT_TRACE : MP_EXPORT_GRAPH))
        adw_combo_row_set_selected(self->format, MP_FORMAT_PDF);
}

static void produce(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;

    if (job->error)
        return;
    if (job->path)
        mp_export_to_path(job->content, job->options, job->path, job->watch, &job->notice,
                          &job->error);
    else
        job->files = mp_export(job->content, job->options, job->watch, &job->notice, &job->error);
}

static void drop_output(MpExportDialog *self)
{
    if (self->watch)
        g_atomic_int_set(&self->watch->cancelled, true);
    g_clear_pointer(&self->watch, g_atomic_rc_box_release);
    g_clear_handle_id(&self->progress_timer, g_source_remove);
}

static void end_output(MpExportDialog *self)
{
    drop_output(self);
    gtk_widget_set_sensitive(self->export_button, true);
    gtk_stack_set_visible_child_name(self->stack,
                                     *gtk_label_get_text(self->refusal) ? "refusal" : "picture");
}

static void cancel(MpExportDialog *self)
{
    mp_job_queue_drop_all(self->output_jobs);
    end_output(self);
}

static gboolean show_progress(gpointer dialog)
{
    MpExportDialog *self = dialog;

    gtk_progress_bar_set_fraction(self->progress, mp_watch_progress(self->watch) / 100.0);
    return G_SOURCE_CONTINUE;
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
    if (job->files->len > 1)
        mp_show_notice(self->toasts, _("The first page was copied."));
    else
        mp_show_notice(self->toasts, job->notice ? job->notice : _("Copied."));
}

static void take_output(gpointer data, gpointer dialog)
{
    const Job *job = data;
    MpExportDialog *self = dialog;

    end_output(self);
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

    cancel(self);
    self->watch = g_atomic_rc_box_new0(MpWatch);
    job->watch = g_atomic_rc_box_acquire(self->watch);
    self->progress_timer = g_timeout_add(PROGRESS_MS, show_progress, self);
    show_progress(self);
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
    /* Translators: these end the suggested name of a file. */
    const char *subjects[] = {C_("file name", "term"), C_("file name", "trace"),
                              C_("file name", "graph"), C_("file name", "tiling"),
                              C_("file name", "step")};
    g_autofree char *suggestion =
        g_strdup_printf("%s-%s.%s", self->stem, subjects[adw_combo_row_get_selected(self->subject)],
                        mp_format_ending(adw_combo_row_get_selected(self->format)));

    mp_ask_for_file(GTK_WINDOW(self), _("Save Picture"), suggestion,
                    (MpFileKind){_("Pictures"), (const char *[]){"svg", "png", "pdf", "tex", "dot",
                                                                 "gif", "html", NULL}},
                    export_to, self);
}

static void copy(GtkWidget *dialog, const char *action G_GNUC_UNUSED, GVariant *ending)
{
    Job *job = new_job(MP_EXPORT_DIALOG(dialog));

    mp_format_of_path(g_variant_get_string(ending, NULL), &job->options.format);
    job->options.slides = false;
    job->options.overlays &= job->options.format == MP_FORMAT_TEX;
    job->options.body_only = true;
    start_output(MP_EXPORT_DIALOG(dialog), job);
}

static void open_dialog(gpointer dialog)
{
    MpExportDialog *self = dialog;

    self->opening = 0;
    update(self);
    gtk_window_present(dialog);
}

void mp_export_dialog_present(GtkWindow *parent, MpExportContent *content, MpExportSubject subject,
                              MpStepper *stepper, const char *stem)
{
    MpExportDialog *self = g_object_new(MP_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

    adw_combo_row_set_selected(self->subject, subject);
    g_settings_bind(mp_settings(),
                    mp_subject_is_graph(subject) ? "export-graph-notation" : "export-notation",
                    self->notation, "selected", G_SETTINGS_BIND_DEFAULT);
    follow_subject(self);
    MP_LISTEN(self, self->subject, "notify::selected", follow_subject);
    MP_LISTEN(self, self->format, "notify::selected", follow_format);
    gtk_window_set_default_size(GTK_WINDOW(self),
                                MIN(USUAL_WIDTH, gtk_widget_get_width(GTK_WIDGET(parent))),
                                MIN(USUAL_HEIGHT, gtk_widget_get_height(GTK_WIDGET(parent))));
    gtk_switch_set_active(self->names, mp_stepper_get_view(stepper).abbreviates);
    gtk_switch_set_active(self->by_calls, content->by_calls);
    gtk_switch_set_active(self->reasons, content->by_calls);
    self->asked_by_calls = content->by_calls;
    self->stepper = g_object_ref(stepper);
    self->stem = g_strdup(stem);
    self->content = mp_export_content_ref(content);
    /* Building and showing it in one turn of the main loop would be a visible stall. */
    self->opening = g_idle_add_once(open_dialog, self);
}

static void mp_export_dialog_dispose(GObject *object)
{
    MpExportDialog *self = MP_EXPORT_DIALOG(object);

    g_clear_handle_id(&self->opening, g_source_remove);
    drop_output(self);
    g_clear_object(&self->stepper);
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
    g_type_ensure(MP_TYPE_FITTER);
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
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, page_count);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, page);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, by_calls);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, reasons);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, overlays);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, width);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, height);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, steps);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, omitted);
    gtk_widget_class_bind_template_callback(widget_class, cancel);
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
    g_settings_bind(settings, "export-page", self->page, "selected", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-width", self->width, "value", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-height", self->height, "value", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-arrows", self->arrows, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-colour", self->colour, "active", G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-transparent", self->transparent, "active",
                    G_SETTINGS_BIND_DEFAULT);
    g_settings_bind(settings, "export-scale", self->scale, "value", G_SETTINGS_BIND_DEFAULT);
}
