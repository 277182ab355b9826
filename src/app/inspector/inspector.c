#include "app/inspector/inspector.h"

#include "app/common/dialogs.h"
#include "app/common/prose-view.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "base/job-queue.h"
#include "base/signals.h"
#include "notation/print.h"
#include "tutor/binder-count.h"
#include "tutor/narrate.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

/* Past this, each pass of the pointer would start seconds of work and take a gigabyte. */
enum { LARGEST_EXPLAINED = 1000000 };

typedef struct {
    MpLoadedTerm *loaded;
    MpTerm *term;
    MpPlace at;
    MpOutline *shown;    /* as in mp_redex_number */
    const char *heading; /* what makes this the subject, or NULL */
    MpView view;
    bool is_call, is_rolled, says_why, without_names, without_indices;
    MpCreation creation;

    MpProse *prose;
    char *why;
    MpExplained explained;
    MpPlace crux[2]; /* the parts of pattern and argument on which the match turns */
} Job;

struct _MpInspector {
    AdwBin parent;

    GtkLabel *title;
    GtkButton *follow;
    GtkScrolledWindow *scroller;
    MpProseView *view;

    MpStepper *stepper;
    MpTwins *twins;
    MpJobQueue *jobs;
    MpProse *prose;  /* to come back to after reading an index */
    MpPlace subject; /* in the current term, or MP_NONE if the prose is about another */
    MpPlace crux[2];
    MpExplained explained;
    bool counting;
    AdwToast *notice; /* about the current term, so it goes when that does */
};

G_DEFINE_FINAL_TYPE(MpInspector, mp_inspector, ADW_TYPE_BIN)

/* A redex that has been pointed at can be followed from here. */
static void offer_to_follow(MpInspector *self)
{
    const MpCurrentTerm *current = self->twins->current;
    const MpPart *part =
        current && self->subject != MP_NONE && !current->outline->by_calls
            ? &current->outline->parts[mp_outline_find(current->outline, self->subject)]
            : NULL;
    bool offers = part && part->at == self->subject && part->number && !part->trackers;

    gtk_widget_set_visible(GTK_WIDGET(self->follow), offers);
    if (offers)
        gtk_actionable_set_action_target(GTK_ACTIONABLE(self->follow), "(uu)", part->at,
                                         current->serial);
}

static void display(MpInspector *self, MpProse *prose)
{
    mp_label_set_formula(self->title, prose->title);
    mp_prose_view_show(self->view, prose);
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->scroller), 0);
}

static void show(MpInspector *self, MpProse *prose, MpExplained explained)
{
    self->explained = explained;
    offer_to_follow(self);
    g_signal_emit_by_name(self, "subject-changed");
    MP_SWAP_IN(self->prose, mp_prose_ref(prose), mp_prose_unref);
    if (!self->counting)
        display(self, prose);
}

static void light_parts(MpInspector *self)
{
    const MpLine *line = mp_prose_view_get_line(self->view);
    const MpTwins *twins = self->twins;
    bool pointed = twins->hit.match != MP_NONE &&
                   twins->current->outline->parts[twins->hit.match].at == self->subject;

    if (self->subject == MP_NONE || self->counting || (!line && !pointed))
        mp_twins_light(self->twins, MP_NONE, MP_NONE);
    else
        mp_twins_light(self->twins, (line ? line->about : self->crux)[0],
                       (line ? line->about : self->crux)[1]);
}

static void explain_match(Job *job, guint style)
{
    g_autoptr(MpExplanation) explanation = mp_explain(job->loaded, job->term, job->at);

    if (!explanation)
        return;

    const MpJudgement *crux =
        &g_array_index(explanation->match.derivation, MpJudgement, explanation->crux);
    if (!job->shown)
        job->shown = mp_pane_outline(job->loaded, job->term, job->view, (MpOutlineOptions){0});
    explanation->shown = job->shown;
    explanation->without_names = job->without_names;
    explanation->without_indices = job->without_indices;
    job->crux[0] = job->at + crux->pattern_at;
    job->crux[1] = job->at + crux->argument_at;
    job->prose = mp_narrate(explanation, job->view.abbreviates, style);
    if (job->creation)
        mp_prose_prepend(job->prose, MP_LINE_NOTE,
                         mp_piece_words("%s", mp_creation_sentence(job->creation)));
    job->why = job->says_why ? mp_wait_sentence(explanation) : NULL;
    job->explained = (MpExplained){explanation->redex->function->binder->origin,
                                   explanation->redex->verdict == MP_SUCCESS};
}

