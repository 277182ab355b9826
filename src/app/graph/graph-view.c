#include "app/graph/graph-view.h"

#include "app/common/blocking.h"
#include "app/common/dialogs.h"
#include "app/common/hotspots.h"
#include "app/common/theme.h"
#include "app/graph/graph-ground.h"
#include "app/graph/graph-input.h"
#include "base/job-queue.h"
#include "base/signals.h"
#include "document/debugger/derived-graphs.h"
#include "notation/print.h"
#include "screen/graph-card.h"
#include "tutor/sentences.h"

#include <glib/gi18n-lib.h>

struct _MpGraphView {
    GtkWidget parent;
    MpStepper *stepper;
    MpGraphSubject subject;
    MpSubgraph *wanted; /* or NULL */
    guint wanted_numbering, shown_numbering;
    bool indexed;
    MpJobQueue *layout_jobs;

    MpGraphState *state;
    MpGraphGround *ground;
    MpGraphCard *card;
    MpGraphInput *input;
    MpHotspots *hotspots;
};

G_DEFINE_FINAL_TYPE(MpGraphView, mp_graph_view, GTK_TYPE_WIDGET)

typedef struct {
    MpSubgraph *subgraph;
    MpLabelOptions options;
    MpLayout *previous, *layout;
    guint numbering;
} LayoutJob;

static char *describe_node(const MpGraphState *state, guint32 index)
{
    const MpSubgraphNode *node = &state->subgraph->nodes[index];
    const MpTypeset *label = state->layout->nodes[index].labels[0];
    g_autofree char *text =
        mp_outline_text(label->outline, label->options.style & MP_PRINT_INDEXED);
    GString *description = g_string_new(NULL);

    if (state->subgraph->columns)
        g_string_printf(description, _("Corner %u, %u: %s"), index / state->subgraph->columns,
                        index % state->subgraph->columns, node->pending ? "?" : text);
    else
        g_string_printf(description, _("Node %u: %s"), node->id, text);
    if (node->merged)
        g_string_append_printf(description, " ×%u", node->merged + 1);
    if (node->is_fork)
        g_string_append_printf(description, "; %s", _("they part for good here"));
    if (index == state->subgraph->current && !state->subgraph->lacks_current)
        g_string_append_printf(description, "; %s", _("current"));
    if (node->final)
        g_string_append_printf(description, "; %s", mp_final_term_word(node->term));
    if (node->unfired)
        g_string_append_printf(description, "; %s",
                               state->subgraph->level->shows_calls ? _("has calls to make")
                                                                   : _("has unfired redexes"));
    return g_string_free(description, false);
}

static void list_hotspots(GtkWidget *widget, MpHotspots *hotspots)
{
    const MpGraphState *state = MP_GRAPH_VIEW(widget)->state;
    MpRect view = {0, 0, state->camera.room.x, state->camera.room.y};
    bool has_room = true;

    /* What is in view comes first; a small graph is listed whole. */
    for (guint pass = 0; state->layout && pass < 2; pass++)
        for (guint32 node = 0; has_room && node < state->subgraph->node_count; node++) {
            MpRect rect = mp_node_rect(state->layout, state->camera.viewport, node);

            if (mp_rects_meet(rect, view) == (pass == 0)) {
                g_autofree char *label = describe_node(state, node);
                has_room =
                    mp_hotspots_add(hotspots, rect, label,
                                    state->subgraph->columns ? "win.go-to-corner" : "win.go-to",
                                    g_variant_new_uint32(state->subgraph->nodes[node].id));
            }
        }
}

/* Tells a screen reader of the node pointed at, or else of the current one. */
static void announce(MpGraphView *self)
{
    const MpGraphState *state = self->state;
    g_autofree char *description =
        state->layout
            ? describe_node(state, state->pointed_node != MP_NONE ? state->pointed_node
                                                                  : state->subgraph->current)
            : NULL;

    mp_set_accessible_description(GTK_WIDGET(self), description ? description : "");
}

static void follow_camera(MpGraphView *self)
{
    const MpCamera *camera = &self->state->camera;

    if (self->subject == MP_SHOWS_GRAPH)
        mp_stepper_note_graph_zoom(self->stepper, camera->steered ? camera->viewport.zoom : 0);
    mp_hotspots_invalidate(self->hotspots);
}

static MpLabelOptions label_options(const MpGraphView *self)
{
    MpView view = mp_stepper_get_view(self->stepper);

    return (MpLabelOptions){self->indexed ? MP_NOTATION_INDEXED : MP_NOTATION_NAMED,
                            view.abbreviates, view.classic, false, 0};
}

