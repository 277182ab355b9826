#include "document/source.h"

#include "base/job-queue.h"
#include "base/signals.h"

enum { TYPING_PAUSE_MS = 120 };

struct _MpSource {
    GObject parent;
    char *text;
    MpProgram *program, *sheet;
    bool is_sheet; /* the program is to become that, if it can be one */
    GArray *rulings, *exercises;
    guint term_choice;
    MpJobQueue *reading_jobs, *ruling_jobs;
    guint reading_timer;
};

G_DEFINE_FINAL_TYPE(MpSource, mp_source, G_TYPE_OBJECT)

typedef struct {
    char *text;
    MpProgram *program, *sheet;
    bool is_sheet;
    GArray *rulings, *exercises;
} Job;

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    g_clear_pointer(&job->text, g_ref_string_release);
    g_clear_pointer(&job->program, mp_program_unref);
    g_clear_pointer(&job->sheet, mp_program_unref);
    g_clear_pointer(&job->rulings, g_array_unref);
    g_clear_pointer(&job->exercises, g_array_unref);
}

static void rule(gpointer data, MpWatch *watch)
{
    Job *job = data;

    if (job->is_sheet && mp_could_be_sheet(job->program))
        job->sheet = mp_program_ref(job->program);
    job->rulings = mp_rule_on_links(job->program, watch);
    job->exercises = mp_exercises(job->program, job->sheet, job->rulings, watch);
}

static void take_rulings(gpointer data, gpointer source)
{
    MpSource *self = source;
    Job *job = data;

    self->is_sheet = false;
    MP_SWAP_IN(self->sheet, g_steal_pointer(&job->sheet), mp_program_unref);
    MP_SWAP_IN(self->rulings, g_steal_pointer(&job->rulings), g_array_unref);
    MP_SWAP_IN(self->exercises, g_steal_pointer(&job->exercises), g_array_unref);
    g_signal_emit_by_name(self, "ruled");
}

static void start_ruling(MpSource *self)
{
    static const MpJobClass class = {rule, take_rulings, free_job, NULL};

    MP_SWAP_IN(self->rulings, NULL, g_array_unref);
    MP_SWAP_IN(self->exercises, NULL, g_array_unref);
    mp_job_queue_drop_all(self->ruling_jobs);
    if (!mp_program_links(self->program)->len && !self->sheet)
        return;

    Job job = {.program = mp_program_ref(self->program),
               .sheet = self->sheet ? mp_program_ref(self->sheet) : NULL,
               .is_sheet = self->is_sheet};
    mp_job_queue_push(self->ruling_jobs, &class, g_memdup2(&job, sizeof job));
}

static void adopt_program(MpSource *self, MpProgram *program)
{
    MP_SWAP_IN(self->program, mp_program_ref(program), mp_program_unref);
    start_ruling(self);
    g_signal_emit_by_name(self, "read");
}

static void read_text(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;

    job->program = mp_program_read(job->text);
}

static void take_program(gpointer data, gpointer source)
{
    adopt_program(source, ((Job *)data)->program);
}

static void start_reading(gpointer source)
{
    static const MpJobClass class = {read_text, take_program, free_job, NULL};
    MpSource *self = source;

    self->reading_timer = 0;
    mp_job_queue_push(self->reading_jobs, &class,
                      g_memdup2(&(Job){.text = g_ref_string_acquire(self->text)}, sizeof(Job)));
}

/* Takes over the text, and forgets any reading of the old one that is under way. */
static void set_text(MpSource *self, char *text, bool needs_reading)
{
    g_ref_string_release(self->text);
    self->text = text;
    mp_job_queue_drop_all(self->reading_jobs);
    mp_job_queue_drop_all(self->ruling_jobs);
    g_clear_handle_id(&self->reading_timer, g_source_remove);
    if (needs_reading)
        self->reading_timer = g_timeout_add_once(TYPING_PAUSE_MS, start_reading, self);
}

void mp_source_edit(MpSource *self, const char *text)
{
    set_text(self, g_ref_string_new(text), true);
    g_signal_emit_by_name(self, "edited");
}

void mp_source_amend(MpSource *self, const char *text)
{
    mp_source_edit(self, text);
    g_signal_emit_by_name(self, "amended");
}

