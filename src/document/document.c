#include "document/document.h"

#include "base/job-queue.h"
#include "base/signals.h"
#include "document/storage/backup.h"
#include "document/storage/draft.h"
#include "document/storage/files.h"
#include "document/storage/kept-sheets.h"
#include "document/storage/read-input.h"

#include <glib/gi18n-lib.h>

/* What to open. */
typedef struct {
    char *path; /* NULL for an example */
    char *title;
    guint lesson;
    MpRecovery *orphan;
    bool reloads;
    GBytes *example;
} Request;

struct _MpDocument {
    GObject parent;
    MpSource *source;
    MpStepper *stepper;
    MpDiskFile *file;
    MpBackup *backup;
    MpJobQueue *opening_jobs, *encoding_jobs;
    Request *request; /* until it is carried out; a reference-counted box */
    guint saves;      /* that are under way */

    char *title;
    bool is_example;
    guint lesson;
    guint openings;
    MpEncoding encoding;
    char *saved_text; /* a GRefString, or NULL if nothing on disk holds any */
};

G_DEFINE_FINAL_TYPE(MpDocument, mp_document, G_TYPE_OBJECT)

static void note_change(MpDocument *self)
{
    mp_backup_soon(self->backup);
    g_signal_emit_by_name(self, "changed");
}

static void set_saved_text(MpDocument *self, char *text)
{
    MP_SWAP_IN(self->saved_text, text ? g_ref_string_acquire(text) : NULL, g_ref_string_release);
}

static void follow_file(MpDocument *self)
{
    if (mp_document_get_path(self)) {
        g_free(self->title);
        self->title = g_filename_display_basename(mp_document_get_path(self));
        self->is_example = false;
        self->lesson = MP_NONE;
    }
    note_change(self);
}

static void clear_request(gpointer data)
{
    Request *request = data;

    g_free(request->path);
    g_free(request->title);
    g_clear_pointer(&request->orphan, mp_recovery_unref);
    g_clear_pointer(&request->example, g_bytes_unref);
}

static void release_request(gpointer request)
{
    g_atomic_rc_box_release_full(request, clear_request);
}

typedef struct {
    Request *request;
    char *checksum;
    MpInput *input;
    MpProgram *sheet;
    char *text;
    GError *error;
} Opening;

static void free_opening(gpointer data)
{
    g_autofree Opening *job = data;

    release_request(job->request);
    g_free(job->checksum);
    g_clear_pointer(&job->input, mp_input_free);
    g_clear_pointer(&job->sheet, mp_program_unref);
    g_clear_pointer(&job->text, g_ref_string_release);
    g_clear_error(&job->error);
}

/* A file that no sheet was kept for is its own. Recovered work has been changed, so it never is. */
static MpProgram *find_sheet(const Opening *job)
{
    const MpInput *input = job->input;

    if (!mp_program_named_claims(input->program)->len)
        return NULL;
    if (job->request->orphan)
        return mp_kept_sheet(input->origin_checksum);

    MpProgram *kept = job->request->path ? mp_kept_sheet(job->checksum) : NULL;
    if (kept || !mp_could_be_sheet(input->program))
        return kept;
    if (job->request->path)
        mp_keep_sheet(job->checksum, input->program);
    return mp_program_ref(input->program);
}

static void read_input(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Opening *job = data;
    const Request *request = job->request;
    g_autoptr(GBytes) contents = request->path
                                     ? mp_file_read(request->path, MP_MAX_SOURCE, &job->error)
                                     : g_bytes_ref(request->example);

    if (contents)
        job->input = mp_input_from_bytes(contents, request->title, &job->error);
    if (!job->input)
        return;
    job->checksum = mp_checksum(contents);
    job->sheet = find_sheet(job);
    job->text = g_ref_string_new(job->input->draft ? job->input->draft
                                                   : mp_program_text(job->input->program));
}

static void adopt_identity(MpDocument *self, const Opening *job)
{
    const MpInput *input = job->input;

    g_free(self->title);
    self->title = g_strdup(job->request->orphan ? _("Recovered work") : job->request->title);
    self->is_example = !job->request->path;
    self->lesson = job->request->path ? MP_NONE : job->request->lesson;
    self->encoding = input->encoding;
    set_saved_text(self, job->request->orphan ? NULL : job->text);
    mp_disk_file_set(self->file, NULL, NULL);
    if (job->request->orphan) {
        mp_backup_finish(self->backup, job->request->orphan);
        mp_disk_file_set(self->file, input->origin, input->origin_checksum);
    } else if (!input->damage) { /* saving over it would lose what could not be read */
        mp_disk_file_set(self->file, job->request->path, job->checksum);
    }
}

