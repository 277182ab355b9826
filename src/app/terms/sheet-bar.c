#include "app/terms/sheet-bar.h"

#include "app/common/theme.h"
#include "base/signals.h"
#include "document/gap-writer.h"
#include "homework/exercises.h"
#include "homework/filling.h"

#include <glib/gi18n-lib.h>

enum { MOST_LISTED = 40, NEIGHBOURS_WIDTH = 100, PATIENCE_MS = 200 };

struct _MpSheetBar {
    AdwBin parent;
    GtkBox *list;
    GtkAdjustment *scroll;
    GtkWidget *buttons[MOST_LISTED]; /* made as they are needed */
    GtkLabel *sum, *task;
    GtkWidget *fill_button, *setter_button;
    MpDocument *document;
    MpSource *source;
    guint timer; /* until it admits that the exercises are still being judged */
};

G_DEFINE_FINAL_TYPE(MpSheetBar, mp_sheet_bar, ADW_TYPE_BIN)

static char *sum_up(const GArray *exercises)
{
    guint count = 0;
    guint done = 0;
    guint unverified = 0;
    guint64 earned = 0;
    guint64 possible = 0;

    for (guint i = 0; i < exercises->len; i++) {
        const MpExercise *exercise = &g_array_index(exercises, MpExercise, i);

        count += exercise->counts;
        done += exercise->progress == MP_EXERCISE_DONE;
        unverified += exercise->progress == MP_EXERCISE_UNVERIFIED;
        earned += exercise->progress == MP_EXERCISE_DONE ? exercise->points : 0;
        possible += exercise->counts ? exercise->points : 0;
    }
    if (unverified)
        return g_strdup_printf(_("Hold: %u of %u. Only the sheet can tell the points."),
                               done + unverified, count);

    g_autofree char *earned_text = mp_points_text(earned);
    g_autofree char *possible_text = mp_points_text(possible);
    return g_strdup_printf(_("Done: %u of %u. Points: %s of %s."), done, count, earned_text,
                           possible_text);
}

static GtkWidget *button_at(MpSheetBar *self, guint position)
{
    if (!self->buttons[position]) {
        self->buttons[position] = g_object_new(GTK_TYPE_BUTTON, "focus-on-click", false, NULL);
        gtk_box_append(self->list, self->buttons[position]);
    }
    return self->buttons[position];
}

/* The buttons may not have been laid out yet, so they are measured. */
static void scroll_to_shown(MpSheetBar *self)
{
    int start = 0;

    for (guint i = 0; i < MOST_LISTED && self->buttons[i]; i++) {
        int width = 0;

        gtk_widget_measure(self->buttons[i], GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL,
                           NULL);
        if (gtk_widget_has_css_class(self->buttons[i], "shown")) {
            double spare = MAX(gtk_adjustment_get_page_size(self->scroll) - width, 0);
            double margin = MIN(spare / 2, NEIGHBOURS_WIDTH);

            gtk_adjustment_clamp_page(self->scroll, start - margin, start + width + margin);
        }
        start += width + gtk_box_get_spacing(self->list);
    }
}

/* Of a long sheet, those around the one on show. */
static void list_exercises(MpSheetBar *self, const GArray *exercises, guint shown)
{
    static const char *const styles[] = {[MP_EXERCISE_DONE] = "success",
                                         [MP_EXERCISE_UNVERIFIED] = NULL,
                                         [MP_EXERCISE_UNFINISHED] = NULL,
                                         [MP_EXERCISE_WRONG] = "error",
                                         [MP_EXERCISE_UNRULED] = NULL};
    const MpProgram *program = mp_source_get_program(self->source);
    guint count = MIN(exercises->len, MOST_LISTED);
    guint first = shown < exercises->len ? shown - MIN(shown, MOST_LISTED / 2) : 0;

    first = MIN(first, exercises->len - count);
    for (guint i = 0; i < count; i++) {
        const MpExercise *exercise = &g_array_index(exercises, MpExercise, first + i);
        GtkWidget *button = button_at(self, i);
        g_autofree char *label =
            g_strjoin(" ", mp_progress_sign(exercise->progress), exercise->name, NULL);

        gtk_button_set_label(GTK_BUTTON(button), label);
        gtk_widget_set_css_classes(button, (const char *[]){first + i == shown ? "shown" : "flat",
                                                            styles[exercise->progress], NULL});
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u",
                                         mp_start_of_exercise(program, first + i) + 1);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button),
                                       exercise->is_missing ? NULL : "win.term");
        gtk_widget_set_tooltip_text(button, exercise->is_missing ? exercise->why : NULL);
    }
    for (guint i = 0; i < MOST_LISTED && self->buttons[i]; i++)
        gtk_widget_set_visible(self->buttons[i], i < count);
    scroll_to_shown(self);
}

