/* The pointer and the keyboard in the graph. */
#include "app/graph-view-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define ZOOM_STEP 1.25
#define DRAG_THRESHOLD 4.0
#define PAN_STEP 80.0

static void point_at(MpGraphView *self, MpPoint point)
{
    guint32 node =
        self->layout ? mp_node_near(self->layout, self->camera.viewport, point) : MP_NONE;
    guint32 edge = self->layout && node == MP_NONE
                       ? mp_edge_near(self->layout, self->camera.viewport, point)
                       : MP_NONE;

    gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                    node != MP_NONE || edge != MP_NONE ? "pointer" : NULL);
    mp_graph_view_point(self, node, edge);
}

static void move_pointer(MpGraphView *self, double x, double y)
{
    if (self->dragging || (x == self->pointer.x && y == self->pointer.y))
        return;
    self->pointer = (MpPoint){x, y};
    point_at(self, self->pointer);
}

static void leave(MpGraphView *self)
{
    mp_graph_view_point(self, MP_NONE, MP_NONE);
}

static void activate_edge(MpGraphView *self, guint32 index)
{
    const MpSceneEdge *edge = &self->scene->edges[index];

    if (edge->steps > 1) {
        gtk_widget_activate_action(GTK_WIDGET(self), "win.open-run", "(uu)", edge->id, edge->steps);
        return;
    }
    self->selected_edge = edge->id;
    g_signal_emit_by_name(self, "edge-selected", self->scene, index);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void activate(MpGraphView *self, bool selects)
{
    guint32 node = self->pointed_node;

    self->selected_edge = MP_NONE;
    if (self->pointed_edge != MP_NONE)
        activate_edge(self, self->pointed_edge);
    else if (node != MP_NONE && (selects || self->joining))
        mp_graph_view_select(self, self->scene->nodes[node].id);
    else if (node != MP_NONE)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.go-to", "u", self->scene->nodes[node].id);
    else
        mp_graph_view_clear_selection(self);
}

static void add_item(GMenu *menu, const char *label, const char *action, MpNodeId node)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);

    g_menu_item_set_action_and_target(item, action, "u", node);
    g_menu_append_item(menu, item);
}

