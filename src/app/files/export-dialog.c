#include "app/files/export-dialog.h"

#include "app/common/dialogs.h"
#include "app/common/fitter.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "base/job-queue.h"
#include "base/signals.h"
#include "notation/print.h"
#include "render/export/form.h"
#include "render/export/saving.h"
#include "render/lecture/export.h"

#include <glib/gi18n-lib.h>

enum { PROGRESS_MS = 100, USUAL_WIDTH = 1040, USUAL_HEIGHT = 640 };

struct _MpExportDialog {
    AdwWindow parent;

    AdwToastOverlay *toasts;
    GtkStack *stack;
    GtkPicture *picture;
    GtkLabel *refusal, *caption;
    GtkProgressBar *progress;
    GtkWidget *export_button;
    AdwComboRow *subject, *format, *page, *notation, *trees;
    GtkSwitch *by_calls, *reasons, *slides, *overlays, *arrows, *names, *colour, *transparent;
    GtkSpinButton *width, *height, *scale;
    GtkEditable *steps, *omitted;

    MpStepper *stepper;
    MpExportContent *content; /* NULL for a deck that has no term */
    MpProgram *deck;
    char *which_term; /* says which of several it is; or NULL */
    bool is_ready;
    bool asked_by_calls; /* the level of the content, or of that which is on its way */
    char *stem;
    MpJobQueue *preview_jobs, *output_jobs;
    MpWatch *watch; /* of the output under way; reference-counted */
    guint opening, progress_timer;
};

G_DEFINE_FINAL_TYPE(MpExportDialog, mp_export_dialog, ADW_TYPE_WINDOW)

typedef struct {
    MpExportContent *content;
    MpProgram *deck; /* in its place, for a lecture */
    MpExportOptions options;
    char *path; /* NULL for the clipboard or the preview */
    MpWatch *watch;
    MpExport *export;
    bool may_replace; /* numbered files, which the file chooser did not ask about */
    char *in_the_way; /* those files, if there are any and it may not */
    GdkTexture *preview;
    guint pages;
    char *notice;
    GError *error;
} Job;

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    g_clear_pointer(&job->content, mp_export_content_unref);
    g_clear_pointer(&job->deck, mp_program_unref);
    g_free(job->path);
    g_clear_pointer(&job->watch, g_atomic_rc_box_release);
    g_clear_pointer(&job->export, mp_export_free);
    g_free(job->in_the_way);
    g_clear_object(&job->preview);
    g_free(job->notice);
    g_clear_error(&job->error);
}

/* As export-dialog.ui lists them, and as the settings number them. */
static const MpPageKind page_kinds[] = {MP_PAGE_CROPPED, MP_PAGE_SLIDE,  MP_PAGE_A4,
                                        MP_PAGE_LETTER,  MP_PAGE_COLUMN, MP_PAGE_CUSTOM};
static const MpNotation notations[] = {MP_NOTATION_NAMED, MP_NOTATION_INDEXED, MP_NOTATION_BOTH};
static const guint tree_sets[] = {0, MP_NAMED_TREE, MP_INDEXED_TREE, MP_BOTH_TREES};

static MpExportForm read_form(const MpExportDialog *self)
{
    return (MpExportForm){
        .subject = mp_subjects[adw_combo_row_get_selected(self->subject)].subject,
        .format = mp_format_at(adw_combo_row_get_selected(self->format)),
        .page = {page_kinds[adw_combo_row_get_selected(self->page)],
                 gtk_spin_button_get_value(self->width), gtk_spin_button_get_value(self->height)},
        .notation = notations[adw_combo_row_get_selected(self->notation)],
        .trees = tree_sets[adw_combo_row_get_selected(self->trees)],
        .steps = gtk_editable_get_text(self->steps),
        .omitted = gtk_editable_get_text(self->omitted),
        .reasons = gtk_switch_get_active(self->reasons),
        .slides = gtk_switch_get_active(self->slides),
        .overlays = gtk_switch_get_active(self->overlays),
        .arrows = gtk_switch_get_active(self->arrows),
        .names = gtk_switch_get_active(self->names),
        .colour = gtk_switch_get_active(self->colour),
        .transparent = gtk_switch_get_active(self->transparent),
        .scale = gtk_spin_button_get_value(self->scale),
        .classic = mp_stepper_get_view(self->stepper).classic,
    };
}

