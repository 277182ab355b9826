#include "document/stepper.h"

#include "base/job-queue.h"
#include "base/signals.h"
#include "document/debugger/derived-graphs.h"
#include "document/debugger/endless.h"
#include "document/deck/presenter.h"
#include "homework/filling.h"
#include "homework/starts.h"

/* The frame that shows a step comes first, with the processor to itself. */
enum { SUBGRAPH_DELAY_MS = 20 };

struct _MpStepper {
    GObject parent;
    MpDebugger *debugger; /* only jobs of the queue touch these two */
    MpPresenter *presenter;
    MpJobQueue *jobs;
    MpProgram *program;
    MpProgram *deck; /* the last program without errors, even if it has no term */
    guint term_index;
    MpView view;
    const MpLevel *level_before_presenting;
    MpCurrentTerm *current;
    MpShownSlide *slide;
    MpPlace chosen;
    MpSubgraph *subgraph, *tiling;
    guint numbering, subgraph_numbering;
    const MpLevel *numbered_level;
    guint subgraph_timer;
    guint commands, loads; /* sent and not yet answered */
    const MpVerb *work;    /* of the long command in progress, or NULL */
    MpWatch *watch;        /* of that work; reference-counted */
    bool animating;
    bool is_put_away;
    guint pace, pace_timer;
    guint32 saved_revision;
};

G_DEFINE_FINAL_TYPE(MpStepper, mp_stepper, G_TYPE_OBJECT)

typedef struct {
    MpDebugger *debugger;
    const MpDebuggerJobClass *class;
    gpointer job;
} Consultation;

static void consult(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    const Consultation *consultation = data;

    consultation->class->work(consultation->job, consultation->debugger);
}

static void end_consultation(gpointer data, gpointer stepper G_GNUC_UNUSED)
{
    const Consultation *consultation = data;

    consultation->class->done(consultation->job);
}

static void free_consultation(gpointer data)
{
    g_autofree Consultation *consultation = data;

    consultation->class->free(consultation->job);
    mp_debugger_unref(consultation->debugger);
}

void mp_stepper_consult(MpStepper *self, const MpDebuggerJobClass *class, gpointer job)
{
    static const MpJobClass consulting = {consult, end_consultation, free_consultation, NULL};

    mp_job_queue_push(self->jobs, &consulting,
                      g_memdup2(&(Consultation){mp_debugger_ref(self->debugger), class, job},
                                sizeof(Consultation)));
}

typedef struct {
    MpStepper *stepper;
    MpView view;
    guint numbering;
    MpSubgraph *subgraph, *tiling;
    MpExportContentFunc callback; /* if content to export is wanted instead */
    GWeakRef owner;
    MpExportContent *content;
} SubgraphJob;

static void make_subgraph(gpointer data, const MpDebugger *debugger)
{
    SubgraphJob *job = data;

    if (!debugger->history)
        return;

    const MpHistory *steps = debugger->history->steps;
    job->subgraph = mp_subgraph_for_view(debugger->history, job->view, true, MP_MOST_DRAWN);
    const MpTiledJoin *join = debugger->history->join;
    job->tiling = join ? mp_subgraph_of_tiling(join, steps->loaded, steps->term) : NULL;
    if (!job->callback)
        return;
    job->content =
        mp_export_content_new(debugger->history, job->view.level, g_steal_pointer(&job->subgraph),
                              g_steal_pointer(&job->tiling), NULL);
    mp_export_content_cut_if_endless(job->content, debugger->history, job->view);
}

static void take_subgraph(gpointer data)
{
    SubgraphJob *job = data;
    g_autoptr(GObject) owner = g_weak_ref_get(&job->owner);

    if (owner && job->content)
        job->callback(owner, job->content);
    if (!job->callback) {
        MP_SWAP_IN(job->stepper->subgraph, g_steal_pointer(&job->subgraph), mp_subgraph_unref);
        MP_SWAP_IN(job->stepper->tiling, g_steal_pointer(&job->tiling), mp_subgraph_unref);
        job->stepper->subgraph_numbering = job->numbering;
        g_signal_emit_by_name(job->stepper, "subgraph-changed");
    }
}

