#include "app/graph/graph-view.h"

#include "app/common/blocking.h"
#include "app/common/dialogs.h"
#include "app/common/hotspots.h"
#include "app/common/theme.h"
#include "app/graph/graph-ground.h"
#include "app/graph/graph-input.h"
#include "app/graph/graph-speech.h"
#include "base/job-queue.h"
#include "base/signals.h"
#include "document/debugger/overview.h"
#include "screen/graph-card.h"

#include <glib/gi18n-lib.h>

enum { BUTTON_MARGIN = 6 };

/* What a picture is made from. The options have no room unless it is to be a poster. */
typedef struct {
    MpSubgraph *whole; /* or NULL */
    guint numbering;
    MpPosterOptions options;
} Request;

struct _MpGraphView {
    GtkWidget parent;
    MpStepper *stepper;
    MpGraphSubject subject;
    MpSubgraph *wanted; /* or NULL */
    guint wanted_numbering;
    Request shown;
    bool indexed;
    MpJobQueue *layout_jobs;

    MpGraphState *state;
    MpGraphGround *ground;
    MpGraphCard *card;
    MpGraphInput *input;
    MpHotspots *hotspots;
    GtkWidget *other_view;
};

G_DEFINE_FINAL_TYPE(MpGraphView, mp_graph_view, GTK_TYPE_WIDGET)

/* It gives a poster, or a new layout, or else only a subgraph that the previous layout serves. */
typedef struct {
    Request request;
    MpLayout *previous;
    MpPoster *poster;
    MpLayout *layout;
    MpSubgraph *drawn;
} LayoutJob;

static void list_hotspots(GtkWidget *widget, MpHotspots *hotspots)
{
    mp_list_graph_hotspots(MP_GRAPH_VIEW(widget)->state, hotspots);
}

static void announce(MpGraphView *self)
{
    g_autofree char *description = mp_describe_graph_focus(self->state);

    mp_set_accessible_description(GTK_WIDGET(self), description);
}

static void follow_camera(MpGraphView *self)
{
    const MpCamera *camera = &self->state->camera;

    if (self->subject == MP_SHOWS_GRAPH && !self->state->poster)
        mp_stepper_note_graph_zoom(self->stepper, camera->steered ? camera->viewport.zoom : 0);
    mp_hotspots_invalidate(self->hotspots);
}

static Request wanted_request(const MpGraphView *self)
{
    MpView view = mp_stepper_get_view(self->stepper);
    Request request = {.whole = self->wanted, .numbering = self->wanted_numbering};

    request.options.labels =
        (MpLabelOptions){.notation = self->indexed ? MP_NOTATION_INDEXED : MP_NOTATION_NAMED,
                         .abbreviates = view.abbreviates,
                         .classic = view.classic};
    if (view.presents && gtk_widget_get_mapped(GTK_WIDGET(self))) {
        request.options.room = self->state->camera.room;
        request.options.text_size = mp_graph_state_text_size(self->state);
    }
    return request;
}

static bool wants_poster(const Request *request)
{
    return request->options.room.x > 0 && request->options.room.y > 0;
}

static bool have_same_look(const Request *a, const Request *b)
{
    return mp_label_options_equal(a->options.labels, b->options.labels) &&
           a->options.room.x == b->options.room.x && a->options.room.y == b->options.room.y &&
           a->options.text_size == b->options.text_size;
}

static char *name_other_view(const MpSubgraph *shown)
{
    if (!shown->whole)
        return g_strdup(_("Show an Overview"));
    if (shown->partial)
        return g_strdup_printf(_("Show the Nearest %'u Terms"), shown->whole->node_count);
    return g_strdup_printf(_("Show All %'u Terms"), shown->whole->node_count);
}

/* The button leads from an overview to every term, and back. */
static void offer_other_view(MpGraphView *self)
{
    const MpSubgraph *subgraph = self->state->subgraph;
    const MpSubgraph *whole = subgraph && subgraph->whole ? subgraph->whole : subgraph;
    bool is_offered =
        whole && !whole->columns && !self->state->poster && whole->node_count > MP_MOST_READ_WHOLE;

    if (is_offered) {
        g_autofree char *label = name_other_view(subgraph);

        gtk_button_set_label(GTK_BUTTON(self->other_view), label);
    }
    gtk_widget_set_visible(self->other_view, is_offered);
}

static void block_if_outdated(MpGraphView *self)
{
    static const char *const numbered[] = {
        "go-to",       "go-to-corner", "shortest-path", "level-expand-node",
        "select-node", "open-run",     "tile",          "join",
        NULL};

    mp_block_actions(GTK_WIDGET(self), numbered,
                     self->shown.numbering != mp_stepper_get_numbering(self->stepper));
}