static void explain_call(Job *job, guint style)
{
    job->crux[0] = job->crux[1] = MP_NONE;
    job->prose =
        mp_narrate_call(job->loaded, job->term, job->at, job->is_rolled, style, &job->explained);
    job->why = job->says_why ? mp_call_wait_sentence(job->loaded, job->term, job->at) : NULL;
}

static void explain(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;

    (job->is_call ? explain_call : explain_match)(job, job->view.classic ? MP_PRINT_CLASSIC : 0);
    if (job->prose && job->heading) {
        g_autofree char *title = job->prose->title;
        job->prose->title = g_strdup_printf("%s · %s", job->heading, title);
    }
}

static void take_explanation(gpointer data, gpointer inspector)
{
    const Job *job = data;
    MpInspector *self = inspector;

    if (!job->prose)
        return;
    self->crux[0] = job->crux[0];
    self->crux[1] = job->crux[1];
    show(self, job->prose, job->explained);
    light_parts(self);
    if (job->why)
        g_set_object(&self->notice, mp_show_notice(self, job->why));
}

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    mp_loaded_term_unref(job->loaded);
    mp_term_unref(job->term);
    g_clear_pointer(&job->shown, mp_outline_unref);
    g_clear_pointer(&job->prose, mp_prose_unref);
    g_free(job->why);
}

static void show_hint(MpInspector *self, const char *hint)
{
    g_autoptr(MpProse) prose = mp_prose_new(g_strdup(_("Inspector")));

    mp_line_add(mp_prose_line(prose, MP_LINE_NOTE, 0), mp_piece_words("%s", hint));
    show(self, prose, (MpExplained){0});
}

static void show_withholding(MpInspector *self)
{
    show_hint(self, _("The inspector explains this term once the exercise is solved."));
}

static void request(MpInspector *self, const MpLoadedTerm *loaded, const MpTerm *term, Job job)
{
    static const MpJobClass class = {explain, take_explanation, free_job, NULL};
    const MpCurrentTerm *current = self->twins->current;

    mp_job_queue_drop_all(self->jobs);
    if (current && current->withheld.steps) {
        show_withholding(self);
        return;
    }
    if (term->size > LARGEST_EXPLAINED) {
        show_hint(
            self,
            _("This term is too large to explain here; `matchpoint-cli step --explain` can."));
        return;
    }
    job.loaded = mp_loaded_term_ref(loaded);
    job.term = mp_term_ref(term);
    if (current && term == current->term)
        job.shown = mp_outline_ref(current->outline);
    else if (current && current->move && term == current->move->before->term)
        job.shown = mp_outline_ref(current->move->before);
    job.without_names = !mp_shows_pane(0);
    job.without_indices = !mp_shows_pane(1);
    job.view = mp_stepper_get_view(self->stepper);
    self->subject = current && term == current->term ? job.at : MP_NONE;
    self->crux[0] = self->crux[1] = MP_NONE;
    mp_job_queue_push(self->jobs, &class, g_memdup2(&job, sizeof job));
}

void mp_inspector_reset(MpInspector *self)
{
    const MpCurrentTerm *current = self->twins->current;
    bool by_calls = current && current->outline->by_calls;

    mp_job_queue_drop_all(self->jobs);
    self->subject = MP_NONE;
    self->counting = false;
    offer_to_follow(self);
    if (current && current->withheld.steps)
        show_withholding(self);
    else if (current && current->report.detail)
        show(self, current->report.detail, (MpExplained){0});
    else if (current && by_calls && current->picks->len &&
             (!current->previous || current->report.end == MP_END_BREAKPOINT))
        request(self, current->loaded, current->term,
                (Job){.at = current->next_call, .is_call = true, .heading = _("Next call")});
    else if (current && current->previous)
        request(self, current->loaded, current->previous,
                (Job){.at = current->fired,
                      .is_call = current->fired_call,
                      .heading = current->fired_call ? _("Last call") : _("Last step")});
    else
        show_hint(self,
                  mp_shows_pane(1)
                      ? _("Point at a redex to see why it matches, what is renamed and how each "
                          "index moves. Point at an index to count its binders.")
                      : _("Point at a redex to see why it matches and what is renamed."));
}