/* A text is shown as the last one was, but at its own level and without another's breakpoints. */
static MpView view_for(MpDocument *self, const Opening *job)
{
    MpView view = mp_stepper_get_view(self->stepper);

    job->input->view.expands = view.expands;
    job->input->view.presents = view.presents;
    if (job->input->is_trace)
        return job->input->view;
    view.graph_zoom = 0;
    view.solved = NULL;
    view.shows_every_term = false;
    if (!job->request->reloads) {
        view.level = mp_program_makes_calls(job->input->program) ? &mp_by_calls : &mp_by_steps;
        view.breakpoints.margin = NULL;
    }
    return view;
}

static void take_input(gpointer data, gpointer document)
{
    Opening *job = data;
    MpDocument *self = document;
    MpInput *input = job->input;

    g_clear_pointer(&self->request, release_request);
    if (!input) {
        g_signal_emit_by_name(self, "failed", _("The File Cannot Be Opened"), job->error->message);
        return;
    }

    guint usual = mp_program_is_deck(input->program) ? 0 : MP_USUAL_START;
    guint term_index = input->is_trace ? input->term_index : usual;
    mp_stepper_preset_view(self->stepper, view_for(self, job));
    if (job->request->reloads && !input->is_trace)
        term_index = mp_source_get_term_choice(self->source);
    else
        mp_stepper_begin(self->stepper, g_steal_pointer(&input->histories), !job->request->orphan,
                         input->program, term_index);
    mp_source_replace(self->source, job->text, input->program, job->sheet, term_index);
    adopt_identity(self, job);
    if (!job->request->reloads)
        g_signal_emit_by_name(self, "opened");
    if (input->damage)
        g_signal_emit_by_name(self, "failed", _("Only a Part of the File Is Sound"), input->damage);
    if (mp_encoding_guessed(input->encoding)) {
        g_autofree char *guess = g_strdup_printf(_("The file is not UTF-8, and was read as %s."),
                                                 mp_encoding_guessed(input->encoding));

        g_signal_emit_by_name(self, "notice", guess);
    }
}

/* A save that ended after another text had come would give that text the old one's file. So reading
 * waits for the saves, and starts again if one comes in between. */
static void read_when_saved(MpDocument *self)
{
    static const MpJobClass class = {read_input, take_input, free_opening, NULL};

    mp_job_queue_drop_all(self->opening_jobs);
    if (self->request && !self->saves) {
        Opening job = {.request = g_atomic_rc_box_acquire(self->request)};

        mp_job_queue_push(self->opening_jobs, &class, g_memdup2(&job, sizeof job));
    }
}

static void start_opening(MpDocument *self, Request request)
{
    if (!request.title)
        request.title = g_filename_display_basename(request.path);
    self->openings++;
    g_clear_pointer(&self->request, release_request);
    self->request = g_atomic_rc_box_dup(sizeof request, &request);
    read_when_saved(self);
}

void mp_document_open(MpDocument *self, const char *path)
{
    start_opening(self, (Request){.path = g_canonicalize_filename(path, NULL)});
}

void mp_document_open_example(MpDocument *self, GBytes *text, const char *title, guint lesson)
{
    start_opening(
        self, (Request){.title = g_strdup(title), .lesson = lesson, .example = g_bytes_ref(text)});
}

void mp_document_restore(MpDocument *self, MpRecovery *orphan)
{
    start_opening(self, (Request){.path = g_strdup(mp_recovery_path(orphan)),
                                  .orphan = mp_recovery_ref(orphan)});
}

void mp_document_reload(MpDocument *self)
{
    if (mp_document_get_path(self))
        start_opening(self,
                      (Request){.path = g_strdup(mp_document_get_path(self)), .reloads = true});
}

/* It is encoded, and then written. Both stages hold a reference. */
typedef struct {
    MpDocument *document;
    MpDraft draft;
    char *path;       /* NULL for the backup */
    MpProgram *sheet; /* to keep for the saved file, or NULL */
    guint flags;
    MpWrittenFunc done;
    gpointer data;
} Saving;

static void clear_saving(gpointer data)
{
    mp_draft_clear(&((Saving *)data)->draft);
    g_free(((Saving *)data)->path);
    g_clear_pointer(&((Saving *)data)->sheet, mp_program_unref);
}

static void release_saving(gpointer data)
{
    g_atomic_rc_box_release_full(data, clear_saving);
}

