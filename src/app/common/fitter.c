#include "app/common/fitter.h"

#include <stdbool.h>

enum { HIGHEST_DEGREE = 4, LEAST_WIDTH = 200 };

struct _MpFitter {
    AdwBin parent;
    int degree;
    int width, needed; /* when the degree was chosen */
    guint refitting;
};

G_DEFINE_FINAL_TYPE(MpFitter, mp_fitter, ADW_TYPE_BIN)

static void compact(GtkWidget *widget, int degree)
{
    static const char *const dropped[] = {"drop-1", "drop-2", "drop-3", "drop-4"};
    static const char *const added[] = {"from-1", "from-2", "from-3", "from-4"};

    for (int i = 0; i < HIGHEST_DEGREE; i++) {
        if (gtk_widget_has_css_class(widget, dropped[i]))
            gtk_widget_set_visible(widget, degree <= i);
        if (gtk_widget_has_css_class(widget, added[i]))
            gtk_widget_set_visible(widget, degree > i);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        if (!GTK_IS_POPOVER(child))
            compact(child, degree);
}

static int needed_width(MpFitter *self)
{
    int needed = 0;

    gtk_widget_measure(adw_bin_get_child(ADW_BIN(self)), GTK_ORIENTATION_HORIZONTAL, -1, &needed,
                       NULL, NULL, NULL);
    return needed;
}

static void refit(gpointer fitter)
{
    MpFitter *self = fitter;

    self->refitting = 0;
    self->width = gtk_widget_get_width(fitter);
    for (self->degree = 0;; self->degree++) {
        compact(fitter, self->degree);
        self->needed = needed_width(self);
        if (self->needed <= self->width || self->degree == HIGHEST_DEGREE)
            return;
    }
}

static void mp_fitter_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                              int *minimum, int *natural, int *minimum_baseline,
                              int *natural_baseline)
{
    bool across = orientation == GTK_ORIENTATION_HORIZONTAL;

    gtk_widget_measure(adw_bin_get_child(ADW_BIN(widget)), orientation,
                       across || for_size < 0 ? -1 : MAX(for_size, needed_width(MP_FITTER(widget))),
                       minimum, natural, NULL, NULL);
    if (across)
        *minimum = MIN(*minimum, LEAST_WIDTH);
    *minimum_baseline = *natural_baseline = -1;
}

static GtkSizeRequestMode mp_fitter_get_request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

/* Widgets must not come and go in the middle of a layout, so one frame may be cut off. */
static void mp_fitter_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    MpFitter *self = MP_FITTER(widget);
    int needed = needed_width(self);

    gtk_widget_allocate(adw_bin_get_child(ADW_BIN(self)), MAX(width, needed), height, baseline,
                        NULL);
    if (!self->refitting && (needed > width || self->degree) &&
        (width != self->width || needed != self->needed))
        self->refitting = g_idle_add_once(refit, self);
}

static void mp_fitter_dispose(GObject *object)
{
    g_clear_handle_id(&MP_FITTER(object)->refitting, g_source_remove);
    G_OBJECT_CLASS(mp_fitter_parent_class)->dispose(object);
}

static void mp_fitter_class_init(MpFitterClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_fitter_dispose;
    GTK_WIDGET_CLASS(class)->get_request_mode = mp_fitter_get_request_mode;
    GTK_WIDGET_CLASS(class)->measure = mp_fitter_measure;
    GTK_WIDGET_CLASS(class)->size_allocate = mp_fitter_size_allocate;
}

static void mp_fitter_init(MpFitter *self)
{
    gtk_widget_set_layout_manager(GTK_WIDGET(self), NULL);
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}
