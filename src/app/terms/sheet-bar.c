#include "app/terms/sheet-bar.h"

#include "app/common/theme.h"
#include "base/signals.h"
#include "document/gap-writer.h"
#include "homework/exercises.h"
#include "homework/filling.h"

#include <glib/gi18n-lib.h>

enum { MOST_LISTED = 12 };

struct _MpSheetBar {
    AdwBin parent;
    GtkBox *list;
    GtkWidget *buttons[MOST_LISTED]; /* made as they are needed */
    GtkLabel *sum, *task;
    GtkWidget *fill_button;
    MpDocument *document;
    MpSource *source;
    GSimpleAction *fill;
    bool can_click;
};

G_DEFINE_FINAL_TYPE(MpSheetBar, mp_sheet_bar, ADW_TYPE_BIN)

static char *sum_up(const GArray *exercises)
{
    guint done = 0;
    guint64 earned = 0;
    guint64 possible = 0;

    for (guint i = 0; i < exercises->len; i++) {
        const MpExercise *exercise = &g_array_index(exercises, MpExercise, i);

        done += exercise->progress == MP_EXERCISE_DONE;
        earned += exercise->progress == MP_EXERCISE_DONE ? exercise->claim->points : 0;
        possible += exercise->claim->points;
    }

    g_autofree char *earned_text = mp_points_text(earned);
    g_autofree char *possible_text = mp_points_text(possible);
    return g_strdup_printf(_("Done: %u of %u. Points: %s of %s."), done, exercises->len,
                           earned_text, possible_text);
}

static GtkWidget *button_at(MpSheetBar *self, guint position)
{
    if (!self->buttons[position]) {
        self->buttons[position] = g_object_new(GTK_TYPE_BUTTON, "focus-on-click", false, NULL);
        gtk_box_append(self->list, self->buttons[position]);
    }
    return self->buttons[position];
}

/* Of a long sheet, those around the one on show. */
static void list_exercises(MpSheetBar *self, const GArray *exercises, guint shown)
{
    static const char *const styles[] = {"success", NULL, "error", NULL};
    const MpProgram *program = mp_source_get_program(self->source);
    guint count = MIN(exercises->len, MOST_LISTED);
    guint first = shown < exercises->len ? shown - MIN(shown, MOST_LISTED / 2) : 0;

    first = MIN(first, exercises->len - count);
    for (guint i = 0; i < count; i++) {
        const MpExercise *exercise = &g_array_index(exercises, MpExercise, first + i);
        GtkWidget *button = button_at(self, i);
        g_autofree char *label =
            g_strjoin(" ", mp_progress_sign(exercise->progress), exercise->claim->name, NULL);

        gtk_button_set_label(GTK_BUTTON(button), label);
        gtk_widget_set_css_classes(button, (const char *[]){first + i == shown ? "shown" : "flat",
                                                            styles[exercise->progress], NULL});
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "u",
                                         mp_start_of_exercise(program, first + i) + 1);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.term");
    }
    for (guint i = 0; i < MOST_LISTED && self->buttons[i]; i++)
        gtk_widget_set_visible(self->buttons[i], i < count);
}

static const char *task_of(const MpExercise *exercise)
{
    if (!exercise)
        return NULL;
    if (exercise->progress != MP_EXERCISE_UNFILLED)
        return exercise->progress == MP_EXERCISE_DONE ? _("This exercise is done.") : exercise->why;
    if (exercise->claim->by_hand)
        return mp_by_hand_sentence();
    return exercise->can_click ? _("Click the steps below, or type them in place of the dots.")
                               : exercise->why;
}

static void allow_filling(MpSheetBar *self)
{
    const MpCurrentTerm *current =
        mp_stepper_get_current_term(mp_document_get_stepper(self->document));

    g_simple_action_set_enabled(self->fill, self->can_click && current && current->position);
}

/* While the text has errors, what was last known stays, as the terms do. */
static void update(MpSheetBar *self)
{
    const MpProgram *program = mp_source_get_program(self->source);
    g_autoptr(GArray) exercises = mp_exercises(program, mp_source_get_rulings(self->source));
    guint shown = mp_source_get_term_index(self->source) - mp_start_of_exercise(program, 0);
    const MpExercise *exercise =
        shown < exercises->len ? &g_array_index(exercises, MpExercise, shown) : NULL;
    const char *task = task_of(exercise);
    g_autofree char *sum = sum_up(exercises);

    self->can_click = exercise && exercise->can_click;
    allow_filling(self);
    gtk_widget_set_sensitive(GTK_WIDGET(self->list), !mp_program_has_errors(program));
    if (mp_program_has_errors(program)) {
        gtk_label_set_text(self->task,
                           _("Nothing is checked until the error in the source is mended."));
        return;
    }
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), exercises->len > 0);
    list_exercises(self, exercises, shown);
    gtk_label_set_text(self->sum, sum);
    gtk_label_set_text(self->task, task ? task : "");
    gtk_widget_set_visible(self->fill_button, self->can_click);
}

static void begin(MpSheetBar *self)
{
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), false);
    update(self);
}

static void act_fill_gap(MP_ACTION_PARAMETERS)
{
    mp_document_fill_gap(MP_SHEET_BAR(data)->document);
}

void mp_sheet_bar_attach(MpSheetBar *self, MpDocument *document, GActionMap *map)
{
    g_action_map_add_action_entries(
        map, &(GActionEntry){.name = "fill-gap", .activate = act_fill_gap}, 1, self);
    self->fill = G_SIMPLE_ACTION(g_action_map_lookup_action(map, "fill-gap"));
    self->document = document;
    self->source = mp_document_get_source(document);
    MP_LISTEN(self, self->source, "read", update);
    MP_LISTEN(self, self->source, "chosen", update);
    MP_LISTEN(self, self->source, "ruled", update);
    MP_LISTEN(self, document, "opened", begin);
    MP_LISTEN(self, mp_document_get_stepper(document), "moved", allow_filling);
    allow_filling(self);
}

static void mp_sheet_bar_class_init(MpSheetBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "sheet-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, list);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, sum);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, task);
    gtk_widget_class_bind_template_child(widget_class, MpSheetBar, fill_button);
}

static void mp_sheet_bar_init(MpSheetBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)), false);
}
