#include "app/common/prose-view.h"

#include "app/common/theme.h"
#include "base/job-queue.h"
#include "render/terms/flow.h"

#include <math.h>

#define TEXT_SIZE 14.5

struct _MpProseView {
    GtkWidget parent;

    MpProse *prose;
    MpFlow *flow;
    int flow_width;
    double size;
    const MpLine *line;
};

G_DEFINE_FINAL_TYPE(MpProseView, mp_prose_view, GTK_TYPE_WIDGET)

static const MpFlow *flow_for(MpProseView *self, int width)
{
    if (self->prose && (!self->flow || width != self->flow_width))
        MP_SWAP_IN(self->flow, mp_flow_new(self->prose, width / self->size), mp_flow_free);
    self->flow_width = width;
    return self->flow;
}

static GtkSizeRequestMode mp_prose_view_get_request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void mp_prose_view_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                  int *minimum, int *natural, int *minimum_baseline,
                                  int *natural_baseline)
{
    MpProseView *self = MP_PROSE_VIEW(widget);
    const MpFlow *flow =
        orientation == GTK_ORIENTATION_VERTICAL && for_size > 0 ? flow_for(self, for_size) : NULL;

    *minimum = *natural = flow ? (int)ceil((mp_flow_height(flow) + 0.5) * self->size) : 0;
    *minimum_baseline = *natural_baseline = -1;
}

/* The view can be far taller than any image, so only the band that its viewport shows is drawn. */
static void mp_prose_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpProseView *self = MP_PROSE_VIEW(widget);
    const MpFlow *flow = flow_for(self, gtk_widget_get_width(widget));
    GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
    cairo_t *cr = mp_begin_drawing(viewport);
    double top = 0;

    gtk_widget_translate_coordinates(widget, viewport, 0, 0, NULL, &top);
    top = floor(-top);
    cairo_translate(cr, 0, -top);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(0, (float)top));
    if (flow)
        mp_flow_paint(cr, flow, mp_current_palette(), self->size, self->line);
    mp_end_drawing(widget, cr, snapshot);
}

static void point(MpProseView *self, double x G_GNUC_UNUSED, double y)
{
    const MpLine *line = self->flow ? mp_flow_line_at(self->flow, y / self->size) : NULL;

    if (line && line->about[0] == MP_NONE && line->about[1] == MP_NONE)
        line = NULL;
    if (line == self->line)
        return;
    self->line = line;
    g_signal_emit_by_name(self, "line-pointed");
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void leave(MpProseView *self)
{
    point(self, 0, -1);
}

static void reflow(MpProseView *self)
{
    MP_SWAP_IN(self->flow, NULL, mp_flow_free);
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void mp_prose_view_show(MpProseView *self, MpProse *prose)
{
    g_autofree char *text = mp_prose_text(prose);

    self->line = NULL;
    MP_SWAP_IN(self->prose, mp_prose_ref(prose), mp_prose_unref);
    mp_set_accessible_description(GTK_WIDGET(self), text);
    reflow(self);
}

void mp_prose_view_set_zoom(MpProseView *self, double zoom)
{
    self->size = TEXT_SIZE * zoom;
    reflow(self);
}

double mp_prose_view_find_highlight(MpProseView *self)
{
    const MpFlow *flow = self->flow_width > 0 ? flow_for(self, self->flow_width) : NULL;

    for (guint i = 0; flow && i < self->prose->lines->len; i++) {
        const GArray *pieces = g_array_index(self->prose->lines, MpLine, i).pieces;

        for (guint p = 0; p < pieces->len; p++)
            if (g_array_index(pieces, MpPiece, p).highlights)
                return i ? mp_flow_bottom(flow, i - 1) * self->size : 0;
    }
    return 0;
}

const MpLine *mp_prose_view_get_line(MpProseView *self)
{
    return self->line;
}

static void mp_prose_view_finalize(GObject *object)
{
    MpProseView *self = MP_PROSE_VIEW(object);

    g_clear_pointer(&self->flow, mp_flow_free);
    g_clear_pointer(&self->prose, mp_prose_unref);
    G_OBJECT_CLASS(mp_prose_view_parent_class)->finalize(object);
}

static void mp_prose_view_class_init(MpProseViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = mp_prose_view_finalize;
    widget_class->get_request_mode = mp_prose_view_get_request_mode;
    widget_class->measure = mp_prose_view_measure;
    widget_class->snapshot = mp_prose_view_snapshot;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    g_signal_new("line-pointed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
}

static void mp_prose_view_init(MpProseView *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();

    self->size = TEXT_SIZE;
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(point), self);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(leave), self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    mp_follow_theme(GTK_WIDGET(self));
}