static void block_if_outdated(MpGraphView *self)
{
    static const char *const numbered[] = {
        "go-to", "go-to-corner", "shortest-path", "level-expand-node", "select-node", "open-run",
        NULL};

    mp_block_actions(GTK_WIDGET(self), numbered,
                     self->shown_numbering != mp_stepper_get_numbering(self->stepper));
}

static void note_shown(MpGraphView *self, guint numbering)
{
    /* Until they are listed again, the buttons for a screen reader have the old numbers. */
    if (numbering != self->shown_numbering)
        mp_hotspots_refresh(self->hotspots);
    self->shown_numbering = numbering;
    block_if_outdated(self);
    announce(self);
}

static void update(MpGraphView *self);

static void take_layout(gpointer data, gpointer view)
{
    LayoutJob *job = data;
    MpGraphView *self = view;
    const char *known_trouble = self->state->layout ? self->state->layout->trouble : NULL;

    if (job->layout->trouble && g_strcmp0(job->layout->trouble, known_trouble) != 0)
        mp_show_notice(self, job->layout->trouble);
    mp_graph_state_set_layout(self->state, g_steal_pointer(&job->layout),
                              mp_stepper_get_view(self->stepper).graph_zoom);
    note_shown(self, job->numbering);
    if (self->wanted != job->subgraph || !mp_label_options_equal(job->options, label_options(self)))
        update(self);
}

static void lay_out(gpointer data, MpWatch *watch)
{
    LayoutJob *job = data;

    job->layout = mp_layout_new(job->subgraph, job->options, job->previous, watch);
}

static void free_job(gpointer data)
{
    g_autofree LayoutJob *job = data;

    mp_subgraph_unref(job->subgraph);
    g_clear_pointer(&job->previous, mp_layout_unref);
    g_clear_pointer(&job->layout, mp_layout_unref);
}

/* A layout under way is left to finish, or quick steps would never see one; it then asks again. */
static void update(MpGraphView *self)
{
    static const MpJobClass class = {lay_out, take_layout, free_job, NULL};
    MpGraphState *state = self->state;
    const MpSubgraph *subgraph = self->wanted;
    MpLabelOptions options = label_options(self);

    if (!subgraph) {
        mp_job_queue_drop_all(self->layout_jobs);
        mp_graph_state_set_layout(state, NULL, 0);
        mp_hotspots_invalidate(self->hotspots);
    } else if (state->layout && mp_subgraph_same_shape(subgraph, state->subgraph) &&
               (!subgraph->is_close || subgraph->current == state->subgraph->current) &&
               mp_label_options_equal(options, state->layout->options)) {
        mp_graph_state_set_subgraph(state, subgraph);
        note_shown(self, self->wanted_numbering);
    } else if (!mp_job_queue_has_live_job(self->layout_jobs)) {
        LayoutJob job = {mp_subgraph_ref(subgraph), options,
                         state->layout ? mp_layout_ref(state->layout) : NULL, NULL,
                         self->wanted_numbering};

        mp_job_queue_push(self->layout_jobs, &class, g_memdup2(&job, sizeof job));
    }
}

static void follow_stepper(MpGraphView *self)
{
    const MpSubgraph *whole = self->subject == MP_SHOWS_TILING
                                  ? mp_stepper_get_tiling(self->stepper)
                                  : mp_stepper_get_subgraph(self->stepper);
    MpSubgraph *wanted = NULL;

    if (whole && self->subject != MP_SHOWS_CLOSE_VIEW)
        wanted = mp_subgraph_ref(whole);
    else if (whole && mp_stepper_get_view(self->stepper).expands)
        wanted = mp_subgraph_close(whole);
    MP_SWAP_IN(self->wanted, wanted, mp_subgraph_unref);
    self->wanted_numbering = mp_stepper_get_subgraph_numbering(self->stepper);
    update(self);
}

static void close_menu(MpGraphView *self)
{
    if (self->input)
        mp_graph_input_close_menu(self->input);
}

void mp_graph_view_attach(MpGraphView *self, MpStepper *stepper, MpGraphSubject subject)
{
    self->stepper = stepper;
    self->subject = subject;
    MP_LISTEN(self, stepper, "subgraph-changed", follow_stepper);
    MP_LISTEN(self, stepper, "renumbered", block_if_outdated);
    MP_LISTEN(self, stepper, "renumbered", close_menu);
    MP_LISTEN(self, self->state, "changed", gtk_widget_queue_draw);
    MP_LISTEN(self, self->state, "moved", follow_camera);
    MP_LISTEN(self, self->state, "pointed", announce);
}

void mp_graph_view_set_indexed(MpGraphView *self, bool indexed)
{
    self->indexed = indexed;
    update(self);
}