static void follow_pointer(MpInspector *self)
{
    const MpCurrentTerm *current = self->twins->current;
    guint32 match = self->twins->hit.match;
    guint32 index = mp_twins_counted_index(self->twins);

    if (!current || current->withheld.steps)
        return;
    if (index != MP_NONE) {
        g_autoptr(MpProse) count = mp_narrate_binder_count(current->outline, index);
        display(self, count);
    } else if (self->counting && self->prose) {
        display(self, self->prose);
    }
    self->counting = index != MP_NONE;
    if (match != MP_NONE && current->outline->parts[match].at != self->subject)
        request(self, current->loaded, current->term,
                (Job){.at = current->outline->parts[match].at,
                      .creation = current->outline->parts[match].creation,
                      .is_call = current->outline->by_calls});
    light_parts(self);
}

void mp_inspector_show_edge(MpInspector *self, const MpSubgraph *subgraph, guint32 edge)
{
    if (subgraph->edges[edge].detour)
        show_hint(
            self,
            _("This edge stands for steps that make no whole call. Switch to Steps to see them."));
    else if (subgraph->edges[edge].at == MP_NONE)
        show_hint(
            self,
            subgraph->columns
                ? _("This side fires nothing: its redex was erased, or has been fired already.")
                : _("This edge stands for steps from the terms that were collapsed."));
    else
        request(self, subgraph->loaded, subgraph->nodes[subgraph->edges[edge].from].term,
                (Job){.at = subgraph->edges[edge].at,
                      .is_call = subgraph->level->shows_calls,
                      .is_rolled = subgraph->level->shows_calls,
                      .heading = _("Selected edge")});
}

MpExplained mp_inspector_get_explained(MpInspector *self)
{
    return self->explained;
}

void mp_inspector_say_why_waiting(MpInspector *self, MpPlace at)
{
    const MpCurrentTerm *current = self->twins->current;
    const MpPart *part = current && at < current->term->size
                             ? &current->outline->parts[mp_outline_find(current->outline, at)]
                             : NULL;

    self->counting = false;
    if (part && part->at == at && part->verdict == MP_WAIT)
        request(self, current->loaded, current->term,
                (Job){.at = at, .is_call = current->outline->by_calls, .says_why = true});
}

static void follow_term(MpInspector *self)
{
    if (self->notice)
        adw_toast_dismiss(self->notice);
    g_clear_object(&self->notice);
    mp_inspector_reset(self);
}

void mp_inspector_attach(MpInspector *self, MpStepper *stepper, MpTwins *twins)
{
    self->stepper = stepper;
    self->twins = g_object_ref(twins);
    g_signal_connect_object(twins, "pointed", G_CALLBACK(follow_pointer), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(stepper, "moved", G_CALLBACK(follow_term), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    MP_LISTEN(self, mp_settings(), "changed::notation", mp_inspector_reset);
}

void mp_inspector_set_zoom(MpInspector *self, double zoom)
{
    mp_prose_view_set_zoom(self->view, zoom);
}

static void mp_inspector_dispose(GObject *object)
{
    MpInspector *self = MP_INSPECTOR(object);

    g_clear_pointer(&self->jobs, mp_job_queue_close);
    G_OBJECT_CLASS(mp_inspector_parent_class)->dispose(object);
    g_clear_pointer(&self->prose, mp_prose_unref);
    g_clear_object(&self->twins);
    g_clear_object(&self->notice);
}

static void mp_inspector_class_init(MpInspectorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_inspector_dispose;
    mp_add_signals(class, (const char *[]){"subject-changed", NULL});
    g_type_ensure(MP_TYPE_PROSE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "inspector.ui");
    gtk_widget_class_bind_template_child(widget_class, MpInspector, title);
    gtk_widget_class_bind_template_child(widget_class, MpInspector, follow);
    gtk_widget_class_bind_template_child(widget_class, MpInspector, scroller);
    gtk_widget_class_bind_template_child(widget_class, MpInspector, view);
    gtk_widget_class_bind_template_callback(widget_class, light_parts);
}

static void mp_inspector_init(MpInspector *self)
{
    self->jobs = mp_job_queue_new_patient(self); /* the terms are drawn first */
    self->subject = MP_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));

    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(self->scroller);
    MP_LISTEN(self->view, scroll, "value-changed", gtk_widget_queue_draw);
    MP_LISTEN(self->view, scroll, "changed", gtk_widget_queue_draw);
}
