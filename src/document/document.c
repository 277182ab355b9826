#include "document/document-private.h"

/* The frame that shows a step comes first, with the processor to itself. */
enum { SCENE_DELAY_MS = 20 };

G_DEFINE_FINAL_TYPE(MpDocument, mp_document, G_TYPE_OBJECT)

typedef struct {
    MpEngine *engine;
    MpCommand command;
    MpView view;
    MpLoad load;
    MpProgram *program; /* to load first, or NULL */
    guint term_index;
    MpHistory *history;
    MpWatch *watch;
    MpMoment *moment;
} CommandJob;

typedef struct {
    MpEngine *engine;
    MpScene *scene;
    MpExhibitFunc callback; /* if an exhibit is wanted too */
    GWeakRef owner;
    MpExhibit *exhibit;
} SceneJob;

void mp_document_emit(MpDocument *self, const char *signal)
{
    g_signal_emit_by_name(self, signal);
}

static void make_scene(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    SceneJob *job = data;
    MpHistory *history = job->engine->history;

    job->scene = history ? mp_scene_new(history, true, MP_MOST_DRAWN) : NULL;
    if (history && job->callback)
        job->exhibit = mp_exhibit_new(history, mp_scene_ref(job->scene), NULL);
}

static void take_scene(gpointer data, gpointer document)
{
    SceneJob *job = data;
    MpDocument *self = document;
    g_autoptr(GObject) owner = g_weak_ref_get(&job->owner);

    if (owner && job->exhibit)
        job->callback(owner, job->exhibit);
    if (!job->callback) {
        MP_SWAP_IN(self->scene, g_steal_pointer(&job->scene), mp_scene_unref);
        mp_document_emit(self, "scene-changed");
    }
}

static void free_scene_job(gpointer data)
{
    g_autofree SceneJob *job = data;

    mp_engine_unref(job->engine);
    g_clear_pointer(&job->scene, mp_scene_unref);
    g_clear_pointer(&job->exhibit, mp_exhibit_unref);
    g_weak_ref_clear(&job->owner);
}

static void request_scene(MpDocument *self, MpExhibitFunc callback, GObject *owner)
{
    static const MpJobClass class = {make_scene, take_scene, free_scene_job};
    SceneJob *job = g_new0(SceneJob, 1);

    job->engine = mp_engine_ref(self->engine);
    job->callback = callback;
    g_weak_ref_init(&job->owner, owner);
    mp_lane_push(self->engine_lane, &class, job);
}

static void refresh_scene(gpointer document)
{
    MpDocument *self = document;

    self->scene_timer = 0;
    if (!self->commands) /* else the last of them asks again */
        request_scene(self, NULL, NULL);
}

void mp_document_request_exhibit(MpDocument *self, MpExhibitFunc callback, GObject *owner)
{
    mp_document_stop(self);
    request_scene(self, callback, owner);
}

static void execute(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    CommandJob *job = data;

    if (job->load != MP_LOAD_EDIT)
        mp_engine_reset(job->engine, g_steal_pointer(&job->history));
    if (job->program)
        mp_engine_load(job->engine, job->program, job->term_index);
    job->moment = mp_engine_execute(job->engine, job->command, job->view, job->watch);
}

static void send(MpDocument *self, CommandJob job);

static void take_next_pace(gpointer document)
{
    MpDocument *self = document;

    self->pace_timer = 0;
    send(self, (CommandJob){.command = {MP_DO_PACE, true, 0}});
}

static void take_moment(gpointer data, gpointer document)
{
    CommandJob *job = data;
    MpDocument *self = document;

    MP_SWAP_IN(self->moment, g_steal_pointer(&job->moment), mp_moment_unref);
    if (job->load != MP_LOAD_EDIT)
        self->saved_revision =
            job->load == MP_LOAD_SAVED && self->moment ? self->moment->revision : MP_NONE;
    if (job->watch == self->watch)
        self->work = MP_DO_REFRESH;
    if (job->command.verb == MP_DO_PACE && self->animating && job->watch == self->watch) {
        self->animating = self->moment && self->moment->report.end == MP_GOES_ON;
        if (self->animating)
            self->pace_timer = g_timeout_add_once(self->pace, take_next_pace, self);
    }
    mp_document_emit(self, "moved");
    mp_document_emit(self, "state-changed");
    self->commands--;
    if (!self->scene_timer)
        self->scene_timer = g_timeout_add_once(SCENE_DELAY_MS, refresh_scene, self);
    mp_document_back_up_soon(self);
}

static void free_command_job(gpointer data)
{
    g_autofree CommandJob *job = data;

    mp_engine_unref(job->engine);
    g_atomic_rc_box_release(job->watch);
    g_clear_pointer(&job->program, mp_program_unref);
    g_clear_pointer(&job->history, mp_history_free);
    g_clear_pointer(&job->moment, mp_moment_unref);
}

/* Long work gets a watch of its own, so that it can be stopped even before its turn has come. */
static void send(MpDocument *self, CommandJob job)
{
    static const MpJobClass class = {execute, take_moment, free_command_job};

    job.engine = mp_engine_ref(self->engine);
    job.view = self->view;
    job.watch = g_atomic_rc_box_new0(MpWatch);
    if (job.command.verb >= MP_DO_PACE) {
        g_clear_pointer(&self->watch, g_atomic_rc_box_release);
        self->watch = g_atomic_rc_box_acquire(job.watch);
        self->work = job.command.verb == MP_DO_PACE ? MP_DO_REFRESH : job.command.verb;
        mp_document_emit(self, "state-changed");
    }
    self->commands++;
    mp_lane_push(self->engine_lane, &class, g_memdup2(&job, sizeof job));
}

