/* Opening files, and noticing when they change on disk. */
#include "document/document-private.h"
#include "document/files.h"

#include <glib/gi18n-lib.h>

typedef struct {
    char *path; /* NULL for an example */
    char *title;
    MpRecovery *orphan;
    bool reloads;
    GBytes *contents;
    MpInput *input;
    char *text;
    GError *error;
} OpenJob;

static void free_job(gpointer data)
{
    g_autofree OpenJob *job = data;

    g_free(job->path);
    g_free(job->title);
    g_clear_pointer(&job->orphan, mp_recovery_unref);
    g_clear_pointer(&job->contents, g_bytes_unref);
    g_clear_pointer(&job->input, mp_input_free);
    g_clear_pointer(&job->text, g_ref_string_release);
    g_clear_error(&job->error);
}

static void read_contents(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    OpenJob *job = data;

    if (job->path)
        job->contents = mp_file_read(job->path, MP_MAX_SOURCE, &job->error);
}

static void read_input(gpointer data, MpWatch *watch)
{
    OpenJob *job = data;

    read_contents(job, watch);
    if (job->contents)
        job->input = mp_input_from_bytes(job->contents, job->title, &job->error);
    if (job->input)
        job->text = g_ref_string_new(job->input->draft ? job->input->draft
                                                       : mp_program_text(job->input->program));
}

static void compare_with_disk(gpointer data, gpointer document)
{
    const OpenJob *job = data;
    MpDocument *self = document;

    if (g_strcmp0(job->path, self->path) != 0 || !self->on_disk)
        return;
    self->changed_on_disk = !job->contents || !g_bytes_equal(job->contents, self->on_disk);
    mp_document_emit(self, "state-changed");
}

/* The look goes behind our own writes, so that they are not taken for somebody else's. */
static void look_at_disk(MpDocument *self, GFile *file G_GNUC_UNUSED, GFile *other G_GNUC_UNUSED,
                         GFileMonitorEvent event)
{
    static const MpJobClass class = {read_contents, compare_with_disk, free_job};

    if (event == G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT || event == G_FILE_MONITOR_EVENT_DELETED)
        mp_lane_push(self->writing_lane, &class,
                     g_memdup2(&(OpenJob){.path = g_strdup(self->path)}, sizeof(OpenJob)));
}

void mp_document_set_file(MpDocument *self, const char *path, GBytes *contents)
{
    g_autoptr(GFile) file = path ? g_file_new_for_path(path) : NULL;

    self->changed_on_disk = false;
    MP_SWAP_IN(self->on_disk, contents ? g_bytes_ref(contents) : NULL, g_bytes_unref);
    if (g_strcmp0(path, self->path) == 0)
        return;
    if (self->monitor)
        g_file_monitor_cancel(self->monitor);
    g_clear_object(&self->monitor);
    g_free(self->path);
    self->path = g_strdup(path);
    if (!file)
        return;

    g_free(self->title);
    self->title = g_filename_display_basename(path);
    self->is_example = false;
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(look_at_disk), self,
                                G_CONNECT_SWAPPED);
}

static void adopt_identity(MpDocument *self, OpenJob *job)
{
    const MpInput *input = job->input;

    g_free(self->title);
    self->title = g_strdup(job->orphan ? _("Recovered work") : job->title);
    self->is_example = !job->path;
    self->encoding = input->encoding;
    g_clear_pointer(&self->saved_text, g_ref_string_release);
    mp_document_set_file(self, NULL, NULL);
    if (job->orphan) {
        mp_recovery_finish(self->recovery);
        MP_SWAP_IN(self->recovery, g_steal_pointer(&job->orphan), mp_recovery_unref);
        mp_document_set_file(self, input->origin, NULL);
        return;
    }
    /* Saving over a damaged file would lose what could not be read, so it is not the target. */
    mp_document_set_file(self, input->damage ? NULL : job->path, job->contents);
    self->saved_text = g_ref_string_acquire(job->text);
}

static void take_input(gpointer data, gpointer document)
{
    OpenJob *job = data;
    MpDocument *self = document;
    MpInput *input = job->input;
    MpLoad kind = job->orphan ? MP_LOAD_FRESH : MP_LOAD_SAVED;

    if (!input) {
        g_signal_emit_by_name(self, "failed", _("The File Cannot Be Opened"), job->error->message);
        return;
    }
    adopt_identity(self, job);
    if (job->reloads && !input->is_trace)
        kind = MP_LOAD_EDIT;
    else
        self->term_index = input->is_trace ? input->term_index : G_MAXUINT;
    self->view.graph_zoom = 0;
    if (input->is_trace)
        self->view = input->view;

    mp_document_set_text(self, g_steal_pointer(&job->text));
    mp_document_emit(self, "text-replaced");
    mp_document_take_program(self, input->program, kind, g_steal_pointer(&input->history));
    if (input->draft)
        mp_document_read_soon(self);
    mp_document_emit(self, "state-changed");
    if (input->damage)
        g_signal_emit_by_name(self, "failed", _("Only a Part of the File Is Sound"), input->damage);
    if (mp_encoding_is_guessed(input->encoding))
        g_signal_emit_by_name(self, "notice",
                              _("The file is not UTF-8, and was read as Windows-1252."));
}

static void start_opening(MpDocument *self, OpenJob job)
{
    static const MpJobClass class = {read_input, take_input, free_job};

    if (!job.title)
        job.title = g_filename_display_basename(job.path);
    mp_lane_drop_all(self->opening_lane);
    mp_lane_push(self->opening_lane, &class, g_memdup2(&job, sizeof job));
}

void mp_document_open(MpDocument *self, const char *path)
{
    start_opening(self, (OpenJob){.path = g_canonicalize_filename(path, NULL)});
}

void mp_document_open_example(MpDocument *self, GBytes *text, const char *title)
{
    start_opening(self, (OpenJob){.title = g_strdup(title), .contents = g_bytes_ref(text)});
}

void mp_document_restore(MpDocument *self, MpRecovery *orphan)
{
    start_opening(self, (OpenJob){.path = g_strdup(mp_recovery_path(orphan)),
                                  .orphan = mp_recovery_ref(orphan)});
}

void mp_document_reload(MpDocument *self)
{
    if (self->path)
        start_opening(self, (OpenJob){.path = g_strdup(self->path), .reloads = true});
}

const char *mp_document_get_path(MpDocument *self)
{
    return self->path;
}

const char *mp_document_get_title(MpDocument *self)
{
    return self->title;
}

bool mp_document_changed_on_disk(MpDocument *self)
{
    return self->changed_on_disk;
}

void mp_document_ignore_disk_change(MpDocument *self)
{
    self->changed_on_disk = false;
    self->saved_revision = MP_NONE;
    g_clear_pointer(&self->saved_text, g_ref_string_release);
    mp_document_back_up_soon(self);
    mp_document_emit(self, "state-changed");
}
