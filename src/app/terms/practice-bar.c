#include "app/terms/practice-bar.h"

#include "app/common/prose-view.h"
#include "app/common/settings.h"
#include "app/common/theme.h"
#include "base/job-queue.h"
#include "base/signals.h"

#include <glib/gi18n-lib.h>

/* A drill is set as large as a term in a pane. */
#define DRILL_ZOOM 1.9

struct _MpPracticeBar {
    AdwBin parent;

    GtkWidget *drill_page, *next_drill, *next_step;
    GtkDropDown *kinds;
    MpProseView *drill_view;
    GtkLabel *question, *comment;
    GtkWidget *entry;

    MpStepper *stepper;
    MpJobQueue *jobs;
    MpPractice practice;
    bool revealed;
    bool keeps_comment; /* the next question is the reward for a right answer */
    guint32 serial;

    char *seed;
    guint drill_number;
    MpDrill *drill; /* NULL while the next is being made */
};

G_DEFINE_FINAL_TYPE(MpPracticeBar, mp_practice_bar, ADW_TYPE_BIN)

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

static void underline(MpPracticeBar *self, MpSpan span)
{
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    PangoAttribute *stresses[] = {pango_attr_underline_new(PANGO_UNDERLINE_DOUBLE),
                                  pango_attr_weight_new(PANGO_WEIGHT_BOLD)};

    for (gsize i = 0; i < G_N_ELEMENTS(stresses); i++) {
        stresses[i]->start_index = span.start;
        stresses[i]->end_index = span.end;
        pango_attr_list_insert(attributes, stresses[i]);
    }
    gtk_entry_set_attributes(GTK_ENTRY(self->entry), attributes);
}

/* The underline was for the text as it stood. */
static void note_typing(MpPracticeBar *self)
{
    underline(self, (MpSpan){0, 0});
}

/* ---- Drills ---- */

typedef struct {
    char *seed;
    guint number;
    const MpDrillKind *kind; /* NULL for any */
    MpDrill *drill;
} Making;

static void make_drill(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Making *making = data;
    const MpDrillKind *kinds[MP_DRILL_KIND_COUNT];

    for (guint i = 0; i < MP_DRILL_KIND_COUNT; i++)
        kinds[i] = making->kind ? making->kind : &mp_drill_kinds[i];
    making->drill = mp_drill_new(making->seed, making->number, kinds, MP_DRILL_KIND_COUNT);
}

static void show_drill(MpPracticeBar *self, MpPlace highlight)
{
    g_autoptr(MpProse) prose = mp_drill_prose(self->drill, highlight);

    gtk_label_set_text(self->question, prose->title);
    mp_prose_view_show(self->drill_view, prose);
}

static void take_drill(gpointer data, gpointer bar)
{
    MpPracticeBar *self = bar;

    self->drill = g_steal_pointer(&((Making *)data)->drill);
    show_drill(self, MP_NONE);
}

static void free_making(gpointer data)
{
    g_autofree Making *making = data;

    g_free(making->seed);
    g_clear_pointer(&making->drill, mp_drill_unref);
}

/* The first choice of the list is all kinds. */
static void order_drill(MpPracticeBar *self)
{
    static const MpJobClass class = {make_drill, take_drill, free_making, NULL};
    guint chosen = gtk_drop_down_get_selected(self->kinds);
    Making making = {g_strdup(self->seed), ++self->drill_number,
                     chosen ? &mp_drill_kinds[chosen - 1] : NULL, NULL};

    mp_job_queue_push(self->jobs, &class, g_memdup2(&making, sizeof making));
}

static void list_kinds(MpPracticeBar *self)
{
    g_autoptr(GtkStringList) labels = gtk_string_list_new((const char *[]){_("All Kinds"), NULL});

    for (guint i = 0; i < MP_DRILL_KIND_COUNT; i++)
        gtk_string_list_append(labels, _(mp_drill_kinds[i].label));
    gtk_drop_down_set_model(self->kinds, G_LIST_MODEL(labels));
}

static void apply_zoom(MpPracticeBar *self)
{
    mp_prose_view_set_zoom(self->drill_view,
                           DRILL_ZOOM * g_settings_get_double(mp_settings(), "zoom"));
}

/* ---- Asking and answering ---- */

static void ask_afresh(MpPracticeBar *self)
{
    mp_job_queue_drop_all(self->jobs);
    gtk_editable_set_text(GTK_EDITABLE(self->entry), "");
    if (!self->keeps_comment)
        say(self, "", NULL);
    self->keeps_comment = false;
    g_clear_pointer(&self->drill, mp_drill_unref);
    if (self->practice == MP_PRACTICE_DRILLS)
        order_drill(self);
    set_revealed(self, false);
}

static void change_drill(MpPracticeBar *self)
{
    if (self->practice != MP_PRACTICE_DRILLS)
        return;
    ask_afresh(self);
    mp_practice_bar_focus(self);
}

static void reveal(MpPracticeBar *self)
{
    if (self->drill) {
        g_autofree char *answer =
            /* Translators: the second %s is a slip, such as “a capture”. */
            g_strdup_printf(_("The answer is  %s\nThe trap here is %s."),
                            mp_drill_answer(self->drill), _(mp_drill_trap(self->drill)->label));

        say(self, answer, NULL);
    } else if (self->practice == MP_PRACTICE_NEXT) {
        gtk_widget_activate_action(GTK_WIDGET(self), "win.level-step", NULL);
    } else if (self->practice != MP_PRACTICE_DRILLS) {
        set_revealed(self, true);
    }
}