static void note_shown(MpGraphView *self, Request request)
{
    /* Until they are listed again, the buttons for a screen reader have the old numbers. */
    if (request.numbering != self->shown.numbering)
        mp_hotspots_refresh(self->hotspots);
    MP_SWAP_IN(self->shown.whole, request.whole ? mp_subgraph_ref(request.whole) : NULL,
               mp_subgraph_unref);
    self->shown = request;
    block_if_outdated(self);
    offer_other_view(self);
    announce(self);
}

static void update(MpGraphView *self);

static void take_layout(gpointer data, gpointer view)
{
    LayoutJob *job = data;
    MpGraphView *self = view;
    const char *known_trouble = self->state->layout ? self->state->layout->trouble : NULL;

    if (job->poster)
        mp_graph_state_set_poster(self->state, g_steal_pointer(&job->poster));
    else if (job->layout)
        mp_graph_state_set_layout(self->state, g_steal_pointer(&job->layout),
                                  mp_stepper_get_view(self->stepper).graph_zoom);
    else
        mp_graph_state_set_subgraph(self->state, job->drawn);
    if (self->state->layout->trouble && g_strcmp0(self->state->layout->trouble, known_trouble) != 0)
        mp_show_notice(self, self->state->layout->trouble);
    note_shown(self, job->request);
    update(self);
}

static void lay_out(gpointer data, MpWatch *watch)
{
    LayoutJob *job = data;
    MpLabelOptions labels = job->request.options.labels;

    if (wants_poster(&job->request)) {
        job->poster = mp_poster_new(job->request.whole, job->request.options, watch);
        return;
    }
    job->drawn = mp_subgraph_readable(job->request.whole);
    if (!job->previous || !job->drawn->whole ||
        !mp_subgraph_same_shape(job->drawn, job->previous->subgraph) ||
        !mp_label_options_equal(labels, job->previous->options))
        job->layout = mp_layout_new(job->drawn, labels, job->previous, watch);
}

static void free_job(gpointer data)
{
    g_autofree LayoutJob *job = data;

    mp_subgraph_unref(job->request.whole);
    g_clear_pointer(&job->previous, mp_layout_unref);
    g_clear_pointer(&job->poster, mp_poster_free);
    g_clear_pointer(&job->layout, mp_layout_unref);
    g_clear_pointer(&job->drawn, mp_subgraph_unref);
}

/* Whether the layout on show is of the whole graph, and will do for the one that is wanted. */
static bool layout_serves(const MpGraphView *self, const Request *request)
{
    const MpSubgraph *shown = self->state->subgraph;
    const MpSubgraph *wanted = request->whole;

    return shown && have_same_look(request, &self->shown) &&
           mp_subgraph_same_shape(wanted, shown) &&
           wanted->shows_every_term == shown->shows_every_term;
}

/* A layout under way is left to finish, or quick steps would never see one; it then asks again. */
static void update(MpGraphView *self)
{
    static const MpJobClass class = {lay_out, take_layout, free_job, NULL};
    MpGraphState *state = self->state;
    Request request = wanted_request(self);

    if (request.whole == self->shown.whole && have_same_look(&request, &self->shown) &&
        request.whole)
        return;
    if (!request.whole) {
        mp_job_queue_drop_all(self->layout_jobs);
        mp_graph_state_set_layout(state, NULL, 0);
        mp_hotspots_invalidate(self->hotspots);
        note_shown(self, request);
    } else if (layout_serves(self, &request)) {
        mp_graph_state_set_subgraph(state, request.whole);
        note_shown(self, request);
    } else if (!mp_job_queue_has_live_job(self->layout_jobs)) {
        LayoutJob job = {.request = request,
                         .previous =
                             state->layout && !state->poster ? mp_layout_ref(state->layout) : NULL};

        mp_subgraph_ref(request.whole);
        mp_job_queue_push(self->layout_jobs, &class, g_memdup2(&job, sizeof job));
    }
}

/* Only a poster depends on the room, on the size of text and on being seen. */
static void update_poster(MpGraphView *self)
{
    Request request = wanted_request(self);

    if (request.whole && !have_same_look(&request, &self->shown) &&
        (wants_poster(&request) || !mp_stepper_get_view(self->stepper).presents))
        update(self);
}