static void free_subgraph_job(gpointer data)
{
    g_autofree SubgraphJob *job = data;

    g_clear_pointer(&job->subgraph, mp_subgraph_unref);
    g_clear_pointer(&job->tiling, mp_subgraph_unref);
    g_clear_pointer(&job->content, mp_export_content_unref);
    g_weak_ref_clear(&job->owner);
}

static void request_subgraph(MpStepper *self, MpView view, MpExportContentFunc callback,
                             GObject *owner)
{
    static const MpDebuggerJobClass class = {make_subgraph, take_subgraph, free_subgraph_job};
    SubgraphJob *job = g_new0(SubgraphJob, 1);

    job->stepper = self;
    job->view = view;
    job->numbering = self->numbering;
    job->callback = callback;
    g_weak_ref_init(&job->owner, owner);
    mp_stepper_consult(self, &class, job);
}

static void refresh_subgraph(gpointer stepper)
{
    MpStepper *self = stepper;

    self->subgraph_timer = 0;
    if (!self->commands) /* else the last of them asks again */
        request_subgraph(self, mp_stepper_get_view(self), NULL, NULL);
}

void mp_stepper_request_export_content(MpStepper *self, const MpLevel *level,
                                       MpExportContentFunc callback, GObject *owner)
{
    MpView view = mp_stepper_get_view(self);

    mp_view_set_level(&view, level);
    mp_stepper_stop(self);
    request_subgraph(self, view, callback, owner);
}

typedef struct {
    MpDebugger *debugger;
    MpPresenter *presenter;
    MpProgram *deck;
    bool begins, is_saved;
    MpHistories *histories; /* to begin with */
    MpProgram *program;     /* to load first, or NULL */
    guint term_index;
    MpCommand command;
    MpView view;
    MpWatch *watch;
    MpCurrentTerm *current;
    MpShownSlide *slide;
} CommandJob;

static void execute(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    CommandJob *job = data;

    if (job->begins)
        mp_debugger_reset(job->debugger, g_steal_pointer(&job->histories));
    if (job->program)
        mp_debugger_load(job->debugger, job->program, job->term_index);
    mp_presenter_set_deck(job->presenter, job->deck, job->begins);
    job->current =
        mp_presenter_execute(job->presenter, job->command, job->view, job->watch, &job->slide);
}

static void send(MpStepper *self, CommandJob job);

static void take_next_pace(gpointer stepper)
{
    MpStepper *self = stepper;

    self->pace_timer = 0;
    send(self, (CommandJob){.command = {mp_verb("level-animate"), .resumes = true}});
}

static void take_current_term(gpointer data, gpointer stepper)
{
    CommandJob *job = data;
    MpStepper *self = stepper;

    MP_SWAP_IN(self->current, g_steal_pointer(&job->current), mp_current_term_unref);
    MP_SWAP_IN(self->slide, g_steal_pointer(&job->slide), mp_shown_slide_unref);
    if (self->slide && self->view.presents && self->slide->view.visit != self->view.visit)
        mp_view_take_slide(&self->view, self->slide->view);
    self->chosen = MP_NONE;
    self->loads -= job->program != NULL;
    if (job->begins)
        self->saved_revision = job->is_saved && self->current ? self->current->revision : MP_NONE;
    if (job->watch == self->watch)
        self->work = NULL;
    if (mp_verb_has(job->command.verb, MP_VERB_ANIMATES) && self->animating &&
        job->watch == self->watch) {
        self->animating = self->current && self->current->report.end == MP_GOES_ON;
        if (self->animating)
            self->pace_timer = g_timeout_add_once(self->pace, take_next_pace, self);
    }
    if (self->current && self->current->term_index != self->term_index && !self->loads) {
        self->term_index = self->current->term_index;
        g_signal_emit_by_name(self, "turned");
    }
    g_signal_emit_by_name(self, "moved");
    g_signal_emit_by_name(self, "state-changed");
    self->commands--;
    if (!self->subgraph_timer)
        self->subgraph_timer = g_timeout_add_once(SUBGRAPH_DELAY_MS, refresh_subgraph, self);
}