static Job *new_job(const MpExportDialog *self)
{
    MpExportForm form = read_form(self);
    Job *job = g_new0(Job, 1);

    if (form.subject == MP_EXPORT_LECTURE)
        job->deck = mp_program_ref(self->deck);
    else
        job->content = mp_export_content_ref(self->content);
    mp_form_options(&form, job->content, &job->options, &job->error);
    return job;
}

static void draw_preview(gpointer data, MpWatch *watch)
{
    Job *job = data;

    job->options.transparent = false;

    if (job->error)
        return;

    MpPoint room = {1200, 1100};
    cairo_surface_t *image =
        job->deck
            ? mp_lecture_preview(job->deck, job->options, room, watch, &job->error)
            : mp_export_preview(job->content, job->options, room, &job->pages, watch, &job->error);
    if (!image)
        return;
    job->preview = mp_texture_of(image);
    cairo_surface_destroy(image);
}

static void take_preview(gpointer data, gpointer dialog)
{
    const Job *job = data;
    MpExportDialog *self = dialog;
    guint pages = job->deck ? mp_slide_count(job->deck) : job->pages;
    g_autofree char *remarks = mp_preview_caption(job->content, job->options, pages);
    g_autofree char *caption =
        g_strstrip(g_strjoin("\n", remarks, job->deck ? NULL : self->which_term, NULL));

    gtk_picture_set_paintable(self->picture, GDK_PAINTABLE(job->preview));
    gtk_label_set_text(self->caption, job->error ? "" : caption);
    gtk_label_set_text(self->refusal, job->error ? job->error->message : "");
    if (self->watch)
        return;
    gtk_stack_set_visible_child_name(self->stack, job->error ? "refusal" : "picture");
    gtk_widget_set_sensitive(self->export_button, !job->error);
}

static void offer(gpointer control, bool applies)
{
    gtk_widget_set_visible(gtk_widget_get_ancestor(control, ADW_TYPE_ACTION_ROW), applies);
}

static void offer_controls(MpExportDialog *self)
{
    MpExportForm form = read_form(self);
    MpExportControls applies = mp_form_controls(&form, self->content);

    offer(self->page, applies.page);
    offer(self->width, applies.width);
    offer(self->height, applies.height);
    offer(self->notation, applies.notation);
    offer(self->trees, applies.trees);
    offer(self->by_calls, applies.by_calls);
    offer(self->steps, applies.steps);
    offer(self->omitted, applies.omitted);
    offer(self->reasons, applies.reasons);
    offer(self->slides, applies.slides);
    offer(self->overlays, applies.overlays);
    offer(self->arrows, applies.arrows);
    offer(self->transparent, applies.transparent);
    offer(self->scale, applies.scale);
}

static void update(MpExportDialog *self);

static void take_content(gpointer dialog, MpExportContent *content)
{
    MpExportDialog *self = dialog;

    if (!self->preview_jobs)
        return;
    MP_SWAP_IN(self->content, mp_export_content_ref(content), mp_export_content_unref);
    gtk_switch_set_active(self->reasons, content->level->shows_calls);
    update(self);
}

static void update(MpExportDialog *self)
{
    static const MpJobClass class = {draw_preview, take_preview, free_job, NULL};

    if (!self->is_ready)
        return;
    if (read_form(self).subject == MP_EXPORT_CALLS && !self->content->loaded->rules)
        gtk_switch_set_active(self->by_calls, true);
    if (self->content && self->asked_by_calls != gtk_switch_get_active(self->by_calls)) {
        self->asked_by_calls = !self->asked_by_calls;
        mp_stepper_request_export_content(self->stepper,
                                          self->asked_by_calls ? &mp_by_calls : &mp_by_steps,
                                          take_content, G_OBJECT(self));
        return;
    }
    offer_controls(self);
    mp_job_queue_drop_all(self->preview_jobs);
    mp_job_queue_push(self->preview_jobs, &class, new_job(self));
}

static void follow_format(MpExportDialog *self)
{
    MpExportForm form = read_form(self);

    if (self->content)
        adw_combo_row_set_selected(
            self->subject, mp_subject_row(mp_subject_for_format(form.format, form.subject)));
}