static void interrupt_work(MpDocument *self)
{
    if (self->watch && self->work != MP_DO_REFRESH)
        g_atomic_int_set(&self->watch->cancelled, true);
}

void mp_document_stop(MpDocument *self)
{
    interrupt_work(self);
    g_clear_handle_id(&self->pace_timer, g_source_remove);
    if (self->animating) {
        self->animating = false;
        mp_document_emit(self, "state-changed");
    }
}

void mp_document_do(MpDocument *self, MpCommand command)
{
    mp_document_stop(self);
    send(self, (CommandJob){.command = command});
}

void mp_document_animate(MpDocument *self)
{
    mp_document_stop(self);
    self->animating = true;
    send(self, (CommandJob){.command = {MP_DO_PACE, false, 0}});
}

void mp_document_load(MpDocument *self, MpLoad kind, MpHistory *history)
{
    bool sound = !mp_program_has_errors(self->program) && mp_program_term_count(self->program);

    if (!sound && kind == MP_LOAD_EDIT)
        return;
    MP_SWAP_IN(self->sound_program, sound ? mp_program_ref(self->program) : NULL, mp_program_unref);
    mp_document_stop(self);
    send(self, (CommandJob){.load = kind,
                            .history = history,
                            .program = sound ? mp_program_ref(self->program) : NULL,
                            .term_index = mp_document_get_term_index(self)});
}

void mp_document_set_pace(MpDocument *self, guint milliseconds)
{
    self->pace = milliseconds;
}

MpView mp_document_get_view(MpDocument *self)
{
    return self->view;
}

void mp_document_set_view(MpDocument *self, MpView view)
{
    self->view = view;
    mp_document_emit(self, "state-changed");
    interrupt_work(self);
    send(self, (CommandJob){.command.verb = MP_DO_REFRESH});
}

void mp_document_note_graph_zoom(MpDocument *self, double zoom)
{
    self->view.graph_zoom = zoom;
}

const MpMoment *mp_document_get_moment(MpDocument *self)
{
    return self->moment;
}

const MpScene *mp_document_get_scene(MpDocument *self)
{
    return self->scene;
}

bool mp_document_is_animating(MpDocument *self)
{
    return self->animating;
}

MpVerb mp_document_get_work(MpDocument *self, guint *progress)
{
    if (progress)
        *progress = self->watch ? (guint)g_atomic_int_get(&self->watch->progress) : 0;
    return self->work;
}

static void mp_document_dispose(GObject *object)
{
    MpDocument *self = MP_DOCUMENT(object);
    MpLane **lanes[] = {&self->engine_lane, &self->reading_lane, &self->ruling_lane,
                        &self->opening_lane, &self->writing_lane};

    interrupt_work(self);
    for (gsize i = 0; i < G_N_ELEMENTS(lanes); i++)
        g_clear_pointer(lanes[i], mp_lane_close);
    g_clear_handle_id(&self->pace_timer, g_source_remove);
    g_clear_handle_id(&self->scene_timer, g_source_remove);
    g_clear_handle_id(&self->reading_timer, g_source_remove);
    g_clear_handle_id(&self->recovery_timer, g_source_remove);
    mp_document_set_file(self, NULL, NULL);
    G_OBJECT_CLASS(mp_document_parent_class)->dispose(object);
}

static void mp_document_finalize(GObject *object)
{
    MpDocument *self = MP_DOCUMENT(object);

    mp_discard(self->engine, (GDestroyNotify)mp_engine_unref);
    mp_discard(self->moment, (GDestroyNotify)mp_moment_unref);
    mp_discard(self->scene, (GDestroyNotify)mp_scene_unref);
    mp_discard(self->program, (GDestroyNotify)mp_program_unref);
    mp_discard(self->sound_program, (GDestroyNotify)mp_program_unref);
    g_clear_pointer(&self->watch, g_atomic_rc_box_release);
    g_clear_pointer(&self->rulings, g_array_unref);
    mp_recovery_unref(self->recovery);
    g_ref_string_release(self->text);
    g_clear_pointer(&self->saved_text, g_ref_string_release);
    g_free(self->title);
    G_OBJECT_CLASS(mp_document_parent_class)->finalize(object);
}

static void mp_document_class_init(MpDocumentClass *class)
{
    static const char *const plain[] = {"text-replaced", "read",          "ruled",
                                        "moved",         "scene-changed", "state-changed"};
    GType type = G_TYPE_FROM_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_document_dispose;
    G_OBJECT_CLASS(class)->finalize = mp_document_finalize;
    for (gsize i = 0; i < G_N_ELEMENTS(plain); i++)
        g_signal_new(plain[i], type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("failed", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_STRING, G_TYPE_STRING);
    g_signal_new("notice", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void mp_document_init(MpDocument *self)
{
    self->engine = mp_engine_new();
    self->engine_lane = mp_lane_new(self);
    self->reading_lane = mp_lane_new(self);
    self->ruling_lane = mp_lane_new(self);
    self->opening_lane = mp_lane_new(self);
    self->writing_lane = mp_lane_new(self);
    self->view = MP_DEFAULT_VIEW;
    self->pace = 700;
    self->text = g_ref_string_new("");
    self->saved_text = g_ref_string_acquire(self->text);
    self->term_index = G_MAXUINT;
    self->saved_revision = MP_NONE;
    self->recovery = mp_recovery_new();
}

MpDocument *mp_document_new(void)
{
    return g_object_new(MP_TYPE_DOCUMENT, NULL);
}