static void free_command_job(gpointer data)
{
    g_autofree CommandJob *job = data;

    mp_debugger_unref(job->debugger);
    mp_presenter_unref(job->presenter);
    g_atomic_rc_box_release(job->watch);
    g_clear_pointer(&job->deck, mp_program_unref);
    g_clear_pointer(&job->slide, mp_shown_slide_unref);
    g_clear_pointer(&job->program, mp_program_unref);
    g_clear_pointer(&job->histories, mp_histories_free);
    g_clear_pointer(&job->current, mp_current_term_unref);
}

static bool renumbers(const MpStepper *self, const CommandJob *job)
{
    const MpVerb *verb = job->command.verb;

    return job->begins || job->program || job->view.level != self->numbered_level ||
           mp_verb_has(verb, MP_VERB_TILES) ||
           (job->view.presents &&
            mp_verb_has(verb, MP_VERB_TURNS_ON | MP_VERB_TURNS_BACK | MP_VERB_CHOOSES_SLIDE));
}

/* Long work gets a watch of its own, so that it can be stopped even before its turn has come. */
static void send(MpStepper *self, CommandJob job)
{
    static const MpJobClass class = {execute, take_current_term, free_command_job, NULL};

    job.debugger = mp_debugger_ref(self->debugger);
    job.presenter = mp_presenter_ref(self->presenter);
    job.deck = self->deck ? mp_program_ref(self->deck) : NULL;
    job.view = mp_stepper_get_view(self);
    job.watch = g_atomic_rc_box_new0(MpWatch);
    if (mp_verb_has(job.command.verb, MP_VERB_TAKES_LONG | MP_VERB_ANIMATES)) {
        g_clear_pointer(&self->watch, g_atomic_rc_box_release);
        self->watch = g_atomic_rc_box_acquire(job.watch);
        self->work = mp_verb_has(job.command.verb, MP_VERB_TAKES_LONG) ? job.command.verb : NULL;
        g_signal_emit_by_name(self, "state-changed");
    }
    if (renumbers(self, &job)) {
        self->numbering++;
        self->numbered_level = job.view.level;
        g_signal_emit_by_name(self, "renumbered");
    }
    self->commands++;
    self->loads += job.program != NULL;
    mp_job_queue_push(self->jobs, &class, g_memdup2(&job, sizeof job));
}

static void interrupt_work(MpStepper *self)
{
    if (self->work)
        g_atomic_int_set(&self->watch->cancelled, true);
}

void mp_stepper_stop(MpStepper *self)
{
    interrupt_work(self);
    g_clear_handle_id(&self->pace_timer, g_source_remove);
    if (self->animating) {
        self->animating = false;
        g_signal_emit_by_name(self, "state-changed");
    }
}

bool mp_stepper_can_do(MpStepper *self, const MpVerb *verb)
{
    if (self->is_put_away || (mp_verb_has(verb, MP_VERB_CONTINUES) && self->work))
        return false;
    if (mp_verb_has(verb, MP_VERB_TURNS_BACK) && self->view.presents)
        return true;
    return !verb->is_enabled ||
           (self->current && verb->is_enabled(self->current, mp_stepper_get_view(self)));
}

void mp_stepper_do(MpStepper *self, MpCommand command)
{
    if (mp_verb_has(command.verb, MP_VERB_BY_STEPS) &&
        mp_stepper_get_view(self).level != &mp_by_steps) {
        mp_view_set_level(&self->view, &mp_by_steps);
        g_signal_emit_by_name(self, "state-changed");
    }
    if (mp_verb_has(command.verb, MP_VERB_ON_POINTED)) {
        command.at = self->chosen;
        command.serial = self->current ? self->current->serial : 0;
    }
    mp_stepper_stop(self);
    self->animating = mp_verb_has(command.verb, MP_VERB_ANIMATES);
    send(self, (CommandJob){.command = command});
}

void mp_stepper_put_away(MpStepper *self, bool is_put_away)
{
    self->is_put_away = is_put_away;
    if (is_put_away)
        mp_stepper_stop(self);
    g_signal_emit_by_name(self, "state-changed");
}

bool mp_stepper_is_put_away(MpStepper *self)
{
    return self->is_put_away;
}

