#include "app/graph/graph-input.h"

#include "app/common/menu-items.h"
#include "app/common/modifiers.h"
#include "app/graph/graph-menu.h"

#include <math.h>

#define ZOOM_STEP 1.25
#define DRAG_THRESHOLD 4.0
#define PAN_STEP 80.0

struct MpGraphInput {
    GtkWidget *widget;
    MpGraphState *state;
    GtkWidget *menu;
    MpPoint pointer, dragged_from;
    double pinched_from;
    bool dragging;
};

static void select_for_join(MpGraphInput *self, guint32 node)
{
    gtk_widget_activate_action(self->widget, "win.select-node", "u",
                               self->state->subgraph->nodes[node].id);
}

static void expand(MpGraphInput *self, guint32 node)
{
    if (!self->state->subgraph->columns)
        gtk_widget_activate_action(self->widget, "win.level-expand-node", "u",
                                   self->state->subgraph->nodes[node].id);
}

static void point_at(MpGraphInput *self, MpPoint point)
{
    MpGraphState *state = self->state;
    guint family = mp_graph_state_family_at(state, point);
    guint32 node = mp_graph_state_expander_at(state, point);
    guint32 edge = MP_NONE;

    if (state->layout && node == MP_NONE)
        node = mp_node_near(state->layout, state->camera.viewport, point);
    if (state->layout && node == MP_NONE)
        edge = mp_edge_near(state->layout, state->camera.viewport, point);
    gtk_widget_set_cursor_from_name(
        self->widget, node != MP_NONE || edge != MP_NONE || family ? "pointer" : NULL);
    mp_graph_state_point(state, node, edge);
    if (state->poster && family != state->lit_family)
        mp_graph_state_light_family(state, family);
}

static void move_pointer(MpGraphInput *self, double x, double y)
{
    if (self->dragging || (x == self->pointer.x && y == self->pointer.y))
        return;
    self->pointer = (MpPoint){x, y};
    point_at(self, self->pointer);
}

static void leave(MpGraphInput *self)
{
    if (self->state->poster)
        mp_graph_state_light_family(self->state, 0);
    mp_graph_state_point(self->state, MP_NONE, MP_NONE);
}

static void activate_edge(MpGraphInput *self, guint32 index)
{
    const MpSubgraphEdge *edge = &self->state->subgraph->edges[index];

    if (edge->is_bridge) /* a run of two edges, which has only the middle term to show */
        gtk_widget_activate_action(self->widget, "win.open-run", "(uu)", edge->halfway, 2);
    else if (edge->steps > 1)
        gtk_widget_activate_action(self->widget, "win.open-run", "(uu)", edge->id, edge->steps);
    else
        mp_graph_state_select_edge(self->state, index);
}

static void activate(MpGraphInput *self, bool selects)
{
    guint32 node = self->state->pointed_node;

    mp_graph_state_select_edge(self->state, MP_NONE);
    if (self->state->pointed_edge != MP_NONE)
        activate_edge(self, self->state->pointed_edge);
    else if (node != MP_NONE && self->state->subgraph->columns)
        gtk_widget_activate_action(self->widget, "win.go-to-corner", "u", node);
    else if (node != MP_NONE && (selects || self->state->joining))
        select_for_join(self, node);
    else if (node != MP_NONE)
        gtk_widget_activate_action(self->widget, "win.go-to", "u",
                                   self->state->subgraph->nodes[node].id);
    else
        mp_graph_state_clear_selection(self->state);
}

/* `node` may be MP_NONE. */
static void show_menu(MpGraphInput *self, guint32 node, MpPoint at)
{
    g_autoptr(GMenu) menu = mp_graph_menu_new(self->state, node);

    mp_pop_up_menu(&self->menu, self->widget, menu, at.x, at.y);
}

static void click_secondary(MpGraphInput *self, int presses G_GNUC_UNUSED, double x, double y)
{
    point_at(self, (MpPoint){x, y});
    if (self->state->layout)
        show_menu(self, self->state->pointed_node, (MpPoint){x, y});
}

static void click(MpGraphInput *self, bool selects)
{
    guint32 expander = mp_graph_state_expander_at(self->state, self->pointer);
    guint family = mp_graph_state_family_at(self->state, self->pointer);

    point_at(self, self->pointer);
    if (family && !self->state->subgraph->columns) {
        mp_graph_state_light_family(self->state, 0);
        gtk_widget_activate_action(self->widget, "win.collapse-family", "u", family);
    } else if (expander != MP_NONE && !selects && !self->state->joining) {
        expand(self, expander);
    } else {
        activate(self, selects);
    }
}

static void begin_drag(MpGraphInput *self, double x, double y)
{
    gtk_widget_grab_focus(self->widget);
    self->dragged_from = self->state->camera.viewport.origin;
    self->pointer = (MpPoint){x, y};
}

static void drag(MpGraphInput *self, double dx, double dy)
{
    self->dragging |= hypot(dx, dy) > DRAG_THRESHOLD;
    if (!self->dragging)
        return;
    mp_graph_state_point(self->state, MP_NONE, MP_NONE);
    mp_graph_state_pan_to(self->state,
                          (MpPoint){self->dragged_from.x + dx, self->dragged_from.y + dy});
}

/* A press that did not turn into a drag is a click. */
static void end_drag(MpGraphInput *self, double dx G_GNUC_UNUSED, double dy G_GNUC_UNUSED,
                     GtkEventController *gesture)
{
    if (!self->dragging)
        click(self, gtk_event_controller_get_current_event_state(gesture) &
                        (mp_primary_modifier() | GDK_SHIFT_MASK));
    self->dragging = false;
}