MpGraphState *mp_graph_view_get_state(MpGraphView *self)
{
    return self->state;
}

static void paint_prompt(const MpGraphState *state, const MpGraphCanvas *canvas, const char *prompt)
{
    const MpText *text = mp_text(MP_FACE_BOLD, prompt);
    double size = MP_LABEL_SIZE * state->camera.natural_zoom;
    MpRect plate = {size / 2, size / 2, (text->width + 2) * size, 2 * size};

    mp_rounded_rect(canvas->cr, plate, size);
    mp_set_colour(canvas->cr, canvas->palette->binders[3], 1);
    cairo_fill(canvas->cr);
    mp_set_colour(canvas->cr, canvas->palette->paper, 1);
    mp_text_show(canvas->cr, text, plate.x + size, plate.y + 1.35 * size, size);
}

static void paint_selection(const MpGraphState *state, const MpGraphCanvas *canvas)
{
    const MpSubgraph *subgraph = state->subgraph;
    guint32 selected = mp_subgraph_find(subgraph, state->selected_node);

    for (guint32 edge = 0; state->selected_edge != MP_NONE && edge < subgraph->edge_count; edge++)
        if (subgraph->edges[edge].id == state->selected_edge)
            mp_paint_edge(canvas, edge, canvas->palette->binders[3], 3.2);
    if (state->pointed_edge != MP_NONE)
        mp_paint_edge(canvas, state->pointed_edge, canvas->palette->redex, 3.2);
    if (state->pointed_node != MP_NONE && state->pointed_node != subgraph->current) {
        mp_paint_edges_of(canvas, state->pointed_node, canvas->palette->ink);
        mp_paint_node(canvas, state->pointed_node, MP_NODE_POINTED);
    }
    if (selected != MP_NONE)
        mp_paint_node(canvas, selected, MP_NODE_SELECTED);
    if (state->joining)
        paint_prompt(state, canvas,
                     state->selected_node == MP_NONE ? _("Click the first of two nodes to join.")
                                                     : _("Click the second node."));
}

static void mp_graph_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpGraphView *self = MP_GRAPH_VIEW(widget);
    const MpGraphState *state = self->state;

    if (!state->layout)
        return;

    MpGraphCanvas canvas = {mp_begin_drawing(widget), state->layout,
                            state->subgraph,          state->camera.viewport,
                            mp_current_palette(),     0,
                            state->lit_family,        false};
    mp_graph_ground_paint(self->ground, &canvas);
    mp_paint_graph_overlay(&canvas, true);
    paint_selection(state, &canvas);
    mp_graph_card_paint(self->card, &canvas);
    mp_end_drawing(widget, canvas.cr, snapshot);
}

static void mp_graph_view_size_allocate(GtkWidget *widget, int width, int height,
                                        int baseline G_GNUC_UNUSED)
{
    MpGraphView *self = MP_GRAPH_VIEW(widget);

    mp_graph_state_resize(self->state, (MpPoint){width, height},
                          mp_stepper_get_view(self->stepper).graph_zoom);
    mp_hotspots_allocate(self->hotspots);
    mp_graph_input_place_menu(self->input);
}

static void mp_graph_view_dispose(GObject *object)
{
    MpGraphView *self = MP_GRAPH_VIEW(object);

    g_clear_pointer(&self->layout_jobs, mp_job_queue_close);
    g_clear_pointer(&self->input, mp_graph_input_free);
    g_clear_pointer(&self->ground, mp_graph_ground_free);
    g_clear_pointer(&self->card, mp_graph_card_free);
    g_clear_pointer(&self->hotspots, mp_hotspots_free);
    g_clear_object(&self->state);
    MP_SWAP_IN(self->wanted, NULL, mp_subgraph_unref);
    G_OBJECT_CLASS(mp_graph_view_parent_class)->dispose(object);
}

static void mp_graph_view_class_init(MpGraphViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_graph_view_dispose;
    widget_class->size_allocate = mp_graph_view_size_allocate;
    widget_class->snapshot = mp_graph_view_snapshot;
    gtk_widget_class_set_css_name(widget_class, "drawing");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void mp_graph_view_init(MpGraphView *self)
{
    GtkWidget *widget = GTK_WIDGET(self);

    self->layout_jobs = mp_job_queue_new(self);
    self->state = g_object_new(MP_TYPE_GRAPH_STATE, NULL);
    self->ground = mp_graph_ground_new(widget);
    self->card = mp_graph_card_new(self->state);
    self->input = mp_graph_input_new(widget, self->state);
    self->hotspots = mp_hotspots_new(widget, list_hotspots);
    gtk_widget_set_focusable(widget, true);
    mp_follow_theme(widget);
}