void mp_stepper_choose(MpStepper *self, MpPlace at)
{
    self->chosen = at;
}

static void take_level_of_gap(MpStepper *self, const MpLink *gap)
{
    if (gap)
        self->view.level = mp_gap_is_by_calls(gap) ? &mp_by_calls : &mp_by_steps;
}

static MpView view_of_slide(MpView view, const MpProgram *program, guint term_index)
{
    mp_view_suit_slide(&view, program, mp_slide_of_start(program, term_index));
    return view;
}

/* A term of a deck is shown as its slide is, also outside a lecture. An edit leaves the user's
 * choices alone, unless it changes what the slide asks for. */
static void suit_view_to_slide(MpStepper *self, const MpProgram *program, guint term_index,
                               bool is_another)
{
    MpView asked = view_of_slide(self->view, program, term_index);
    MpView before = !is_another && self->program && mp_program_is_deck(self->program)
                        ? view_of_slide(self->view, self->program, self->term_index)
                        : self->view;

    if (asked.level != before.level || asked.strategy != before.strategy ||
        asked.order != before.order || asked.trees != before.trees)
        self->view = asked;
}

static bool calls_equations(const MpProgram *program)
{
    return program && (mp_program_uses(program) & MP_USE_EQUATIONS) &&
           mp_program_makes_calls(program);
}

static void load(MpStepper *self, CommandJob job, MpProgram *program, guint term_index)
{
    bool is_sound = !mp_program_has_errors(program);
    guint count = is_sound ? mp_start_count(program) : 0;

    if (is_sound || job.begins)
        MP_SWAP_IN(self->deck, is_sound ? mp_program_ref(program) : NULL, mp_program_unref);
    if (is_sound && !count && !job.begins && self->view.presents)
        send(self, job);
    job.term_index = mp_start_chosen(program, term_index);
    if (!job.begins && (!count || (program == self->program && job.term_index == self->term_index)))
        return;

    bool is_another = job.begins ? !job.histories : job.term_index != self->term_index;
    if (!job.begins && calls_equations(program) && !calls_equations(self->program))
        self->view.level = &mp_by_calls; /* as if what was typed had been opened */
    if (count && !job.histories && mp_program_is_deck(program))
        suit_view_to_slide(self, program, job.term_index, is_another);
    if (count && is_another) {
        self->view.level_is_chosen = false;
        take_level_of_gap(self, mp_start_gap(program, job.term_index));
    }
    MP_SWAP_IN(self->program, count ? mp_program_ref(program) : NULL, mp_program_unref);
    self->term_index = job.term_index;
    self->view.collapsed_families = 0;
    if (job.begins)
        self->level_before_presenting = self->view.level;
    job.program = count ? mp_program_ref(program) : NULL;
    mp_stepper_stop(self);
    send(self, job);
}

void mp_stepper_begin(MpStepper *self, MpHistories *histories, bool are_saved, MpProgram *program,
                      guint term_index)
{
    load(self, (CommandJob){.begins = true, .is_saved = are_saved, .histories = histories}, program,
         term_index);
}

void mp_stepper_load(MpStepper *self, MpProgram *program, guint term_index)
{
    load(self, (CommandJob){0}, program, term_index);
}

void mp_stepper_set_pace(MpStepper *self, guint milliseconds)
{
    self->pace = milliseconds;
}

bool mp_stepper_has_calls(MpStepper *self)
{
    return self->program && mp_program_makes_calls(self->program);
}

MpView mp_stepper_get_view(MpStepper *self)
{
    MpView view = self->view;

    if (self->program &&
        mp_expression_rules(self->program, mp_start_term(self->program, self->term_index)))
        view.level = &mp_by_steps;
    return view;
}

void mp_stepper_preset_view(MpStepper *self, MpView view)
{
    self->view = view;
    g_signal_emit_by_name(self, "state-changed");
}

void mp_stepper_set_view(MpStepper *self, MpView view)
{
    mp_stepper_preset_view(self, view);
    interrupt_work(self);
    send(self, (CommandJob){0});
}

