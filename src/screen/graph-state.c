#include "screen/graph-state.h"

#include "base/job-queue.h"
#include "base/signals.h"

G_DEFINE_FINAL_TYPE(MpGraphState, mp_graph_state, G_TYPE_OBJECT)

static void note_moved(MpGraphState *self)
{
    g_signal_emit_by_name(self, "moved");
    g_signal_emit_by_name(self, "changed");
}

MpRect mp_graph_state_node_rect(const MpGraphState *self, guint32 node)
{
    return mp_node_rect(self->layout, self->camera.viewport, node);
}

guint32 mp_graph_state_expander_at(const MpGraphState *self, MpPoint point)
{
    MpViewport viewport = self->camera.viewport;

    if (!self->layout || mp_viewport_shows_dots(viewport))
        return MP_NONE;
    for (guint32 node = 0; node < self->subgraph->node_count; node++)
        if (mp_undrawn_edges(&self->subgraph->nodes[node]) &&
            mp_rect_holds(mp_rect_grow(mp_expander_rect(self->layout, viewport, node), 2), point))
            return node;
    return MP_NONE;
}

guint mp_graph_state_family_at(const MpGraphState *self, MpPoint point)
{
    for (guint family = 1; self->poster && family <= self->subgraph->family_count; family++)
        if (mp_rect_holds(mp_poster_entry_rect(self->poster, family), point))
            return family;
    return 0;
}

static void frame_new_graph(MpGraphState *self, double zoom)
{
    if (self->subgraph->columns) {
        mp_camera_fit_readably(&self->camera, self->layout);
        return;
    }
    (self->subgraph->whole ? mp_camera_fit_overview : mp_camera_fit)(&self->camera, self->layout);
    if (zoom > 0 && !self->subgraph->whole)
        mp_camera_zoom(&self->camera, zoom,
                       mp_rect_centre(mp_graph_state_node_rect(self, self->subgraph->current)));
    mp_camera_reveal(&self->camera, self->layout, self->subgraph->current);
}

static guint collapsed_families(const MpSubgraph *subgraph)
{
    guint count = 0;

    for (guint i = 0; i < subgraph->family_count; i++)
        count += subgraph->families[i].collapsed;
    return count;
}

/* Whether it is the same picture, with more in it. */
static bool is_sequel(const MpSubgraph *subgraph, const MpSubgraph *old)
{
    if (subgraph->columns)
        return subgraph->columns == old->columns && subgraph->node_count == old->node_count &&
               subgraph->edge_count > old->edge_count;
    return old->loaded->term->hash == subgraph->loaded->term->hash &&
           subgraph->level == old->level && subgraph->total_terms >= old->total_terms &&
           !subgraph->whole == !old->whole &&
           collapsed_families(subgraph) == collapsed_families(old);
}

static guint32 last_closed_corner(const MpSubgraph *tiling)
{
    guint32 corner = tiling->node_count - 1;

    while (corner && (tiling->nodes[corner].pending || corner % tiling->columns == 0))
        corner--;
    return corner;
}

/* Takes over both, of which either may be NULL. What is pointed at stays so, if it can. */
static void replace_picture(MpGraphState *self, MpLayout *layout, MpPoster *poster, bool follows)
{
    const MpSubgraph *subgraph = layout ? layout->subgraph : NULL;
    guint32 pointed = follows && self->pointed_node != MP_NONE
                          ? mp_subgraph_find(subgraph, self->subgraph->nodes[self->pointed_node].id)
                          : MP_NONE;

    mp_graph_state_point(self, MP_NONE, MP_NONE);
    MP_SWAP_IN(self->layout, layout, mp_layout_unref);
    MP_SWAP_IN(self->poster, poster, mp_poster_free);
    MP_SWAP_IN(self->subgraph, subgraph ? mp_subgraph_ref(subgraph) : NULL, mp_subgraph_unref);
    if (!follows)
        mp_graph_state_clear_selection(self);
    mp_graph_state_point(self, pointed, MP_NONE);
}

void mp_graph_state_set_layout(MpGraphState *self, MpLayout *layout, double zoom)
{
    const MpSubgraph *subgraph = layout ? layout->subgraph : NULL;
    bool follows = subgraph && self->layout && !self->poster && is_sequel(subgraph, self->subgraph);

    if (follows && subgraph->columns)
        mp_camera_reveal(&self->camera, layout, last_closed_corner(subgraph));
    else if (follows)
        mp_camera_follow(&self->camera, self->layout, self->subgraph->current, layout);
    replace_picture(self, layout, NULL, follows);
    if (subgraph && !follows)
        frame_new_graph(self, zoom);
    if (subgraph && self->pointed_node != MP_NONE)
        mp_camera_reveal(&self->camera, layout, self->pointed_node);
    if (subgraph)
        note_moved(self);
}

void mp_graph_state_set_poster(MpGraphState *self, MpPoster *poster)
{
    bool follows = self->layout && is_sequel(poster->layout->subgraph, self->subgraph);

    replace_picture(self, mp_layout_ref(poster->layout), poster, follows);
    mp_graph_state_fit(self);
}

