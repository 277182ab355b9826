#include "app/status-bar.h"

#include "app/common/fitter.h"
#include "app/common/theme.h"
#include "base/signals.h"
#include "screen/standing.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum { PROGRESS_MS = 100, MESSAGE_CHARACTERS = 30 };

struct _MpStatusBar {
    AdwBin parent;

    GtkLabel *standing, *message;
    GtkWidget *cancel, *go_on, *call_buttons, *tracker_buttons, *slider;
    GtkMenuButton *motion_button;

    MpStepper *stepper;
    guint progress_timer;
    guint32 sought; /* the position that the slider asks for, or MP_NONE */
    bool seeking;   /* one is on its way, so that a drag does not queue hundreds */
};

G_DEFINE_FINAL_TYPE(MpStatusBar, mp_status_bar, ADW_TYPE_BIN)

static gboolean show_progress(gpointer bar)
{
    MpStatusBar *self = bar;
    guint count = 0;
    const MpVerb *work = mp_stepper_get_work(self->stepper, &count);
    const MpCurrentTerm *current = mp_stepper_get_current_term(self->stepper);
    bool runs = mp_verb_has(work, MP_VERB_COUNTS_MOVES) ||
                (mp_verb_has(work, MP_VERB_CONTINUES) && current && current->report.ran);
    const char *moves = _(mp_stepper_get_view(self->stepper).level->counter);
    g_autofree char *text = g_strdup_printf("%s %'u", runs ? moves : _("Terms:"), count);

    gtk_label_set_text(self->message, text);
    gtk_widget_set_visible(self->cancel, true);
    return G_SOURCE_CONTINUE;
}

/* None on a slide of text or of a claim. */
static const MpCurrentTerm *term_in_sight(const MpStatusBar *self)
{
    const MpShownSlide *slide = mp_stepper_get_slide(self->stepper);

    return slide && slide->kind != MP_SLIDE_TERM ? NULL
                                                 : mp_stepper_get_current_term(self->stepper);
}

static void update(MpStatusBar *self)
{
    const MpCurrentTerm *latest = mp_stepper_get_current_term(self->stepper);
    const MpCurrentTerm *current = term_in_sight(self);
    bool working = mp_stepper_get_work(self->stepper, NULL) != NULL;
    const char *message =
        latest && latest->report.message && !working ? latest->report.message : "";
    g_autofree char *standing = current ? mp_describe_standing(current) : g_strdup("");

    gtk_widget_set_visible(adw_bin_get_child(ADW_BIN(self)),
                           !mp_stepper_is_put_away(self->stepper));
    gtk_label_set_text(self->standing, standing);
    gtk_widget_set_visible(self->tracker_buttons, current && current->trackers);
    gtk_widget_set_visible(self->call_buttons, current && current->level->shows_calls);
    gtk_widget_set_visible(self->go_on, current && current->report.can_continue && !working);
    if (working && !self->progress_timer)
        self->progress_timer = g_timeout_add(PROGRESS_MS, show_progress, self);
    if (working)
        return;
    g_clear_handle_id(&self->progress_timer, g_source_remove);
    gtk_widget_set_visible(self->cancel, false);
    mp_label_set_formula(self->message, message);
    gtk_label_set_width_chars(self->message,
                              MIN(MESSAGE_CHARACTERS, (int)g_utf8_strlen(message, -1)));
}

static void seek(MpStatusBar *self)
{
    self->seeking = self->sought != MP_NONE;
    if (self->seeking)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.seek-line", "u", self->sought);
    self->sought = MP_NONE;
}

static gboolean slide(MpStatusBar *self, GtkScrollType type G_GNUC_UNUSED, double value)
{
    self->sought = (guint32)lround(CLAMP(value, 0, G_MAXINT32));
    if (!self->seeking)
        seek(self);
    return false;
}

static void follow_trace(MpStatusBar *self)
{
    const MpCurrentTerm *current = term_in_sight(self);
    guint32 length = current ? current->length : 0;

    seek(self);
    gtk_widget_set_sensitive(self->slider, length > 0);
    if (!self->seeking)
        gtk_adjustment_configure(gtk_range_get_adjustment(GTK_RANGE(self->slider)),
                                 current ? current->position : 0, 0, MAX(length, 1), 1, 10, 0);
}

static gboolean scrub(GtkWidget *scrubber, GtkScrollType type G_GNUC_UNUSED, double value)
{
    gtk_widget_activate_action(scrubber, "win.scrub", "d", value);
    return false;
}

static void follow_scrubbing(GtkRange *scrubber, const char *action G_GNUC_UNUSED, GVariant *time)
{
    gtk_range_set_value(scrubber, g_variant_get_double(time));
}

static void come_to_rest(GtkWidget *bar)
{
    gtk_widget_activate_action(bar, "win.scrub", "d", 1.0);
    gtk_widget_activate_action(bar, "win.focus-term", NULL);
}

static void prepare_motion_controls(GtkMenuButton *button, gpointer bar)
{
    if (gtk_menu_button_get_popover(button))
        return;

    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(MP_RESOURCES "motion-popover.ui");
    GObject *scrubber = gtk_builder_get_object(builder, "scrubber");
    GtkRoot *window = gtk_widget_get_root(bar);
    gtk_menu_button_set_popover(button, GTK_WIDGET(gtk_builder_get_object(builder, "popover")));
    g_signal_connect(scrubber, "change-value", G_CALLBACK(scrub), NULL);
    g_object_bind_property(g_action_map_lookup_action(G_ACTION_MAP(window), "scrub"), "enabled",
                           scrubber, "sensitive", G_BINDING_SYNC_CREATE);
    MP_LISTEN(scrubber, window, "action-state-changed::scrub", follow_scrubbing);
    MP_LISTEN(bar, gtk_menu_button_get_popover(button), "closed", come_to_rest);
}

void mp_status_bar_attach(MpStatusBar *self, MpStepper *stepper)
{
    self->stepper = stepper;
    g_signal_connect_object(stepper, "state-changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(stepper, "moved", G_CALLBACK(follow_trace), self, G_CONNECT_SWAPPED);
}

static void mp_status_bar_dispose(GObject *object)
{
    g_clear_handle_id(&MP_STATUS_BAR(object)->progress_timer, g_source_remove);
    G_OBJECT_CLASS(mp_status_bar_parent_class)->dispose(object);
}

static void mp_status_bar_class_init(MpStatusBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_status_bar_dispose;
    g_type_ensure(MP_TYPE_FITTER);
    gtk_widget_class_set_template_from_resource(widget_class, MP_RESOURCES "status-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, standing);
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, message);
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, cancel);
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, go_on);
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, call_buttons);
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, tracker_buttons);
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, slider);
    gtk_widget_class_bind_template_child(widget_class, MpStatusBar, motion_button);
    gtk_widget_class_bind_template_callback(widget_class, slide);
}

static void mp_status_bar_init(MpStatusBar *self)
{
    self->sought = MP_NONE;
    gtk_widget_init_template(GTK_WIDGET(self));
    mp_label_tip_own_text(self->message);
    gtk_menu_button_set_create_popup_func(self->motion_button, prepare_motion_controls, self, NULL);
}