/* `gap` is its first, or NULL. */
static const char *task_of(const MpExercise *exercise, const MpLink *gap)
{
    if (exercise->progress == MP_EXERCISE_DONE)
        return _("This exercise is done. It was checked against the sheet as you first opened it.");
    if (exercise->progress == MP_EXERCISE_UNVERIFIED)
        return _("This holds. But the window has not seen the original sheet, so it cannot tell "
                 "whether this is what was asked.");
    if (!gap || g_strcmp0(exercise->why, mp_unfilled_gap_sentence()) != 0)
        return exercise->why;
    if (gap->question)
        return _("Type the answer in place of the dots.");
    return mp_gap_takes_clicks(gap) ? _("Click the steps below, or type them in place of the dots.")
                                    : mp_by_hand_sentence();
}

static const MpExercise *first_missing(const GArray *exercises)
{
    for (guint i = 0; i < exercises->len; i++)
        if (g_array_index(exercises, MpExercise, i).is_missing)
            return &g_array_index(exercises, MpExercise, i);
    return NULL;
}

/* A missing exercise cannot be chosen, so it is spoken of unless the one on show is wrong. */
static char *task_text(const GArray *exercises, const MpExercise *shown, const MpLink *gap)
{
    const MpExercise *missing = first_missing(exercises);

    if (missing && !(shown && shown->progress == MP_EXERCISE_WRONG))
        return g_strdup_printf("%s: %s", missing->name, missing->why);
    return shown ? g_strdup(task_of(shown, gap)) : NULL;
}

static void update(MpSheetBar *self)
{
    MpProgram *program = mp_source_get_program(self->source);
    GArray *judged = (GArray *)mp_source_get_exercises(self->source);
    g_autoptr(GArray) exercises =
        judged ? g_array_ref(judged) : mp_exercises(program, NULL, NULL, NULL);
    guint start = mp_source_get_term_index(self->source);
    guint shown =
        mp_start_claim(program, start) ? start - mp_start_of_exercise(program, 0) : MP_NONE;
    const MpExercise *exercise =
        shown < exercises->len ? &g_array_index(exercises, MpExercise, shown) : NULL;
    const MpLink *gap = mp_start_gap(program, start);
    g_autofree char *task = task_text(exercises, exercise, gap);
    g_autofree char *sum = sum_up(exercises);

    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), exercises->len > 0);
    list_exercises(self, exercises, shown);
    gtk_label_set_text(self->sum, sum);
    gtk_label_set_text(self->task, task ? task : "");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->task), task);
    gtk_widget_set_visible(self->fill_button, gap && mp_gap_takes_clicks(gap));
    gtk_widget_set_visible(self->setter_button, (exercise && exercise->departs &&
                                                 exercise->progress == MP_EXERCISE_WRONG) ||
                                                    first_missing(exercises));
}

static void run_out_of_patience(gpointer bar)
{
    MP_SHEET_BAR(bar)->timer = 0;
    update(bar);
}

/* Judging mostly takes an instant, and the signs should not flicker for that. */
static void await_judging(MpSheetBar *self)
{
    if (!mp_program_links(mp_source_get_program(self->source))->len &&
        !mp_source_get_sheet(self->source))
        update(self);
    else if (!self->timer)
        self->timer = g_timeout_add_once(PATIENCE_MS, run_out_of_patience, self);
}

/* It is always enabled, or else its key would reach the editor and type over the dots. */
static void act_fill_gap(MP_ACTION_PARAMETERS)
{
    mp_document_fill_gap(MP_SHEET_BAR(data)->document);
}

static void take_as_sheet(MpSheetBar *self)
{
    mp_source_take_as_sheet(self->source);
}

void mp_sheet_bar_attach(MpSheetBar *self, MpDocument *document, GActionMap *map)
{
    g_action_map_add_action_entries(
        map, &(GActionEntry){.name = "fill-gap", .activate = act_fill_gap}, 1, self);
    self->document = document;
    self->source = mp_document_get_source(document);
    MP_LISTEN(self, self->source, "read", await_judging);
    MP_LISTEN(self, self->source, "chosen", update);
    MP_LISTEN(self, self->source, "ruled", update);
    MP_LISTEN(self, document, "opened", update);
}

static void mp_sheet_bar_dispose(GObject *object)
{
    g_clear_handle_id(&MP_SHEET_BAR(object)->timer, g_source_remove);
    G_OBJECT_CLASS(mp_sheet_bar_parent_class)->dispose(object);
}

static void mp_sheet_bar_class_init(MpSheetBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_sheet_bar_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "sheet-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, list);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, scroll);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, sum);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, task);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, fill_button);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, setter_button);
    gtk_widget_class_bind_template_callback(widget_class, take_as_sheet);
}

static void mp_sheet_bar_init(MpSheetBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    MP_LISTEN(self, self->scroll, "changed", scroll_to_shown);
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), false);
}