void mp_graph_state_set_subgraph(MpGraphState *self, const MpSubgraph *subgraph)
{
    if (subgraph->current != self->subgraph->current && (!self->poster || self->camera.steered))
        mp_camera_reveal(&self->camera, self->layout, subgraph->current);
    MP_SWAP_IN(self->subgraph, mp_subgraph_ref(subgraph), mp_subgraph_unref);
    note_moved(self);
}

void mp_graph_state_resize(MpGraphState *self, MpPoint room, double zoom)
{
    MpPoint old = self->camera.room;

    if (old.x == room.x && old.y == room.y)
        return;
    self->camera.room = room;
    g_signal_emit_by_name(self, "resized");
    if (!self->layout || self->poster)
        return;
    self->camera.viewport.origin.x += (room.x - old.x) / 2;
    if (old.x == 0 || (self->subgraph->whole && !self->camera.steered))
        frame_new_graph(self, zoom);
    else if (!self->camera.steered)
        mp_camera_refit(&self->camera, self->layout, old);
    mp_graph_state_reveal(self, self->subgraph->current);
}

void mp_graph_state_fit(MpGraphState *self)
{
    if (self->poster)
        mp_camera_take(&self->camera, self->poster->viewport);
    else if (self->layout)
        mp_camera_fit(&self->camera, self->layout);
    note_moved(self);
}

void mp_graph_state_pan_to(MpGraphState *self, MpPoint origin)
{
    self->camera.viewport.origin = origin;
    note_moved(self);
}

void mp_graph_state_reveal(MpGraphState *self, guint32 node)
{
    mp_camera_reveal(&self->camera, self->layout, node);
    note_moved(self);
}

void mp_graph_state_zoom_at(MpGraphState *self, double zoom, MpPoint fixed)
{
    mp_camera_zoom(&self->camera, zoom, fixed);
    note_moved(self);
}

void mp_graph_state_zoom_by(MpGraphState *self, double factor)
{
    if (!self->layout)
        return;

    guint32 node = self->pointed_node != MP_NONE ? self->pointed_node : self->subgraph->current;
    mp_camera_zoom(&self->camera, self->camera.viewport.zoom * factor,
                   mp_rect_centre(mp_graph_state_node_rect(self, node)));
    mp_graph_state_reveal(self, node);
}

void mp_graph_state_set_text_zoom(MpGraphState *self, double zoom)
{
    bool steered = self->camera.steered;

    if (zoom == self->camera.natural_zoom)
        return;
    if (!self->poster)
        mp_graph_state_zoom_by(self, zoom / self->camera.natural_zoom);
    self->camera.natural_zoom = zoom;
    self->camera.steered = steered;
    g_signal_emit_by_name(self, "resized");
}

void mp_graph_state_point(MpGraphState *self, guint32 node, guint32 edge)
{
    if (node == self->pointed_node && edge == self->pointed_edge)
        return;
    self->pointed_node = node;
    self->pointed_edge = edge;
    g_signal_emit_by_name(self, "pointed");
    g_signal_emit_by_name(self, "changed");
}

void mp_graph_state_light_family(MpGraphState *self, guint family)
{
    self->lit_family = family;
    g_signal_emit_by_name(self, "changed");
}

void mp_graph_state_select_edge(MpGraphState *self, guint32 edge)
{
    self->selected_edge = edge == MP_NONE ? MP_NONE : self->subgraph->edges[edge].id;
    if (edge != MP_NONE)
        g_signal_emit_by_name(self, "edge-selected", self->subgraph, edge);
    g_signal_emit_by_name(self, "changed");
}

void mp_graph_state_start_join(MpGraphState *self)
{
    self->joining = true;
    g_signal_emit_by_name(self, "changed");
}

MpNodeId mp_graph_state_select(MpGraphState *self, MpNodeId node)
{
    MpNodeId first = self->selected_node;

    mp_graph_state_clear_selection(self);
    if (first == MP_NONE) {
        self->selected_node = node;
        self->joining = true;
    }
    return first == node ? MP_NONE : first;
}

void mp_graph_state_clear_selection(MpGraphState *self)
{
    self->joining = false;
    self->selected_node = self->selected_edge = MP_NONE;
    g_signal_emit_by_name(self, "changed");
}

static void mp_graph_state_finalize(GObject *object)
{
    MpGraphState *self = MP_GRAPH_STATE(object);

    mp_discard(self->poster, (GDestroyNotify)mp_poster_free);
    mp_discard(self->layout, (GDestroyNotify)mp_layout_unref);
    mp_discard(self->subgraph, (GDestroyNotify)mp_subgraph_unref);
    G_OBJECT_CLASS(mp_graph_state_parent_class)->finalize(object);
}

static void mp_graph_state_class_init(MpGraphStateClass *class)
{
    G_OBJECT_CLASS(class)->finalize = mp_graph_state_finalize;
    mp_add_signals(class, (const char *[]){"changed", "moved", "resized", "pointed", NULL});
    g_signal_new("edge-selected", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_UINT);
}

static void mp_graph_state_init(MpGraphState *self)
{
    self->camera = MP_DEFAULT_CAMERA;
    self->pointed_node = self->pointed_edge = self->selected_node = self->selected_edge = MP_NONE;
}
