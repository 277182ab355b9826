/* What the graph view shows, how it looks at it, and what is pointed at or selected there. Node
 * and edge numbers are the subgraph's, or MP_NONE.
 *
 * Signals: changed (repaint), moved (the camera has), resized (the room or the text), pointed, and
 * edge-selected (MpSubgraph pointer, index of the edge). */
#pragma once

#include "render/graph/camera.h"
#include "render/graph/poster.h"

#include <glib-object.h>

#define MP_TYPE_GRAPH_STATE (mp_graph_state_get_type())
G_DECLARE_FINAL_TYPE(MpGraphState, mp_graph_state, MP, GRAPH_STATE, GObject)

/* Read-only from outside. */
struct _MpGraphState {
    GObject parent;
    MpLayout *layout;     /* or NULL */
    MpSubgraph *subgraph; /* the latest of that layout's shape */
    MpPoster *poster;     /* of that layout, while it is presented; else NULL */
    MpCamera camera;
    guint32 pointed_node, pointed_edge;
    MpEdgeId selected_edge;
    MpNodeId selected_node; /* the first of two to join */
    bool joining;
    guint lit_family; /* or 0 */
};

/* Takes over the layout, which may be NULL. Another term's graph is fitted, or shown at `zoom` if
 * that is above 0. */
void mp_graph_state_set_layout(MpGraphState *self, MpLayout *layout, double zoom);
/* Takes over the poster, and shows all of it. */
void mp_graph_state_set_poster(MpGraphState *self, MpPoster *poster);
/* A newer subgraph of the same shape. */
void mp_graph_state_set_subgraph(MpGraphState *self, const MpSubgraph *subgraph);
void mp_graph_state_resize(MpGraphState *self, MpPoint room, double zoom);

void mp_graph_state_fit(MpGraphState *self);
void mp_graph_state_pan_to(MpGraphState *self, MpPoint origin);
void mp_graph_state_reveal(MpGraphState *self, guint32 node);
void mp_graph_state_zoom_at(MpGraphState *self, double zoom, MpPoint fixed);
/* Round the node pointed at, or else the current one. */
void mp_graph_state_zoom_by(MpGraphState *self, double factor);
void mp_graph_state_set_text_zoom(MpGraphState *self, double zoom);

void mp_graph_state_point(MpGraphState *self, guint32 node, guint32 edge);
void mp_graph_state_light_family(MpGraphState *self, guint family);
void mp_graph_state_select_edge(MpGraphState *self, guint32 edge);

/* Makes the next clicks select nodes, until there are two to join. */
void mp_graph_state_start_join(MpGraphState *self);
/* If the node is the second of two, gives the first; else MP_NONE. */
MpNodeId mp_graph_state_select(MpGraphState *self, MpNodeId node);
void mp_graph_state_clear_selection(MpGraphState *self);

/* Of the words round the graph, in pixels. */
static inline double mp_graph_state_text_size(const MpGraphState *self)
{
    return MP_LABEL_SIZE * self->camera.natural_zoom;
}

/* What lies under a point: the node whose "+2" does, or MP_NONE; the family whose entry in a
 * poster's legend does, or 0. */
guint32 mp_graph_state_expander_at(const MpGraphState *self, MpPoint point);
guint mp_graph_state_family_at(const MpGraphState *self, MpPoint point);

MpRect mp_graph_state_node_rect(const MpGraphState *self, guint32 node);