static void follow_subject(MpExportDialog *self)
{
    MpExportForm form = read_form(self);
    const MpFormat *format = mp_form_format_for_subject(&form);

    for (guint row = 0; mp_format_at(row); row++)
        if (mp_format_at(row) == format)
            adw_combo_row_set_selected(self->format, row);
}

static void produce(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;

    if (!job->error && !job->export)
        job->export =
            job->deck ? mp_export_lecture(job->deck, job->options, MP_NONE, job->watch, &job->error)
                      : mp_export_new(job->content, job->options, job->watch, &job->error);
    if (!job->export || !job->path)
        return;
    if (!job->may_replace)
        job->in_the_way = mp_export_files_in_the_way(job->export, job->path);
    if (!job->in_the_way)
        mp_export_save(job->export, job->path, &job->notice, &job->error);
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
    GBytes *bytes = job->export->files->pdata[0];

    if (job->options.format->has_pixels) {
        g_autoptr(GdkContentProvider) image =
            gdk_content_provider_new_for_bytes("image/png", bytes);
        gdk_clipboard_set_content(clipboard, image);
    } else {
        g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
        gdk_clipboard_set_text(clipboard, text);
    }
    if (job->export->files->len > 1)
        mp_show_notice(self->toasts, _("The first page was copied."));
    else
        mp_show_notice(self->toasts, job->export->notice ? job->export->notice : _("Copied."));
}

static void start_output(MpExportDialog *self, Job *job);

static void replace_files(MpExportDialog *self, const char *response G_GNUC_UNUSED,
                          GObject *question)
{
    start_output(self, g_object_steal_data(question, "job"));
}

/* The question keeps the finished export, in a job that will only save it. */
static void ask_to_replace(MpExportDialog *self, Job *drawn)
{
    AdwMessageDialog *question = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(GTK_WINDOW(self), _("Replace the Pages?"), drawn->in_the_way));
    Job job = {.path = g_strdup(drawn->path),
               .export = g_steal_pointer(&drawn->export),
               .may_replace = true};

    adw_message_dialog_add_responses(question, "cancel", _("_Cancel"), "replace", _("_Replace"),
                                     NULL);
    adw_message_dialog_set_response_appearance(question, "replace", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_default_response(question, "cancel");
    g_object_set_data_full(G_OBJECT(question), "job", g_memdup2(&job, sizeof job), free_job);
    g_signal_connect_object(question, "response::replace", G_CALLBACK(replace_files), self,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(question));
}

