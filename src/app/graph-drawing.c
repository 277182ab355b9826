/* Drawing the graph view. A small graph is drawn afresh for each frame. A large one is drawn into
 * an image off the UI thread, and the last image is moved and scaled until the next is ready. */
#include "app/graph-view-private.h"
#include "app/theme.h"
#include "render/graph-paint.h"
#include "render/paint.h"
#include "syntax/print.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* In edges. Up to the second number, a new layout is drawn at once and does not blink. */
enum { MOST_DRAWN_DIRECTLY = 40, MOST_DRAWN_AT_ONCE = 400 };

enum { CARD_PARTS = 500 };

/* Drawn beyond each side of the view, so that panning has something to show. */
#define SPARE 200.0
#define CARD_PADDING 9.0

void mp_ground_free(MpGround *ground)
{
    mp_layout_unref(ground->layout);
    cairo_surface_destroy(ground->image);
    g_free(ground);
}

static void draw_ground(gpointer data, MpWatch *watch)
{
    MpGround *ground = data;

    ground->image =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ground->size.x * ground->scale,
                                   (int)ground->size.y * ground->scale);
    cairo_surface_set_device_scale(ground->image, ground->scale, ground->scale);

    cairo_t *cr = cairo_create(ground->image);
    mp_set_colour(cr, ground->palette->paper, 1);
    cairo_paint(cr);
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
    mp_paint_graph_ground(&(MpGraphCanvas){cr, ground->layout, ground->layout->scene,
                                           ground->viewport, ground->palette},
                          watch);
    cairo_destroy(cr);
}

static void take_ground(gpointer data, gpointer view)
{
    MpGround *ground = data;
    MpGraphView *self = view;

    mp_layout_ref(ground->layout);
    cairo_surface_reference(ground->image);
    MP_SWAP_IN(self->ground, g_memdup2(ground, sizeof *ground), mp_ground_free);
    gtk_widget_queue_draw(view);
}

static bool ground_serves(const MpGraphView *self, const MpGround *ground, const MpGround *wanted)
{
    return ground && ground->layout == self->layout && ground->palette == wanted->palette &&
           ground->size.x == wanted->size.x && ground->size.y == wanted->size.y &&
           ground->viewport.zoom == wanted->viewport.zoom &&
           ground->viewport.stretch == wanted->viewport.stretch &&
           fabs(ground->viewport.origin.x - wanted->viewport.origin.x) < SPARE / 2 &&
           fabs(ground->viewport.origin.y - wanted->viewport.origin.y) < SPARE / 2;
}

static void paint_ground_image(MpGraphView *self, const MpGraphCanvas *canvas)
{
    static const MpJobClass class = {draw_ground, take_ground, (GDestroyNotify)mp_ground_free};
    MpViewport now = canvas->viewport;
    const MpGround *ground = self->ground;
    MpGround wanted = {self->layout,
                       canvas->palette,
                       {now.zoom, now.stretch, {now.origin.x + SPARE, now.origin.y + SPARE}},
                       {self->camera.room.x + 2 * SPARE, self->camera.room.y + 2 * SPARE},
                       gtk_widget_get_scale_factor(GTK_WIDGET(self)),
                       NULL};

    if (!ground_serves(self, ground, &wanted) && !mp_lane_has_live_job(self->ground_lane)) {
        mp_layout_ref(wanted.layout);
        mp_lane_push(self->ground_lane, &class, g_memdup2(&wanted, sizeof wanted));
    }
    if (!ground || ground->layout != self->layout) {
        if (self->scene->edge_count <= MOST_DRAWN_AT_ONCE)
            mp_paint_graph_ground(canvas, NULL);
        return;
    }

    MpPoint scale = {now.zoom / ground->viewport.zoom, now.stretch / ground->viewport.stretch};
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, round(now.origin.x - scale.x * ground->viewport.origin.x),
                    round(now.origin.y - scale.y * ground->viewport.origin.y));
    cairo_scale(canvas->cr, scale.x, scale.y);
    cairo_set_source_surface(canvas->cr, ground->image, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(canvas->cr), CAIRO_FILTER_FAST);
    cairo_paint(canvas->cr);
    cairo_restore(canvas->cr);
}

typedef struct {
    MpScene *scene;
    guint32 node;
    MpLabelOptions labels;
    MpTypesetOptions options;
    MpTypeset *card;
} CardJob;

static void make_card(gpointer data, MpWatch *watch G_GNUC_UNUSED)
{
    CardJob *job = data;
    MpOutlineOptions outlining = {
        .budget = CARD_PARTS, .abbreviates = job->labels.abbreviates, .folds_above = MP_SMALL_TERM};
    g_autoptr(MpOutline) outline =
        mp_outline_new(job->scene->problem, job->scene->nodes[job->node].term, &outlining);

    job->card = mp_typeset_new(outline, job->options);
}

static void take_card(gpointer data, gpointer view)
{
    MP_SWAP_IN(MP_GRAPH_VIEW(view)->card, g_steal_pointer(&((CardJob *)data)->card),
               mp_typeset_unref);
    gtk_widget_queue_draw(view);
}

static void free_card_job(gpointer data)
{
    g_autofree CardJob *job = data;

    mp_scene_unref(job->scene);
    g_clear_pointer(&job->card, mp_typeset_unref);
}