static void follow_stepper(MpGraphView *self)
{
    const MpSubgraph *whole = self->subject == MP_SHOWS_TILING
                                  ? mp_stepper_get_tiling(self->stepper)
                                  : mp_stepper_get_subgraph(self->stepper);

    MP_SWAP_IN(self->wanted, whole ? mp_subgraph_ref(whole) : NULL, mp_subgraph_unref);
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
    MP_LISTEN(self, stepper, "state-changed", update_poster);
    MP_LISTEN(self, self, "map", update_poster);
    MP_LISTEN(self, self->state, "resized", update_poster);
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
    double size = mp_graph_state_text_size(state);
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
    if (state->pointed_edge != MP_NONE) {
        MpGraphCanvas lit = *canvas;

        lit.lit_edge = &subgraph->edges[state->pointed_edge];
        mp_paint_edge(canvas, state->pointed_edge, canvas->palette->redex, 3.2);
        mp_paint_node(&lit, lit.lit_edge->from, MP_NODE_POINTED);
    }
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

    const MpPoster *poster = state->poster;
    MpGraphCanvas canvas = {.cr = mp_begin_drawing(widget),
                            .layout = state->layout,
                            .subgraph = state->subgraph,
                            .viewport = state->camera.viewport,
                            .palette = mp_current_palette(),
                            .weight = poster && !state->camera.steered ? poster->weight : 0,
                            .lit_family = state->lit_family};
    cairo_save(canvas.cr);
    if (poster) {
        mp_poster_paint_legend(canvas.cr, poster, canvas.palette);
        cairo_rectangle(canvas.cr, 0, 0, poster->frame.width, poster->frame.height);
        cairo_clip(canvas.cr);
    }
    mp_graph_ground_paint(self->ground, &canvas);
    mp_paint_graph_overlay(&canvas, true);
    paint_selection(state, &canvas);
    cairo_restore(canvas.cr);
    mp_graph_card_paint(self->card, &canvas);
    mp_end_drawing(widget, canvas.cr, snapshot);
    gtk_widget_snapshot_child(widget, self->other_view, snapshot);
}

static void mp_graph_view_size_allocate(GtkWidget *widget, int width, int height,
                                        int baseline G_GNUC_UNUSED)
{
    MpGraphView *self = MP_GRAPH_VIEW(widget);

    mp_graph_state_resize(self->state, (MpPoint){width, height},
                          mp_stepper_get_view(self->stepper).graph_zoom);
    mp_hotspots_allocate(self->hotspots);
    mp_graph_input_place_menu(self->input);
    if (gtk_widget_get_visible(self->other_view)) {
        GtkRequisition size;

        gtk_widget_get_preferred_size(self->other_view, NULL, &size);
        gtk_widget_size_allocate(self->other_view,
                                 &(GtkAllocation){width - size.width - BUTTON_MARGIN, BUTTON_MARGIN,
                                                  size.width, size.height},
                                 -1);
    }
}

static void act_shortest_join(GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *nodes)
{
    mp_graph_state_clear_selection(MP_GRAPH_VIEW(widget)->state);
    gtk_widget_activate_action_variant(widget, "win.join", nodes);
}

static void mp_graph_view_dispose(GObject *object)
{
    MpGraphView *self = MP_GRAPH_VIEW(object);

    g_clear_pointer(&self->layout_jobs, mp_job_queue_close);
    g_clear_pointer(&self->input, mp_graph_input_free);
    g_clear_pointer(&self->ground, mp_graph_ground_free);
    g_clear_pointer(&self->card, mp_graph_card_free);
    g_clear_pointer(&self->hotspots, mp_hotspots_free);
    g_clear_pointer(&self->other_view, gtk_widget_unparent);
    g_clear_object(&self->state);
    MP_SWAP_IN(self->shown.whole, NULL, mp_subgraph_unref);
    MP_SWAP_IN(self->wanted, NULL, mp_subgraph_unref);
    G_OBJECT_CLASS(mp_graph_view_parent_class)->dispose(object);
}

static void mp_graph_view_class_init(MpGraphViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = mp_graph_view_dispose;
    widget_class->size_allocate = mp_graph_view_size_allocate;
    widget_class->snapshot = mp_graph_view_snapshot;
    gtk_widget_class_install_action(widget_class, "graph.shortest-join", "(uu)", act_shortest_join);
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
    self->other_view = g_object_new(GTK_TYPE_BUTTON, "action-name", "win.every-term", "visible",
                                    false, "focus-on-click", false, NULL);
    gtk_widget_add_css_class(self->other_view, "over-graph");
    gtk_widget_set_parent(self->other_view, widget);
    gtk_widget_set_focusable(widget, true);
    mp_follow_theme(widget);
}