static void take_output(gpointer data, gpointer dialog)
{
    Job *job = data;
    MpExportDialog *self = dialog;

    end_output(self);
    if (job->error) {
        mp_show_failure(dialog, _("The Export Failed"), job->error->message);
    } else if (!job->path) {
        put_on_clipboard(self, job);
    } else if (job->in_the_way) {
        ask_to_replace(self, job);
    } else {
        g_autofree char *name = g_filename_display_basename(job->path);
        g_autofree char *done = job->export->is_numbered ? g_strdup(_("The picture was exported."))
                                                         : g_strdup_printf(_("Exported %s."), name);
        const char *remark = job->notice;

        if (!remark)
            remark = job->deck ? job->export->cut : self->which_term;

        g_autofree char *message = g_strjoin(" ", done, remark, NULL);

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
    if (mp_format_of_path(path))
        job->options.format = mp_format_of_path(path);
    start_output(MP_EXPORT_DIALOG(dialog), job);
}

static void choose_file(MpExportDialog *self)
{
    MpExportForm form = read_form(self);
    g_autofree char *suggestion = mp_form_file_name(&form, self->stem);
    g_autoptr(GStrvBuilder) listed = g_strv_builder_new();

    for (guint row = 0; mp_format_at(row); row++)
        if (mp_format_at(row)->title)
            g_strv_builder_add(listed, mp_format_at(row)->ending);

    g_auto(GStrv) endings = g_strv_builder_end(listed);
    mp_ask_for_file(GTK_WINDOW(self), _("Save Picture"), suggestion,
                    (MpFileKind){_("Pictures"), (const char *const *)endings}, export_to, self);
}

static void copy(GtkWidget *dialog, const char *action G_GNUC_UNUSED, GVariant *ending)
{
    Job *job = new_job(MP_EXPORT_DIALOG(dialog));

    job->options =
        mp_options_for_copying(job->options, mp_format_of_path(g_variant_get_string(ending, NULL)));
    start_output(MP_EXPORT_DIALOG(dialog), job);
}

static void open_dialog(gpointer dialog)
{
    MpExportDialog *self = dialog;

    self->opening = 0;
    update(self);
    gtk_window_present(dialog);
}

static char *say_which_term(MpStepper *stepper)
{
    guint count = mp_program_term_count(mp_stepper_get_program(stepper));
    guint number = mp_stepper_get_current_term(stepper)->term_index + 1;

    return count > 1 && number <= count
               ? g_strdup_printf(_("This is term %'u of %'u. Lecture exports them all."), number,
                                 count)
               : NULL;
}

void mp_export_dialog_present(GtkWindow *parent, MpExportContent *content, MpExportSubject subject,
                              MpStepper *stepper, const char *stem)
{
    MpExportDialog *self = g_object_new(MP_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

    self->stepper = g_object_ref(stepper);
    adw_combo_row_set_selected(self->subject, mp_subject_row(subject));
    g_settings_bind(mp_settings(),
                    mp_prefers_names(subject, content && content->loaded->equations &&
                                                  content->level->shows_calls)
                        ? "export-graph-notation"
                        : "export-notation",
                    self->notation, "selected", G_SETTINGS_BIND_DEFAULT);
    follow_subject(self);
    MP_LISTEN(self, self->subject, "notify::selected", follow_subject);
    MP_LISTEN(self, self->format, "notify::selected", follow_format);
    gtk_window_set_default_size(GTK_WINDOW(self),
                                MIN(USUAL_WIDTH, gtk_widget_get_width(GTK_WIDGET(parent))),
                                MIN(USUAL_HEIGHT, gtk_widget_get_height(GTK_WIDGET(parent))));
    for (guint row = 0; row < G_N_ELEMENTS(tree_sets); row++)
        if (tree_sets[row] == mp_stepper_get_view(stepper).trees && subject != MP_EXPORT_LECTURE)
            adw_combo_row_set_selected(self->trees, row);
    gtk_switch_set_active(self->names, mp_stepper_get_view(stepper).abbreviates);
    self->asked_by_calls = content && content->level->shows_calls;
    gtk_switch_set_active(self->by_calls, self->asked_by_calls);
    gtk_switch_set_active(self->reasons, self->asked_by_calls);
    gtk_widget_set_sensitive(GTK_WIDGET(self->subject), content != NULL);
    self->deck = mp_program_ref(mp_stepper_get_deck(stepper));
    self->which_term = content ? say_which_term(stepper) : NULL;
    self->stem = g_strdup(stem);
    self->content = content ? mp_export_content_ref(content) : NULL;
    self->is_ready = true;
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
    MP_SWAP_IN(self->deck, NULL, mp_program_unref);
    self->is_ready = false;
    g_clear_pointer(&self->which_term, g_free);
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
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, trees);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, arrows);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, names);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, colour);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, slides);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, transparent);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, scale);
    gtk_widget_class_bind_template_child(widget_class, MpExportDialog, caption);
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
    gtk_widget_class_bind_template_callback(widget_class, gtk_spinner_start);
    gtk_widget_class_bind_template_callback(widget_class, gtk_spinner_stop);
    gtk_widget_class_install_action(widget_class, "export.copy", "s", copy);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void list_subjects_and_formats(MpExportDialog *self)
{
    g_autoptr(GtkStringList) subjects = gtk_string_list_new(NULL);
    g_autoptr(GtkStringList) formats = gtk_string_list_new(NULL);

    for (const MpSubjectNames *names = mp_subjects; names->name; names++)
        gtk_string_list_append(subjects, _(names->title));
    for (guint row = 0; mp_format_at(row); row++)
        if (mp_format_at(row)->title)
            gtk_string_list_append(formats, _(mp_format_at(row)->title));
    adw_combo_row_set_model(self->subject, G_LIST_MODEL(subjects));
    adw_combo_row_set_model(self->format, G_LIST_MODEL(formats));
}

static void mp_export_dialog_init(MpExportDialog *self)
{
    GSettings *settings = mp_settings();

    self->preview_jobs = mp_job_queue_new(self);
    self->output_jobs = mp_job_queue_new(self);
    gtk_widget_init_template(GTK_WIDGET(self));
    list_subjects_and_formats(self);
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