static double card_size(const MpGraphView *self)
{
    return MP_LABEL_SIZE * self->camera.natural_zoom;
}

void mp_graph_view_update_card(MpGraphView *self)
{
    static const MpJobClass class = {make_card, take_card, free_card_job};
    const MpSceneEdge *edge =
        self->pointed_edge == MP_NONE ? NULL : &self->scene->edges[self->pointed_edge];
    guint32 node = edge ? edge->from : self->pointed_node;

    mp_lane_drop_all(self->card_lane);
    MP_SWAP_IN(self->card, NULL, mp_typeset_unref);
    if (node == MP_NONE || (!edge && !self->layout->nodes[node].labels[0]->shortened &&
                            self->camera.viewport.zoom > 0.7))
        return;

    MpLabelOptions labels = mp_graph_view_label_options(self);
    CardJob job = {mp_scene_ref(self->scene),
                   node,
                   labels,
                   {.style = mp_notation_style(labels.notation, 0, labels.classic),
                    .width = MAX(10, (self->camera.room.x - 6 * CARD_PADDING) / card_size(self)),
                    .frames = edge ? MP_FRAMES_FIRED : MP_FRAMES_NONE,
                    .fired = edge ? edge->at : 0},
                   NULL};
    mp_lane_push(self->card_lane, &class, g_memdup2(&job, sizeof job));
}

/* The card goes to the top or the bottom, whichever is further from what it is about. */
static void paint_card(const MpGraphView *self, const MpGraphCanvas *canvas)
{
    guint32 node = self->pointed_edge == MP_NONE ? self->pointed_node
                                                 : self->scene->edges[self->pointed_edge].from;
    MpPoint subject = mp_rect_centre(mp_node_rect(self->layout, canvas->viewport, node));
    MpPoint room = self->camera.room;
    double size = CLAMP((room.y - 4 * CARD_PADDING) / self->card->height, 0.6 * card_size(self),
                        card_size(self));
    MpRect rect = {0, CARD_PADDING / 2, self->card->width * size + 2 * CARD_PADDING,
                   self->card->height * size + 2 * CARD_PADDING};

    rect.x = MAX(CARD_PADDING / 2,
                 MIN(subject.x - rect.width / 2, room.x - rect.width - CARD_PADDING / 2));
    if (subject.y < room.y / 2)
        rect.y = MAX(rect.y, room.y - rect.height - CARD_PADDING / 2);
    mp_rounded_rect(canvas->cr, rect, 8);
    mp_set_colour(canvas->cr, canvas->palette->paper, 1);
    cairo_fill_preserve(canvas->cr);
    mp_set_colour(canvas->cr, canvas->palette->accent, 1);
    mp_stroke(canvas->cr, 1.5, MP_SOLID);
    mp_paint_term(canvas->cr, self->card, canvas->palette,
                  (MpPoint){rect.x + CARD_PADDING, rect.y + CARD_PADDING}, size, true);
}

static void paint_prompt(const MpGraphView *self, const MpGraphCanvas *canvas, const char *prompt)
{
    const MpText *text = mp_text(MP_FACE_BOLD, prompt);
    double size = card_size(self);
    MpRect plate = {size / 2, size / 2, (text->width + 2) * size, 2 * size};

    mp_rounded_rect(canvas->cr, plate, size);
    mp_set_colour(canvas->cr, canvas->palette->binders[3], 1);
    cairo_fill(canvas->cr);
    mp_set_colour(canvas->cr, canvas->palette->paper, 1);
    mp_text_show(canvas->cr, text, plate.x + size, plate.y + 1.35 * size, size);
}

static void paint_selection(const MpGraphView *self, const MpGraphCanvas *canvas)
{
    const MpScene *scene = self->scene;
    guint32 selected = mp_scene_find(scene, self->selected_node);

    for (guint32 edge = 0; self->selected_edge != MP_NONE && edge < scene->edge_count; edge++)
        if (scene->edges[edge].id == self->selected_edge)
            mp_paint_edge(canvas, edge, canvas->palette->binders[3], 3.2);
    if (self->pointed_edge != MP_NONE)
        mp_paint_edge(canvas, self->pointed_edge, canvas->palette->redex, 3.2);
    if (self->pointed_node != MP_NONE && self->pointed_node != scene->current) {
        mp_paint_edges_of(canvas, self->pointed_node, canvas->palette->ink);
        mp_paint_node(canvas, self->pointed_node, MP_NODE_POINTED);
    }
    if (selected != MP_NONE)
        mp_paint_node(canvas, selected, MP_NODE_SELECTED);
    if (self->joining)
        paint_prompt(self, canvas,
                     self->selected_node == MP_NONE ? _("Click the first of two nodes to join.")
                                                    : _("Click the second node."));
}

void mp_graph_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    MpGraphView *self = MP_GRAPH_VIEW(widget);

    if (!self->layout)
        return;

    MpGraphCanvas canvas = {mp_begin_drawing(widget), self->layout, self->scene,
                            self->camera.viewport, mp_current_palette()};
    if (self->scene->edge_count > MOST_DRAWN_DIRECTLY)
        paint_ground_image(self, &canvas);
    else
        mp_paint_graph_ground(&canvas, NULL);
    mp_paint_graph_marks(&canvas, true);
    paint_selection(self, &canvas);
    if (self->card)
        paint_card(self, &canvas);
    mp_end_drawing(canvas.cr, snapshot);
}