static void show_menu(MpGraphView *self, guint32 index)
{
    MpNodeId node = self->scene->nodes[index].id;
    MpPoint centre = mp_rect_centre(mp_node_rect(self->layout, self->camera.viewport, index));
    g_autoptr(GMenu) menu = g_menu_new();

    add_item(menu, _("Go Here"), "win.go-to", node);
    add_item(menu, _("Shortest Path to Here"), "win.shortest-path", node);
    add_item(menu, _("Expand This Node"), "win.expand-node", node);
    add_item(menu, _("Select for Join"), "win.select-node", node);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    self->menu = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu),
                                &(GdkRectangle){(int)centre.x, (int)centre.y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void click_secondary(MpGraphView *self, int presses G_GNUC_UNUSED, double x, double y)
{
    point_at(self, (MpPoint){x, y});
    if (self->pointed_node != MP_NONE)
        show_menu(self, self->pointed_node);
}

static void begin_drag(MpGraphView *self, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    self->dragged_from = self->camera.viewport.origin;
    self->pointer = (MpPoint){x, y};
}

static void drag(MpGraphView *self, double dx, double dy)
{
    self->dragging |= hypot(dx, dy) > DRAG_THRESHOLD;
    if (!self->dragging)
        return;
    self->camera.viewport.origin = (MpPoint){self->dragged_from.x + dx, self->dragged_from.y + dy};
    mp_graph_view_point(self, MP_NONE, MP_NONE);
    mp_graph_view_moved(self);
}

/* A press that did not turn into a drag is a click. */
static void end_drag(MpGraphView *self, double dx G_GNUC_UNUSED, double dy G_GNUC_UNUSED,
                     GtkEventController *gesture)
{
    if (!self->dragging) {
        point_at(self, self->pointer);
        activate(self, gtk_event_controller_get_current_event_state(gesture) &
                           (GDK_CONTROL_MASK | GDK_SHIFT_MASK));
    }
    self->dragging = false;
}

static void pan(MpGraphView *self, double dx, double dy)
{
    self->camera.viewport.origin.x -= dx;
    self->camera.viewport.origin.y -= dy;
    mp_graph_view_moved(self);
}

/* A wheel zooms, as on a map; a touchpad pans, unless Ctrl is held. */
static gboolean scroll(MpGraphView *self, double dx, double dy,
                       GtkEventControllerScroll *controller)
{
    bool wheel = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
    GdkModifierType modifiers =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
    double unit = wheel ? PAN_STEP : 1;

    mp_graph_view_point(self, MP_NONE, MP_NONE);
    if (modifiers & GDK_SHIFT_MASK) {
        pan(self, (dx + dy) * unit, 0);
    } else if ((wheel && dy != 0) || (modifiers & GDK_CONTROL_MASK)) {
        mp_camera_zoom(&self->camera,
                       self->camera.viewport.zoom * pow(ZOOM_STEP, -dy * unit / PAN_STEP),
                       self->pointer);
        mp_graph_view_moved(self);
    } else {
        pan(self, dx * unit, dy * unit);
    }
    return true;
}

static void begin_pinch(MpGraphView *self)
{
    self->pinched_from = self->camera.viewport.zoom;
}

static void pinch(MpGraphView *self, double scale)
{
    mp_camera_zoom(&self->camera, self->pinched_from * scale, self->pointer);
    mp_graph_view_moved(self);
}

/* The nearest node that way, where a sideways distance counts for more along a row. */
static guint32 node_towards(const MpLayout *layout, guint32 from, MpPoint way)
{
    MpPoint here = mp_rect_centre(layout->nodes[from].rect);
    guint32 nearest = from;
    double least = G_MAXDOUBLE;

    for (guint32 node = 0; node < layout->scene->node_count; node++) {
        MpPoint there = mp_rect_centre(layout->nodes[node].rect);
        double distance = fabs(there.x - here.x) + 1000 * fabs(there.y - here.y);

        if ((there.x - here.x) * way.x + (there.y - here.y) * way.y > 10 && distance < least) {
            nearest = node;
            least = distance;
        }
    }
    return nearest;
}

static guint32 next_edge_of(const MpGraphView *self, guint32 node)
{
    const MpScene *scene = self->scene;

    for (guint32 i = 1; i <= scene->edge_count; i++) {
        guint32 edge = (self->pointed_edge + i) % scene->edge_count;
        if (scene->edges[edge].from == node)
            return edge;
    }
    return MP_NONE;
}

static void press_arrow(MpGraphView *self, guint key, guint32 node, bool pans)
{
    MpPoint way = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                   (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};

    if (pans) {
        pan(self, way.x * PAN_STEP, way.y * PAN_STEP);
        return;
    }
    node = node_towards(self->layout, node, way);
    mp_camera_reveal(&self->camera, self->layout, node);
    mp_graph_view_point(self, node, MP_NONE);
    mp_graph_view_announce(self, node);
    mp_graph_view_moved(self);
}

static gboolean press_key(MpGraphView *self, guint key, guint code G_GNUC_UNUSED,
                          GdkModifierType modifiers)
{
    if (!self->layout || (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)))
        return false;

    guint32 node = self->pointed_edge != MP_NONE ? self->scene->edges[self->pointed_edge].from
                                                 : self->pointed_node;
    node = node == MP_NONE ? self->scene->current : node;
    switch (key) {
    case GDK_KEY_Left:
    case GDK_KEY_Right:
    case GDK_KEY_Up:
    case GDK_KEY_Down:
        press_arrow(self, key, node, modifiers & GDK_SHIFT_MASK);
        return true;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
        activate(self, false);
        return true;
    case GDK_KEY_space:
        mp_graph_view_select(self, self->scene->nodes[node].id);
        return true;
    case GDK_KEY_e:
        mp_graph_view_point(self, MP_NONE, next_edge_of(self, node));
        return true;
    case GDK_KEY_m:
    case GDK_KEY_Menu:
        show_menu(self, node);
        return true;
    case GDK_KEY_plus:
    case GDK_KEY_equal:
    case GDK_KEY_KP_Add:
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
        mp_graph_view_zoom_by(
            self, key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract ? 1 / ZOOM_STEP : ZOOM_STEP);
        return true;
    default:
        return false;
    }
}

static gpointer add(MpGraphView *self, gpointer controller, const char *signal, GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, self);
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
    return controller;
}

void mp_graph_view_add_controllers(MpGraphView *self)
{
    gpointer dragger = add(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(begin_drag));

    g_signal_connect_swapped(dragger, "drag-update", G_CALLBACK(drag), self);
    g_signal_connect_swapped(dragger, "drag-end", G_CALLBACK(end_drag), self);
    g_signal_connect_swapped(
        add(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(move_pointer)), "leave",
        G_CALLBACK(leave), self);
    g_signal_connect_swapped(add(self, gtk_gesture_zoom_new(), "begin", G_CALLBACK(begin_pinch)),
                             "scale-changed", G_CALLBACK(pinch), self);
    gtk_gesture_single_set_button(
        add(self, gtk_gesture_click_new(), "pressed", G_CALLBACK(click_secondary)),
        GDK_BUTTON_SECONDARY);
    add(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES), "scroll",
        G_CALLBACK(scroll));
    add(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(press_key));
}