/* Of a drill, or else of the current term. */
typedef struct {
    MpPractice practice;
    char *answer;
    MpDrill *drill;
    MpProgram *program;
    MpCurrentTerm *current;
    MpFeedback feedback;
} Judging;

static void judge(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    Judging *job = data;
    const MpCurrentTerm *current = job->current;

    job->feedback =
        job->drill ? mp_practise_drill(job->drill, job->answer)
                   : mp_practise_term(job->practice,
                                      &(MpPractised){mp_program_text(job->program), current->loaded,
                                                     current->term, current->picks,
                                                     current->outline->by_calls},
                                      job->answer);
}

static void reward(MpPracticeBar *self, const Judging *job)
{
    self->keeps_comment = job->drill || self->practice == MP_PRACTICE_NEXT;
    if (job->drill)
        ask_afresh(self);
    else if (job->feedback.fires != MP_NONE)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.fire-at", "(uu)", job->feedback.fires,
                                   job->current->serial);
    else
        reveal(self);
}

static void take_feedback(gpointer data, gpointer bar)
{
    const Judging *job = data;
    const MpFeedback *feedback = &job->feedback;
    MpPracticeBar *self = bar;
    g_autofree char *comment =
        g_strjoin(" ", feedback->right ? "✓" : "✗", feedback->comment,
                  feedback->right && job->drill ? _("Here is another.") : NULL, NULL);

    say(self, comment, feedback->right ? "success" : "error");
    if (g_str_equal(job->answer, gtk_editable_get_text(GTK_EDITABLE(self->entry))))
        underline(self, feedback->underlined);
    if (feedback->right)
        reward(self, job);
    else if (job->drill)
        show_drill(self, feedback->in_question);
}

static void free_judging(gpointer data)
{
    g_autofree Judging *job = data;

    g_free(job->answer);
    g_clear_pointer(&job->drill, mp_drill_unref);
    g_clear_pointer(&job->program, mp_program_unref);
    g_clear_pointer(&job->current, mp_current_term_unref);
    g_free(job->feedback.comment);
}

static void check(MpPracticeBar *self)
{
    static const MpJobClass class = {judge, take_feedback, free_judging, NULL};
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    MpProgram *program = mp_stepper_get_program(self->stepper);
    Judging job = {.practice = self->practice};

    if (self->drill) {
        job.drill = mp_drill_ref(self->drill);
    } else if (self->practice != MP_PRACTICE_DRILLS && current && program) {
        job.program = mp_program_ref(program);
        job.current = mp_current_term_ref(current);
    } else {
        return;
    }
    job.answer = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry)));
    mp_job_queue_drop_all(self->jobs);
    mp_job_queue_push(self->jobs, &class, g_memdup2(&job, sizeof job));
}

static void follow_term(MpPracticeBar *self)
{
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);

    if (current && current->serial != self->serial && self->practice &&
        self->practice != MP_PRACTICE_DRILLS)
        ask_afresh(self);
    self->serial = current ? current->serial : 0;
}

void mp_practice_bar_focus(MpPracticeBar *self)
{
    gtk_entry_grab_focus_without_selecting(GTK_ENTRY(self->entry));
}

void mp_practice_bar_start(MpPracticeBar *self, MpPractice practice)
{
    const char *questions[] = {[MP_PRACTICE_OFF] = "",
                               [MP_PRACTICE_NAMED] = _("Type the term with names:"),
                               [MP_PRACTICE_INDEXED] = _("Type the term with indices:"),
                               [MP_PRACTICE_NEXT] = _("Type the next term:"),
                               [MP_PRACTICE_DRILLS] = ""};
    bool drills = practice == MP_PRACTICE_DRILLS;

    self->practice = practice;
    gtk_label_set_text(self->question, questions[practice]);
    gtk_widget_set_visible(self->drill_page, drills);
    gtk_widget_set_visible(self->next_drill, drills);
    gtk_widget_set_visible(self->next_step, !drills);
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
    MP_LISTEN(self, stepper, "moved", follow_term);
    MP_LISTEN(self, mp_settings(), "changed::zoom", apply_zoom);
    apply_zoom(self);
}

static void mp_practice_bar_dispose(GObject *object)
{
    MpPracticeBar *self = MP_PRACTICE_BAR(object);

    g_clear_pointer(&self->jobs, mp_job_queue_close);
    g_clear_pointer(&self->drill, mp_drill_unref);
    g_clear_pointer(&self->seed, g_free);
    G_OBJECT_CLASS(mp_practice_bar_parent_class)->dispose(object);
}

static void mp_practice_bar_class_init(MpPracticeBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_practice_bar_dispose;
    g_type_ensure(MP_TYPE_PROSE_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "practice-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, question);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, comment);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, entry);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, drill_page);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, drill_view);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, kinds);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, next_drill);
    gtk_widget_class_bind_template_child(widget_class, MpPracticeBar, next_step);
    gtk_widget_class_bind_template_callback(widget_class, change_drill);
    gtk_widget_class_bind_template_callback(widget_class, note_typing);
    gtk_widget_class_bind_template_callback(widget_class, check);
    gtk_widget_class_bind_template_callback(widget_class, reveal);
    g_signal_new("concealment-changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                 NULL, G_TYPE_NONE, 0);
}

static void mp_practice_bar_init(MpPracticeBar *self)
{
    self->jobs = mp_job_queue_new(self);
    self->seed = g_uuid_string_random();
    gtk_widget_init_template(GTK_WIDGET(self));
    list_kinds(self);
}