static void finish_saving(gpointer data, const GError *error)
{
    const Saving *job = data;
    MpDocument *self = job->document;

    if (!error) {
        if (!(job->flags & MP_WRITE_COPY))
            set_saved_text(self, job->draft.text);
        if (mp_is_trace_name(job->path))
            mp_stepper_note_saved(self->stepper, job->draft.revision);
        else if (self->encoding.charset != job->draft.encoding.charset)
            g_signal_emit_by_name(
                self, "notice",
                _("The file is now UTF-8, as its old encoding cannot hold this text."));
        self->encoding = job->draft.encoding;
        note_change(self);
    }
    if (error) /* the text must stay, for the user to save it elsewhere */
        g_clear_pointer(&self->request, release_request);
    self->saves--;
    read_when_saved(self);
    job->done(job->data, error);
}

static void write_draft(gpointer data)
{
    Saving *job = data;
    MpDocument *self = job->document;

    if (!job->path && job->draft.error)
        mp_backup_fail(self->backup, job->draft.error);
    else if (!job->path)
        mp_backup_store(self->backup, job->draft.contents);
    else if (job->draft.error)
        finish_saving(job, job->draft.error);
    else
        mp_disk_file_write(self->file, job->path, job->draft.contents, job->flags, finish_saving,
                           g_atomic_rc_box_acquire(job), release_saving);
}

static void keep_sheet(const Saving *job)
{
    g_autofree char *checksum =
        job->sheet && job->draft.contents ? mp_checksum(job->draft.contents) : NULL;

    if (checksum)
        mp_keep_sheet(checksum, job->sheet);
}

static void encode_text(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    mp_draft_encode_text(&((Saving *)data)->draft);
    keep_sheet(data);
}

static void write_text(gpointer data, gpointer document G_GNUC_UNUSED)
{
    write_draft(data);
}

static void encode_exploration(gpointer data, const MpDebugger *debugger)
{
    mp_draft_encode_exploration(&((Saving *)data)->draft, debugger);
    keep_sheet(data);
}

/* A text need not wait for the debugger. */
static void start_saving(MpDocument *self, Saving job)
{
    static const MpJobClass text = {encode_text, write_text, release_saving, NULL};
    static const MpDebuggerJobClass exploration = {encode_exploration, write_draft, release_saving};

    job.document = self;
    job.draft.text = g_ref_string_acquire(mp_source_get_text(self->source));
    job.draft.encoding = self->encoding;
    if (job.path && mp_source_get_sheet(self->source))
        job.sheet = mp_program_ref(mp_source_get_sheet(self->source));
    job.draft.view = mp_stepper_get_view(self->stepper);
    if (job.path && !mp_is_trace_name(job.path))
        mp_job_queue_push(self->encoding_jobs, &text, g_atomic_rc_box_dup(sizeof job, &job));
    else
        mp_stepper_consult(self->stepper, &exploration, g_atomic_rc_box_dup(sizeof job, &job));
}

void mp_document_save(MpDocument *self, const char *path, bool replaces, MpWrittenFunc done,
                      gpointer data)
{
    const char *own_path = mp_document_get_path(self);
    Saving job = {.path = g_canonicalize_filename(path, NULL),
                  .flags = replaces ? MP_WRITE_REPLACES : 0,
                  .done = done,
                  .data = data};

    if (mp_is_trace_name(path))
        mp_stepper_stop(self->stepper);
    /* An exploration saved beside a .ppc file leaves that the document's file. */
    if (mp_is_trace_name(path) && own_path && !mp_is_trace_name(own_path))
        job.flags |= MP_WRITE_COPY;
    self->saves++;
    read_when_saved(self);
    start_saving(self, job);
}

bool mp_document_is_saving(MpDocument *self)
{
    return self->saves > 0;
}

static void back_up(MpDocument *self)
{
    if (mp_stepper_get_work(self->stepper, NULL))
        mp_backup_soon(self->backup);
    else if (!mp_document_has_unsaved_text(self) && !mp_stepper_has_new_steps(self->stepper))
        mp_backup_store(self->backup, NULL);
    else
        start_saving(self, (Saving){.draft = {.title = g_strdup(self->title),
                                              .origin = g_strdup(mp_document_get_path(self)),
                                              .origin_checksum = g_strdup(
                                                  mp_disk_file_get_checksum(self->file))}});
}

bool mp_document_has_unsaved_text(MpDocument *self)
{
    const char *text = mp_source_get_text(self->source);

    return text != self->saved_text && g_strcmp0(text, self->saved_text) != 0;
}

/* Clicking through a lesson is not work that anybody wants to be asked about. */
bool mp_document_has_unsaved_steps(MpDocument *self)
{
    return mp_stepper_has_new_steps(self->stepper) &&
           (!self->is_example || mp_document_has_unsaved_text(self));
}

bool mp_document_changed_on_disk(MpDocument *self)
{
    return mp_disk_file_has_changed(self->file);
}

