#include "app/graph/graph-map.h"

#include "app/common/theme.h"
#include "app/graph/graph-ground.h"
#include "base/signals.h"

#define BORDER 9.0

struct _MpGraphMap {
    GtkWidget parent;
    MpGraphState *whole;
    MpGraphGround *ground;
};

G_DEFINE_FINAL_TYPE(MpGraphMap, mp_graph_map, GTK_TYPE_WIDGET)

/* Always so small that terms are dots. */
static MpViewport viewport_of(MpGraphMap *self)
{
    const MpLayout *layout = self->whole->layout;
    double width = gtk_widget_get_width(GTK_WIDGET(self));
    double zoom = MIN(0.3, (width - 2 * BORDER) / layout->width);
    double stretch =
        MIN(0.5, (gtk_widget_get_height(GTK_WIDGET(self)) - 2 * BORDER) / layout->height);

    return (MpViewport){zoom, stretch, {(width - zoom * layout->width) / 2, BORDER}, 0};
}

static void mp_graph_map_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpGraphMap *self = MP_GRAPH_MAP(widget);

    if (!self->whole || !self->whole->layout)
        return;

    MpGraphCanvas canvas = {.cr = mp_begin_drawing(widget),
                            .layout = self->whole->layout,
                            .subgraph = self->whole->subgraph,
                            .viewport = viewport_of(self),
                            .palette = mp_current_palette(),
                            .is_map = true};
    MpPoint here =
        mp_rect_centre(mp_node_rect(canvas.layout, canvas.viewport, canvas.subgraph->current));
    mp_graph_ground_paint(self->ground, &canvas);
    mp_paint_node(&canvas, canvas.subgraph->current, MP_NODE_CURRENT);
    cairo_arc(canvas.cr, here.x, here.y, 8.5, 0, 2 * G_PI);
    mp_stroke(canvas.cr, 1.5, MP_SOLID);
    mp_end_drawing(widget, canvas.cr, snapshot);
}

static void click(MpGraphMap *self, int presses G_GNUC_UNUSED, double x, double y)
{
    guint32 node = self->whole->layout
                       ? mp_node_near(self->whole->layout, viewport_of(self), (MpPoint){x, y})
                       : MP_NONE;

    if (node != MP_NONE)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.go-to", "u",
                                   self->whole->subgraph->nodes[node].id);
}

void mp_graph_map_attach(MpGraphMap *self, MpGraphState *whole)
{
    self->whole = g_object_ref(whole);
    MP_LISTEN(self, whole, "changed", gtk_widget_queue_draw);
}

static void mp_graph_map_dispose(GObject *object)
{
    g_clear_pointer(&MP_GRAPH_MAP(object)->ground, mp_graph_ground_free);
    g_clear_object(&MP_GRAPH_MAP(object)->whole);
    G_OBJECT_CLASS(mp_graph_map_parent_class)->dispose(object);
}

static void mp_graph_map_class_init(MpGraphMapClass *class)
{
    G_OBJECT_CLASS(class)->dispose = mp_graph_map_dispose;
    GTK_WIDGET_CLASS(class)->snapshot = mp_graph_map_snapshot;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "map");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void mp_graph_map_init(MpGraphMap *self)
{
    GtkGesture *clicks = gtk_gesture_click_new();

    self->ground = mp_graph_ground_new(GTK_WIDGET(self));
    g_signal_connect_swapped(clicks, "pressed", G_CALLBACK(click), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(clicks));
    mp_follow_theme(GTK_WIDGET(self));
}