bool mp_source_apply(MpSource *self, const MpProgram *program, const MpEdit *edit)
{
    g_autofree char *text =
        g_str_equal(mp_program_text(program), self->text) ? mp_edit_apply(edit, self->text) : NULL;

    if (text)
        mp_source_amend(self, text);
    return text != NULL;
}

void mp_source_replace(MpSource *self, char *text, MpProgram *program, MpProgram *sheet,
                       guint term_index)
{
    self->is_sheet = false;
    MP_SWAP_IN(self->sheet, sheet ? mp_program_ref(sheet) : NULL, mp_program_unref);
    self->term_choice = term_index;
    set_text(self, g_ref_string_acquire(text), !g_str_equal(text, mp_program_text(program)));
    g_signal_emit_by_name(self, "replaced");
    adopt_program(self, program);
}

char *mp_source_get_text(MpSource *self)
{
    return self->text;
}

MpProgram *mp_source_get_program(MpSource *self)
{
    return self->program;
}

const GArray *mp_source_get_rulings(MpSource *self)
{
    return self->rulings;
}

const GArray *mp_source_get_exercises(MpSource *self)
{
    return self->exercises;
}

MpProgram *mp_source_get_sheet(MpSource *self)
{
    return self->sheet;
}

void mp_source_take_as_sheet(MpSource *self)
{
    if (!self->program)
        return;
    self->is_sheet = true;
    MP_SWAP_IN(self->sheet, NULL, mp_program_unref);
    start_ruling(self);
    g_signal_emit_by_name(self, "ruled");
}

MpSymbol mp_source_get_solved(MpSource *self)
{
    guint index = mp_source_get_term_index(self);

    if (!self->exercises || !mp_start_withheld(self->program, index, NULL).steps)
        return NULL;

    const MpExercise *exercise =
        &g_array_index(self->exercises, MpExercise, index - mp_start_of_exercise(self->program, 0));
    return exercise->progress == MP_EXERCISE_DONE || exercise->progress == MP_EXERCISE_UNVERIFIED
               ? exercise->name
               : NULL;
}

guint mp_source_get_term_index(MpSource *self)
{
    return self->program ? mp_start_chosen(self->program, self->term_choice) : 0;
}

guint mp_source_get_term_choice(MpSource *self)
{
    return self->term_choice;
}

void mp_source_choose_term(MpSource *self, guint index)
{
    if (!self->program || index == mp_source_get_term_index(self))
        return;
    index = mp_start_chosen(self->program, index);
    /* The last term stays chosen as more are typed after it. */
    self->term_choice = index + 1 == mp_program_term_count(self->program) ? MP_USUAL_START : index;
    g_signal_emit_by_name(self, "chosen");
}

static void mp_source_dispose(GObject *object)
{
    MpSource *self = MP_SOURCE(object);

    g_clear_pointer(&self->reading_jobs, mp_job_queue_close);
    g_clear_pointer(&self->ruling_jobs, mp_job_queue_close);
    g_clear_handle_id(&self->reading_timer, g_source_remove);
    G_OBJECT_CLASS(mp_source_parent_class)->dispose(object);
}

static void mp_source_finalize(GObject *object)
{
    MpSource *self = MP_SOURCE(object);

    mp_discard(self->program, (GDestroyNotify)mp_program_unref);
    mp_discard(self->sheet, (GDestroyNotify)mp_program_unref);
    g_clear_pointer(&self->rulings, g_array_unref);
    g_clear_pointer(&self->exercises, g_array_unref);
    g_ref_string_release(self->text);
    G_OBJECT_CLASS(mp_source_parent_class)->finalize(object);
}

static void mp_source_class_init(MpSourceClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_source_dispose;
    G_OBJECT_CLASS(class)->finalize = mp_source_finalize;
    mp_add_signals(
        class, (const char *[]){"replaced", "amended", "edited", "read", "chosen", "ruled", NULL});
}

static void mp_source_init(MpSource *self)
{
    self->text = g_ref_string_new("");
    self->term_choice = MP_USUAL_START;
    self->reading_jobs = mp_job_queue_new(self);
    self->ruling_jobs = mp_job_queue_new(self);
}

MpSource *mp_source_new(void)
{
    return g_object_new(MP_TYPE_SOURCE, NULL);
}