void mp_document_ignore_disk_change(MpDocument *self)
{
    mp_stepper_note_saved(self->stepper, MP_NONE);
    set_saved_text(self, NULL);
    mp_disk_file_accept_change(self->file);
    note_change(self);
}

void mp_document_close(MpDocument *self)
{
    mp_stepper_stop(self->stepper);
    mp_backup_finish(self->backup, NULL);
}

MpSource *mp_document_get_source(MpDocument *self)
{
    return self->source;
}

MpStepper *mp_document_get_stepper(MpDocument *self)
{
    return self->stepper;
}

const char *mp_document_get_path(MpDocument *self)
{
    return mp_disk_file_get_path(self->file);
}

const char *mp_document_get_title(MpDocument *self)
{
    return self->title;
}

guint mp_document_get_lesson(MpDocument *self)
{
    return self->lesson;
}

guint mp_document_count_openings(MpDocument *self)
{
    return self->openings;
}

/* While the text has an error, an exercise is shown as it last was without one. */
static void follow_source(MpDocument *self)
{
    MpProgram *program = mp_source_get_program(self->source);
    MpProgram *sound = mp_stepper_get_program(self->stepper);
    guint index = mp_source_get_term_index(self->source);
    const MpNamedClaim *claim = mp_start_claim(program, index);
    const MpNamedClaim *earlier = claim && sound && mp_program_has_errors(program)
                                      ? mp_program_find_claim(sound, claim->name)
                                      : NULL;

    if (earlier)
        mp_stepper_load(self->stepper, sound, mp_start_of_claim(sound, earlier));
    else
        mp_stepper_load(self->stepper, program, index);
}

static void follow_exercises(MpDocument *self)
{
    MpView view = mp_stepper_get_view(self->stepper);

    if (view.solved == mp_source_get_solved(self->source))
        return;
    view.solved = mp_source_get_solved(self->source);
    mp_stepper_set_view(self->stepper, view);
}

static void follow_stepper(MpDocument *self)
{
    mp_source_choose_term(self->source, mp_stepper_get_current_term(self->stepper)->term_index);
}

static void pass_on_notice(MpDocument *self, const char *message)
{
    g_signal_emit_by_name(self, "notice", message);
}

/* The parts stop their jobs, as those call back here, but they last as long as the document. */
static void mp_document_dispose(GObject *object)
{
    MpDocument *self = MP_DOCUMENT(object);
    gpointer parts[] = {self->source, self->stepper, self->file, self->backup};

    g_clear_pointer(&self->opening_jobs, mp_job_queue_close);
    g_clear_pointer(&self->encoding_jobs, mp_job_queue_close);
    g_clear_pointer(&self->request, release_request);
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++)
        g_object_run_dispose(parts[i]);
    G_OBJECT_CLASS(mp_document_parent_class)->dispose(object);
}

static void mp_document_finalize(GObject *object)
{
    MpDocument *self = MP_DOCUMENT(object);

    g_object_unref(self->source);
    g_object_unref(self->stepper);
    g_object_unref(self->file);
    g_object_unref(self->backup);
    g_clear_pointer(&self->saved_text, g_ref_string_release);
    g_free(self->title);
    G_OBJECT_CLASS(mp_document_parent_class)->finalize(object);
}

static void mp_document_class_init(MpDocumentClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_document_dispose;
    G_OBJECT_CLASS(class)->finalize = mp_document_finalize;
    mp_add_signals(class, (const char *[]){"changed", "opened", NULL});
    mp_add_notice_signal(class);
    g_signal_new("failed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void mp_document_init(MpDocument *self)
{
    self->lesson = MP_NONE;
    self->source = mp_source_new();
    self->stepper = mp_stepper_new();
    self->file = mp_disk_file_new();
    self->backup = mp_backup_new();
    self->opening_jobs = mp_job_queue_new(self);
    self->encoding_jobs = mp_job_queue_new(self);
    set_saved_text(self, mp_source_get_text(self->source));
    MP_LISTEN(self, self->source, "read", follow_source);
    MP_LISTEN(self, self->source, "chosen", follow_source);
    MP_LISTEN(self, self->source, "chosen", follow_exercises);
    MP_LISTEN(self, self->source, "ruled", follow_exercises);
    MP_LISTEN(self, self->stepper, "turned", follow_stepper);
    MP_LISTEN(self, self->source, "edited", note_change);
    MP_LISTEN(self, self->file, "changed", follow_file);
    MP_LISTEN(self, self->backup, "due", back_up);
    MP_LISTEN(self, self->backup, "notice", pass_on_notice);
    MP_LISTEN(self->backup, self->stepper, "moved", mp_backup_soon);
}

MpDocument *mp_document_new(void)
{
    return g_object_new(MP_TYPE_DOCUMENT, NULL);
}
