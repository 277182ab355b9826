#include "app/graph-view-private.h"
#include "app/theme.h"
#include "syntax/print.h"

#include <glib/gi18n-lib.h>

G_DEFINE_FINAL_TYPE(MpGraphView, mp_graph_view, GTK_TYPE_WIDGET)

typedef struct {
    MpScene *scene;
    MpLabelOptions options;
    MpLayout *previous, *layout;
} LayoutJob;

void mp_graph_view_moved(MpGraphView *self)
{
    mp_document_note_graph_zoom(self->document,
                                self->camera.steered ? self->camera.viewport.zoom : 0);
    mp_hotspots_invalidate(self->hotspots);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mp_graph_view_point(MpGraphView *self, guint32 node, guint32 edge)
{
    if (node == self->pointed_node && edge == self->pointed_edge)
        return;
    self->pointed_node = node;
    self->pointed_edge = edge;
    mp_graph_view_update_card(self);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static char *describe_node(const MpGraphView *self, guint32 index)
{
    const MpSceneNode *node = &self->scene->nodes[index];
    const MpTypeset *label = self->layout->nodes[index].labels[0];
    g_autofree char *text =
        mp_outline_text(label->outline, label->options.style & MP_PRINT_INDEXED);
    GString *description = g_string_new(NULL);

    g_string_printf(description, _("Node %u: %s"), node->id, text);
    if (index == self->scene->current)
        g_string_append_printf(description, "; %s", _("current"));
    if (!node->term->redexes)
        g_string_append_printf(description, "; %s", _("normal form"));
    if (node->unfired)
        g_string_append_printf(description, "; %s", _("has unfired redexes"));
    return g_string_free(description, false);
}

static void list_hotspots(GtkWidget *widget, MpHotspots *hotspots)
{
    MpGraphView *self = MP_GRAPH_VIEW(widget);
    MpRect view = {0, 0, self->camera.room.x, self->camera.room.y};
    bool has_room = true;

    /* What is in view comes first; a small graph is listed whole. */
    for (guint pass = 0; self->layout && pass < 2; pass++)
        for (guint32 node = 0; has_room && node < self->scene->node_count; node++) {
            MpRect rect = mp_node_rect(self->layout, self->camera.viewport, node);

            if (mp_rects_meet(rect, view) == (pass == 0)) {
                g_autofree char *label = describe_node(self, node);
                has_room = mp_hotspots_add(hotspots, rect, label, "win.go-to",
                                           g_variant_new_uint32(self->scene->nodes[node].id));
            }
        }
}

void mp_graph_view_announce(MpGraphView *self, guint32 node)
{
    g_autofree char *description = describe_node(self, node);

    mp_set_accessible_description(GTK_WIDGET(self), description);
}

static void frame_new_graph(MpGraphView *self)
{
    double saved_zoom = mp_document_get_view(self->document).graph_zoom;

    mp_camera_fit(&self->camera, self->layout);
    if (saved_zoom > 0)
        mp_camera_zoom(&self->camera, saved_zoom,
                       mp_rect_centre(mp_node_rect(self->layout, self->camera.viewport,
                                                   self->scene->current)));
    mp_camera_reveal(&self->camera, self->layout, self->scene->current);
}

static void show_scene(MpGraphView *self, const MpScene *scene)
{
    MP_SWAP_IN(self->scene, mp_scene_ref(scene), mp_scene_unref);
    mp_graph_view_announce(self, scene->current);
}

static void update(MpGraphView *self);

static void take_layout(gpointer data, gpointer view)
{
    LayoutJob *job = data;
    MpGraphView *self = view;
    bool same_term =
        self->layout && self->scene->problem->term->hash == job->scene->problem->term->hash;

    mp_graph_view_point(self, MP_NONE, MP_NONE);
    if (job->layout->helper_failed && !(self->layout && self->layout->helper_failed))
        g_signal_emit_by_name(self, "notice",
                              _("Graphviz gave no layout in time, so a simpler one is shown."));
    if (same_term && job->scene->total_terms >= self->scene->total_terms)
        mp_camera_follow(&self->camera, self->layout, self->scene->current, job->layout);
    else
        same_term = false;
    MP_SWAP_IN(self->layout, g_steal_pointer(&job->layout), mp_layout_unref);
    show_scene(self, job->scene);
    if (!same_term) {
        mp_graph_view_clear_selection(self);
        frame_new_graph(self);
    }
    mp_graph_view_moved(self);
    if (mp_document_get_scene(self->document) != job->scene ||
        !mp_label_options_equal(job->options, mp_graph_view_label_options(self)))
        update(self);
}

static void lay_out(gpointer data, MpWatch *watch)
{
    LayoutJob *job = data;

    job->layout = mp_layout_new(job->scene, job->options, job->previous, watch);
}

static void free_job(gpointer data)
{
    g_autofree LayoutJob *job = data;

    mp_scene_unref(job->scene);
    g_clear_pointer(&job->previous, mp_layout_unref);
    g_clear_pointer(&job->layout, mp_layout_unref);
}

MpLabelOptions mp_graph_view_label_options(const MpGraphView *self)
{
    MpView view = mp_document_get_view(self->document);

    return (MpLabelOptions){self->indexed ? MP_NOTATION_INDEXED : MP_NOTATION_NAMED,
                            view.abbreviates, view.classic, false};
}

/* A layout under way is left to finish, or quick steps would never see one; it then asks again. */
static void update(MpGraphView *self)
{
    static const MpJobClass class = {lay_out, take_layout, free_job};
    const MpScene *scene = mp_document_get_scene(self->document);
    MpLabelOptions options = mp_graph_view_label_options(self);

    if (!scene) {
        mp_lane_drop_all(self->layout_lane);
        mp_graph_view_point(self, MP_NONE, MP_NONE);
        MP_SWAP_IN(self->layout, NULL, mp_layout_unref);
    } else if (self->layout && mp_scene_same_shape(scene, self->scene) &&
               mp_label_options_equal(options, self->layout->options)) {
        bool went_elsewhere = scene->current != self->scene->current;

        show_scene(self, scene);
        if (went_elsewhere)
            mp_camera_reveal(&self->camera, self->layout, scene->current);
    } else if (!mp_lane_has_live_job(self->layout_lane)) {
        LayoutJob job = {mp_scene_ref(scene), options,
                         self->layout ? mp_layout_ref(self->layout) : NULL, NULL};
        mp_lane_push(self->layout_lane, &class, g_memdup2(&job, sizeof job));
    }
    mp_hotspots_invalidate(self->hotspots);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mp_graph_view_attach(MpGraphView *self, MpDocument *document)
{
    self->document = document;
    g_signal_connect_object(document, "scene-changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
}

void mp_graph_view_set_indexed(MpGraphView *self, bool indexed)
{
    self->indexed = indexed;
    update(self);
}

void mp_graph_view_fit(MpGraphView *self)
{
    if (self->layout)
        mp_camera_fit(&self->camera, self->layout);
    mp_graph_view_moved(self);
}

void mp_graph_view_zoom_by(MpGraphView *self, double factor)
{
    if (!self->layout)
        return;

    guint32 node = self->pointed_node != MP_NONE ? self->pointed_node : self->scene->current;
    mp_camera_zoom(&self->camera, self->camera.viewport.zoom * factor,
                   mp_rect_centre(mp_node_rect(self->layout, self->camera.viewport, node)));
    mp_camera_reveal(&self->camera, self->layout, node);
    mp_graph_view_moved(self);
}

void mp_graph_view_set_text_zoom(MpGraphView *self, double zoom)
{
    bool steered = self->camera.steered;

    mp_graph_view_zoom_by(self, zoom / self->camera.natural_zoom);
    self->camera.natural_zoom = zoom;
    self->camera.steered = steered;
}

void mp_graph_view_clear_selection(MpGraphView *self)
{
    self->joining = false;
    self->selected_node = self->selected_edge = MP_NONE;
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mp_graph_view_start_join(MpGraphView *self)
{
    self->joining = true;
    gtk_widget_grab_focus(GTK_WIDGET(self));
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

void mp_graph_view_select(MpGraphView *self, MpNodeId node)
{
    MpNodeId first = self->selected_node;

    mp_graph_view_clear_selection(self);
    if (first == MP_NONE) {
        self->selected_node = node;
        self->joining = true;
    } else if (first != node) {
        gtk_widget_activate_action(GTK_WIDGET(self), "win.join", "(uu)", first, node);
    }
}

static void mp_graph_view_size_allocate(GtkWidget *widget, int width, int height,
                                        int baseline G_GNUC_UNUSED)
{
    MpGraphView *self = MP_GRAPH_VIEW(widget);
    MpPoint old = self->camera.room;

    self->camera.room = (MpPoint){width, height};
    if (self->layout && (old.x != width || old.y != height)) {
        self->camera.viewport.origin.x += (width - old.x) / 2;
        if (old.x == 0)
            frame_new_graph(self);
        mp_camera_reveal(&self->camera, self->layout, self->scene->current);
        mp_hotspots_invalidate(self->hotspots);
    }
    mp_hotspots_allocate(self->hotspots);
    if (self->menu)
        gtk_popover_present(GTK_POPOVER(self->menu));
}

static void mp_graph_view_dispose(GObject *object)
{
    MpGraphView *self = MP_GRAPH_VIEW(object);

    g_clear_pointer(&self->layout_lane, mp_lane_close);
    g_clear_pointer(&self->ground_lane, mp_lane_close);
    g_clear_pointer(&self->card_lane, mp_lane_close);
    g_clear_pointer(&self->hotspots, mp_hotspots_free);
    g_clear_pointer(&self->menu, gtk_widget_unparent);
    MP_SWAP_IN(self->card, NULL, mp_typeset_unref);
    MP_SWAP_IN(self->ground, NULL, mp_ground_free);
    MP_SWAP_IN(self->layout, NULL, mp_layout_unref);
    MP_SWAP_IN(self->scene, NULL, mp_scene_unref);
    G_OBJECT_CLASS(mp_graph_view_parent_class)->dispose(object);
}

static void mp_graph_view_class_init(MpGraphViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    GType type = G_TYPE_FROM_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_graph_view_dispose;
    widget_class->size_allocate = mp_graph_view_size_allocate;
    widget_class->snapshot = mp_graph_view_snapshot;
    gtk_widget_class_set_css_name(widget_class, "drawing");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    g_signal_new("edge-selected", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_POINTER, G_TYPE_UINT);
    g_signal_new("notice", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void mp_graph_view_init(MpGraphView *self)
{
    self->layout_lane = mp_lane_new(self);
    self->ground_lane = mp_lane_new(self);
    self->card_lane = mp_lane_new(self);
    self->camera = MP_DEFAULT_CAMERA;
    self->hotspots = mp_hotspots_new(GTK_WIDGET(self), list_hotspots);
    self->pointed_node = self->pointed_edge = self->selected_node = self->selected_edge = MP_NONE;
    gtk_widget_set_focusable(GTK_WIDGET(self), true);
    mp_graph_view_add_controllers(self);
    mp_follow_theme(GTK_WIDGET(self));
}