static void pan(MpGraphInput *self, double dx, double dy)
{
    MpPoint origin = self->state->camera.viewport.origin;

    mp_graph_state_pan_to(self->state, (MpPoint){origin.x - dx, origin.y - dy});
}

/* A wheel zooms, as on a map; a touchpad pans, unless Ctrl is held. */
static gboolean scroll(MpGraphInput *self, double dx, double dy,
                       GtkEventControllerScroll *controller)
{
    bool wheel = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL;
    GdkModifierType modifiers =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(controller));
    double unit = wheel ? PAN_STEP : 1;

    mp_graph_state_point(self->state, MP_NONE, MP_NONE);
    if (modifiers & GDK_SHIFT_MASK) {
        pan(self, (dx + dy) * unit, 0);
    } else if ((wheel && dy != 0) || (modifiers & mp_primary_modifier())) {
        mp_graph_state_zoom_at(
            self->state, self->state->camera.viewport.zoom * pow(ZOOM_STEP, -dy * unit / PAN_STEP),
            self->pointer);
    } else {
        pan(self, dx * unit, dy * unit);
    }
    return true;
}

static void begin_pinch(MpGraphInput *self)
{
    self->pinched_from = self->state->camera.viewport.zoom;
}

static void pinch(MpGraphInput *self, double scale)
{
    mp_graph_state_zoom_at(self->state, self->pinched_from * scale, self->pointer);
}

/* The nearest node that way, where a sideways distance counts for more along a row. */
static guint32 node_towards(const MpLayout *layout, guint32 from, MpPoint way)
{
    MpPoint here = mp_rect_centre(layout->nodes[from].rect);
    guint32 nearest = from;
    double least = G_MAXDOUBLE;

    for (guint32 node = 0; node < layout->subgraph->node_count; node++) {
        MpPoint there = mp_rect_centre(layout->nodes[node].rect);
        double distance = fabs(there.x - here.x) + 1000 * fabs(there.y - here.y);

        if ((there.x - here.x) * way.x + (there.y - here.y) * way.y > 10 && distance < least) {
            nearest = node;
            least = distance;
        }
    }
    return nearest;
}

static guint32 next_edge_of(const MpGraphInput *self, guint32 node)
{
    const MpSubgraph *subgraph = self->state->subgraph;

    for (guint32 i = 1; i <= subgraph->edge_count; i++) {
        guint32 edge = (self->state->pointed_edge + i) % subgraph->edge_count;
        if (subgraph->edges[edge].from == node)
            return edge;
    }
    return MP_NONE;
}

static void press_arrow(MpGraphInput *self, guint key, guint32 node, bool pans)
{
    MpPoint way = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                   (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};

    if (pans) {
        pan(self, way.x * PAN_STEP, way.y * PAN_STEP);
        return;
    }
    node = node_towards(self->state->layout, node, way);
    mp_graph_state_reveal(self->state, node);
    mp_graph_state_point(self->state, node, MP_NONE);
}

static gboolean press_key(MpGraphInput *self, guint key, guint code G_GNUC_UNUSED,
                          GdkModifierType modifiers)
{
    if (!self->state->layout || (modifiers & mp_shortcut_modifiers()))
        return false;

    guint32 node = self->state->pointed_edge != MP_NONE
                       ? self->state->subgraph->edges[self->state->pointed_edge].from
                       : self->state->pointed_node;
    node = node == MP_NONE ? self->state->subgraph->current : node;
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
        if (self->state->subgraph->columns)
            gtk_widget_activate_action(self->widget, "win.close-tiles", "u", 1);
        else
            select_for_join(self, node);
        return true;
    case GDK_KEY_e:
        mp_graph_state_point(self->state, MP_NONE, next_edge_of(self, node));
        return true;
    case GDK_KEY_m:
    case GDK_KEY_Menu:
        show_menu(self, node, mp_rect_centre(mp_graph_state_node_rect(self->state, node)));
        return true;
    case GDK_KEY_x:
        expand(self, node);
        return true;
    case GDK_KEY_o:
        return gtk_widget_activate_action(self->widget, "win.every-term", NULL);
    case GDK_KEY_f:
        return gtk_widget_activate_action(self->widget, "win.fold-graph", NULL);
    case GDK_KEY_plus:
    case GDK_KEY_equal:
    case GDK_KEY_KP_Add:
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
        mp_graph_state_zoom_by(self->state, key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract
                                                ? 1 / ZOOM_STEP
                                                : ZOOM_STEP);
        return true;
    default:
        return false;
    }
}

static gpointer add(MpGraphInput *self, gpointer controller, const char *signal, GCallback callback)
{
    g_signal_connect_swapped(controller, signal, callback, self);
    gtk_widget_add_controller(self->widget, controller);
    return controller;
}

static void add_controllers(MpGraphInput *self)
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

MpGraphInput *mp_graph_input_new(GtkWidget *widget, MpGraphState *state)
{
    MpGraphInput *self = g_memdup2(&(MpGraphInput){.widget = widget, .state = state}, sizeof *self);

    add_controllers(self);
    return self;
}

void mp_graph_input_free(MpGraphInput *self)
{
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    g_free(self);
}

void mp_graph_input_place_menu(MpGraphInput *self)
{
    if (self->menu)
        gtk_popover_present(GTK_POPOVER(self->menu));
}

void mp_graph_input_close_menu(MpGraphInput *self)
{
    if (self->menu)
        gtk_popover_popdown(GTK_POPOVER(self->menu));
}
