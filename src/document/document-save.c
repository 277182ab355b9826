/* Saving, and the copy that outlives a crash. An exploration is first put into bytes in the
 * engine's lane; all writing has a lane of its own, so a slow disk delays no click. */
#include "document/document-private.h"
#include "document/files.h"
#include "document/trace-file.h"

#include <glib/gi18n-lib.h>

enum { BACK_UP_AFTER_MS = 400 };

typedef struct {
    char *path;           /* to save to; or NULL, and then */
    MpRecovery *recovery; /* to back up to */
    char *text, *origin;
    MpEncoding encoding;
    MpEngine *engine; /* if the exploration is wanted */
    MpView view;
    guint32 revision;
    GBytes *contents;
    GError *error;
    GFunc saved;
    gpointer data;
} SaveJob;

static void free_job(gpointer data)
{
    g_autofree SaveJob *job = data;

    g_free(job->path);
    g_free(job->origin);
    g_clear_pointer(&job->recovery, mp_recovery_unref);
    g_clear_pointer(&job->text, g_ref_string_release);
    g_clear_pointer(&job->engine, mp_engine_unref);
    g_clear_pointer(&job->contents, g_bytes_unref);
    g_clear_error(&job->error);
}

static void write_out(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    SaveJob *job = data;

    if (job->path && !job->engine)
        job->contents = mp_encode(job->text, &job->encoding);
    if (job->error)
        return;
    if (job->path)
        mp_file_write(job->path, job->contents, &job->error);
    else
        mp_recovery_store(job->recovery, job->contents, &job->error);
}

static void note_saved(MpDocument *self, const SaveJob *job)
{
    /* An exploration saved beside a .ppc file leaves that the document's file. */
    if (!job->engine || !self->path || mp_is_trace_name(self->path)) {
        mp_document_set_file(self, job->path, job->contents);
        MP_SWAP_IN(self->saved_text, g_ref_string_acquire(job->text), g_ref_string_release);
    }
    if (job->engine)
        self->saved_revision = job->revision;
    else if (self->encoding.charset != job->encoding.charset)
        g_signal_emit_by_name(
            self, "notice", _("The file is now UTF-8, as its old encoding cannot hold this text."));
    self->encoding = job->encoding;
    mp_document_back_up_soon(self);
    mp_document_emit(self, "state-changed");
}

static void take_result(gpointer data, gpointer document)
{
    const SaveJob *job = data;
    MpDocument *self = document;

    if (!job->path) {
        if (job->error && !self->recovery_failed) {
            g_autofree char *message = g_strdup_printf(
                _("Unsaved work would not survive a crash: %s"), job->error->message);
            g_signal_emit_by_name(self, "notice", message);
        }
        self->recovery_failed = job->error != NULL;
    } else if (job->error) {
        g_signal_emit_by_name(self, "failed", _("The File Cannot Be Saved"), job->error->message);
    } else {
        note_saved(self, job);
        if (job->saved)
            job->saved(self, job->data);
    }
}

static const MpJobClass writing = {write_out, take_result, free_job};

static void serialise(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    SaveJob *job = data;
    const MpEngine *engine = job->engine;
    const char *source = engine->history ? mp_program_text(engine->program) : job->text;
    MpTraceContents contents = {source,
                                engine->term_index,
                                engine->history,
                                job->view,
                                g_str_equal(source, job->text) ? NULL : job->text,
                                job->origin};

    job->revision = engine->revision;
    job->contents = mp_trace_write(&contents, &job->error);
}

static void pass_to_writer(gpointer data, gpointer document)
{
    SaveJob *job = data;

    mp_lane_push(((MpDocument *)document)->writing_lane, &writing, g_memdup2(job, sizeof *job));
    *job = (SaveJob){0};
}

static void start(MpDocument *self, SaveJob job, bool with_exploration)
{
    static const MpJobClass serialising = {serialise, pass_to_writer, free_job};

    job.text = g_ref_string_acquire(self->text);
    job.encoding = self->encoding;
    job.view = self->view;
    job.engine = with_exploration ? mp_engine_ref(self->engine) : NULL;
    mp_lane_push(with_exploration ? self->engine_lane : self->writing_lane,
                 with_exploration ? &serialising : &writing, g_memdup2(&job, sizeof job));
}

void mp_document_save(MpDocument *self, const char *path, GFunc saved, gpointer data)
{
    if (mp_is_trace_name(path))
        mp_document_stop(self);
    start(self,
          (SaveJob){.path = g_canonicalize_filename(path, NULL), .saved = saved, .data = data},
          mp_is_trace_name(path));
}

bool mp_document_has_unsaved_text(MpDocument *self)
{
    return self->text != self->saved_text && g_strcmp0(self->text, self->saved_text) != 0;
}

static bool has_new_steps(const MpDocument *self)
{
    return self->moment && self->moment->total_edges &&
           self->moment->revision != self->saved_revision;
}

/* Clicking through a lesson is not work that anybody wants to be asked about. */
bool mp_document_has_unsaved_steps(MpDocument *self)
{
    return has_new_steps(self) && (!self->is_example || mp_document_has_unsaved_text(self));
}

static void back_up(gpointer document)
{
    MpDocument *self = document;

    self->recovery_timer = 0;
    if (mp_lane_has_live_job(self->writing_lane) || self->work != MP_DO_REFRESH)
        mp_document_back_up_soon(self);
    else
        start(
            self,
            (SaveJob){.recovery = mp_recovery_ref(self->recovery), .origin = g_strdup(self->path)},
            mp_document_has_unsaved_text(self) || has_new_steps(self));
}

void mp_document_back_up_soon(MpDocument *self)
{
    if (!self->recovery_timer)
        self->recovery_timer = g_timeout_add_once(BACK_UP_AFTER_MS, back_up, self);
}

void mp_document_close(MpDocument *self)
{
    mp_document_stop(self);
    mp_recovery_finish(self->recovery);
}
