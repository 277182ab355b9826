#include "app/terms/practice-bar.h"

#include "app/common/theme.h"
#include "base/job-queue.h"

#include <glib/gi18n-lib.h>

struct _MpPracticeBar {
    AdwBin parent;

    GtkLabel *question, *comment;
    GtkWidget *entry;

    MpStepper *stepper;
    MpJobQueue *jobs;
    MpPractice practice;
    bool revealed;
    bool keeps_comment; /* the next move is the reward for a right answer */
    guint32 serial;
};

G_DEFINE_FINAL_TYPE(MpPracticeBar, mp_practice_bar, ADW_TYPE_BIN)

typedef struct {
    MpPractice practice;
    char *answer;
    MpProgram *program;
    MpCurrentTerm *current;
    MpMark mark;
} Job;

static void set_revealed(MpPracticeBar *self, bool revealed)
{
    self->revealed = revealed;
    g_signal_emit_by_name(self, "concealment-changed");
}

static void say(MpPracticeBar *self, const char *comment, const char *style)
{
    gtk_label_set_text(self->comment, comment);
    gtk_widget_set_css_classes(GTK_WIDGET(self->comment), (const char *[]){style, NULL});
}

static void reveal(MpPracticeBar *self)
{
    if (self->practice == MP_PRACTICE_NEXT)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.level-step", NULL);
    else
        set_revealed(self, true);
}

static void mark(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Job *job = data;

    job->mark =
        mp_mark_answer(job->practice, job->answer, mp_program_text(job->program),
                       &(MpPractised){job->current->loaded, job->current->term, job->current->picks,
                                      job->current->outline->by_calls, job->current->outline});
}

static void take_mark(gpointer data, gpointer bar)
{
    const Job *job = data;
    MpPracticeBar *self = bar;
    g_autofree char *comment = g_strconcat(job->mark.right ? "✓ " : "✗ ", job->mark.comment, NULL);

    say(self, comment, job->mark.right ? "success" : "error");
    if (!job->mark.right)
        return;
    self->keeps_comment = self->practice == MP_PRACTICE_NEXT;
    if (job->mark.fires != MP_NONE)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.fire-at", "(uu)", job->mark.fires,
                                   job->current->serial);
    else
        reveal(self);
}

static void free_job(gpointer data)
{
    g_autofree Job *job = data;

    g_free(job->answer);
    mp_program_unref(job->program);
    mp_current_term_unref(job->current);
    g_free(job->mark.comment);
}

static void check(MpPracticeBar *self)
{
    static const MpJobClass class = {mark, take_mark, free_job, NULL};
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    MpProgram *program = mp_stepper_get_program(self->stepper);

    if (!current || !program)
        return;

    Job job = {.practice = self->practice,
               .answer = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry))),
               .program = mp_program_ref(program),
               .current = mp_current_term_ref(current)};
    mp_job_queue_drop_all(self->jobs);
    mp_job_queue_push(self->jobs, &class, g_memdup2(&job, sizeof job));
}

static void ask_afresh(MpPracticeBar *self)
{
    mp_job_queue_drop_all(self->jobs);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), "");
    if (!self->keeps_comment)
        say(self, "", NULL);
    self->keeps_comment = false;
    set_revealed(self, false);
}

static void follow_term(MpPracticeBar *self)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);

    if (current && current->serial != self->serial && self->practice)
        ask_afresh(self);
    self->serial = current ? current->serial : 0;
}

void mp_practice_bar_focus(MpPracticeBar *self)
{
    gtk_entry_grab_focus_without_selecting(GTK_ENTRY(self->entry));
}

void mp_practice_bar_start(MpPracticeBar *self, MpPractice practice)
{
    const char *questions[] = {"", _("Type the term with names:"), _("Type the term with indices:"),
                               _("Type the next term:")};

    self->practice = practice;
    gtk_label_set_text(self->question, questions[practice]);
    gtk_widget_set_visible(GTK_WIDGET(self), practice != MP_PRACTICE_OFF);
    ask_afresh(self);
    if (practice)
        mp_practice_bar_focus(self);
}

MpPractice mp_practice_bar_get_concealed(MpPracticeBar *self)
{
    return self->revealed ? MP_PRACTICE_OFF : self->practice;
}

void mp_practice_bar_attach(MpPracticeBar *self, MpStepper *stepper)
{
    self->stepper = stepper;
    g_signal_connect_object(stepper, "moved", G_CALLBACK(follow_term), self, G_CONNECT_SWAPPED);
}

static void mp_practice_bar_dispose(GObject *object)
{
    g_clear_pointer(&MP_PRACTICE_BAR(object)->jobs, mp_job_queue_close);
    G_OBJECT_CLASS(mp_practice_bar_parent_class)->dispose(object);
}

static void mp_practice_bar_class_init(MpPracticeBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_practice_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "practice-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, question);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, comment);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, entry);
    gtk_widget_class_bind_template_callback(widget_class, check);
    gtk_widget_class_bind_template_callback(widget_class, reveal);
    g_signal_new("concealment-changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                 NULL, G_TYPE_NONE, 0);
}

static void mp_practice_bar_init(MpPracticeBar *self)
{
    self->jobs = mp_job_queue_new(self);
    gtk_widget_init_template(GTK_WIDGET(self));
}