/* Outside a lecture, a file that is no deck has one level for all its terms. */
void mp_stepper_present(MpStepper *self, bool presents)
{
    bool has_one_level =
        self->program && mp_start_count(self->program) > 1 && !mp_program_is_deck(self->program);

    self->view.presents = presents;
    if (presents)
        self->level_before_presenting = self->view.level;
    else if (has_one_level && !self->view.level_is_chosen)
        self->view.level = self->level_before_presenting;
    mp_stepper_do(self, (MpCommand){0});
    g_signal_emit_by_name(self, "state-changed");
}

void mp_stepper_note_graph_zoom(MpStepper *self, double zoom)
{
    self->view.graph_zoom = zoom;
}

MpProgram *mp_stepper_get_program(MpStepper *self)
{
    return self->program;
}

MpProgram *mp_stepper_get_deck(MpStepper *self)
{
    return self->deck;
}

const MpCurrentTerm *mp_stepper_get_current_term(MpStepper *self)
{
    return self->current;
}

const MpShownSlide *mp_stepper_get_slide(MpStepper *self)
{
    return self->slide;
}

const MpSubgraph *mp_stepper_get_subgraph(MpStepper *self)
{
    return self->subgraph;
}

const MpSubgraph *mp_stepper_get_tiling(MpStepper *self)
{
    return self->tiling;
}

guint mp_stepper_get_numbering(MpStepper *self)
{
    return self->numbering;
}

guint mp_stepper_get_subgraph_numbering(MpStepper *self)
{
    return self->subgraph_numbering;
}

bool mp_stepper_is_animating(MpStepper *self)
{
    return self->animating;
}

const MpVerb *mp_stepper_get_work(MpStepper *self, guint *progress)
{
    if (progress)
        *progress = (guint)mp_watch_progress(self->watch);
    return self->work;
}

bool mp_stepper_has_new_steps(MpStepper *self)
{
    return self->current && self->current->has_steps &&
           self->current->revision != self->saved_revision;
}

void mp_stepper_note_saved(MpStepper *self, guint32 revision)
{
    self->saved_revision = revision;
}

static void mp_stepper_dispose(GObject *object)
{
    MpStepper *self = MP_STEPPER(object);

    interrupt_work(self);
    g_clear_pointer(&self->jobs, mp_job_queue_close);
    g_clear_handle_id(&self->pace_timer, g_source_remove);
    g_clear_handle_id(&self->subgraph_timer, g_source_remove);
    G_OBJECT_CLASS(mp_stepper_parent_class)->dispose(object);
}

static void mp_stepper_finalize(GObject *object)
{
    MpStepper *self = MP_STEPPER(object);

    mp_discard(self->presenter, (GDestroyNotify)mp_presenter_unref);
    mp_discard(self->slide, (GDestroyNotify)mp_shown_slide_unref);
    mp_discard(self->deck, (GDestroyNotify)mp_program_unref);
    mp_discard(self->debugger, (GDestroyNotify)mp_debugger_unref);
    mp_discard(self->current, (GDestroyNotify)mp_current_term_unref);
    mp_discard(self->subgraph, (GDestroyNotify)mp_subgraph_unref);
    mp_discard(self->tiling, (GDestroyNotify)mp_subgraph_unref);
    mp_discard(self->program, (GDestroyNotify)mp_program_unref);
    g_clear_pointer(&self->watch, g_atomic_rc_box_release);
    G_OBJECT_CLASS(mp_stepper_parent_class)->finalize(object);
}

static void mp_stepper_class_init(MpStepperClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_stepper_dispose;
    G_OBJECT_CLASS(class)->finalize = mp_stepper_finalize;
    mp_add_signals(class, (const char *[]){"moved", "turned", "renumbered", "subgraph-changed",
                                           "state-changed", NULL});
}

static void mp_stepper_init(MpStepper *self)
{
    self->debugger = mp_debugger_new();
    self->presenter = mp_presenter_new(self->debugger);
    self->jobs = mp_job_queue_new(self);
    self->view = MP_DEFAULT_VIEW;
    self->level_before_presenting = self->view.level;
    self->chosen = MP_NONE;
    self->pace = 700;
    self->saved_revision = MP_NONE;
}

MpStepper *mp_stepper_new(void)
{
    return g_object_new(MP_TYPE_STEPPER, NULL);
}
